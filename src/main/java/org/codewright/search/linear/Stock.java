package org.codewright.search.linear;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.codewright.analysis.Distance;
import org.codewright.code.Space;
import org.codewright.construct.Elementary;

/**
 * The best codes known to one search, for all lengths up to a limit and all distances.
 *
 * <p>Each cell points to a root code that implies it, so a code is held once. Beside the records it
 * keeps a few peers for each cell: unchecked codes that may be as good, and longer ones, which
 * serve as parents. Any thread may use it; a dimension read without the lock is at worst too low.
 */
final class Stock {
  private static final int PEERS_PER_CELL = 6;

  /** A record that is cheaper to check than this is taken even if nobody asked for its cell. */
  private static final double CHEAP_CHECK = 2e5;

  private final int q;
  private final int maxLength;
  private final Predicate<Shape> wanted;
  private final int[][] dimensions;
  private final Find[][] roots;
  private final Map<Integer, List<Find>> peers = new LinkedHashMap<>();
  private final Deque<Find> newcomers = new ArrayDeque<>();
  private int version;

  /** The predicate says whether a record is worth a long check. */
  Stock(int q, int maxLength, Predicate<Shape> wanted) {
    this.q = q;
    this.maxLength = maxLength;
    this.wanted = wanted;
    dimensions = new int[maxLength + 1][maxLength + 2];
    roots = new Find[maxLength + 1][maxLength + 2];
    for (int n = maxLength + 1; n >= 2; n--) {
      Space space = Space.hamming(q, n);
      record(new Find(new Shape(q, n, n - 1, 2), () -> Elementary.parity(space).witness()));
      record(new Find(new Shape(q, n, 1, n), () -> Elementary.repetition(space).witness()));
    }
  }

  int q() {
    return q;
  }

  int maxLength() {
    return maxLength;
  }

  /** Goes up with each new record. */
  synchronized int version() {
    return version;
  }

  /** The best dimension; 0 if no code is known or the length is out of range. */
  int dimension(int n, int d) {
    return n < 1 || n > maxLength || d > n ? 0 : dimensions[n][d];
  }

  /** The best code of a cell whose dimension is positive. */
  synchronized Find best(int n, int d) {
    return roots[n][d].at(n, d);
  }

  /** The least length of a known code, or one more than the limit if there is none. */
  int shortest(int k, int d) {
    int n = Math.min(k + d - 1, maxLength + 1);
    while (n <= maxLength && dimensions[n][d] < k) {
      n++;
    }
    return n;
  }

  /** The shortest code of exactly that dimension, which must be known. */
  Find tail(int k, int d) {
    return best(shortest(k, d), d).subcode(k);
  }

  /** By how many dimensions the shape beats the records, where it does best; at most 0 if not. */
  int lead(Shape shape) {
    Shape even = shape.extended();
    if (even.n() <= maxLength) {
      return even.k() - dimension(even.n(), even.d());
    }
    int lead = -maxLength;
    for (int d = Math.max(1, even.d() - even.n() + maxLength); d <= even.d(); d++) {
      int dimension = even.dimensionAt(maxLength, d);
      lead = dimension == 0 ? lead : Math.max(lead, dimension - dimension(maxLength, d));
    }
    return lead;
  }

  /** Whether the shape would be a record that is worth its check. */
  boolean needs(Shape shape) {
    return lead(shape) > 0
        && (shape.checkCost() <= CHEAP_CHECK || (shape.isCheckable() && wanted.test(shape)));
  }

  /**
   * Takes a code whose distance may be overstated. A record is checked first, and its claim is
   * lowered to the weight of each lighter word that turns up. Says whether it was a record.
   */
  boolean offer(Find find, Trial trial) {
    Find claim = find;
    while (needs(claim.shape())) {
      Distance distance = trial.distance(claim.code(), claim.shape().d());
      if (distance.lower() >= claim.shape().d()) {
        return addChecked(claim);
      }
      if (distance.upper() >= claim.shape().d()) {
        return false;
      }
      claim = claim.withDistance(distance.upper());
    }
    addPeer(claim, trial);
    return false;
  }

  /** Takes a code whose distance is certain, and says whether it was a record. */
  synchronized boolean addChecked(Find find) {
    if (lead(find.shape()) <= 0) {
      return false;
    }
    record(find);
    peers.put(cell(find.shape()), new ArrayList<>(List.of(find)));
    newcomers.add(find);
    version++;
    return true;
  }

  private void record(Find find) {
    Shape shape = find.shape();
    for (int n = 1; n <= maxLength; n++) {
      for (int d = 1; d <= Math.min(n, shape.d() + 1); d++) {
        if (shape.dimensionAt(n, d) > dimensions[n][d]) {
          roots[n][d] = find;
          dimensions[n][d] = shape.dimensionAt(n, d);
        }
      }
    }
  }

  private synchronized void addPeer(Find find, Trial trial) {
    Shape shape = find.shape();
    if (shape.d() < 3 || lead(shape) < (shape.n() > maxLength ? -3 : 0)) {
      return;
    }
    List<Find> rivals = peers.computeIfAbsent(cell(shape), unused -> new ArrayList<>());
    rivals.removeIf(rival -> rival.shape().k() < shape.k());
    if (rivals.isEmpty() || rivals.get(0).shape().k() == shape.k()) {
      if (rivals.size() == PEERS_PER_CELL) {
        rivals.remove(1 + trial.below(PEERS_PER_CELL - 1));
      } else {
        newcomers.add(find);
      }
      rivals.add(find);
    }
  }

  private static int cell(Shape shape) {
    return shape.extended().n() << 16 | shape.extended().d();
  }

  /** A record or a peer that has not been handed out by this method yet. */
  synchronized Optional<Find> nextNewcomer() {
    return Optional.ofNullable(newcomers.poll());
  }

  /** A random code that is said to imply the shape. */
  synchronized Optional<Find> parent(Shape shape, Trial trial) {
    trial.charge(20L * peers.size());
    List<List<Find>> fitting =
        peers.values().stream().filter(rivals -> rivals.get(0).shape().implies(shape)).toList();
    return fitting.isEmpty() ? Optional.empty() : Optional.of(trial.pick(trial.pick(fitting)));
  }
}
