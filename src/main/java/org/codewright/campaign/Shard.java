package org.codewright.campaign;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.codewright.work.InputException;

/** Share I of N of a campaign's units, counted from 1: every Nth unit, starting with the Ith. */
public record Shard(int number, int count) {
  /** The most shards. */
  public static final int MAX_COUNT = 100_000;

  /** All units. */
  public static final Shard WHOLE = new Shard(1, 1);

  public Shard {
    InputException.check(
        number >= 1 && number <= count && count <= MAX_COUNT,
        "a shard is I/N with 1 <= I <= N <= %d, not %d/%d",
        MAX_COUNT,
        number,
        count);
  }

  public static Shard parse(String text) {
    Matcher matcher = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text);
    InputException.check(matcher.matches(), "a shard is I/N, such as 3/10, not '%s'", text);
    return new Shard(Integer.parseInt(matcher.group(1)), Integer.parseInt(matcher.group(2)));
  }

  /** This shard's units out of so many, counted from 0. */
  IntStream units(int total) {
    return IntStream.iterate(number - 1, unit -> unit < total, unit -> unit + count);
  }
}
