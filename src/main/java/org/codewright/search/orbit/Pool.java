package org.codewright.search.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The best groups of one family, the fittest first.
 *
 * <p>Only a few of them may reach the same size, and a newcomer displaces the oldest of those. So a
 * plateau can neither fill the pool nor freeze it. A pool that has long stopped improving starts
 * again from nothing.
 */
final class Pool {
  private static final int CAPACITY = 24;
  private static final int PER_SIZE = 6;
  private static final int LEAST_PATIENCE = 1500;

  /**
   * A group with the best code that was found for it.
   *
   * @param signature equal for conjugate groups
   * @param cost the work of a short search under the group
   * @param drifted where the last refinement that only matched the code has got to
   */
  record Member(
      Specimen specimen,
      double size,
      double fitness,
      long signature,
      long cost,
      AtomicReference<@Nullable Specimen> drifted) {
    Member(Specimen specimen, double size, double fitness, long signature, long cost) {
      this(specimen, size, fitness, signature, cost, new AtomicReference<>());
    }

    Member withFitness(double other) {
      return new Member(specimen, size, other, signature, cost, drifted);
    }
  }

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

  /** A random member, most likely one of the first few. */
  Member pickBest(SplittableRandom random) {
    double u = random.nextDouble();
    return members.get((int) (u * u * members.size()));
  }

  /** A random member. Work, and not trials, is shared out by rank, so cheap groups come often. */
  Member pick(SplittableRandom random, long allowance) {
    double[] sums = new double[members.size()];
    for (int i = 0; i < sums.length; i++) {
      double cost = members.get(i).cost() + 300.0;
      double share = (cost < allowance / 2.0 ? 1 : 0.1) / (i + 4);
      sums[i] = (i == 0 ? 0 : sums[i - 1]) + share / cost;
    }
    int found = Arrays.binarySearch(sums, random.nextDouble() * sums[sums.length - 1]);
    return members.get(found < 0 ? ~found : found);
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
