package org.codewright;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.codewright.algebra.Field;
import org.codewright.code.Code;
import org.codewright.code.Parameters;
import org.codewright.construct.PolynomialText;
import org.codewright.evidence.Kind;
import org.codewright.evidence.Operation;
import org.codewright.format.AtomicFiles;
import org.codewright.work.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryTest {
  private final Budget budget = Budget.unlimited();

  @TempDir Path folder;

  @Test
  void eachOutcomeHasItsOwnType() {
    Parameters cell = Parameters.linear(2, 7, 5);
    assertThat(Search.exists(cell, BigInteger.valueOf(16)).run(budget))
        .isInstanceOf(Outcome.Impossible.class);
    assertThat(Search.exists(cell, BigInteger.TWO).withMethod("exhaustive").run(budget))
        .isInstanceOf(Outcome.Found.class);
    assertThat(((Outcome.Optimal) Search.shortest(2, 4, 5).fresh().run(budget)).value())
        .isEqualTo(11);
    assertThat(((Outcome.Optimal) Search.bestDistance(2, 12, 8).withSeed(4).run(budget)).value())
        .isEqualTo(3);
  }

  @Test
  void aCancelledSearchIsOpenAndItsFolderHolds() {
    Budget cancelled = budget.until(() -> false);
    Outcome outcome =
        Search.largest(Parameters.binary(16, 3))
            .fresh()
            .savingTo(folder)
            .run(cancelled.withProgress(line -> cancelled.cancel()));
    assertThat(outcome).isInstanceOf(Outcome.Open.class);
    Verification check = Verification.replaying(folder, budget);
    assertThat(check.holds()).isTrue();
    assertThat(check.upperBoundsOn(Kind.CERTIFICATE)).isEqualTo(1);
  }

  @Test
  void familiesHaveTheirParameters() {
    Map.of(
            Codes.hamming(3, 13), List.of(10, 3),
            Codes.golay(3), List.of(6, 5),
            Codes.bch(2, 15, 5), List.of(7, 5),
            Codes.reedSolomon(8, 7, 4), List.of(4, 4),
            Codes.reedMuller(2, 1, 4), List.of(5, 8),
            Codes.cyclic(PolynomialText.parse(Field.of(2), "1011"), 7), List.of(4, 3))
        .forEach(
            (code, expected) ->
                assertThat(List.of(code.k(), Analysis.distance(code, budget).orElseThrow()))
                    .isEqualTo(expected));
    assertThat(Codes.bestConstructed(Parameters.binary(16, 6)).size()).isEqualTo(256);
  }

  @Test
  void aCodeIsMeasuredWrittenReadAndChecked() {
    Code code = Codes.derive(Operation.EXTEND, List.of(), Codes.hamming(2, 7));
    assertThat(Analysis.weights(code, budget).orElseThrow().get(4)).isEqualTo(14);
    assertThat(Analysis.coveringRadius(code, budget)).hasValue(2);
    assertThat(Analysis.isPerfect(code, budget)).hasValue(false);
    assertThat(Analysis.automorphisms(code, budget)).hasValue(BigInteger.valueOf(1344));
    String file = folder.resolve("code").toString();
    AtomicFiles.write(Path.of(file), Codes.export(code, "parity-check"));
    assertThat(
            Verification.ofCode(
                    Codes.read(file, 2, "parity-check"), Parameters.binary(8, 4), budget)
                .holds())
        .isTrue();
    AtomicFiles.write(Path.of(file), Codes.export(code, "json"));
    assertThat(Verification.ofCode(Codes.read(file), Parameters.binary(8, 5), budget).failures())
        .hasSize(1);
  }
}
