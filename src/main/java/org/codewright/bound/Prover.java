package org.codewright.bound;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.codewright.bound.CaseSearch.Effort;
import org.codewright.code.Parameters;
import org.codewright.code.Space;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Rule;
import org.codewright.verify.ProofChecker;
import org.codewright.work.Budget;
import org.codewright.work.InputException;

/**
 * Finds the best upper bound on a cell, and remembers what it found. Any thread may call it.
 *
 * <p>A cell is settled after the cells that its bounds lean on. Learning a bound unsettles all
 * cells, but settling them again is cheap: a program is solved again only if a bound that it asked
 * for has improved.
 */
public final class Prover {
  /** The greatest length that has a bound. */
  public static final int LONGEST = ProofChecker.MAX_LENGTH;

  /** Longer cells get closed forms, and learnt bounds at the same distance, but no recursion. */
  static final int LONGEST_DERIVED = 66;

  /** Longer nonlinear cells get their programs only when asked for, not as another's premise. */
  private static final int LONGEST_SOLVED_AS_PREMISE = 32;

  private static final List<Bound> CHEAP =
      List.of(new JohnsonBound(), new EliasBound(), new Propagation(), new DualDistanceBound());
  private static final List<Bound> PROGRAMS =
      List.of(new DelsarteBound(), new SizeResidueBound(), new LinearCodeBound(Effort.QUICK));
  private static final List<Bound> SLOW =
      List.of(
          new HoleBound(),
          SemidefiniteBound.SCHRIJVER,
          SemidefiniteBound.QUADRUPLES,
          new LinearCodeBound(Effort.THOROUGH));

  private record Task(Bound bound, Parameters cell) {}

  /** What a finished task saw: the bounds that it asked for, and the one that it left. */
  private record Inputs(Map<Parameters, Proof> premises, BigInteger atMost) {}

  private final Map<Parameters, Proof> known = new ConcurrentHashMap<>();
  private final Map<Task, Inputs> finished = new ConcurrentHashMap<>();

  /** For each kind of code and distance, the learnt bounds by length. */
  private final Map<Parameters, ConcurrentNavigableMap<Integer, Proof>> learnt =
      new ConcurrentHashMap<>();

  private volatile Set<Parameters> settled = ConcurrentHashMap.newKeySet();

  /** Takes in a bound from a search or a stored table, which the caller has checked. */
  public void learn(Proof proof) {
    if (proof.parameters().n() > LONGEST) {
      return;
    }
    Proof standard = Twins.toStandard(proof);
    Parameters cell = standard.parameters();
    boolean news = standard.improves(known(cell));
    offer(proof);
    offer(standard);
    if (news) {
      learntLike(cell).merge(cell.n(), standard, Proofs::better);
      settled = ConcurrentHashMap.newKeySet();
    }
  }

  /**
   * The best quick bound: closed forms, linear programs and derivations from other cells, learnt
   * ones among them. Once the budget has ended, no more programs are solved.
   */
  public Proof prove(Parameters cell, Budget budget) {
    checkLength(cell);
    Parameters standard = Twins.standard(cell);
    Pass pass = new Pass(budget);
    pass.best(standard);
    PROGRAMS.forEach(bound -> pass.run(bound, standard));
    return carryBack(cell);
  }

  /** The same, with the bounds that take seconds or minutes. What they gain is learnt. */
  public Proof strengthen(Parameters cell, Budget budget) {
    Proof quick = prove(cell, budget);
    Parameters standard = Twins.standard(cell);
    Pass pass = new Pass(budget);
    SLOW.forEach(bound -> pass.run(bound, standard));
    return Proofs.better(quick, carryBack(cell));
  }

  static void checkLength(Parameters cell) {
    InputException.check(
        cell.n() <= LONGEST, "bounds reach lengths up to %d, not %d", LONGEST, cell.n());
  }

  /** Premises from this prover, for a bound that is wanted on its own. */
  Context context(Budget budget) {
    return new Pass(budget);
  }

  private Proof known(Parameters cell) {
    Proof proof = known.get(cell);
    return proof != null ? proof : known.merge(cell, ClosedForm.best(cell), Proofs::better);
  }

  private Proof offer(Proof proof) {
    known(proof.parameters());
    return known.merge(proof.parameters(), proof, Proofs::better);
  }

  private Proof carryBack(Parameters cell) {
    Parameters standard = Twins.standard(cell);
    Proof proof = known(standard);
    return standard.equals(cell) || !proof.improves(known(cell))
        ? known(cell)
        : offer(Twins.fromStandard(cell, proof));
  }

  private ConcurrentNavigableMap<Integer, Proof> learntLike(Parameters cell) {
    return learnt.computeIfAbsent(
        cell.with(Space.MAX_LENGTH, cell.d()), line -> new ConcurrentSkipListMap<>());
  }

  /** One call's walk through the cells. */
  private final class Pass implements Context {
    private final Budget budget;
    private final Set<Parameters> done = settled;
    private final Set<Parameters> visited = new HashSet<>();

    Pass(Budget budget) {
      this.budget = budget;
    }

    @Override
    public Proof best(Parameters cell) {
      if (cell.d() <= cell.n() && !done.contains(cell) && visited.add(cell)) {
        Parameters standard = Twins.standard(cell);
        if (standard.equals(cell)) {
          settle(cell);
        } else {
          best(standard);
          carryBack(cell);
        }
        if (!budget.expired()) {
          done.add(cell);
        }
      }
      return known(cell);
    }

    @Override
    public Proof known(Parameters cell) {
      return Prover.this.known(cell);
    }

    @Override
    public Budget budget() {
      return budget;
    }

    private void settle(Parameters cell) {
      // Of the bounds that tie, the one with the shortest explanation comes first and stays.
      if (cell.weight().isEmpty() && cell.q() == 2 && cell.d() % 2 == 0) {
        offer(Twins.toStandard(known(cell.with(cell.n() - 1, cell.d() - 1))));
      }
      if (cell.d() <= 2 || known(cell).atMost().equals(GilbertVarshamov.size(cell))) {
        return; // The closed forms are exact.
      }
      CHEAP.forEach(bound -> bound.prove(cell, this).ifPresent(Prover.this::offer));
      ConcurrentNavigableMap<Integer, Proof> line = learntLike(cell);
      Proofs.best(line.tailMap(cell.n(), false).values().stream())
          .filter(longer -> longer.improves(known(cell)))
          .ifPresent(longer -> offer(Proofs.by(Rule.INCLUSION, cell, longer)));
      if (cell.n() > LONGEST_DERIVED && cell.weight().isEmpty()) {
        for (Proof shorter : line.headMap(cell.n()).values()) {
          offer(Proofs.by(Rule.SHORTENING, cell, shorter));
        }
      }
      budget.spend(20);
      if (cell.isLinear()
          ? cell.space().size().bitLength() <= LONGEST_DERIVED + 1
          : cell.n() <= LONGEST_SOLVED_AS_PREMISE) {
        PROGRAMS.forEach(bound -> solve(bound, cell));
      }
    }

    /** Solves a program for a settled cell, and passes on what it gains. */
    void run(Bound bound, Parameters cell) {
      Proof before = known(cell);
      solve(bound, cell);
      if (known(cell).improves(before)) {
        learntLike(cell).merge(cell.n(), known(cell), Proofs::better);
        settled = ConcurrentHashMap.newKeySet();
      }
    }

    private void solve(Bound bound, Parameters cell) {
      Task task = new Task(bound, cell);
      if (cell.d() <= 2
          || known(cell).atMost().compareTo(BigInteger.TWO) <= 0
          || budget.expired()
          || isCurrent(task)) {
        return;
      }
      Recorder recorder = new Recorder(this);
      Optional<Proof> proof = bound.prove(cell, recorder);
      proof.ifPresent(Prover.this::offer);
      if (!budget.expired()) {
        finished.put(task, new Inputs(recorder.asked(), known(cell).atMost()));
      }
    }

    private boolean isCurrent(Task task) {
      Inputs inputs = finished.get(task);
      return inputs != null
          && inputs.atMost().equals(known(task.cell()).atMost())
          && inputs.premises().values().stream()
              .noneMatch(premise -> best(premise.parameters()).improves(premise));
    }
  }

  /** Notes the premises that a bound asks for, and gives the same answer each time. */
  private record Recorder(Context source, Map<Parameters, Proof> asked) implements Context {
    Recorder(Context source) {
      this(source, new LinkedHashMap<>());
    }

    @Override
    public Proof best(Parameters cell) {
      return asked.computeIfAbsent(cell, source::best);
    }

    @Override
    public Proof known(Parameters cell) {
      return source.known(cell);
    }

    @Override
    public Budget budget() {
      return source.budget();
    }
  }
}
