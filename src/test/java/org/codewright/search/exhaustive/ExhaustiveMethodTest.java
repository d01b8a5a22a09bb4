package org.codewright.search.exhaustive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.codewright.algebra.Rational;
import org.codewright.code.Parameters;
import org.codewright.evidence.Claim;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Rule;
import org.codewright.search.Attempt;
import org.codewright.search.Incumbent;
import org.codewright.search.Ledger;
import org.codewright.search.Question;
import org.codewright.verify.Refutation;
import org.codewright.work.Budget;
import org.junit.jupiter.api.Test;

class ExhaustiveMethodTest {
  private static Incumbent settle(Question question, int threads, long slice) {
    Incumbent incumbent = new Incumbent(question, new Ledger());
    Attempt attempt = new ExhaustiveMethod().start(incumbent, 0);
    Attempt.State state;
    do {
      state = attempt.advance(Budget.unlimited().withThreads(threads).withWork(slice));
    } while (state == Attempt.State.PAUSED);
    assertThat(incumbent.settled()).as("%s", question).isTrue();
    return incumbent;
  }

  private static Proof proof(Parameters p) {
    return settle(Question.largest(p), 1, 1_000_000).ledger().proof(p).orElseThrow();
  }

  @Test
  void findsAndProvesTextbookValuesFromNothing() {
    Map<Parameters, Integer> values =
        Map.of(
            Parameters.binary(8, 3), 20,
            Parameters.binary(9, 4), 20,
            Parameters.binary(10, 5), 12,
            Parameters.binary(3, 5), 1,
            Parameters.of(3, 5, 3), 18,
            Parameters.constantWeight(10, 4, 4), 30,
            Parameters.constantWeight(11, 6, 6), 11,
            Parameters.linear(2, 12, 3), 256,
            Parameters.linear(2, 17, 5), 512,
            Parameters.linear(4, 7, 4), 64);
    values.forEach(
        (p, value) -> {
          Incumbent incumbent = settle(Question.largest(p), 2, 1_000_000);
          assertThat(incumbent.lower()).as("%s", p).isEqualTo(value.intValue());
          assertThat(incumbent.upper()).as("%s", p).isEqualTo(value.intValue());
        });
  }

  @Test
  void tinySlicesAndThreadsGiveTheSameRecord() {
    for (Parameters p : List.of(Parameters.binary(8, 3), Parameters.linear(2, 13, 5))) {
      Proof sliced = settle(Question.largest(p), 3, 50).ledger().proof(p).orElseThrow();
      assertThat(sliced.data()).isEqualTo(proof(p).data());
      assertThat(Replay.replay(sliced, Budget.unlimited())).isTrue();
      assertThat(Replay.replay(sliced, Budget.unlimited().withThreads(1).withWork(1))).isFalse();
    }
  }

  @Test
  void answersWhetherASizeExists() {
    Parameters p = Parameters.linear(2, 7, 5);
    assertThat(settle(Question.exists(p, BigInteger.valueOf(16)), 1, 1000).upper())
        .isLessThan(BigInteger.valueOf(16));
    assertThat(
            settle(Question.exists(Parameters.binary(8, 3), BigInteger.valueOf(19)), 1, 1000)
                .lower())
        .isEqualTo(19);
  }

  @Test
  void refusesWhatItCannotHold() {
    ExhaustiveMethod method = new ExhaustiveMethod();
    assertThat(method.refusal(Parameters.binary(60, 3))).isPresent();
    assertThat(method.refusal(Parameters.binary(30, 3))).isPresent();
    assertThat(method.refusal(Parameters.linear(2, 60, 21))).isPresent();
    assertThat(method.refusal(Parameters.linear(2, 1 << 24, 1 << 20))).isPresent();
    assertThat(method.refusal(Parameters.linear(2, 60, 3))).isEmpty();
  }

  private static Proof edited(Proof proof, String name, int fromEnd, long value) {
    Map<String, List<Rational>> data = new HashMap<>(proof.data());
    List<Rational> numbers = new ArrayList<>(Objects.requireNonNull(data.get(name)));
    numbers.set(numbers.size() - 1 - fromEnd, Rational.of(value));
    data.put(name, numbers);
    return new Proof(proof.claim(), proof.rule(), List.of(), data);
  }

  private static Proof claiming(Proof proof, Parameters p, long atMost) {
    return new Proof(
        new Claim(p, BigInteger.valueOf(atMost)), proof.rule(), List.of(), proof.data());
  }

  @Test
  void forgedRecordsAreRefused() {
    Parameters p = Parameters.binary(8, 3);
    Proof proof = proof(p);
    Proof linear = proof(Parameters.linear(2, 13, 5));
    Replay.checkRecord(proof);
    Replay.checkRecord(linear);
    for (Proof forged :
        List.of(
            claiming(proof, p, 19),
            claiming(proof, p, 0),
            claiming(proof, Parameters.binary(8, 1), 20),
            claiming(proof, Parameters.binary(60, 3), 20),
            claiming(linear, linear.parameters(), 16),
            claiming(linear, linear.parameters(), 31),
            new Proof(proof.claim(), Rule.COLUMN_SEARCH, List.of(), proof.data()),
            new Proof(proof.claim(), proof.rule(), List.of(linear), proof.data()),
            Proof.of(p, proof.atMost(), proof.rule()),
            edited(edited(proof, "classes", 0, 1), "labelled", 0, 1),
            edited(proof, "classes", 1, -1))) {
      assertThatThrownBy(() -> Replay.checkRecord(forged)).isInstanceOf(Refutation.class);
    }
    Proof miscounted = edited(proof, "labelled", 1, 1000);
    Replay.checkRecord(miscounted);
    assertThatThrownBy(() -> Replay.replay(miscounted, Budget.unlimited()))
        .hasMessageContaining("the replay counts");
    Goal attained = new Goal(p, BigInteger.valueOf(20));
    List<Level> invented = Level.empty(attained.someClass());
    assertThatThrownBy(() -> Replay.replay(Replay.proof(attained, invented), Budget.unlimited()))
        .hasMessageContaining("there is a code (8,20,3)");
  }
}
