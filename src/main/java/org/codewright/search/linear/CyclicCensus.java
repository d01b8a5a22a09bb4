package org.codewright.search.linear;

import com.google.common.base.Suppliers;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Goes through the cyclic and constacyclic codes of all useful lengths, a few of each in turn. */
final class CyclicCensus {
  /** Codes up to this length are tails for Construction X, and are always listed. */
  private static final int SHORT = 16;

  private final Deque<Supplier<CyclicFamily>> families = new ArrayDeque<>();

  /** For the cells of the stock from the given length on. Longer codes serve as parents. */
  CyclicCensus(Stock stock, int minLength) {
    int top = stock.maxLength();
    IntStream.rangeClosed(3, top + Math.min(top / 2, 32))
        .filter(n -> n <= SHORT || n >= minLength - SHORT || n == (minLength + 1) / 2)
        // Repeated roots give many codes, and few good ones.
        .filter(n -> n <= top + 2 || n % Packing.of(stock.q()).field.characteristic() != 0)
        .boxed()
        .sorted(Comparator.comparingInt(n -> Math.abs(n - minLength)))
        .forEach(
            n -> {
              for (int a : Binomial.constants(stock.q(), n)) {
                families.add(
                    Suppliers.memoize(() -> new CyclicFamily(Binomial.of(stock.q(), n, a), stock)));
              }
            });
  }

  /** Works for one try on the next family, and says whether there was one. */
  boolean step(Trial trial) {
    Supplier<CyclicFamily> family;
    synchronized (families) {
      family = families.poll();
    }
    if (family != null && family.get().advance(trial)) {
      synchronized (families) {
        families.add(family);
      }
    }
    return family != null;
  }
}
