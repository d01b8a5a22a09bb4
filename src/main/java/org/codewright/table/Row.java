package org.codewright.table;

import java.math.BigInteger;
import java.util.Optional;
import org.codewright.evidence.Kind;

/** One row of table.csv. References are FILE#NAME, relative to the table's folder. */
public record Row(Cell cell, Lower lower, Upper upper, Optional<Linear> linear) {
  /** A lower bound, the code that reaches it, and how that was got. */
  public record Lower(BigInteger value, String code, String from) {}

  /** An upper bound, its proof, the weakest evidence in that, and how it was got. */
  public record Upper(BigInteger value, String certificate, Kind restsOn, String from) {}

  /** The best linear code of a cell of an A(n,d) table, and the files with its G and H. */
  public record Linear(int k, String code, String generator, String parityCheck) {}

  public boolean exact() {
    return lower.value().equals(upper.value());
  }

  /** Whether the code's spheres fill the space. */
  public boolean perfect() {
    return cell instanceof Cell.Size size
        && HammingBound.of(size.parameters()).filter(p -> p.isFilledBy(lower.value())).isPresent();
  }
}
