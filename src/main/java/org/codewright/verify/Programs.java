package org.codewright.verify;

import static java.math.BigInteger.ONE;
import static org.codewright.support.Combinatorics.floorLog;
import static org.codewright.support.Combinatorics.power;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.codewright.code.Parameters;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Rule;

/**
 * Checks the rules that rest on linear and semidefinite programs. A certificate never states an
 * inequality: it names one, which is rebuilt here from the cell and the premises.
 */
public final class Programs {
  private Programs() {}

  /**
   * The program of a cell with d ≤ n, which ignores linearity. Its first family is Delsarte's, and
   * needs no premise.
   */
  public static Program of(Parameters cell, Function<Parameters, BigInteger> premises) {
    Refutation.unless(cell.n() <= Program.MAX_LENGTH, "the program is too large");
    return cell.weight().isPresent()
        ? JohnsonScheme.program(cell)
        : HammingScheme.program(cell, premises);
  }

  /**
   * Throws unless the last step of a proof holds, with these bounds for its premises. Any larger
   * code has a subcode of exactly the next size, which the program must rule out.
   */
  public static void check(Proof proof, Function<Parameters, BigInteger> premises) {
    Parameters cell = proof.parameters();
    if (proof.rule() == Rule.LINEAR_PROGRAM) {
      CaseTree.check(proof, premises);
      return;
    }
    BigInteger size = nextSize(cell, proof.atMost());
    Program base = of(cell, premises);
    Program program =
        switch (proof.rule()) {
          case HOLES -> base.with(new Holes(cell, premises).families(size));
          case SCHRIJVER, QUADRUPLES ->
              base.with(
                  List.of(
                      new Semidefinite(proof.rule(), cell)
                          .inequality(name -> Certificates.integers(proof, name))
                          .orElseThrow(
                              () -> new Refutation("the vectors leave an orbit unaccounted for"))));
          default -> base;
        };
    if (proof.rule() != Rule.SIZE_RESIDUE
        && excludes(proof, "", new Residues.Case(program, size))) {
      return;
    }
    Refutation.unless(
        proof.rule() != Rule.DELSARTE
            && Residues.arguments(cell, program, size, premises).stream()
                .anyMatch(
                    cases ->
                        cases.entrySet().stream()
                            .allMatch(each -> excludes(proof, each.getKey(), each.getValue()))),
        "the multipliers do not rule out %s words",
        size);
  }

  /** The least size above a bound that a code of the cell can have. */
  public static BigInteger nextSize(Parameters cell, BigInteger atMost) {
    return cell.isLinear() ? power(cell.q(), floorLog(cell.q(), atMost) + 1) : atMost.add(ONE);
  }

  private static boolean excludes(Proof proof, String prefix, Residues.Case each) {
    return each.program()
        .excludes(each.size(), name -> Certificates.integers(proof, prefix + name));
  }
}
