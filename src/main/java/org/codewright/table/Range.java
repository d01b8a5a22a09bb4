package org.codewright.table;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSortedSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.codewright.work.InputException;

/** Reads the values of one parameter of a table: 12, 3..15, 4..16:2 for every second, or 3,5,7. */
public final class Range {
  private static final int MAX_VALUES = 4096;
  private static final Pattern PART =
      Pattern.compile("(\\d{1,9})(?:\\.\\.(\\d{1,9})(?::(\\d{1,9}))?)?");

  private Range() {}

  /** The values in the text; the name is for messages. */
  public static ImmutableSortedSet<Integer> parse(String name, String text) {
    ImmutableSortedSet.Builder<Integer> values = ImmutableSortedSet.naturalOrder();
    for (String part : Splitter.on(',').trimResults().split(text)) {
      Matcher matcher = PART.matcher(part);
      InputException.check(
          matcher.matches(),
          "%s must be a number or a range, such as 12, 3..15 or 4..16:2, not '%s'",
          name,
          text);
      int first = Integer.parseInt(matcher.group(1));
      int last = matcher.group(2) == null ? first : Integer.parseInt(matcher.group(2));
      int step = matcher.group(3) == null ? 1 : Integer.parseInt(matcher.group(3));
      InputException.check(first <= last && step > 0, "the range %s of %s is empty", part, name);
      InputException.check(
          (last - first) / step < MAX_VALUES,
          "the range %s of %s is past the limit of %d values",
          part,
          name,
          MAX_VALUES);
      for (int value = first; value <= last; value += step) {
        values.add(value);
      }
    }
    return values.build();
  }
}
