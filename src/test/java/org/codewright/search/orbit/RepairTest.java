package org.codewright.search.orbit;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.codewright.code.Code;
import org.codewright.code.Isometry;
import org.codewright.code.Parameters;
import org.codewright.construct.StartingPoints;
import org.codewright.search.Incumbent;
import org.codewright.search.Ledger;
import org.codewright.search.Question;
import org.codewright.verify.WitnessChecker;
import org.codewright.work.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RepairTest {
  private static final Budget BUDGET = Budget.unlimited().withThreads(1);

  private static Effort effort(SplittableRandom random, long work) {
    return new Effort(BUDGET.withWork(work), random, 1 << 24, 10);
  }

  /** The specimen must list its code in full, once, and the checker must accept that. */
  private static int checkedSize(Parameters cell, Specimen specimen) {
    Code code = specimen.group().orbits(specimen.words());
    WitnessChecker.check(cell, code);
    assertThat(code.size()).isEqualTo(specimen.words().size());
    return specimen.words().size();
  }

  static Stream<Parameters> cells() {
    return Stream.concat(
        WordActionTest.cells(),
        Stream.of(Parameters.constantWeight(13, 5, 6), Parameters.constantWeight(64, 30, 20)));
  }

  @ParameterizedTest
  @MethodSource("cells")
  void growsCodesUnderAnyGroup(Parameters cell) {
    SplittableRandom random = new SplittableRandom(cell.n());
    SymbolMaps symbols = cell.q() == 2 ? SymbolMaps.none(2) : SymbolMaps.wide(cell.q());
    GroupSupply supply = new GroupSupply(cell.n(), symbols);
    int largest = 0;
    for (GroupSupply.Source source : GroupSupply.Source.values()) {
      Effort effort = effort(random, 10_000);
      Optional<Specimen> code =
          supply
              .draw(source, 4, effort)
              .flatMap(start -> new Repairs(new PackedWords(cell)).enlarge(start, effort));
      largest = Math.max(largest, code.map(found -> checkedSize(cell, found)).orElse(0));
    }
    assertThat(largest).isGreaterThan(4);
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void needsNoLuckFromTheStabiliserChain() {
    Parameters cell = Parameters.constantWeight(12, 4, 5);
    List<Isometry> symmetric =
        List.of(
            Isometry.permutation(2, new int[] {1, 0, 2, 3, 5, 4, 6, 7, 9, 8, 10, 11}),
            Isometry.permutation(2, new int[] {1, 2, 3, 0, 5, 6, 7, 4, 9, 10, 11, 8}));
    int misses = 0;
    for (int seed = 0; seed < 20_000 && misses < 3; seed++) {
      if (Subgroups.order(symmetric, WordActionTest.effort(seed)) < 24) {
        misses++;
        new Repairs(new PackedWords(cell))
            .enlarge(Specimen.of(Group.of(symmetric), ""), effort(new SplittableRandom(seed), 5000))
            .ifPresent(found -> checkedSize(cell, found));
      }
    }
    assertThat(misses).isPositive();
  }

  /** Both codes are maximal, and a word enters only if 20, or 70, others give way. */
  @ParameterizedTest
  @CsvSource({"16,17,6", "24,26,8"})
  void makesRoomInAMaximalCodeWithFreePositions(int shorter, int n, int d) {
    Ledger ledger = new Ledger();
    Parameters source = Parameters.binary(shorter, d);
    ledger.offer(source, StartingPoints.best(source, BUDGET));
    ledger.offer(Parameters.binary(n, d), StartingPoints.best(Parameters.binary(n, d), BUDGET));
    BinaryRepairs repairs = new BinaryRepairs(n, d, new BinarySources(ledger));
    SplittableRandom random = new SplittableRandom(1);
    int before = ledger.lower(source).intValueExact();
    int largest = 0;
    for (int trial = 0; trial < 1000 && largest <= before; trial++) {
      Optional<Specimen> code = repairs.repair(Optional.empty(), effort(random, 40_000));
      largest = code.map(found -> checkedSize(Parameters.binary(n, d), found)).orElse(0);
    }
    assertThat(largest).isGreaterThan(before);
  }

  @Test
  void overlaidShellsPassEverySingleShell() {
    Ledger ledger = new Ledger();
    Parameters golay = Parameters.binary(24, 8);
    ledger.offer(golay, StartingPoints.best(golay, BUDGET));
    Parameters cell = Parameters.constantWeight(26, 8, 10);
    Incumbent incumbent = new Incumbent(Question.exists(cell, BigInteger.TEN.pow(4)), ledger);
    Overlays overlays =
        new Overlays(incumbent, new PackedWords(cell), new UnrestrictedCodes(incumbent));
    SplittableRandom random = new SplittableRandom(1);
    // No coset of the Golay code has more words of one weight from 8 to 10.
    int single = 960;
    List<Integer> sizes =
        Stream.generate(() -> overlays.draw(effort(random, 50_000)))
            .limit(12)
            .flatMap(Optional::stream)
            .map(found -> checkedSize(cell, found))
            .toList();
    assertThat(sizes).anyMatch(size -> size > single);
  }
}
