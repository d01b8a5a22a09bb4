package org.codewright.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.codewright.algebra.Echelon;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.code.Code;
import org.codewright.code.LinearCode;
import org.codewright.work.InputException;

/**
 * Lays out an encoder and a corrector of single errors as formulas. Column A holds the labels, and
 * position j stands in the j-th column after it. The syndrome stands to the right of H.
 */
final class CodecSheet {
  /** The formulas of a longer code pass the 8192 characters that Excel allows. */
  private static final int MAX_LENGTH = 512;

  private static final int POSITIONS = 3;
  private static final int MESSAGE = 4;
  private static final int RECEIVED = 7;
  private static final int ERROR_POSITION = 9;
  private static final int CORRECTED = 10;
  private static final int ERRORS = 14;
  private static final int CHECKS = 15;

  private final LinearCode code;
  private final Matrix checks;
  private final int n;
  private final int q;
  private final List<List<String>> rows = new ArrayList<>();

  private CodecSheet(LinearCode code) {
    this.code = code;
    checks = code.parityCheck();
    n = code.n();
    q = code.q();
  }

  static Spreadsheet of(Code code) {
    InputException.check(
        code.n() <= MAX_LENGTH,
        "a spreadsheet takes lengths up to %d, not %d",
        MAX_LENGTH,
        code.n());
    LinearCode linear =
        Span.asLinear(code)
            .orElseThrow(
                () -> new InputException("a spreadsheet needs a linear code, not a %s", code));
    InputException.check(
        linear.field().degree() == 1,
        "a spreadsheet computes modulo a prime, so not in %s",
        linear.field());
    InputException.check(
        linear.k() > 0 && linear.k() < linear.n(),
        "a spreadsheet needs both a message and checks, which a %s lacks",
        linear);
    return new CodecSheet(linear).layOut();
  }

  private Spreadsheet layOut() {
    int k = code.k();
    Word message = Word.generate(q, k, i -> i % 3 == 1 ? 0 : 1);
    Word sent = code.encode(message);
    Word received = sent.with(n / 2, (sent.get(n / 2) + 1) % q);
    String errors = range(ERRORS);
    String position = cell(0, ERROR_POSITION);
    String clean = "SUM(" + syndrome() + ")=0";
    rows.add(List.of("A " + code + ". Type into the rows message and received."));
    rows.add(List.of());
    add("position", n, j -> Integer.toString(j + 1));
    add("message", k, j -> Integer.toString(message.get(j)));
    add("codeword", n, j -> "=" + combination(code.generator().column(j), i -> cell(i, MESSAGE)));
    rows.add(List.of());
    add("received", n, j -> Integer.toString(received.get(j)));
    add("syndrome", n - k, i -> "=" + cell(n, CHECKS + i));
    add(
        "error position",
        1,
        j ->
            String.format(
                Locale.ROOT,
                "=IF(%s,0,IF(COUNTIF(%s,\">0\")=1,SUMPRODUCT(SIGN(%s),%s),\"?\"))",
                clean,
                errors,
                errors,
                range(POSITIONS)));
    add(
        "corrected",
        n,
        j -> ifFound("MOD(" + cell(j, RECEIVED) + "-" + cell(j, ERRORS) + "," + q + ")"));
    int[] information = code.informationPositions();
    // Reducing (G on an information set | I) leaves the inverse of that square on the right.
    Echelon inverse =
        code.generator()
            .selectColumns(information)
            .beside(Matrix.identity(code.field(), k))
            .echelon();
    add(
        "decoded message",
        k,
        j ->
            ifFound(
                combination(inverse.basis().column(k + j), i -> cell(information[i], CORRECTED))));
    add(
        "verdict",
        1,
        j ->
            "=IF("
                + clean
                + ",\"no error\",IF(ISNUMBER("
                + position
                + "),\"one error corrected\",\"errors that cannot be corrected\"))");
    rows.add(List.of());
    add("error that fits", n, this::errorAt);
    for (int i = 0; i < n - k; i++) {
      int row = i;
      String sum = "=MOD(SUMPRODUCT(" + range(CHECKS + i) + "," + range(RECEIVED) + ")," + q + ")";
      add(
          i == 0 ? "H and syndrome" : "",
          n + 1,
          j -> j < n ? Integer.toString(checks.get(row, j)) : sum);
    }
    return new Spreadsheet(rows);
  }

  /** The factor that makes column j of H the syndrome, or 0 if none does. */
  private String errorAt(int j) {
    int[] support = checks.column(j).support();
    if (support.length == 0) {
      return "0";
    }
    int inverse = code.field().inverse(checks.get(support[0], j));
    String lead = cell(n, CHECKS + support[0]);
    String factor = inverse == 1 ? lead : "MOD(" + inverse + "*" + lead + "," + q + ")";
    String column = cell(j, CHECKS) + ":" + cell(j, CHECKS + checks.rowCount() - 1);
    return String.format(
        Locale.ROOT,
        "=IF(SUMPRODUCT(MOD(%s*%s-%s,%d))=0,%s,0)",
        factor,
        column,
        syndrome(),
        q,
        factor);
  }

  private String combination(Word coefficients, IntFunction<String> cell) {
    StringJoiner sum = new StringJoiner("+", "MOD(", "," + q + ")").setEmptyValue("0");
    Arrays.stream(coefficients.support())
        .forEach(
            i ->
                sum.add(
                    (coefficients.get(i) == 1 ? "" : coefficients.get(i) + "*") + cell.apply(i)));
    return sum.toString();
  }

  private static String ifFound(String value) {
    return "=IF(ISNUMBER(" + cell(0, ERROR_POSITION) + ")," + value + ",\"?\")";
  }

  private void add(String label, int cells, IntFunction<String> cell) {
    List<String> row = new ArrayList<>(List.of(label));
    IntStream.range(0, cells).mapToObj(cell).forEach(row::add);
    rows.add(row);
  }

  private String syndrome() {
    return cell(n, CHECKS) + ":" + cell(n, CHECKS + checks.rowCount() - 1);
  }

  private String range(int row) {
    return cell(0, row) + ":" + cell(n - 1, row);
  }

  private static String cell(int position, int row) {
    return Spreadsheet.column(position + 1) + row;
  }
}
