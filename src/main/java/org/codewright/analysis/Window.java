package org.codewright.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.codewright.algebra.Echelon;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;

/**
 * Independent positions of a linear code, and a basis that shows them: one row with a single 1 at
 * each, and free rows that vanish on all. The words of weight w there, its level w, are the
 * combinations of exactly w of the former with any of the latter. An information set has no free
 * rows.
 */
record Window(List<Integer> positions, List<Word> rows, List<Word> free) {
  /** The greatest window among the candidate positions, which are tried in order. */
  static Window among(Matrix generator, int[] candidates) {
    BitSet allowed = new BitSet();
    Arrays.stream(candidates).forEach(allowed::set);
    Echelon echelon = generator.echelon(candidates);
    Window window = new Window(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    int[] pivots = echelon.pivots();
    for (int i = 0; i < pivots.length; i++) {
      if (allowed.get(pivots[i])) {
        window.positions.add(pivots[i]);
        window.rows.add(echelon.basis().row(i));
      } else {
        window.free.add(echelon.basis().row(i));
      }
    }
    return window;
  }

  /** About the nanoseconds that it takes to find a window. */
  static double setupCost(int q, int n, int k) {
    return q == 2 ? k * (k * (10 + n / 100.0) + 4.0 * n) : 6.0 * k * (k + q) * n;
  }

  int size() {
    return rows.size();
  }

  /** The number of ways to give so many of the rows a coefficient other than 0. */
  static double choices(int q, int rows, int chosen) {
    double count = chosen > rows ? 0 : 1;
    for (int i = 0; i < chosen && count > 0 && count < 1e200; i++) {
      count = count * (rows - i) * (q - 1) / (i + 1);
    }
    return count;
  }

  /** The words at the level, up to scalar multiples. */
  double words(int q, int level) {
    return Math.min(1e200, Math.pow(q, free.size()) * choices(q, size(), level)) / (q - 1);
  }
}
