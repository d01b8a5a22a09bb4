package org.codewright.search.orbit;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.codewright.code.Code;
import org.codewright.code.Cosets;
import org.codewright.code.Parameters;
import org.codewright.construct.StartingPoints;
import org.codewright.evidence.Witness;
import org.codewright.search.Attempt;
import org.codewright.search.Incumbent;
import org.codewright.search.Ledger;
import org.codewright.search.Question;
import org.codewright.verify.WitnessChecker;
import org.codewright.work.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinaryGeometryTest {
  private static final Budget BUDGET = Budget.unlimited().withThreads(1);

  private static Effort effort(SplittableRandom random, int scale) {
    return new Effort(BUDGET.withWork(50_000), random, 1 << 24, scale);
  }

  /** The specimen's words must already be a code, and so must whatever a search makes of it. */
  private static Optional<Specimen> search(
      Parameters cell, Geometry geometry, Specimen start, Effort effort) {
    if (!start.words().isEmpty()) {
      WitnessChecker.check(cell, start.group().orbits(start.words()));
    }
    Climb climb =
        new Climb(geometry.act(start, effort).orElseThrow(), start.words(), 1 << 10, effort);
    climb.advance(1);
    if (climb.size() == 0) {
      return Optional.empty();
    }
    Code code = start.group().orbits(climb.representatives());
    WitnessChecker.check(cell, code);
    assertThat(code.size().doubleValue()).isEqualTo(climb.size());
    return Optional.of(Specimen.of(start.group(), climb.representatives(), start.recipe()));
  }

  @ParameterizedTest
  @CsvSource({"9,4,5", "12,4,6", "15,6,9"})
  void everyFamilyAndEveryStepGivesCodes(int n, int d, int scale) {
    Parameters cell = Parameters.binary(n, d);
    Ledger ledger = new Ledger();
    for (Parameters near : List.of(cell, cell.with(n + 1, d))) {
      ledger.offer(near, StartingPoints.best(near, BUDGET));
    }
    Geometry geometry = BinaryGeometry.of(n, d, ledger);
    SplittableRandom random = new SplittableRandom(n);
    Set<String> fruitful = new HashSet<>();
    for (Family family : geometry.families()) {
      for (int tries = 0; tries < 20 && !fruitful.contains(family.name()); tries++) {
        Effort effort = effort(random, scale);
        Optional<Specimen> found =
            family.draw().apply(effort).flatMap(s -> search(cell, geometry, s, effort));
        if (found.isPresent()) {
          fruitful.add(family.name());
          for (int i = 0; i < 6; i++) {
            Effort next = effort(random, scale);
            geometry.vary(found.get(), next).ifPresent(s -> search(cell, geometry, s, next));
          }
          Specimen finer = geometry.refine(found.get(), effort(random, scale)).orElseThrow();
          assertThat(new HashSet<>(Cosets.words(finer.group().orbits(finer.words()))))
              .isEqualTo(
                  new HashSet<>(Cosets.words(found.get().group().orbits(found.get().words()))));
        }
      }
    }
    assertThat(fruitful).hasSameSizeAs(geometry.families());
  }

  private static Witness find(int n, int d, long size, long seed) {
    Incumbent incumbent =
        new Incumbent(
            Question.exists(Parameters.binary(n, d), BigInteger.valueOf(size)), new Ledger());
    assertThat(new OrbitMethod().start(incumbent, seed).advance(BUDGET.withWork(5_000_000)))
        .isEqualTo(Attempt.State.FINISHED);
    return incumbent.witness().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "1,1,2",
    "2,2,2",
    "3,3,2",
    "3,4,1",
    "5,2,16",
    "10,3,72",
    "11,3,144",
    "15,5,256",
    "17,8,36",
    "32,4,4194304",
    "63,63,2"
  })
  void findsKnownCodes(int n, int d, long size) {
    assertThat(find(n, d, size, 1).size()).isGreaterThanOrEqualTo(BigInteger.valueOf(size));
  }

  @Test
  void oneThreadAndOneSeedRepeatExactly() {
    Witness first = find(12, 4, 144, 7);
    Witness second = find(12, 4, 144, 7);
    assertThat(second.origin()).isEqualTo(first.origin());
    assertThat(Cosets.words(second.code())).isEqualTo(Cosets.words(first.code()));
  }

  @Test
  void refusesLongWordsAtOnce() {
    assertThat(new OrbitMethod().refusal(Parameters.binary(64, 4))).isEmpty();
    assertThat(new OrbitMethod().refusal(Parameters.binary(64, 3))).get().asString().contains("63");
  }
}
