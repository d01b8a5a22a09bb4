package org.codewright.search.exhaustive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.codewright.algebra.Rational;
import org.codewright.code.Parameters;
import org.codewright.evidence.Proof;
import org.codewright.format.PartFile;
import org.codewright.verify.Refutation;
import org.codewright.work.Budget;
import org.junit.jupiter.api.Test;

class ClassificationTest {
  private static Goal goal(Parameters p, int size) {
    return new Goal(p, BigInteger.valueOf(size));
  }

  private static Goal linear(int q, int n, int k, int d) {
    return Goal.linear(Parameters.linear(q, n, d), k);
  }

  private static Classification classify(Goal goal) {
    return Classification.run(goal, found -> {}, Budget.unlimited().withThreads(1)).orElseThrow();
  }

  @Test
  void agreesWithListingEveryCode() {
    List<Goal> goals = new ArrayList<>();
    for (int size = 1; size <= 5; size++) {
      for (int d = 1; d <= 5; d++) {
        goals.add(goal(Parameters.binary(d < 3 ? 4 : d + 2, d), Math.min(size, d < 5 ? 4 : 3)));
      }
      goals.add(goal(Parameters.of(3, 3, 2), size));
      goals.add(goal(Parameters.of(4, 2, 1), size));
      goals.add(goal(Parameters.constantWeight(7, 4, 3), size + 3));
      goals.add(goal(Parameters.constantWeight(6, 2, 4), size));
    }
    goals.add(goal(Parameters.binary(7, 4), 3));
    goals.add(goal(Parameters.constantWeight(3, 2, 0), 1));
    for (int d = 1; d <= 4; d++) {
      goals.addAll(List.of(linear(2, 6, 3, d), linear(2, 7, 2, d + 1), linear(3, 4, 2, d)));
      goals.addAll(List.of(linear(4, 3, 2, d), linear(2, 5, 4, d), linear(2, 4, 0, d)));
    }
    for (Goal goal : goals.stream().distinct().toList()) {
      assertThat(classify(goal).orders()).as("%s", goal).isEqualTo(new BruteForce(goal).orders());
    }
  }

  @Test
  void reproducesPublishedCounts() {
    assertThat(IntStream.rangeClosed(1, 9).map(k -> classify(linear(2, 9, k, 1)).classes()))
        .containsExactly(9, 43, 131, 240, 240, 131, 43, 9, 1);
    assertThat(
            IntStream.rangeClosed(1, 16)
                .map(size -> classify(goal(Parameters.binary(4, 1), size)).classes()))
        .containsExactly(1, 4, 6, 19, 27, 50, 56, 74, 56, 50, 27, 19, 6, 4, 1, 1);
    assertThat(classify(goal(Parameters.binary(8, 3), 20)).classes()).isEqualTo(5);
    assertThat(classify(goal(Parameters.binary(9, 3), 40)).classes()).isEqualTo(1);
    assertThat(classify(linear(2, 24, 7, 10)).classes()).isEqualTo(6);
    assertThat(classify(linear(2, 24, 12, 8)).orders())
        .containsExactly(BigInteger.valueOf(244823040));
    assertThat(classify(goal(Parameters.constantWeight(13, 4, 3), 26)).orders())
        .containsExactly(BigInteger.valueOf(6), BigInteger.valueOf(39));
  }

  @Test
  void wordsMayUseEveryBitOfALong() {
    // Three words that differ everywhere take three distinct symbols at each position.
    assertThat(classify(goal(Parameters.of(32, 2, 2), 3)).labelled())
        .isEqualTo(BigInteger.valueOf(32 * 31 * 30).pow(2).divide(BigInteger.valueOf(6)));
    assertThat(classify(goal(Parameters.of(64, 1, 1), 3)).labelled()).isEqualTo(64 * 63 * 62 / 6);
    for (int w : new int[] {2, 30}) {
      assertThat(classify(goal(Parameters.constantWeight(32, 4, w), 2)).labelled())
          .isEqualTo(496 * 435 / 2);
    }
  }

  @Test
  void theWayThroughEvenCodesFindsWhatTheDirectWayFinds() {
    for (Goal goal : List.of(goal(Parameters.binary(8, 4), 5), linear(2, 11, 5, 4))) {
      Traversal direct = new Traversal("", goal.unrestricted(), node -> {});
      assertThat(direct.advance(Budget.unlimited())).isTrue();
      Level last = direct.levels().get(direct.levels().size() - 1);
      Classification result = classify(goal);
      assertThat(result.classes()).isEqualTo(last.classes());
      assertThat(result.labelled()).isEqualTo(last.labelled());
    }
  }

  /** Each unit as a separate process would run it, and passed through its file. */
  private static List<Part> parts(Goal goal, int units) {
    List<Division> copies = new ArrayList<>();
    for (int threads = 1; threads <= 2; threads++) {
      copies.add(
          Division.of(goal, units, 100, Budget.unlimited().withThreads(threads)).orElseThrow());
    }
    return IntStream.range(0, units)
        .mapToObj(unit -> copies.get(unit % 2).run(unit, Budget.unlimited()).orElseThrow())
        .map(part -> PartFile.parse(PartFile.print(part)))
        .toList();
  }

  @Test
  void unitsJoinToTheLocalResult() {
    for (Goal goal : List.of(goal(Parameters.binary(7, 3), 11), linear(2, 11, 4, 4))) {
      List<CodeClass> local = new ArrayList<>();
      Classification whole = Classification.run(goal, local::add, Budget.unlimited()).orElseThrow();
      local.sort(CodeClass.ORDER);
      List<Part> parts = new ArrayList<>(parts(goal, 7));
      assertThat(parts).filteredOn(part -> !part.classes().isEmpty()).hasSizeGreaterThan(1);
      parts.add(parts.get(3));
      Collections.reverse(parts);
      Part.Joined joined = Part.join(parts).orElseThrow();
      assertThat(joined.classification()).isEqualTo(whole);
      assertThat(joined.classes()).usingElementComparator(CodeClass.ORDER).isEqualTo(local);
      assertThat(whole.proof()).isEmpty();
    }
  }

  @Test
  void aProofNeedsEveryUnit() {
    for (Goal goal :
        List.of(goal(Parameters.binary(9, 4), 21), linear(2, 18, 10, 5), linear(2, 27, 22, 4))) {
      List<Part> parts = parts(goal, 5);
      assertThat(Part.join(parts.subList(0, 4))).isEmpty();
      Proof proof = Part.join(parts).orElseThrow().classification().proof().orElseThrow();
      assertThat(proof.atMost()).isLessThan(goal.size());
      assertThat(Replay.replay(proof, Budget.unlimited())).isTrue();
    }
  }

  @Test
  void forgedAndForeignPartsAreRefused() {
    Goal goal = goal(Parameters.binary(7, 3), 12);
    List<Part> parts = parts(goal, 2);
    Part own = parts.get(1);
    List<Level> miscounted = new ArrayList<>(own.levels());
    BigInteger none = BigInteger.ZERO;
    miscounted.set(
        6, miscounted.get(6).plus(new Level(7, true, none, 0, none, none, Rational.ONE)));
    ImmutableList<CodeClass> fewer = own.classes().subList(1, own.classes().size());
    for (Part forged :
        List.of(
            new Part(goal, 1, 2, own.division() + 1, 0, own.classes(), own.levels()),
            new Part(goal, 1, 2, own.division(), 0, fewer, own.levels()),
            new Part(
                goal, 1, 2, own.division(), 0, own.classes(), ImmutableList.copyOf(miscounted)))) {
      assertThatThrownBy(() -> Part.join(List.of(parts.get(0), forged)))
          .isInstanceOf(Refutation.class);
    }
  }
}
