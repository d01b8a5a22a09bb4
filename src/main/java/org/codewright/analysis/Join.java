package org.codewright.analysis;

/**
 * Finds the close pairs between a batch of words and a table. It may report more pairs than those
 * within its {@link Allowance}, but never fewer. Threads share one.
 */
interface Join {
  /** Hears of a pair, by the numbers of its words. */
  interface Candidates {
    void accept(int inBatch, int inTable);
  }

  /**
   * Compares the first words of the batch with the first entries of the table.
   *
   * @return about the nanoseconds that it took, counted and not timed
   */
  long run(long[] batch, int words, int entries, Candidates candidates);
}
