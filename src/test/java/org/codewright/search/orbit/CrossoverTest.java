package org.codewright.search.orbit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.codewright.code.Parameters;
import org.junit.jupiter.api.Test;

class CrossoverTest {
  private static final PackedWords SPACE = new PackedWords(Parameters.constantWeight(10, 4, 4));

  private static long[] randomCode(Effort effort) {
    List<Long> code = new ArrayList<>();
    for (int tries = effort.random().nextInt(16); tries > 0; tries--) {
      long word = SPACE.random(effort.random());
      if (code.stream().noneMatch(other -> SPACE.close(word, other))) {
        code.add(word);
      }
    }
    return code.stream().mapToLong(word -> word).toArray();
  }

  /** Any part of the first code, with all of the second that fits beside it. */
  private static long largestByBruteForce(long[] first, long[] second) {
    long largest = 0;
    for (int subset = 0; subset < 1 << first.length; subset++) {
      int size = Integer.bitCount(subset);
      for (long word : second) {
        boolean fits = true;
        for (int i = 0; i < first.length; i++) {
          fits &= (subset >>> i & 1) == 0 || !SPACE.close(word, first[i]);
        }
        size += fits ? 1 : 0;
      }
      largest = Math.max(largest, size);
    }
    return largest;
  }

  @Test
  void givesTheLargestCodeInTheUnion() {
    Effort effort = WordActionTest.effort(1);
    for (int round = 0; round < 300; round++) {
      long[] first = randomCode(effort);
      long[] second = randomCode(effort);
      long[] child = Crossover.of(SPACE, first, second, effort);
      assertThat((long) child.length).isEqualTo(largestByBruteForce(first, second));
      for (long word : child) {
        assertThat(Arrays.stream(child).filter(other -> SPACE.close(word, other))).hasSize(1);
        assertThat(word).matches(w -> holds(first, w) || holds(second, w));
      }
    }
  }

  private static boolean holds(long[] code, long word) {
    return Arrays.stream(code).anyMatch(member -> member == word);
  }
}
