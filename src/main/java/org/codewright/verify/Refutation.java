package org.codewright.verify;

import com.google.errorprone.annotations.FormatMethod;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The checker's refusal: the evidence does not support its claim. The message says why. */
public final class Refutation extends RuntimeException {
  private static final long serialVersionUID = 1;

  @FormatMethod
  public Refutation(String format, @Nullable Object... arguments) {
    super(String.format(Locale.ROOT, format, arguments));
  }

  /** Throws unless the condition holds. */
  @FormatMethod
  public static void unless(boolean condition, String format, @Nullable Object... arguments) {
    if (!condition) {
      throw new Refutation(format, arguments);
    }
  }
}
