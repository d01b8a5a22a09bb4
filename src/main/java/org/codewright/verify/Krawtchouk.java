package org.codewright.verify;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.math.BigInteger;
import org.codewright.code.Space;
import org.codewright.support.Combinatorics;

/** All Krawtchouk values of one Hamming space. Recent tables are kept, as many cells share each. */
final class Krawtchouk {
  private static final LoadingCache<Space, Krawtchouk> RECENT =
      CacheBuilder.newBuilder()
          .concurrencyLevel(1)
          .maximumWeight(200_000)
          .<Space, Krawtchouk>weigher((space, table) -> space.n() * space.n())
          .build(CacheLoader.from(Krawtchouk::new));

  private final BigInteger[][] values;

  private Krawtchouk(Space space) {
    values = new BigInteger[space.n() + 1][];
    for (int x = 0; x <= space.n(); x++) {
      values[x] = Combinatorics.krawtchouks(space.q(), space.n(), space.n(), x);
    }
  }

  static Krawtchouk of(Space space) {
    return RECENT.getUnchecked(space);
  }

  /** K_k(x). */
  BigInteger at(int k, int x) {
    return values[x][k];
  }
}
