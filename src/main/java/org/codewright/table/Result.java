package org.codewright.table;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.codewright.code.LinearCode;
import org.codewright.code.Parameters;
import org.codewright.construct.Operations;
import org.codewright.evidence.Operation;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Witness;
import org.codewright.search.Ledger;

/**
 * Both bounds on a cell with their checked evidence.
 *
 * @param source the code behind the lower bound; for a linear cell it may have more rows than k
 * @param linear the best linear code, for a cell of an A(n,d) table
 */
public record Result(
    Cell cell,
    BigInteger lower,
    Witness source,
    BigInteger upper,
    Proof proof,
    Optional<Witness> linear) {

  /** What the ledger knows, if it has both a code and a proof. */
  public static Optional<Result> of(Cell cell, Ledger ledger) {
    if (cell instanceof Cell.Size size) {
      Parameters p = size.parameters();
      Optional<Witness> linear = Neighbours.linearIn(p).flatMap(ledger::witness);
      return ledger
          .witness(p)
          .flatMap(
              w -> ledger.proof(p).map(u -> new Result(cell, w.size(), w, u.atMost(), u, linear)));
    }
    Cell.Distance distance = (Cell.Distance) cell;
    BigInteger size = distance.size();
    int reached = 0;
    Optional<Witness> best = Optional.empty();
    for (int d = 1; d <= cell.n() + 1; d++) {
      Optional<Witness> witness =
          ledger.witness(distance.at(d)).filter(w -> ((LinearCode) w.code()).k() >= distance.k());
      if (witness.isPresent()) {
        reached = d;
        best = witness;
      }
      Optional<Proof> proof =
          ledger.proof(distance.at(d)).filter(u -> u.atMost().compareTo(size) < 0);
      if (proof.isPresent()) {
        BigInteger lower = BigInteger.valueOf(reached);
        BigInteger upper = BigInteger.valueOf(d - 1);
        return best.map(w -> new Result(cell, lower, w, upper, proof.get(), Optional.empty()));
      }
    }
    return Optional.empty();
  }

  /** The code that reaches the lower bound, with exactly k rows for a linear cell. */
  public Witness witness() {
    return cell instanceof Cell.Distance distance ? subcode(source, distance.k()) : source;
  }

  /** A linear code cut down to k rows. */
  static Witness subcode(Witness linear, int k) {
    return ((LinearCode) linear.code()).k() > k
        ? Operations.derive(Operation.SUBCODE, List.of(k), List.of(linear))
        : linear;
  }
}
