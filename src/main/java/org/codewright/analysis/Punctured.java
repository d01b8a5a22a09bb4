package org.codewright.analysis;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.codewright.algebra.Echelon;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.code.LinearCode;

/** A linear code without the erased positions of a word, and the way back to the whole codeword. */
record Punctured(LinearCode code, UnaryOperator<Word> lift) {
  /** Empty if two codewords differ only in erased positions. It works on the smaller of G and H. */
  static Optional<Punctured> of(LinearCode code, Received received) {
    int[] known = received.known();
    if (code.k() < code.n() - code.k()) {
      Matrix rows = code.generator().selectColumns(known);
      if (rows.rank() < code.k()) {
        return Optional.empty();
      }
      LinearCode shorter = LinearCode.generatedBy(rows);
      return Optional.of(new Punctured(shorter, word -> code.encode(shorter.message(word))));
    }
    // With the erased positions among the checks, the other checks do not involve them.
    LinearCode solver = LinearCode.checkedBy(code.parityCheck(), Ints.toArray(received.erasures()));
    Echelon echelon = code.parityCheck().echelon(solver.checkPositions());
    int[] pivots = echelon.pivots();
    List<Word> checks = new ArrayList<>();
    for (int i = 0; i < pivots.length; i++) {
      if (!received.erasures().contains(pivots[i])) {
        checks.add(echelon.basis().row(i).select(known));
      }
    }
    if (pivots.length - checks.size() < received.erasures().size()) {
      return Optional.empty();
    }
    int[] information =
        Arrays.stream(solver.informationPositions())
            .map(i -> Arrays.binarySearch(known, i))
            .toArray();
    return Optional.of(
        new Punctured(
            LinearCode.checkedBy(Matrix.of(code.field(), known.length, checks)),
            word -> solver.encode(word.select(information))));
  }
}
