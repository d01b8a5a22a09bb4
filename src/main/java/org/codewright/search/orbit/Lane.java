package org.codewright.search.orbit;

import java.util.EnumMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.codewright.search.orbit.Plan.Move;

/**
 * The accounts of trials of one length: how much work each family, scale and move has had.
 *
 * <p>Good groups are rare, and mostly no dearer than others, so thousands of quick trials matter
 * most. They have a lane of their own, since one slow trial would use up a family's whole share.
 */
final class Lane {
  private static final int LEAST_SCALE = 5;
  private static final int SCALES = 22;

  private final Map<Move, Integer> shares;
  private final Map<Move, Long> workByMove = new EnumMap<>(Move.class);
  private final Steering families;
  private final Steering scales = new Steering(SCALES, Steering.Rule.RATIO);
  private final long leastAllowance;
  private final int trialsPerRun;
  private final int maxDoublings;
  private long work;

  private Lane(
      int families,
      Map<Move, Integer> shares,
      long leastAllowance,
      int trialsPerRun,
      int maxDoublings) {
    this.families = new Steering(families, Steering.Rule.RANK);
    this.shares = shares;
    this.leastAllowance = leastAllowance;
    this.trialsPerRun = trialsPerRun;
    this.maxDoublings = maxDoublings;
    for (int i = 0; i < SCALES; i++) {
      // Large graphs wait until the small ones have had as much work as one of them will take.
      scales.charge(i, 2 * StrictMath.pow(2, 0.6 * i));
    }
  }

  static Lane quick(int families) {
    return new Lane(families, Map.of(Move.DRAW, 4, Move.REDRAW, 7, Move.VARY, 4), 4_000, 16_000, 0);
  }

  static Lane slow(int families) {
    Map<Move, Integer> shares =
        Map.of(
            Move.DRAW,
            3,
            Move.REDRAW,
            2,
            Move.VARY,
            4,
            Move.REFINE,
            2,
            Move.POLISH,
            2,
            Move.SCOUT,
            8);
    return new Lane(families, shares, 10_000, 128, 4);
  }

  long work() {
    return work;
  }

  int nextFamily() {
    return families.next();
  }

  int nextScale() {
    return LEAST_SCALE + scales.next();
  }

  /** The possible move that is furthest behind its share. */
  Move nextMove(Predicate<Move> possible) {
    Move next = Move.DRAW;
    for (Move move : Move.values()) {
      if (shares.containsKey(move) && possible.test(move) && clock(move) < clock(next)) {
        next = move;
      }
    }
    return next;
  }

  private double clock(Move move) {
    return (double) workByMove.getOrDefault(move, 0L) / shares.getOrDefault(move, 1);
  }

  /** It grows with the run. Each doubling is half as likely, so long trials cannot take over. */
  long allowance(long totalWork, SplittableRandom random) {
    int luck = Math.min(maxDoublings, Long.numberOfTrailingZeros(random.nextLong()));
    return (leastAllowance + totalWork / trialsPerRun) << luck;
  }

  /** Books a trial, with what its family is now worth. */
  void record(Plan plan, double familyMerit, long spent) {
    work += spent;
    boolean shared = plan.move() == Move.POLISH || plan.move() == Move.SCOUT;
    // A geometry with nothing to scout for must not be asked again and again.
    workByMove.merge(plan.move(), shared ? Math.max(spent, 1000) : spent, Long::sum);
    families.record(plan.family(), familyMerit, shared ? 0 : spent);
  }

  /** Books what a new group of the scale was worth. */
  void recordScale(int scale, double merit, long spent) {
    scales.record(scale - LEAST_SCALE, merit, spent);
  }
}
