package org.codewright.evidence;

import java.math.BigInteger;
import org.codewright.code.Code;

/** The evidence for a lower bound: a code, and where it came from. */
public record Witness(Code code, Origin origin) {
  /** The number of words, which is the lower bound. */
  public BigInteger size() {
    return code.size();
  }
}
