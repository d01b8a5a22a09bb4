package org.codewright.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.code.CheckDigitCode;
import org.codewright.code.Code;
import org.codewright.code.Cosets;
import org.codewright.code.Encoder;
import org.codewright.code.LinearCode;
import org.codewright.construct.Bch;
import org.codewright.work.Budget;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecoderTest {
  private static final Budget FREE = Budget.unlimited();

  private static Received damaged(Random random, Word sent, int errors, int erasures) {
    List<Integer> positions = new ArrayList<>(IntStream.range(0, sent.length()).boxed().toList());
    Collections.shuffle(positions, random);
    Word word = sent;
    for (int i = 0; i < errors + erasures; i++) {
      int position = positions.get(i);
      word =
          word.with(
              position,
              i < erasures
                  ? 0
                  : (word.get(position) + 1 + random.nextInt(sent.q() - 1)) % sent.q());
    }
    return new Received(word, ImmutableSortedSet.copyOf(positions.subList(0, erasures)));
  }

  @ParameterizedTest
  @CsvSource({"2,15", "2,9", "3,8", "4,5", "6,4", "7,6"})
  void givesTheNearestCodewordOnlyIfItIsAlone(int q, int n) {
    Random random = new Random(q);
    List<Code> codes =
        new ArrayList<>(List.of(new CheckDigitCode(q, 3, 1), Samples.nonlinear(random, q, n)));
    for (int k = 0; k < 8 && Field.exists(q); k++) {
      codes.add(Samples.linear(random, q, n, k % (q == 2 ? 8 : 4)));
    }
    if (Field.exists(q)) {
      codes.add(new Bch(Field.of(q), n, 1).code(n, Math.min(5, n / 2 + 1)).code());
    }
    for (Code code : codes) {
      List<Word> words = Cosets.words(code);
      Decoder decoder = new Decoder(code);
      Encoder encoder = Encoder.of(code);
      for (int round = 0; round < 25; round++) {
        Word sent = words.get(random.nextInt(words.size()));
        assertThat(encoder.encode(encoder.message(sent))).isEqualTo(sent);
        int erasures = round % 2 * random.nextInt(code.n() + 1);
        Received received =
            damaged(random, sent, random.nextInt(code.n() - erasures + 1), erasures);
        int least =
            words.stream().mapToInt(word -> received.errors(word).length).min().orElseThrow();
        List<Word> nearest =
            words.stream().filter(word -> received.errors(word).length == least).toList();
        Decoding decoding = decoder.decode(received, code.n(), FREE);
        if (decoding instanceof Decoding.Corrected corrected) {
          assertThat(nearest).containsExactly(corrected.codeword());
        } else if (decoding instanceof Decoding.Tied tied) {
          assertThat(nearest).contains(tied.first(), tied.second());
          assertThat(tied.first()).isNotEqualTo(tied.second());
        } else {
          assertThat(decoding).isInstanceOf(Decoding.TooManyErasures.class);
          assertThat(nearest).hasSizeGreaterThan(1);
        }
        if (least > 0) {
          assertThat(decoder.decode(received, least - 1, FREE))
              .isNotInstanceOf(Decoding.Corrected.class);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "256,255,255,33,0",
    "256,255,26,11,0",
    "11,10,10,7,3",
    "9,8,7,6,1",
    "2,255,200,17,1",
    "2,89,89,9,1",
    "3,80,80,10,1"
  })
  void algebraCorrectsErrorsAndErasuresUpToTheDesignedDistance(
      int q, int full, int n, int d, int first) {
    Random random = new Random(n);
    LinearCode built = (LinearCode) new Bch(Field.of(q), full, first).code(n, d).code();
    // The structure is recognised in a user's own basis too.
    LinearCode code =
        n > 100
            ? built
            : LinearCode.generatedBy(
                Matrix.of(built.field(), n, Lists.reverse(built.generator().rows())));
    Decoder decoder = new Decoder(code);
    for (int erasures = 0; erasures < d; erasures++) {
      Word sent = code.encode(Samples.word(random, q, code.k()));
      Received received = damaged(random, sent, (d - 1 - erasures) / 2, erasures);
      assertThat(decoder.decode(received, n, FREE))
          .isEqualTo(new Decoding.Corrected(sent, Decoding.Method.ALGEBRAIC));
    }
    if (n > 100) {
      assertThat(decoder.decode(Received.of(Samples.word(random, q, n)), n, FREE))
          .isInstanceOf(Decoding.TooFar.class);
    }
  }
}
