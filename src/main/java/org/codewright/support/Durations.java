package org.codewright.support;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.codewright.work.InputException;

/** Reads amounts of time and of work as people write them. */
public final class Durations {
  private static final Pattern AMOUNT = Pattern.compile("(\\d{1,18}(?:\\.\\d{1,9})?) ?([a-zA-Z]*)");
  private static final Map<String, Long> MILLISECONDS =
      Map.of(
          "ms",
          1L,
          "",
          1000L,
          "s",
          1000L,
          "m",
          60_000L,
          "min",
          60_000L,
          "h",
          3_600_000L,
          "d",
          86_400_000L);
  private static final Map<String, Long> UNITS =
      Map.of("", 1L, "k", 1000L, "M", 1_000_000L, "G", 1_000_000_000L);

  private Durations() {}

  /** Such as 90s, 1.5m or 2h; a bare number is seconds. */
  public static Duration parse(String text) {
    return Duration.ofMillis(amount(text, MILLISECONDS, "a time above 0, such as 90s, 5m or 2h"));
  }

  /** Work units, such as 500k, 20M or 1G. */
  public static long parseWork(String text) {
    return amount(text, UNITS, "an amount of work above 0, such as 500k, 20M or 1G");
  }

  private static long amount(String text, Map<String, Long> scales, String expected) {
    Matcher matcher = AMOUNT.matcher(text.strip());
    Long scale = matcher.matches() ? scales.get(matcher.group(2)) : null;
    long amount =
        scale == null
            ? 0
            : new BigDecimal(matcher.group(1))
                .multiply(BigDecimal.valueOf(scale))
                .min(BigDecimal.valueOf(Long.MAX_VALUE / 2))
                .longValue();
    InputException.check(amount > 0, "'%s' is not %s", text, expected);
    return amount;
  }
}
