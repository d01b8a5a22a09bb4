package org.codewright.analysis.symmetry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.code.Code;
import org.codewright.code.Isometry;
import org.codewright.code.LinearCode;
import org.codewright.code.OrbitCode;

/** The images of codes under isometries, in normal forms that are equal for equal codes. */
public final class Images {
  private Images() {}

  /** The image under a semilinear map, by the reduced echelon form of the smaller of G and H. */
  public static LinearCode linear(LinearCode code, Isometry map) {
    Field field = code.field();
    if (2 * code.k() <= code.n()) {
      return LinearCode.generatedBy(reduced(code.generator(), map));
    }
    // Where the code's symbols go to a f(s), the dual's go to f(s) / a.
    int[] targets = new int[code.n()];
    for (int i = 0; i < targets.length; i++) {
      targets[i] = map.target(i);
    }
    Isometry onDual =
        Isometry.of(
            code.q(),
            targets,
            (i, s) -> field.divide(map.symbol(i, s), field.power(map.symbol(i, 1), 2)));
    return LinearCode.checkedBy(reduced(code.parityCheck(), onDual));
  }

  private static Matrix reduced(Matrix matrix, Isometry map) {
    List<Word> rows = matrix.rows().stream().map(map::apply).toList();
    return Matrix.of(matrix.field(), matrix.columns(), rows).echelon().basis();
  }

  /** The image as a sorted list of words. */
  static OrbitCode listed(Code code, Isometry map) {
    List<Word> words = new ArrayList<>();
    code.forEachWord(word -> words.add(map.apply(word)));
    Collections.sort(words);
    return OrbitCode.ofWords(words);
  }

  /** The rows or words of a normal form. */
  public static List<Word> rows(Code image) {
    return image instanceof LinearCode linear
        ? linear.givenGenerator().orElseGet(linear::parityCheck).rows()
        : ((OrbitCode) image).cosets();
  }
}
