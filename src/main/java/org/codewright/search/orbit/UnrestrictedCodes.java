package org.codewright.search.orbit;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.codewright.algebra.Word;
import org.codewright.code.Cosets;
import org.codewright.code.Parameters;
import org.codewright.evidence.Witness;
import org.codewright.search.Incumbent;

/** The best binary codes at the distance of a constant-weight cell, each listed only once. */
final class UnrestrictedCodes {
  /** The words are shared, and must not be changed. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Listed(Parameters cell, Witness witness, long[] words) {}

  private final Incumbent incumbent;
  private final Map<Integer, Listed> byLength = new ConcurrentHashMap<>();

  UnrestrictedCodes(Incumbent incumbent) {
    this.incumbent = incumbent;
  }

  /** The ledger's code of the length, unless it has none, or one of more than so many words. */
  Optional<Listed> of(int length, int most, Effort effort) {
    if (length < 1 || length > Long.SIZE) {
      return Optional.empty();
    }
    int d = incumbent.parameters().d();
    Parameters cell = Parameters.binary(length, d + d % 2);
    return incumbent
        .ledger()
        .witness(cell)
        .filter(witness -> witness.size().doubleValue() <= most)
        .map(witness -> listed(cell, witness, effort));
  }

  /** A ledger replaces a code only by a larger one, so the size tells whether it is the same. */
  private Listed listed(Parameters cell, Witness witness, Effort effort) {
    Listed listed = byLength.get(cell.n());
    if (listed == null || listed.words().length != witness.size().intValue()) {
      long[] words = Cosets.words(witness.code()).stream().mapToLong(Word::bits).toArray();
      effort.charge(50L * words.length);
      listed = new Listed(cell, witness, words);
      byLength.put(cell.n(), listed);
    }
    return listed;
  }
}
