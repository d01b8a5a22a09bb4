package org.codewright.support;

import org.codewright.work.InputException;

/** Refuses a large allocation before it is made. */
public final class Memory {
  private static final long MEGABYTE = 1 << 20;

  private Memory() {}

  /** The bytes that one task may plan on: the rest of the heap is left to the collector. */
  public static long allowance() {
    return Runtime.getRuntime().maxMemory() / 3 * 2;
  }

  /** Throws an {@link InputException} that names the purpose unless so many bytes fit. */
  public static void require(double bytes, String purpose) {
    if (bytes > allowance()) {
      throw new InputException(
          "%s needs a heap of about %,.0f MB, and this one has %,d MB (set it with"
              + " CODEWRIGHT_OPTS=-Xmx...)",
          purpose, 1.5 * bytes / MEGABYTE, Runtime.getRuntime().maxMemory() / MEGABYTE);
    }
  }
}
