package org.codewright.bound.numeric;

import java.util.List;

/** A program in the sparse SDPA format, which minimises, and subtracts the constant matrix. */
public final class Sdpa {
  private Sdpa() {}

  public static String of(List<Pencil> pencils, List<Real> objective) {
    StringBuilder text = new StringBuilder(objective.size() + "\n" + pencils.size() + "\n");
    pencils.forEach(pencil -> text.append(pencil.size()).append(' '));
    text.append('\n');
    objective.forEach(c -> text.append(-c.high()).append(' '));
    text.append('\n');
    for (int b = 0; b < pencils.size(); b++) {
      append(text, 0, b, pencils.get(b).constant().times(-1));
      for (int v = 0; v < objective.size(); v++) {
        Reals unit = new Reals(objective.size());
        unit.set(v, Real.ONE);
        append(text, v + 1, b, pencils.get(b).at(unit));
      }
    }
    return text.toString();
  }

  private static void append(StringBuilder text, int number, int block, RealMatrix matrix) {
    for (int i = 0; i < matrix.size(); i++) {
      for (int j = i; j < matrix.size(); j++) {
        double entry = matrix.get(i, j).high();
        if (entry != 0) {
          text.append(
              number + " " + (block + 1) + " " + (i + 1) + " " + (j + 1) + " " + entry + "\n");
        }
      }
    }
  }
}
