package org.codewright.search.exhaustive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.code.Code;
import org.codewright.code.LinearCode;
import org.codewright.code.OrbitCode;
import org.codewright.code.Parameters;
import org.codewright.search.Attempt;
import org.codewright.support.Combinatorics;
import org.codewright.work.Budget;

/** A first code for the complete search to beat: always the least word or column that fits. */
final class Greedy implements Attempt {
  private final Parameters parameters;
  private final Consumer<Code> finds;
  private final List<Word> words = new ArrayList<>();
  private long[] candidates = {};
  private int redundancy;

  Greedy(Parameters parameters, Consumer<Code> finds) {
    this.parameters = parameters;
    this.finds = finds;
    this.redundancy = parameters.isLinear() ? leastRedundancy(parameters) : 0;
  }

  /** By the bounds of Singleton and Hamming. */
  static int leastRedundancy(Parameters p) {
    if (p.d() > p.n()) {
      return p.n();
    }
    return Math.max(
        p.d() - 1,
        Combinatorics.floorLog(p.q(), Combinatorics.sphereVolume(p.q(), p.n(), (p.d() - 1) / 2)));
  }

  @Override
  public State advance(Budget budget) {
    return parameters.isLinear() ? addColumns(budget) : addWords(budget);
  }

  private State addWords(Budget budget) {
    Layer layer = Layer.of(parameters, 1);
    if (words.isEmpty()) {
      candidates = layer.allWords(budget);
    }
    do {
      long word = candidates[0];
      words.add(layer.unpack(word));
      budget.spend(1 + candidates.length / 500);
      int kept = 0;
      for (long other : candidates) {
        if (layer.compatible(word, other)) {
          candidates[kept++] = other;
        }
      }
      candidates = Arrays.copyOf(candidates, words.size() < Lengthening.MAX_SIZE ? kept : 0);
    } while (candidates.length > 0 && !budget.expired());
    finds.accept(OrbitCode.ofWords(words));
    return candidates.length > 0 ? State.PAUSED : State.FINISHED;
  }

  /** Tries ever more check symbols, until the columns last for the whole length. */
  private State addColumns(Budget budget) {
    Field field = Field.of(parameters.q());
    int n = parameters.n();
    for (; redundancy < n; redundancy++) {
      if (!new Goal(parameters, Combinatorics.power(field.order(), n - redundancy)).isInReach()) {
        break;
      }
      Syndromes syndromes = new Syndromes(field, redundancy);
      int[] columns = Arrays.copyOf(syndromes.units(), n);
      CosetTable table = CosetTable.ofIdentity(syndromes, parameters.d(), 1);
      int length = redundancy;
      for (; length < n && table.candidates.length > 0 && !budget.expired(); length++) {
        columns[length] = table.candidates[0];
        table = table.with(columns[length]);
        budget.spend(1 + syndromes.size * (field.order() - 1L) / 700);
      }
      if (length == n) {
        finds.accept(syndromes.code(columns));
        return State.FINISHED;
      }
      if (table.candidates.length > 0) {
        break; // The budget has ended. A greedy code is not worth a second start.
      }
    }
    int rows = parameters.d() <= n ? 1 : 0;
    finds.accept(LinearCode.generatedBy(Matrix.generate(field, rows, n, (i, j) -> 1)));
    return State.FINISHED;
  }
}
