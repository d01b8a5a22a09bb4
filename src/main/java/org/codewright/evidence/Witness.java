package org.codewright.evidence;

import java.math.BigInteger;
import org.codewright.code.Code;

/** The evidence for a lower bound: a code, and where it came from. */
public record Witness(Code code, Origin origin) {
  public BigInteger size() {
    return code.size();
  }
}
