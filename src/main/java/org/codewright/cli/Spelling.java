package org.codewright.cli;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Guesses the name that was meant. picocli's own guesses go by shared letters, and are many. */
final class Spelling {
  private Spelling() {}

  /** Such as "; did you mean search?", or nothing unless a name is close. */
  static String hint(String word, Collection<String> names) {
    String typed = bare(word);
    List<String> close =
        names.stream()
            .filter(
                name ->
                    edits(typed, bare(name)) <= Math.min(2, typed.length() / 3)
                        || (typed.length() > 2 && bare(name).startsWith(typed)))
            .sorted(Comparator.comparingInt(name -> edits(typed, bare(name))))
            .toList();
    return close.isEmpty() ? "" : "; did you mean " + close.get(0) + "?";
  }

  private static String bare(String name) {
    return name.replace("-", "").toLowerCase(Locale.ROOT);
  }

  /** The Levenshtein distance. */
  private static int edits(String a, String b) {
    int[] row = new int[b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int above = row[j];
        row[j] =
            i == 0
                ? j
                : Math.min(
                    Math.min(above, row[j - 1]) + 1,
                    diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
        diagonal = above;
      }
    }
    return row[b.length()];
  }
}
