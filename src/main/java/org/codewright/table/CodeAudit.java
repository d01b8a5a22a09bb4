package org.codewright.table;

import java.nio.file.Path;
import java.util.Optional;
import org.codewright.analysis.Distance;
import org.codewright.analysis.MinimumDistance;
import org.codewright.code.Code;
import org.codewright.code.LinearCode;
import org.codewright.code.Parameters;
import org.codewright.evidence.Witness;
import org.codewright.format.AtomicFiles;
import org.codewright.format.CodeFile;
import org.codewright.support.Workers;
import org.codewright.verify.Refutation;
import org.codewright.verify.WitnessChecker;
import org.codewright.work.Budget;

/**
 * The parameters of a code that claims none: found by the fast kernels, and then confirmed by the
 * checker.
 *
 * @param distance none for a code of one word
 * @param confirmed whether the distance is exact, and the checker agreed within the budget
 */
public record CodeAudit(Witness witness, Optional<Distance> distance, boolean confirmed) {
  public static CodeAudit of(Witness witness, Budget budget) {
    Code code = witness.code();
    Optional<Distance> found = MinimumDistance.of(code, budget);
    if (found.isEmpty()) {
      return new CodeAudit(witness, found, true);
    }
    Distance distance = found.get();
    Refutation.unless(
        code.contains(distance.first()) && code.contains(distance.second()),
        "the closest pair is not in the code");
    boolean confirmed =
        distance.isExact()
            && WitnessChecker.cost(code, distance.lower()) <= WitnessChecker.MAX_COST
            && Workers.await(
                budget,
                () ->
                    WitnessChecker.check(
                        Parameters.of(code.q(), code.n(), distance.lower()), code));
    return new CodeAudit(witness, found, confirmed);
  }

  public Code code() {
    return witness.code();
  }

  /** The cell of the code's own length and distance; one word is as far apart as can be. */
  public Parameters parameters() {
    return Parameters.of(
        code().q(), code().n(), distance.map(Distance::lower).orElse(2 * code().n()));
  }

  /** The radius of the spheres about the codewords that do not meet. */
  public int radius() {
    return distance.map(found -> (found.lower() - 1) / 2).orElse(code().n());
  }

  public HammingBound packing() {
    return HammingBound.of(Parameters.of(code().q(), code().n(), 2 * radius() + 1)).orElseThrow();
  }

  public boolean isPerfect() {
    return packing().isFilledBy(code().size());
  }

  /**
   * The same for a file of our own, whose fingerprints and whose G and H must hold too.
   *
   * @throws Refutation if one does not
   */
  public static CodeAudit ofStored(Path file, Optional<String> name, Budget budget) {
    Optional<String> altered = CodeFile.altered(file, name);
    Refutation.unless(
        altered.isEmpty(),
        "%s: the entry %s was changed after it was written",
        file,
        altered.orElse(""));
    Witness witness = CodeFile.read(file, name);
    if (name.isEmpty()
        && file.endsWith(CodeFile.CODE)
        && witness.code() instanceof LinearCode linear) {
      // A long code is saved with only the smaller of the two.
      AtomicFiles.read(file.resolveSibling(CodeFile.GENERATOR))
          .ifPresent(text -> MatrixAudit.checkGenerator(linear, CodeFile.GENERATOR, text));
      AtomicFiles.read(file.resolveSibling(CodeFile.PARITY_CHECK))
          .ifPresent(text -> MatrixAudit.checkParityCheck(linear, CodeFile.PARITY_CHECK, text));
    }
    return of(witness, budget);
  }
}
