package org.codewright.bound;

import static java.math.BigInteger.ONE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.codewright.bound.numeric.InteriorPoint;
import org.codewright.bound.numeric.Sdpa;
import org.codewright.code.Parameters;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Rule;
import org.codewright.verify.ProofChecker;
import org.codewright.verify.Semidefinite;
import org.codewright.work.Budget;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SemidefiniteBoundTest {
  private static Proof solve(Parameters cell) {
    Context context = new Prover().context(Budget.unlimited());
    BigInteger ceiling = DelsarteBound.plain(cell, context).orElseThrow().atMost().add(ONE);
    Proof proof = SemidefiniteBound.SCHRIJVER.below(ceiling, cell, context).orElseThrow();
    new ProofChecker().check(proof);
    return proof;
  }

  /** The values of Schrijver (2005), and of Gijswijt, Schrijver and Tanaka (2006). */
  @ParameterizedTest
  @CsvSource({"2,19,6,,1280", "2,19,8,,142", "4,7,4,,169", "2,17,6,7,228"})
  void reachesThePublishedValues(int q, int n, int d, Integer w, int atMost) {
    Proof proof = solve(w == null ? Parameters.of(q, n, d) : Parameters.constantWeight(n, d, w));
    assertThat(proof.atMost().intValue()).isBetween(atMost - 2, atMost);
  }

  @Tag("external")
  @ParameterizedTest
  @CsvSource({"2,19,6", "2,22,10", "4,7,4"})
  void theSolverAgreesWithCsdp(int q, int n, int d, @TempDir Path folder)
      throws IOException, InterruptedException {
    Parameters cell = Parameters.of(q, n, d);
    Context context = new Prover().context(Budget.unlimited());
    SemidefiniteRelaxation relaxation =
        new SemidefiniteRelaxation(
            cell,
            DelsarteBound.program(cell, context),
            new Semidefinite(Rule.SCHRIJVER, cell),
            context.best(cell).atMost());
    InteriorPoint solver = new InteriorPoint(relaxation.pencils(), relaxation.objective());
    for (int step = 0; step < 40; step++) {
      solver.step(Budget.unlimited());
    }
    Path problem =
        Files.writeString(
            folder.resolve("problem.dat-s"), Sdpa.of(relaxation.pencils(), relaxation.objective()));
    Process csdp = new ProcessBuilder("csdp", problem.toString()).redirectErrorStream(true).start();
    String output = new String(csdp.getInputStream().readAllBytes(), UTF_8);
    csdp.waitFor();
    Matcher value = Pattern.compile("Dual objective value: (\\S+)").matcher(output);
    assertThat(value.find()).as(output).isTrue();
    assertThat(-Double.parseDouble(value.group(1))).isCloseTo(solver.dual().high(), within(1e-6));
  }

  /** Here the optimum is an integer that a code attains, and the program is degenerate. */
  @ParameterizedTest
  @CsvSource({"2,8,4,,16", "2,12,6,,24", "3,4,3,,9", "4,6,4,,64", "2,12,4,6,132"})
  void stopsAtAnOptimalCode(int q, int n, int d, Integer w, int size) {
    Proof proof = solve(w == null ? Parameters.of(q, n, d) : Parameters.constantWeight(n, d, w));
    assertThat(proof.atMost()).isEqualTo(size);
  }
}
