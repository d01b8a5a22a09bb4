package org.codewright.search.linear;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The most promising blueprints for one goal, by their shortfall: the logarithm of the odds against
 * them. Each visit without success counts against a blueprint, also when it is drawn again, so that
 * a near miss that can never hit gives way in the end. Any thread may use it.
 */
final class Shortlist {
  private static final int SIZE = 24;
  private static final int REMEMBERED = 2000;
  private static final double WORST = 32;

  /** A blueprint, and how far it has got. */
  static final class Entry {
    volatile Summit summit;
    private final int signature;
    private double shortfall;
    private int visits;

    private Entry(Summit summit, double shortfall) {
      this.summit = summit;
      this.shortfall = shortfall;
      signature = summit.plan().signature();
    }

    private double rank() {
      return shortfall + Math.sqrt(visits);
    }
  }

  private final List<Entry> entries = new ArrayList<>();
  private final Map<Integer, Integer> visits = new HashMap<>();

  /** The shortfall that a newcomer must stay under. */
  synchronized double bar() {
    return entries.size() < SIZE ? WORST : worst().rank();
  }

  private Entry worst() {
    return Collections.max(entries, Comparator.comparingDouble(Entry::rank));
  }

  synchronized void offer(Summit summit, double shortfall) {
    if (shortfall >= bar()) {
      return;
    }
    Entry entry = new Entry(summit, shortfall);
    entry.visits = visits.getOrDefault(entry.signature, 0);
    for (Entry twin : entries) {
      if (twin.signature == entry.signature) {
        twin.shortfall = Math.min(twin.shortfall, shortfall);
        return;
      }
    }
    entries.add(entry);
    if (entries.size() > SIZE) {
      entries.remove(worst());
    }
  }

  /** The entry that most deserves another try. */
  synchronized Optional<Entry> visit() {
    if (visits.size() > REMEMBERED) {
      visits.clear();
    }
    Optional<Entry> best = entries.stream().min(Comparator.comparingDouble(Entry::rank));
    best.ifPresent(entry -> visits.put(entry.signature, ++entry.visits));
    return best;
  }

  synchronized Optional<Blueprint> any(Trial trial) {
    return entries.isEmpty() ? Optional.empty() : Optional.of(trial.pick(entries).summit.plan());
  }
}
