package org.codewright.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.function.ToIntFunction;
import org.codewright.code.Parameters;
import org.codewright.search.Attempt;
import org.codewright.search.Ledger;
import org.codewright.search.Portfolio.Role;
import org.codewright.search.Question;
import org.codewright.search.Strategy;
import org.codewright.search.linear.LinearSweep;
import org.codewright.work.Budget;

/** Fills a table: first with what needs no search, then by turns on its open cells. */
public final class Tabulation {
  /** The best linear code beside a cell gets this many turns; a linear table is for more. */
  private static final int TURNS_FOR_LINEAR = 3;

  /** The most turns at proofs between two slices of a sweep. */
  private static final int PROOF_TURNS = 32;

  private final Grid grid;
  private final Focus focus;
  private final Settings settings;
  private final TableFolder folder;
  private final Workbench bench;
  private final Map<Parameters, Question> questions = new LinkedHashMap<>();

  /** The settings must name the folder. */
  public Tabulation(Grid grid, Focus focus, Settings settings) {
    this.grid = grid;
    this.focus = focus;
    this.settings = settings;
    this.folder = settings.out().orElseThrow();
    this.bench = new Workbench(settings);
    grid.parameters().forEach(cell -> questions.put(cell, focus.question(cell)));
  }

  /** Works until every cell is settled, nothing is left to try, or the budget ends. */
  public void run(Budget limit) {
    Budget budget = limit.until(() -> false);
    questions.keySet().forEach(settings.strategy()::checkAccepts);
    folder.checkTakes(grid);
    bench.prepare(grid, focus, budget);
    try (Recorder recorder = new Recorder(folder, grid.cells(), bench.ledger(), budget)) {
      if (!grid.isLinear()) {
        Finds.announce(bench.ledger(), questions::containsKey, budget.progress());
      }
      if (focus == Focus.UPPER) {
        strengthen(budget);
      } else if (focus != Focus.NONE) {
        search(recorder, budget);
      }
    }
  }

  private void strengthen(Budget budget) {
    for (Question question : questions.values()) {
      if (!budget.expired() && !bench.incumbent(question).settled()) {
        bench.strengthen(question.parameters(), budget);
        bench.propagate(budget);
      }
    }
  }

  private void search(Recorder recorder, Budget budget) {
    Checkpoint checkpoint = new Checkpoint(folder);
    boolean resumes = !settings.stores().isEmpty();
    Map<String, BitSet> done = resumes ? checkpoint.read() : Map.of();
    String run = "table " + focus + " seed " + settings.seed() + " ";
    ToIntFunction<String> earlier = task -> done.getOrDefault(run + task, new BitSet()).length();
    ObjIntConsumer<String> ended =
        (task, turn) -> {
          if (resumes && Rounds.isLong(turn)) {
            recorder.save();
            checkpoint.add(run + task, turn);
          }
        };
    Rounds rounds =
        new Rounds(
            bench,
            question -> earlier.applyAsInt(question.parameters().toString()),
            (question, turn) -> ended.accept(question.parameters().toString(), turn));
    if (!sweeps()) {
      rounds.run(() -> agenda(rounds), budget);
      return;
    }
    int turn = earlier.applyAsInt("sweep");
    List<Attempt> sweeps = new ArrayList<>();
    for (int q : grid.alphabets()) {
      sweeps.add(sweep(grid, q, focus, bench.ledger(), Rounds.seed(settings.seed(), turn)));
    }
    for (boolean busy = true; busy && !budget.expired() && isOpen(); turn++) {
      long length = Rounds.length(turn);
      sweeps.removeIf(sweep -> sweep.advance(budget.withWork(length)) == Attempt.State.FINISHED);
      bench.propagate(budget);
      busy = !sweeps.isEmpty();
      long start = budget.spent();
      for (int i = 0;
          i < PROOF_TURNS
              && budget.spent() - start < length
              && !budget.expired()
              && rounds.turn(agenda(rounds), budget);
          i++) {
        busy = true;
        bench.propagate(budget);
      }
      if (!budget.expired()) {
        ended.accept("sweep", turn);
      }
    }
  }

  /** Whether codes are sought for all cells at once, and only proofs cell by cell. */
  private boolean sweeps() {
    return grid.isLinear() && settings.strategy() == Strategy.AUTO;
  }

  private boolean isOpen() {
    return questions.values().stream().anyMatch(question -> !bench.incumbent(question).settled());
  }

  /** The search for all cells of a linear table over one field. */
  public static Attempt sweep(Grid grid, int q, Focus focus, Ledger ledger, long seed) {
    return new LinearSweep(ledger, q, grid.longest(q), seed, focus::target);
  }

  private Map<Question, Set<Role>> agenda(Rounds rounds) {
    Map<Question, Set<Role>> agenda = new LinkedHashMap<>();
    Set<List<Object>> seriesWithOpenCell = new HashSet<>();
    questions.forEach(
        (cell, question) -> {
          if (!bench.incumbent(question).settled()) {
            Set<Role> roles = EnumSet.noneOf(Role.class);
            if (!sweeps()) {
              roles.add(Role.FIND);
            }
            if (focus == Focus.ALL) {
              roles.add(Role.BOUND);
              // A complete search passes through the shorter lengths, so it waits until they fall.
              if (seriesWithOpenCell.add(List.of(cell.q(), cell.d(), cell.weight()))) {
                roles.add(Role.SETTLE);
              }
            }
            if (!roles.isEmpty()) {
              agenda.put(question, roles);
            }
          }
          Neighbours.linearIn(cell)
              .map(Question::largest)
              .filter(linear -> focus == Focus.ALL && rounds.turns(linear) < TURNS_FOR_LINEAR)
              .ifPresent(linear -> agenda.put(linear, EnumSet.of(Role.FIND)));
        });
    return agenda;
  }
}
