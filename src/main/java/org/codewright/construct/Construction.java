package org.codewright.construct;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import org.codewright.code.Code;
import org.codewright.evidence.Origin;
import org.codewright.evidence.Witness;

/**
 * A member of a named family.
 *
 * @param witness the code, with the arguments of {@code construct} that give it
 * @param designedDistance the distance that theory promises: a lower bound, not checked here
 */
public record Construction(Witness witness, int designedDistance) {
  /** The command is what follows {@code construct}, but for the alphabet, which is added. */
  static Construction of(Code code, int designedDistance, String command) {
    String full = code.q() == 2 ? command : command + " --q " + code.q();
    return new Construction(
        new Witness(
            code, new Origin.Constructed(ImmutableList.copyOf(Splitter.on(' ').split(full)))),
        designedDistance);
  }

  public Code code() {
    return witness.code();
  }
}
