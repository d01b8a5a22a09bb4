package org.codewright.search.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.codewright.code.Parameters;
import org.codewright.search.Ledger;
import org.codewright.support.Combinatorics;

/**
 * Chooses the codes to look for.
 *
 * <p>A goal is one more dimension in an open cell, or a code that implies this. Good codes are
 * rare, and most records are shortened or punctured from a few with much symmetry; such a root can
 * be easier to find than its descendants. So the choice climbs some random steps towards the roots.
 */
final class Agenda {
  /** A cell that is asked for, and the dimension at which work on it may stop. */
  record Request(Parameters cell, int enough) {}

  private final Ledger ledger;
  private final List<Request> requests;
  private final Function<Parameters, OptionalInt> ceiling;
  private volatile List<Shape> open = List.of();

  /** The ceiling is the greatest dimension that is worth a try in a cell, where that is known. */
  Agenda(Ledger ledger, List<Request> requests, Function<Parameters, OptionalInt> ceiling) {
    this.ledger = ledger;
    this.requests = requests;
    this.ceiling = ceiling;
  }

  List<Request> requests() {
    return requests;
  }

  /** Works out which cells are still open. */
  synchronized void update(Stock stock) {
    List<Shape> shapes = new ArrayList<>();
    for (Request request : requests) {
      Parameters cell = request.cell();
      Shape next = new Shape(cell.q(), cell.n(), stock.dimension(cell.n(), cell.d()) + 1, cell.d());
      if (next.k() <= request.enough()) {
        // A long code of middle rate is too hard to check, but one of high rate may not be.
        while (next.isPlausible() && !next.isCheckable()) {
          next = next.plus(0, 1, 0);
        }
        if (isWorthTrying(next)) {
          shapes.add(next.extended());
        }
      }
    }
    open = shapes;
  }

  int openCells() {
    return open.size();
  }

  /** Whether a code of the shape would improve an open cell. */
  boolean wants(Shape shape) {
    return open.stream().anyMatch(shape::implies);
  }

  private boolean isWorthTrying(Shape shape) {
    if (!shape.isPlausible() || !shape.isCheckable()) {
      return false;
    }
    Parameters cell = shape.cell();
    return shape.k() <= ceiling.apply(cell).orElse(shape.k())
        && Combinatorics.power(shape.q(), shape.k()).compareTo(ledger.upper(cell)) <= 0;
  }

  /** A goal, or none if no cell is open. */
  Optional<Shape> draw(Trial trial) {
    List<Shape> shapes = open;
    if (shapes.isEmpty()) {
      return Optional.empty();
    }
    Shape goal = trial.pick(shapes);
    Shape rival = trial.pick(shapes);
    if (trial.oneIn(2) && rival.expectedLightWords() < goal.expectedLightWords()) {
      goal = rival;
    }
    // Far below the Gilbert-Varshamov bound, one dimension at a time would be a crawl.
    double boldness = trial.oneIn(4) ? 0 : 1 + trial.below(6);
    for (int jump = Integer.highestOneBit(goal.n()); jump > 0; jump /= 2) {
      Shape bolder = goal.plus(0, jump, 0);
      goal = bolder.expectedLightWords() < boldness && isWorthTrying(bolder) ? bolder : goal;
    }
    if (goal.expectedLightWords() < boldness) {
      return Optional.of(goal);
    }
    int step = goal.q() == 2 ? 2 : 1;
    for (int steps = trial.below(2 << Math.min(trial.geometric() * 2, 4)); steps > 0; steps--) {
      Shape harder =
          switch (trial.below(6)) {
            case 0 -> goal.plus(step, 0, step);
            case 1 -> goal.plus(0, 1, 0);
            case 2 -> goal.plus(-1, 0, 0);
            default -> goal.plus(1, 1, 0);
          };
      // Without a ceiling most harder codes do not exist, the more so the harder they are.
      double ease = goal.expectedLightWords() / harder.expectedLightWords();
      if (isWorthTrying(harder)
          && (ceiling.apply(harder.cell()).isPresent() || trial.below(1000) < 1000 * ease * ease)) {
        goal = harder;
      }
      trial.charge(1000);
    }
    return Optional.of(goal);
  }
}
