package org.codewright.analysis.symmetry;

/** Scrambles numbers, so that a sum of them stands for a multiset. */
public final class Hashes {
  private Hashes() {}

  /** A bijection in which each bit of the value affects all bits: the output step of SplitMix64. */
  public static long mix(long value) {
    long z = value + 0x9e3779b97f4a7c15L;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
