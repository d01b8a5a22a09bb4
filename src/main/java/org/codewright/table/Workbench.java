package org.codewright.table;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.codewright.bound.Prover;
import org.codewright.code.Parameters;
import org.codewright.construct.StartingPoints;
import org.codewright.evidence.Proof;
import org.codewright.search.Incumbent;
import org.codewright.search.Ledger;
import org.codewright.search.Portfolio;
import org.codewright.search.Question;
import org.codewright.search.Strategy;
import org.codewright.support.Workers;
import org.codewright.work.Budget;

/**
 * All that is known of some cells without searching: stored evidence, constructions, quick bounds,
 * and what follows from one cell for another. One thread drives it.
 */
public final class Workbench {
  /** So many cells are what one answer needs, and are prepared however short the budget. */
  private static final int FEW = 2;

  /** Past this length a construction and its check take a noticeable time. */
  private static final int QUICK_LENGTH = 64;

  private final Settings settings;
  private final Ledger ledger = new Ledger();
  private final Prover prover = new Prover();
  private final Propagation propagation = new Propagation(ledger);
  private final NavigableSet<Parameters> cells = new TreeSet<>();
  private final Set<Parameters> loaded = new TreeSet<>();
  private final Set<Parameters> bounded = new TreeSet<>();
  private final Set<Proof> learnt = Sets.newIdentityHashSet();

  public Workbench(Settings settings) {
    this.settings = settings;
  }

  public Ledger ledger() {
    return ledger;
  }

  Settings settings() {
    return settings;
  }

  Incumbent incumbent(Question question) {
    return new Incumbent(question, ledger);
  }

  Portfolio portfolio(Question question, long seed) {
    return new Portfolio(incumbent(question), settings.strategy(), prover, seed);
  }

  /** The rows that the stores have for a cell, not yet checked. */
  List<Row> stated(Cell cell) {
    return settings.stores().stream().flatMap(store -> store.row(cell).stream()).toList();
  }

  /** Checks and takes what is stored for the cells, and says whether each has both bounds now. */
  boolean load(Collection<Parameters> wanted, Budget budget) {
    take(settings.stores(), wanted.stream().filter(loaded::add).toList(), budget);
    return wanted.stream()
        .allMatch(p -> ledger.witness(p).isPresent() && ledger.proof(p).isPresent());
  }

  private void take(List<Store> stores, List<Parameters> wanted, Budget budget) {
    Workers.forEach(
        wanted.size() > FEW ? budget : Budget.unlimited().withThreads(1),
        stores.isEmpty() ? 0 : wanted.size(),
        i -> {
          Parameters cell = wanted.get(i);
          budget.progress().status("checking what is stored for " + cell);
          for (Store store : stores) {
            store.witness(cell).ifPresent(witness -> ledger.offer(cell, witness));
            store.proof(cell).ifPresent(ledger::offer);
          }
        });
  }

  /**
   * Gives each cell a code and a proof, and keeps it up to date from now on. A stored proof is left
   * as it is until a search proves something.
   */
  void prepare(Collection<Parameters> wanted, Budget budget) {
    NavigableSet<Parameters> fresh = new TreeSet<>();
    wanted.forEach(cell -> fresh.addAll(Neighbours.equalTo(cell)));
    fresh.removeAll(cells);
    cells.addAll(fresh);
    load(fresh, budget);
    learn();
    for (Parameters cell : wanted) {
      if (wanted.size() > FEW && budget.expired()) {
        return;
      }
      if (bounded.add(cell) && ledger.proof(cell).isEmpty()) {
        budget.progress().status("bounding " + cell);
        // A bound on a cell of equal value only needs carrying over.
        prove(
            cell,
            ledger.proof(Neighbours.standardForm(cell)).isPresent() ? budget.withWork(0) : budget);
      }
      for (Parameters equal : Neighbours.equalTo(cell)) {
        if (fresh.remove(equal) && ledger.lower(equal).compareTo(ledger.upper(equal)) < 0) {
          budget.progress().status("constructing " + equal);
          construct(equal, budget);
        }
      }
    }
    propagation.close(cells, budget);
  }

  private void construct(Parameters cell, Budget budget) {
    // The committed tables have started from the constructions already.
    boolean committed =
        settings.stores().stream()
            .anyMatch(store -> store instanceof Bundled && Neighbours.isIn(store, cell));
    if (settings.strategy() == Strategy.AUTO && (cell.n() <= QUICK_LENGTH || !budget.expired())) {
      if (!committed
          || Neighbours.equalTo(cell).stream().allMatch(p -> ledger.witness(p).isEmpty())) {
        ledger.offer(cell, StartingPoints.best(cell, budget));
      }
      Neighbours.linearIn(cell).flatMap(ledger::witness).ifPresent(w -> ledger.offer(cell, w));
    }
    // A method that works alone starts from the one word that every cell has.
    if (ledger.witness(cell).isEmpty()) {
      ledger.offer(cell, StartingPoints.best(cell.with(cell.n(), cell.n() + 1), budget));
    }
  }

  /** Gives every cell of a table the bounds that need no search. */
  public void prepare(Grid grid, Focus focus, Budget budget) {
    List<Parameters> wanted = grid.parameters();
    prepare(wanted, budget);
    prepareLinear(wanted, budget);
    if (focus != Focus.NONE && focus != Focus.UPPER) {
      prepareSources(
          wanted.stream().filter(cell -> !incumbent(focus.question(cell)).settled()).toList(),
          budget);
    }
    if (focus != Focus.LOWER && focus != Focus.SHORT && !settings.stores().isEmpty()) {
      reprove(budget);
    }
  }

  /** Gives codes, but no bounds, to the cells that searches on the wanted ones start from. */
  void prepareSources(Collection<Parameters> wanted, Budget budget) {
    List<Parameters> sources =
        wanted.stream()
            .flatMap(cell -> Neighbours.sources(cell).stream())
            .distinct()
            .filter(cell -> !cells.contains(cell))
            .toList();
    if (settings.strategy() == Strategy.AUTO) {
      load(sources, budget);
      for (Parameters cell : sources) {
        if (!budget.expired()) {
          construct(cell, budget);
        }
      }
    }
  }

  /** Checks and takes what another store holds for the cells that are prepared. */
  public void take(Store store, Budget budget) {
    take(List.of(store), List.copyOf(cells), budget);
    propagate(budget);
  }

  /** Prepares a cell of distance 1, whose code no method needs to find. */
  void prepareWholeSpace(Parameters cell, Budget budget) {
    ledger.offer(cell, StartingPoints.best(cell, budget));
    prepare(List.of(cell), budget);
  }

  /** Adds the best linear code of each cell that has one, to stand beside it in a table. */
  void prepareLinear(Collection<Parameters> wanted, Budget budget) {
    List<Parameters> linear = new ArrayList<>();
    wanted.forEach(cell -> Neighbours.linearIn(cell).ifPresent(linear::add));
    prepare(linear, budget);
    if (settings.strategy() != Strategy.AUTO) {
      linear.stream()
          .takeWhile(cell -> !budget.expired())
          .forEach(cell -> ledger.offer(cell, StartingPoints.best(cell, budget)));
    }
    propagate(budget);
  }

  /** Works out the quick bounds again, also where a proof was stored. */
  private void reprove(Budget budget) {
    for (Parameters cell : bounded) {
      if (!budget.expired() && ledger.lower(cell).compareTo(ledger.upper(cell)) < 0) {
        budget.progress().status("bounding " + cell);
        prove(cell, budget);
      }
    }
  }

  /** Passes on what searches have found since the last call. */
  public void propagate(Budget budget) {
    if (learn()) {
      reprove(budget);
    }
    if (settings.strategy() == Strategy.AUTO) {
      for (Parameters cell : cells) {
        Neighbours.linearIn(cell).flatMap(ledger::witness).ifPresent(w -> ledger.offer(cell, w));
      }
    }
    propagation.close(cells, budget);
  }

  /** Computes the slow bounds of one cell. */
  void strengthen(Parameters cell, Budget budget) {
    ledger.offer(prover.strengthen(cell, budget));
  }

  private void prove(Parameters cell, Budget budget) {
    Proof proof = prover.prove(cell, budget);
    learnt.add(proof);
    ledger.offer(proof);
  }

  private boolean learn() {
    List<Proof> news = ledger.proofs().values().stream().filter(learnt::add).toList();
    news.forEach(prover::learn);
    return !news.isEmpty();
  }
}
