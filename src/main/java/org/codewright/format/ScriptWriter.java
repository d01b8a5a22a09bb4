package org.codewright.format;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.IntFunction;
import org.codewright.algebra.Field;

/**
 * Writes rows as source text for other systems. Nothing of a user's goes into it but the symbols,
 * so no name can break out of a comment.
 */
final class ScriptWriter {
  private final PrintWriter out;
  private final String title;
  private final int q;

  ScriptWriter(PrintWriter out, String title, int q) {
    this.out = out;
    this.title = title;
    this.q = q;
  }

  void gap(Listing rows) {
    out.print("# " + title + "\n");
    if (!Field.exists(q)) {
      plainLists(rows, ":=", ";;");
      return;
    }
    out.print("LoadPackage(\"guava\");;\n" + rows.name() + " := [\n");
    if (isPrime()) {
      lists(rows, Integer::toString);
      out.print("] * Z(" + q + ")^0;;\n");
    } else {
      lists(rows, s -> s == 0 ? "0*Z(" + q + ")" : "Z(" + q + ")^" + Field.of(q).log(s));
      out.print("];;\n");
    }
    if (rows.isZeroMatrix()) {
      // GUAVA's usual constructors fail on it.
      String trivial = rows.meaning() == Meaning.GENERATOR ? "NullCode" : "WholeSpaceCode";
      out.print("C := " + trivial + "(" + rows.n() + ", GF(" + q + "));;\n");
      return;
    }
    String constructor =
        switch (rows.meaning()) {
          case GENERATOR -> "GeneratorMatCode";
          case PARITY_CHECK -> "CheckMatCode";
          case WORDS -> "ElementsCode";
        };
    out.print("C := " + constructor + "(" + rows.name() + ", GF(" + q + "));;\n");
  }

  void magma(Listing rows) {
    out.print("// " + title + "\n");
    if (!Field.exists(q)) {
      plainLists(rows, ":=", ";");
      return;
    }
    out.print((isPrime() ? "F" : "F<w>") + " := GF(" + q + ");\n");
    out.print(rows.name() + " := Matrix(F, " + rows.height() + ", " + rows.n() + ", [\n");
    rows.print(out, "  ", ", ", "", ",", powersOf("w"));
    out.print("]);\n");
    if (rows.meaning() != Meaning.WORDS) {
      out.print(
          rows.meaning() == Meaning.GENERATOR
              ? "C := LinearCode(G);\n"
              : "C := Dual(LinearCode(H));\n");
    }
  }

  void sage(Listing rows) {
    out.print("# " + title + "\n");
    if (!Field.exists(q)) {
      plainLists(rows, "=", "");
      return;
    }
    out.print((isPrime() ? "F" : "F.<w>") + " = GF(" + q + ")\n");
    out.print(rows.name() + " = matrix(F, [\n");
    lists(rows, powersOf("w"));
    out.print("])\n");
    if (rows.meaning() != Meaning.WORDS) {
      out.print(
          rows.meaning() == Meaning.GENERATOR
              ? "C = LinearCode(G)\n"
              : "C = codes.from_parity_check_matrix(H)\n");
    }
  }

  void matlab(List<Listing> matrices) {
    out.print("% " + title + "\n" + encoding("% ") + "q = " + q + ";\n");
    for (Listing rows : matrices) {
      out.print(rows.name() + " = [\n");
      rows.print(out, "  ", " ", "", ";", Integer::toString);
      out.print("];\n");
    }
  }

  void numpy(List<Listing> matrices) {
    out.print("# " + title + "\n" + encoding("# ") + "import numpy as np\n\nq = " + q + "\n");
    for (Listing rows : matrices) {
      out.print(rows.name() + " = np.array([\n");
      lists(rows, Integer::toString);
      out.print("])\n");
    }
  }

  void latex(List<Listing> matrices) {
    out.print("% " + title + "\n" + encoding("% "));
    if (q > 2) {
      out.print("\\[ q = " + q + " \\]\n");
    }
    matrices.forEach(rows -> LatexMatrix.write(rows, out));
  }

  /** These systems have no codes over an alphabet that is no field. */
  private void plainLists(Listing rows, String assign, String end) {
    out.print("q " + assign + " " + q + end + "\n" + rows.name() + " " + assign + " [\n");
    lists(rows, Integer::toString);
    out.print("]" + end + "\n");
  }

  private void lists(Listing rows, IntFunction<String> spell) {
    rows.print(out, "  [", ", ", "]", ",", spell);
  }

  private IntFunction<String> powersOf(String root) {
    Field field = Field.of(q);
    return s -> isPrime() || s <= 1 ? Integer.toString(s) : root + "^" + field.log(s);
  }

  private String encoding(String comment) {
    return !Field.exists(q) || isPrime()
        ? ""
        : comment
            + "The digits of a symbol in base "
            + Field.of(q).characteristic()
            + " are its coefficients in a root of the Conway polynomial.\n";
  }

  private boolean isPrime() {
    return Field.of(q).degree() == 1;
  }
}
