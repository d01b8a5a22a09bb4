package org.codewright.table;

import com.google.common.base.Ascii;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.codewright.code.Parameters;
import org.codewright.evidence.Proof;
import org.codewright.search.Ledger;
import org.codewright.work.Progress;

/** Tells of each improvement as it comes. */
public final class Finds {
  private static final int MAX_LENGTH = 140;

  private Finds() {}

  /** From now on, reports each cell that improves and that the filter accepts. */
  public static void announce(Ledger ledger, Predicate<Parameters> filter, Progress progress) {
    Map<Parameters, Proof> proofs = new ConcurrentHashMap<>(ledger.proofs());
    ledger.listen(
        cell -> {
          if (!filter.test(cell)) {
            return;
          }
          Proof proof = ledger.proof(cell).orElse(null);
          String line =
              proof != null && !proof.equals(proofs.put(cell, proof))
                  ? proof.claim() + " (" + Provenance.of(proof) + ")"
                  : cell
                      + " >= "
                      + ledger.lower(cell)
                      + ledger.witness(cell).map(w -> " (" + Provenance.of(w) + ")").orElse("");
          progress.event(Ascii.truncate(line, MAX_LENGTH, "...)"));
        });
  }
}
