package org.codewright.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.codewright.code.Parameters;
import org.codewright.search.Incumbent;
import org.codewright.search.Portfolio.Role;
import org.codewright.search.Question;
import org.codewright.search.Strategy;
import org.codewright.work.Budget;

/** Answers one query: from what needs no search if that settles it, and else by the methods. */
public final class Investigation {
  private final Settings settings;
  private final Workbench bench;
  private final Inquiry inquiry;

  /** Finds out what needs no search. */
  public Investigation(Query query, Settings settings, Budget budget) {
    this.settings = settings;
    bench = new Workbench(settings);
    if (query instanceof Query.Size size) {
      inquiry = new SizeInquiry(bench, size.question());
    } else if (query instanceof Query.Distance distance) {
      inquiry = new DistanceInquiry(bench, distance.cell());
    } else {
      inquiry = new LengthInquiry(bench, (Query.Length) query);
    }
    inquiry.prepare(budget);
    inquiry.frontier().forEach(question -> settings.strategy().checkAccepts(question.parameters()));
  }

  /** The bounds on a question, for a search of its own, which also starts from the other cells. */
  public Incumbent incumbent(Question question, List<Parameters> others, Budget budget) {
    bench.prepare(others, budget);
    return bench.incumbent(question);
  }

  /** Whether the open questions are ones that a stored table has already worked on. */
  public boolean isTabulated() {
    return inquiry.frontier().stream()
        .anyMatch(
            question ->
                settings.stores().stream()
                    .anyMatch(store -> Neighbours.isIn(store, question.parameters())));
  }

  /** Searches until the query is settled, nothing is left to try, or the budget ends. */
  public void run(Budget limit) {
    if (inquiry.answer().status() != Answer.Status.OPEN) {
      return;
    }
    Budget budget = limit.until(() -> false);
    Set<Parameters> asked = ConcurrentHashMap.newKeySet();
    List<Cell> rows = new CopyOnWriteArrayList<>();
    Runnable search =
        () -> {
          Finds.announce(bench.ledger(), asked::contains, budget.progress());
          new Rounds(bench).run(() -> agenda(asked, rows, budget), budget);
        };
    agenda(asked, rows, budget);
    if (settings.out().isEmpty()) {
      search.run();
      return;
    }
    try (Recorder recorder = new Recorder(settings.out().get(), rows, bench.ledger(), budget)) {
      search.run();
      recorder.save();
    }
  }

  private Map<Question, Set<Role>> agenda(Set<Parameters> asked, List<Cell> rows, Budget budget) {
    Map<Question, Set<Role>> agenda = new LinkedHashMap<>();
    for (Question question : inquiry.frontier()) {
      Parameters cell = question.parameters();
      if (!asked.contains(cell)) {
        bench.load(Neighbours.around(Neighbours.standardForm(cell)), budget);
        bench.prepare(List.of(cell), budget);
        bench.prepareSources(List.of(cell), budget);
        bench.propagate(budget);
        asked.add(cell);
      }
      agenda.put(question, EnumSet.allOf(Role.class));
    }
    if (settings.out().isPresent()) {
      prepareRows(budget).stream().filter(row -> !rows.contains(row)).forEach(rows::add);
    }
    return agenda;
  }

  /** Gives the rows of the output folder what the query itself did not need. */
  private List<Cell> prepareRows(Budget budget) {
    List<Cell> rows = inquiry.rows();
    for (Cell row : rows) {
      if (row instanceof Cell.Distance distance && Result.of(row, bench.ledger()).isEmpty()) {
        new DistanceInquiry(bench, distance).prepare(budget);
      } else if (row instanceof Cell.Size size && settings.strategy() == Strategy.AUTO) {
        bench.prepareLinear(List.of(size.parameters()), budget);
      }
    }
    return rows;
  }

  /** The answer as it stands, once its evidence is in the output folder, if there is one. */
  public Answer finish(Budget budget) {
    if (settings.out().isPresent()) {
      List<Result> results = new ArrayList<>();
      prepareRows(budget).forEach(row -> Result.of(row, bench.ledger()).ifPresent(results::add));
      settings.out().get().edit(revision -> results.forEach(revision::improve));
    }
    return inquiry.answer();
  }
}
