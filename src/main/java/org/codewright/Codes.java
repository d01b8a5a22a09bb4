package org.codewright;

import java.util.Arrays;
import java.util.List;
import org.codewright.algebra.Field;
import org.codewright.algebra.Polynomial;
import org.codewright.code.Code;
import org.codewright.code.LinearCode;
import org.codewright.code.Parameters;
import org.codewright.construct.Bch;
import org.codewright.construct.Construction;
import org.codewright.construct.Cyclic;
import org.codewright.construct.Hamming;
import org.codewright.construct.Operations;
import org.codewright.construct.ReedMuller;
import org.codewright.construct.StartingPoints;
import org.codewright.evidence.Operation;
import org.codewright.evidence.Origin;
import org.codewright.evidence.Witness;
import org.codewright.format.CodeReader;
import org.codewright.format.CodeWriter;
import org.codewright.format.Form;
import org.codewright.format.Hints;
import org.codewright.format.Meaning;
import org.codewright.format.Reading;
import org.codewright.support.Labels;
import org.codewright.work.Budget;
import org.codewright.work.InputException;

/** Builds, reads and writes codes. A length below a family's full one gives the shortened code. */
public final class Codes {
  private Codes() {}

  /** The systematic Hamming code of length n over GF(q). */
  public static LinearCode hamming(int q, int n) {
    return linear(Hamming.systematic(Field.of(q), n));
  }

  /** The perfect Golay code over GF(2) or GF(3). */
  public static LinearCode golay(int q) {
    return linear(Cyclic.golay(q));
  }

  /** The narrow-sense BCH code over GF(q) of length n and designed distance d. */
  public static LinearCode bch(int q, int n, int d) {
    return linear(new Bch(Field.of(q), Bch.fullLengthFor(q, n), 1).code(n, d));
  }

  /** The [n, k, n - k + 1] Reed-Solomon code over GF(q), for n up to q + 1. */
  public static LinearCode reedSolomon(int q, int n, int k) {
    return linear(Bch.reedSolomon(Field.of(q), n, k, 1));
  }

  /** The Reed-Muller code over GF(q) of order r in m variables. */
  public static LinearCode reedMuller(int q, int r, int m) {
    return linear(ReedMuller.code(Field.of(q), r, m));
  }

  /** The multiples of the polynomial that have degree below n: a cyclic code, or a CRC. */
  public static LinearCode cyclic(Polynomial generator, int n) {
    return linear(Cyclic.code(generator, n));
  }

  /** The largest code that any family gives for the parameters, without a search or a check. */
  public static Witness bestConstructed(Parameters parameters) {
    return StartingPoints.best(parameters, Budget.unlimited());
  }

  /** The code that the operation makes from the parents. */
  public static Code derive(Operation operation, List<Integer> arguments, Code... parents) {
    List<Witness> witnesses =
        Arrays.stream(parents)
            .map(code -> new Witness(code, new Origin.Supplied("a parent")))
            .toList();
    return Operations.derive(operation, arguments, witnesses).code();
  }

  /** Reads FILE or FILE#NAME in any known format, if the file says what its rows are. */
  public static Code read(String reference) {
    Reading reading = CodeReader.read(reference, Hints.NONE);
    InputException.check(
        reading.notes().isEmpty(),
        "%s is unclear, so give its q and the meaning of its rows: %s",
        reference,
        String.join(" ", reading.notes()));
    return reading.witness().code();
  }

  /** Reads rows over q symbols, whose meaning is "generator", "parity-check" or "words". */
  public static Code read(String reference, int q, String rows) {
    return CodeReader.read(reference, Hints.NONE.withQ(q).as(Meaning.parse(rows))).witness().code();
  }

  /** The code in a text form of the export command, such as words, parity-check, gap or json. */
  public static String export(Code code, String form) {
    return CodeWriter.of(code).text(Labels.parse(Form.values(), "the form", form));
  }

  private static LinearCode linear(Construction construction) {
    return (LinearCode) construction.code();
  }
}
