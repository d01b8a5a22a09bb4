package org.codewright.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.codewright.code.Parameters;
import org.codewright.search.Incumbent;
import org.codewright.search.Portfolio;
import org.codewright.search.Portfolio.Role;
import org.codewright.search.Question;
import org.codewright.work.Budget;

/**
 * Deals out turns to the open questions, always to the one that has had fewest. Turns double in
 * length, so easy questions fall first and their results help the hard ones.
 */
final class Rounds {
  private static final long FIRST_TURN = 100_000;
  private static final int DOUBLINGS = 7;

  /**
   * So many questions keep their pools of groups between turns, which take megabytes each. The
   * others start each turn from the ledger's codes, and lose at most half while turns double.
   */
  private static final int MAX_REMEMBERING = 16;

  private final Workbench bench;
  private final ToIntFunction<Question> earlierTurns;
  private final ObjIntConsumer<Question> afterTurn;
  private final Map<Question, Portfolio> portfolios = new HashMap<>();
  private final Set<Question> remembering = new HashSet<>();
  private final Map<Question, Integer> turns = new HashMap<>();

  /** Rounds that start from nothing and keep no record. */
  Rounds(Workbench bench) {
    this(bench, question -> 0, (question, count) -> {});
  }

  /** Rounds that go on after the turns of an earlier run, and report each turn that they finish. */
  Rounds(
      Workbench bench, ToIntFunction<Question> earlierTurns, ObjIntConsumer<Question> afterTurn) {
    this.bench = bench;
    this.earlierTurns = earlierTurns;
    this.afterTurn = afterTurn;
  }

  /** The work units of a turn, after so many earlier ones. */
  static long length(int turnsBefore) {
    return FIRST_TURN << Math.min(turnsBefore, DOUBLINGS);
  }

  /** Whether a turn takes long enough to be worth a checkpoint. */
  static boolean isLong(int turnsBefore) {
    return length(turnsBefore) >= 8 * FIRST_TURN;
  }

  /** The seed after so many turns of an earlier run, whose steps it must not retrace. */
  static long seed(long seed, int turnsBefore) {
    return seed + 1_000_003L * turnsBefore;
  }

  /** Gives turns until the agenda, asked before each, holds nothing that could still be tried. */
  void run(Supplier<Map<Question, Set<Role>>> agenda, Budget budget) {
    while (!budget.expired() && turn(agenda.get(), budget)) {
      bench.propagate(budget);
    }
  }

  /** Gives one turn, and says whether any question could take it. */
  boolean turn(Map<Question, Set<Role>> agenda, Budget budget) {
    portfolios.keySet().removeIf(question -> bench.incumbent(question).settled());
    remembering.retainAll(portfolios.keySet());
    Map.Entry<Question, Set<Role>> next = null;
    for (Map.Entry<Question, Set<Role>> entry : agenda.entrySet()) {
      Portfolio portfolio = portfolios.get(entry.getKey());
      if ((next == null || turns(entry.getKey()) < turns(next.getKey()))
          && !bench.incumbent(entry.getKey()).settled()
          && (portfolio == null || !portfolio.finished(entry.getValue()))) {
        next = entry;
      }
    }
    if (next == null) {
      return false;
    }
    Question question = next.getKey();
    int count = turns(question);
    Incumbent incumbent = bench.incumbent(question);
    Parameters cell = question.parameters();
    budget
        .progress()
        .status(
            cell
                + " is "
                + incumbent.lower()
                + " to "
                + incumbent.upper()
                + ", turn "
                + (count + 1));
    Portfolio portfolio =
        portfolios.computeIfAbsent(
            question, q -> bench.portfolio(q, seed(bench.settings().seed(), count)));
    portfolio.turn(next.getValue(), length(count), budget);
    if (remembering.size() < MAX_REMEMBERING) {
      remembering.add(question);
    } else if (!remembering.contains(question)) {
      portfolio.forget();
    }
    if (!budget.expired()) {
      turns.put(question, count + 1);
      afterTurn.accept(question, count);
    }
    return true;
  }

  int turns(Question question) {
    return turns.computeIfAbsent(question, earlierTurns::applyAsInt);
  }
}
