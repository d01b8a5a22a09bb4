package org.codewright.search.linear;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The most promising structures for one goal, by their shortfall: the logarithm of the odds against
 * them. Each visit without success counts against a structure, so that a near miss that can never
 * hit gives way in the end. Any thread may use it.
 */
final class Shortlist<T> {
  private static final int SIZE = 24;
  private static final double WORST = 24;

  private static final class Entry<T> {
    final T structure;
    final double shortfall;
    int visits;

    Entry(T structure, double shortfall) {
      this.structure = structure;
      this.shortfall = shortfall;
    }

    double rank() {
      return shortfall + 0.5 * Math.sqrt(visits);
    }
  }

  private final List<Entry<T>> entries = new ArrayList<>();

  /** The shortfall that a newcomer must stay under. */
  synchronized double bar() {
    return entries.size() < SIZE ? WORST : worst().rank();
  }

  private Entry<T> worst() {
    return Collections.max(entries, Comparator.comparingDouble(Entry::rank));
  }

  synchronized void offer(T structure, double shortfall) {
    if (shortfall < bar()) {
      if (entries.size() == SIZE) {
        entries.remove(worst());
      }
      entries.add(new Entry<>(structure, shortfall));
    }
  }

  /** The structure that most deserves another try. */
  synchronized Optional<T> visit() {
    Optional<Entry<T>> best = entries.stream().min(Comparator.comparingDouble(Entry::rank));
    best.ifPresent(entry -> entry.visits++);
    return best.map(entry -> entry.structure);
  }

  synchronized Optional<T> any(Trial trial) {
    return entries.isEmpty() ? Optional.empty() : Optional.of(trial.pick(entries).structure);
  }
}
