package org.codewright.work;

import com.google.errorprone.annotations.FormatMethod;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Input that makes no sense or passes a limit. The message is complete, and meant for the user. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Formats the message as {@link String#format} does, in no locale. */
  @FormatMethod
  public InputException(String format, @Nullable Object... arguments) {
    super(String.format(Locale.ROOT, format, arguments));
  }

  /** Throws unless the condition holds. */
  @FormatMethod
  public static void check(boolean condition, String format, @Nullable Object... arguments) {
    if (!condition) {
      throw new InputException(format, arguments);
    }
  }
}
