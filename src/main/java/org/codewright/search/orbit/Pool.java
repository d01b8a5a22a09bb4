package org.codewright.search.orbit;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The best groups of one family, the fittest first.
 *
 * <p>Only a few of them may reach the same size, and a newcomer displaces the oldest of those. So a
 * plateau can neither fill the pool nor freeze it. A pool that has long stopped improving starts
 * again from nothing.
 */
final class Pool {
  private static final int CAPACITY = Integer.getInteger("cap", 24);
  private static final int PER_SIZE = Integer.getInteger("per", 6);
  private static final int LEAST_PATIENCE = Integer.getInteger("patience", 1500);

  /**
   * A group with the best code that was found for it.
   *
   * @param signature equal for conjugate groups
   */
  record Member(Specimen specimen, double size, double fitness, long signature) {}

  private final List<Member> members = new ArrayList<>();
  private long trials;
  private long lastImprovement;

  boolean isEmpty() {
    return members.isEmpty();
  }

  double best() {
    return isEmpty() ? 0 : members.get(0).fitness();
  }

  /** The fitness that a newcomer needs. */
  double threshold() {
    return members.size() < CAPACITY ? 0 : members.get(CAPACITY - 1).fitness();
  }

  /** Mostly the best fitness; the rest of the pool breaks ties. */
  double merit() {
    double sum = members.stream().mapToDouble(Member::fitness).sum();
    return 0.7 * best() + 0.3 * sum / CAPACITY;
  }

  /** A random member, more likely a fit one. */
  Member pick(SplittableRandom random) {
    double u = random.nextDouble();
    return members.get((int) (u * u * members.size()));
  }

  void add(Member newcomer) {
    if (newcomer.fitness() > best()) {
      lastImprovement = trials;
    }
    members.removeIf(
        old -> old.size() == newcomer.size() && old.signature() == newcomer.signature());
    int place = 0;
    while (place < members.size() && members.get(place).fitness() > newcomer.fitness()) {
      place++;
    }
    members.add(place, newcomer);
    int surplus = place + PER_SIZE;
    if (surplus < members.size() && members.get(surplus).fitness() == newcomer.fitness()) {
      members.remove(surplus);
    } else if (members.size() > CAPACITY) {
      members.remove(CAPACITY);
    }
  }

  /** Counts a trial, and empties the pool if it has been stuck for longer than it took to rise. */
  void age() {
    if (++trials > 2 * lastImprovement + LEAST_PATIENCE) {
      members.clear();
      trials = 0;
      lastImprovement = 0;
    }
  }
}
