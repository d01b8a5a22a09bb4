package org.codewright.construct;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import org.codewright.code.Code;
import org.codewright.evidence.Origin;
import org.codewright.evidence.Witness;
import org.codewright.support.Memory;
import org.codewright.work.InputException;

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

  /** With a symbol appended that makes each sum 0. That adds 1 to an odd binary distance. */
  Construction extended(String command) {
    int gain = code().q() == 2 ? designedDistance % 2 : 0;
    return of(Extensions.extend(code()), designedDistance + gain, command + " --extended");
  }

  /** Refuses at once a matrix that would take more than about a minute to reduce, or not fit. */
  static void requireReducible(int q, long rows, long n) {
    InputException.check(
        (double) rows * rows * n <= (q == 2 ? 2e12 : 1e10),
        "reducing a %d x %d matrix is past the limit of %.0e steps (rows x rows x columns)",
        rows,
        n,
        q == 2 ? 2e12 : 1e10);
    Memory.require(3.0 * rows * n / (q == 2 ? 8 : 1), "a " + rows + " x " + n + " matrix");
  }

  public Code code() {
    return witness.code();
  }
}
