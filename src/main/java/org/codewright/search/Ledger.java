package org.codewright.search;

import com.google.common.collect.ImmutableSortedMap;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.codewright.code.Parameters;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Witness;
import org.codewright.verify.ProofChecker;
import org.codewright.verify.Refutation;
import org.codewright.verify.WitnessChecker;

/**
 * The best checked code and the best checked proof for any number of cells. Nothing enters without
 * passing the checker, and nothing is replaced by something worse. Any thread may use it.
 */
public final class Ledger {
  /** A code that would keep the checker for more than some seconds is not taken. */
  public static final double MAX_CHECK_COST = 4e9;

  private final ProofChecker checker;
  private final ConcurrentMap<Parameters, Witness> witnesses = new ConcurrentHashMap<>();
  private final ConcurrentMap<Parameters, Proof> proofs = new ConcurrentHashMap<>();
  private final List<Consumer<Parameters>> listeners = new CopyOnWriteArrayList<>();

  public Ledger() {
    this(new ProofChecker());
  }

  private Ledger(ProofChecker checker) {
    this.checker = checker;
  }

  /** A ledger that starts with the same bounds, and no listeners. */
  public Ledger copy() {
    Ledger copy = new Ledger(checker);
    copy.witnesses.putAll(witnesses);
    copy.proofs.putAll(proofs);
    return copy;
  }

  public Optional<Witness> witness(Parameters cell) {
    return Optional.ofNullable(witnesses.get(cell));
  }

  public Optional<Proof> proof(Parameters cell) {
    return Optional.ofNullable(proofs.get(cell));
  }

  /** The size of the best code, or 0 if there is none yet. */
  public BigInteger lower(Parameters cell) {
    return witness(cell).map(Witness::size).orElse(BigInteger.ZERO);
  }

  /** The best proven bound, or the size of the space if there is none yet. */
  public BigInteger upper(Parameters cell) {
    return proof(cell).map(Proof::atMost).orElseGet(() -> cell.space().size());
  }

  /**
   * From now on, passes each improvement to the other ledger, which need not check a code again.
   */
  public void feed(Ledger other) {
    listen(
        cell -> {
          witness(cell).ifPresent(witness -> other.take(cell, witness));
          proof(cell).ifPresent(other::offer);
        });
  }

  /** The best code of each cell that has one. */
  public ImmutableSortedMap<Parameters, Witness> witnesses() {
    return ImmutableSortedMap.copyOf(witnesses);
  }

  /** The best proof of each cell that has one. */
  public ImmutableSortedMap<Parameters, Proof> proofs() {
    return ImmutableSortedMap.copyOf(proofs);
  }

  /** Tells the listener of each cell that improves, on the thread that improved it. */
  public void listen(Consumer<Parameters> listener) {
    listeners.add(listener);
  }

  /**
   * Takes the code if it is larger than the best so far, and says whether it did.
   *
   * @throws Refutation if the code does not have the parameters
   */
  public boolean offer(Parameters cell, Witness witness) {
    if (witness.size().compareTo(lower(cell)) <= 0
        || WitnessChecker.cost(witness.code(), cell.d()) > MAX_CHECK_COST) {
      return false;
    }
    try {
      WitnessChecker.check(cell, witness.code());
    } catch (Refutation e) {
      throw new Refutation("%s >= %s: %s", cell, witness.size(), e.getMessage());
    }
    return take(cell, witness);
  }

  private boolean take(Parameters cell, Witness witness) {
    synchronized (this) {
      if (witness.size().compareTo(lower(cell)) <= 0) {
        return false;
      }
      checkConsistent(cell, witness.size(), upper(cell));
      witnesses.put(cell, witness);
    }
    listeners.forEach(listener -> listener.accept(cell));
    return true;
  }

  /**
   * Takes the proof if it improves on the best so far, and says whether it did.
   *
   * @throws Refutation if the proof does not hold
   */
  public boolean offer(Proof proof) {
    Parameters cell = proof.parameters();
    if (!improves(proof)) {
      return false;
    }
    checker.check(proof);
    synchronized (this) {
      if (!improves(proof)) {
        return false;
      }
      checkConsistent(cell, lower(cell), proof.atMost());
      proofs.put(cell, proof);
    }
    listeners.forEach(listener -> listener.accept(cell));
    return true;
  }

  private boolean improves(Proof proof) {
    return proof(proof.parameters()).map(proof::improves).orElse(true);
  }

  private static void checkConsistent(Parameters cell, BigInteger lower, BigInteger upper) {
    Refutation.unless(
        lower.compareTo(upper) <= 0,
        "%s: a code of %s words refutes the bound %s",
        cell,
        lower,
        upper);
  }
}
