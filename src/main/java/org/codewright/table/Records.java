package org.codewright.table;

import java.util.IdentityHashMap;
import org.codewright.evidence.Kind;
import org.codewright.evidence.Proof;
import org.codewright.search.exhaustive.Replay;
import org.codewright.work.Budget;

/**
 * Looks at the records of complete searches beneath a proof, which the checker takes as they stand.
 */
final class Records {
  private final TableAudit.Depth depth;
  private final Budget budget;
  private final IdentityHashMap<Proof, Boolean> confirmed = new IdentityHashMap<>();
  private int replayed;

  Records(TableAudit.Depth depth, Budget budget) {
    this.depth = depth;
    this.budget = budget;
  }

  int replayed() {
    return replayed;
  }

  /** Throws a Refutation for a false record; says whether the budget sufficed to tell. */
  boolean confirm(Proof proof) {
    if (proof.restsOn() == Kind.CERTIFICATE) {
      return true;
    }
    Boolean known = confirmed.get(proof);
    if (known == null) {
      known =
          proof.premises().stream().allMatch(this::confirm)
              && (proof.rule().kind() != Kind.EXHAUSTIVE || confirmRecord(proof));
      confirmed.put(proof, known);
    }
    return known;
  }

  private boolean confirmRecord(Proof proof) {
    Replay.checkRecord(proof);
    if (depth == TableAudit.Depth.RECORDS) {
      return true;
    }
    boolean ended = Replay.replay(proof, budget);
    replayed += ended ? 1 : 0;
    return ended;
  }
}
