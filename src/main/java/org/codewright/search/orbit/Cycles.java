package org.codewright.search.orbit;

import java.util.List;
import java.util.stream.IntStream;
import org.codewright.code.Isometry;

/** Random generators of cyclic groups: equal cycles of positions, and a few positions left over. */
final class Cycles {
  private Cycles() {}

  /**
   * An isometry with nearly as many cycles of the length as fit. The positions left over are fixed,
   * or lie in cycles whose lengths divide it. Going once round a cycle may permute the symbols.
   */
  static Isometry draw(int n, int length, SymbolMaps symbols, Effort effort) {
    int q = symbols.q();
    int[] identity = symbols.all().get(0);
    int[] twist = effort.oneIn(2) ? identity : effort.pick(symbols.all());
    long twistOrder = Isometries.order(twist);
    long order = length * twistOrder;
    int spared = effort.oneIn(2) ? 0 : effort.geometric() * Math.max(1, 3 / length);
    int full = Math.max(1, n / length - spared);
    boolean mixed = effort.oneIn(4);
    List<Integer> shorter =
        IntStream.range(1, Math.max(2, length)).filter(m -> length % m == 0).boxed().toList();
    boolean restFixed = effort.oneIn(3);
    int[] images = new int[n * q];
    for (int start = 0, cycle = 0; start < n; cycle++) {
      int m = cycle < full ? length : restFixed ? 1 : effort.pick(shorter);
      if (start + m > n) {
        continue;
      }
      int[] turn;
      if (cycle < full) {
        turn = mixed ? symbols.dividing(twistOrder, effort) : twist;
      } else {
        turn = effort.oneIn(3) ? identity : symbols.dividing(order / m, effort);
      }
      for (int i = 0; i < m; i++) {
        for (int s = 0; s < q; s++) {
          images[q * (start + i) + s] = i + 1 < m ? q * (start + i + 1) + s : q * start + turn[s];
        }
      }
      start += m;
    }
    effort.charge(3000);
    return Isometry.ofPairs(q, images);
  }
}
