package org.codewright.evidence;

import java.math.BigInteger;
import org.codewright.code.Parameters;

/** The statement that no code with the parameters has more than so many words. */
public record Claim(Parameters parameters, BigInteger atMost) {
  @Override
  public String toString() {
    return parameters + " <= " + atMost;
  }
}
