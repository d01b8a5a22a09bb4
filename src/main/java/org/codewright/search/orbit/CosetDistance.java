package org.codewright.search.orbit;

import java.util.Optional;

/** Tells which cosets of an even binary kernel keep an even distance d from it. */
final class CosetDistance {
  /** The {@link #contact} of a coset that is too near. */
  static final int TOO_NEAR = -1;

  private static final int MAX_SUMS = 1 << 18;

  private final Subspace kernel;
  private final int d;
  private final long[] sums;
  private final Effort effort;

  private CosetDistance(Subspace kernel, int d, Effort effort) {
    this.kernel = kernel;
    this.d = d;
    this.effort = effort;
    sums = kernel.sums(d - 2);
    effort.charge(100 + 3L * sums.length);
  }

  /** Empty if the kernel is so large that one test would take a millisecond. */
  static Optional<CosetDistance> of(Subspace kernel, int d, Effort effort) {
    return kernel.countSums(d - 2) > MAX_SUMS
        ? Optional.empty()
        : Optional.of(new CosetDistance(kernel, d, effort));
  }

  /** Whether the kernel itself is known to have distance d. */
  static boolean keeps(Subspace kernel, int d, Effort effort) {
    Optional<CosetDistance> distance = of(kernel, d, effort);
    if (distance.isEmpty()) {
      return false;
    }
    long[] sums = distance.get().sums;
    for (int i = 1; i < sums.length; i++) {
      if (Long.bitCount(sums[i]) < d) {
        return false;
      }
    }
    return true;
  }

  /**
   * How tightly the word's coset touches the kernel: a score that counts its lightest words. Tight
   * kernels have overlapping balls, and so exclude fewer cosets.
   */
  int contact(long word) {
    long reduced = kernel.reduce(word);
    int contact = 0;
    for (int i = 0; i < sums.length; i++) {
      int excess = Long.bitCount(sums[i] ^ reduced) - d;
      if (excess < 0) {
        effort.charge(30 + i);
        return TOO_NEAR;
      }
      contact += 1 << 9 >> Math.min(31, excess);
    }
    effort.charge(30 + sums.length);
    return contact;
  }
}
