package org.codewright.construct;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.analysis.MinimumDistance;
import org.codewright.analysis.Samples;
import org.codewright.code.CheckDigitCode;
import org.codewright.code.Code;
import org.codewright.code.Cosets;
import org.codewright.code.LinearCode;
import org.codewright.code.OrbitCode;
import org.codewright.code.Parameters;
import org.codewright.code.Space;
import org.codewright.evidence.Operation;
import org.codewright.evidence.Origin;
import org.codewright.evidence.Witness;
import org.codewright.verify.Refutation;
import org.codewright.verify.WitnessChecker;
import org.codewright.work.Budget;
import org.codewright.work.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OperationsTest {
  private static final Field BINARY = Field.of(2);

  private static Witness given(Code code) {
    return new Witness(code, new Origin.Supplied("test"));
  }

  private static Set<Word> words(Witness witness) {
    List<Word> words = Cosets.words(witness.code());
    assertThat(words)
        .hasSize(witness.size().intValueExact())
        .doesNotHaveDuplicates()
        .allMatch(witness.code()::contains);
    return new HashSet<>(words);
  }

  private static Witness list(String... words) {
    return given(OrbitCode.ofWords(Stream.of(words).map(word -> Word.parse(2, word)).toList()));
  }

  /** One code of length 5 of each kind. */
  private static List<Witness> samples(Random random, int q) {
    List<Witness> samples = new ArrayList<>();
    samples.add(given(Samples.nonlinear(random, q, 5)));
    samples.add(
        Operations.join(
            Operation.PARTITIONING,
            given(Samples.nonlinear(random, q, 2)),
            given(Samples.nonlinear(random, q, 3))));
    if (Field.exists(q)) {
      samples.add(given(Samples.linear(random, q, 5, 1 + random.nextInt(4))));
    }
    if (q < 4) {
      samples.add(given(new CheckDigitCode(q, 5, random.nextInt(q))));
    }
    return samples;
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 6})
  void eachGivesTheWordsOfItsDefinition(int q) {
    Random random = new Random(q);
    for (int round = 0; round < 12; round++) {
      for (Witness code : samples(random, q)) {
        Set<Word> words = words(code);
        int position = random.nextInt(5);
        int[] kept = IntStream.range(0, 5).filter(i -> i != position).toArray();
        int symbol = Cosets.words(code.code()).get(words.size() / 2).get(position);
        Word shift = Samples.word(random, q, 5);
        assertThat(words(Operations.apply(Operation.SHORTEN, code, position, symbol)))
            .isEqualTo(
                words.stream()
                    .filter(w -> w.get(position) == symbol)
                    .map(w -> w.select(kept))
                    .collect(toSet()));
        assertThat(words(Operations.apply(Operation.PUNCTURE, code, position)))
            .isEqualTo(words.stream().map(w -> w.select(kept)).collect(toSet()));
        assertThat(words(Operations.apply(Operation.PAD, code, symbol, 0)))
            .isEqualTo(words.stream().map(w -> w.concat(Word.of(q, symbol, 0))).collect(toSet()));
        assertThat(words(Operations.apply(Operation.TRANSLATE, code, shift.symbols())))
            .isEqualTo(
                words.stream()
                    .map(w -> Word.generate(q, 5, i -> Extensions.add(q, w.get(i), shift.get(i))))
                    .collect(toSet()));
        assertThat(words(Operations.apply(Operation.EXTEND, code)))
            .hasSameSizeAs(words)
            .allMatch(w -> words.contains(w.select(0, 1, 2, 3, 4)))
            .allMatch(
                w -> Arrays.stream(w.symbols()).reduce(0, (a, b) -> Extensions.add(q, a, b)) == 0);
        long most =
            IntStream.range(0, 5 * q)
                .mapToLong(i -> words.stream().filter(w -> w.get(i / q) == i % q).count())
                .max()
                .orElseThrow();
        assertThat(Operations.shortenBest(code).size().longValue()).isEqualTo(most);
      }
    }
  }

  @Test
  void sumsGiveTheWordsOfTheirDefinition() {
    Random random = new Random(1);
    for (Witness first : samples(random, 2)) {
      for (Witness second : samples(random, 2)) {
        Set<Word> us = words(first);
        Set<Word> vs = words(second);
        assertThat(words(Operations.join(Operation.DIRECT_SUM, first, second)))
            .isEqualTo(us.stream().flatMap(u -> vs.stream().map(u::concat)).collect(toSet()));
        assertThat(words(Operations.join(Operation.PLOTKIN_SUM, first, second)))
            .isEqualTo(
                us.stream()
                    .flatMap(u -> vs.stream().map(v -> u.concat(u.plus(v))))
                    .collect(toSet()));
        assertThat(words(Operations.join(Operation.UNION, first, second)))
            .isEqualTo(Stream.concat(us.stream(), vs.stream()).collect(toSet()));
      }
    }
  }

  private static String shape(Witness witness) {
    return witness.code().n()
        + ","
        + witness.size()
        + ","
        + MinimumDistance.of(witness.code(), Budget.unlimited()).orElseThrow();
  }

  @Test
  void constructionXAndConcatenationReachTheirDistances() {
    Bch family = new Bch(BINARY, 31, 1);
    Witness tails = Elementary.parity(Space.hamming(2, 6)).witness();
    Witness larger =
        Operations.join(
            Operation.CONSTRUCTION_X,
            family.code(31, 5).witness(),
            family.code(31, 7).witness(),
            tails);
    assertThat(shape(larger)).isEqualTo("37,2097152,7");
    assertThat(larger.code()).isInstanceOf(LinearCode.class);

    Witness nonlinear = Z4.nordstromRobinson().witness();
    Witness kernel =
        given(LinearCode.generatedBy(Matrix.of(BINARY, 16, Cosets.of(nonlinear.code()).kernel())));
    assertThat(
            shape(
                Operations.join(
                    Operation.CONSTRUCTION_X,
                    nonlinear,
                    kernel,
                    Elementary.parity(Space.hamming(2, 5)).witness())))
        .isEqualTo("21,256,8");

    Witness outer = Bch.reedSolomon(Field.of(8), 7, 3, 1).witness();
    assertThat(
            shape(
                Operations.join(
                    Operation.CONCATENATE, outer, Hamming.simplex(BINARY, 3).witness())))
        .isEqualTo("49,512,20");
  }

  /** Stored tables hold only derivations, so a basis that changed would change their codes. */
  @Test
  void theBasisOfADerivedCodeIsFixed() {
    Witness code = Operations.apply(Operation.EXTEND, Hamming.systematic(BINARY, 7).witness());
    Witness dual =
        Operations.apply(Operation.DUAL, Operations.apply(Operation.SHORTEN, code, 1, 0));
    assertThat(((LinearCode) Operations.apply(Operation.SUBCODE, dual, 2).code()).generator())
        .hasToString("0111000\n1110100");
  }

  @Test
  void theCheckerTakesAUnionOfProductsAtItsTrueDistanceAndWeight() {
    Witness code =
        Operations.join(
            Operation.PARTITIONING,
            list("1100", "0011"),
            list("1100", "0011"),
            list("1010", "0101"),
            list("1010", "0101"),
            list("1111"),
            list("0000"));
    WitnessChecker.check(Parameters.constantWeight(8, 4, 4), code.code());
    for (Witness forged :
        List.of(
            Operations.join(Operation.PARTITIONING, list("1100", "1010"), list("1100")),
            Operations.join(Operation.PARTITIONING, list("1100"), list("1100", "0110")),
            Operations.join(
                Operation.PARTITIONING,
                list("1100"),
                list("1100"),
                list("1010"),
                list("0011", "1100")),
            Operations.join(
                Operation.PARTITIONING,
                list("11000"),
                list("000", "111"),
                list("00111"),
                list("100")))) {
      assertThatThrownBy(
              () -> WitnessChecker.check(Parameters.constantWeight(8, 4, 4), forged.code()))
          .isInstanceOf(Refutation.class);
    }
    assertThatThrownBy(
            () ->
                Operations.join(
                    Operation.PARTITIONING, list("10"), list("01"), list("10"), list("01", "11")))
        .hasMessageContaining("share a word");
  }

  @Test
  void argumentsFromAFileGiveACodeOrAMessage() {
    Random random = new Random(1);
    List<Witness> pool = new ArrayList<>(samples(random, 2));
    pool.addAll(samples(random, 4));
    pool.add(Elementary.zero(Space.hamming(2, 1)).witness());
    int refused = 0;
    for (int round = 0; round < 3000; round++) {
      Collections.shuffle(pool, random);
      Operation operation = List.of(Operation.values()).get(round % Operation.values().length);
      List<Integer> arguments = Ints.asList(random.ints(random.nextInt(3), -1, 6).toArray());
      try {
        assertThat(
                Operations.derive(operation, arguments, pool.subList(0, random.nextInt(4))).size())
            .isPositive();
      } catch (InputException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1000, 2900);
  }
}
