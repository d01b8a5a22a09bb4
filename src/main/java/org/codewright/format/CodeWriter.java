package org.codewright.format;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import org.codewright.code.Code;
import org.codewright.code.LinearCode;
import org.codewright.work.Budget;
import org.codewright.work.InputException;

/**
 * Writes a code for people or for other tools, a row at a time. {@link CodeReader} reads each form
 * back.
 */
public final class CodeWriter {
  static final String JSON_FORMAT = "codewright-rows";
  static final int JSON_VERSION = 1;

  private final Code code;
  private final Optional<LinearCode> linear;
  private final Optional<Meaning> chosen;
  private final Budget budget;

  private CodeWriter(
      Code code, Optional<LinearCode> linear, Optional<Meaning> chosen, Budget budget) {
    this.code = code;
    this.linear = linear;
    this.chosen = chosen;
    this.budget = budget;
  }

  /** Writes a linear code as matrices, and any other as its words. */
  public static CodeWriter of(Code code) {
    return new CodeWriter(code, Span.asLinear(code), Optional.empty(), Budget.unlimited());
  }

  /** Writes only these rows. */
  public CodeWriter only(Meaning rows) {
    return new CodeWriter(code, linear, Optional.of(rows), budget);
  }

  /** Breaks off with a {@link java.util.concurrent.CancellationException} when the budget ends. */
  public CodeWriter within(Budget limit) {
    return new CodeWriter(code, linear, chosen, limit);
  }

  public String text(Form form) {
    StringWriter text = new StringWriter();
    write(form, new PrintWriter(text));
    return text.toString();
  }

  /** Writes nothing at all if the code has no such form. */
  public void write(Form form, PrintWriter out) {
    ScriptWriter script = new ScriptWriter(out, title(), code.q());
    switch (form) {
      case WORDS -> plain(Meaning.WORDS, out);
      case GENERATOR -> plain(Meaning.GENERATOR, out);
      case PARITY_CHECK -> plain(Meaning.PARITY_CHECK, out);
      case GAP -> script.gap(one());
      case MAGMA -> script.magma(one());
      case SAGE -> script.sage(one());
      case MATLAB -> script.matlab(all().stream().map(Listing::neverEmpty).toList());
      case NUMPY -> script.numpy(all().stream().map(Listing::neverEmpty).toList());
      case LATEX -> script.latex(all().stream().map(Listing::neverEmpty).toList());
      case CSV -> one().print(out, "", ",", "", "", Integer::toString);
      case ALIST -> SparseWriter.alist(rows(chosen.orElse(Meaning.PARITY_CHECK)).neverEmpty(), out);
      case MTX -> SparseWriter.matrixMarket(one(), title(), out);
      case JSON -> json(all(), out);
    }
  }

  private void plain(Meaning meaning, PrintWriter out) {
    InputException.check(
        chosen.orElse(meaning) == meaning, "--to %s says already which rows to write", meaning);
    rows(meaning).rows().accept(row -> out.append(row.toString()).append('\n'));
  }

  private void json(List<Listing> matrices, PrintWriter out) {
    out.print("{\n \"format\": \"" + JSON_FORMAT + "\",\n \"version\": " + JSON_VERSION + ",\n");
    out.print(" \"q\": " + code.q() + ",\n \"n\": " + code.n() + ",\n \"size\": " + code.size());
    out.print(",\n \"linear\": " + linear.isPresent());
    out.print(",\n \"k\": " + linear.map(c -> Integer.toString(c.k())).orElse("null"));
    for (Listing rows : matrices) {
      out.print(",\n \"" + rows.meaning().toString().replace('-', '_') + "\": [\n");
      rows.print(out, "  [", ",", "]", ",", Integer::toString);
      out.print(" ]");
    }
    out.print("\n}\n");
  }

  private Listing one() {
    return rows(chosen.orElse(linear.isPresent() ? Meaning.GENERATOR : Meaning.WORDS)).neverEmpty();
  }

  private List<Listing> all() {
    return chosen.isEmpty() && linear.isPresent()
        ? List.of(rows(Meaning.GENERATOR), rows(Meaning.PARITY_CHECK))
        : List.of(one());
  }

  private Listing rows(Meaning meaning) {
    if (meaning == Meaning.WORDS) {
      return Listing.words(code).within(budget);
    }
    LinearCode known =
        linear.orElseThrow(
            () ->
                new InputException(
                    "the code is not linear, so it is not given by %s; use --to words",
                    meaning.phrase()));
    return Listing.of(
            meaning, meaning == Meaning.GENERATOR ? known.generator() : known.parityCheck())
        .within(budget);
  }

  private String title() {
    return linear
        .map(c -> "A linear [" + c.n() + "," + c.k() + "] code over " + c.field() + ".")
        .orElseGet(
            () ->
                "A code of "
                    + code.size()
                    + " words of length "
                    + code.n()
                    + " over "
                    + code.q()
                    + " symbols.");
  }
}
