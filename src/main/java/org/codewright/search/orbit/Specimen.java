package org.codewright.search.orbit;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.codewright.algebra.Word;

/**
 * A group, with words whose orbits under it make a code. The search drops any orbit that does not
 * keep the distance, so the words need only be a good guess, and there may be none.
 *
 * @param recipe the family that the group came from, and the last steps since
 */
public record Specimen(Group group, ImmutableList<Word> words, String recipe) {
  private static final String THEN = " > ";
  private static final String GAP = THEN + "...";
  private static final int MAX_RECIPE = 200;

  /** A group to be searched from nothing. */
  public static Specimen of(Group group, String recipe) {
    return new Specimen(group, ImmutableList.of(), recipe);
  }

  /** A group and a code to start from. */
  public static Specimen of(Group group, List<Word> words, String recipe) {
    return new Specimen(group, ImmutableList.copyOf(words), recipe);
  }

  /** What the named step makes of this specimen. A long recipe forgets its early steps. */
  public Specimen then(String step, Group next, List<Word> nextWords) {
    String steps = recipe;
    int first = steps.indexOf(THEN);
    if (first >= 0 && steps.length() - first > MAX_RECIPE) {
      int cut = steps.indexOf(THEN, first + MAX_RECIPE / 2);
      steps = steps.substring(0, first) + GAP + (cut < 0 ? "" : steps.substring(cut));
    }
    return new Specimen(next, ImmutableList.copyOf(nextWords), steps + THEN + step);
  }
}
