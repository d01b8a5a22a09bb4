package org.codewright.work;

/** Hears how long work is going. Any thread may call it, as often as it likes. */
@FunctionalInterface
public interface Progress {
  /** Ignores everything. */
  Progress SILENT = line -> {};

  /** What is being done now. Each line replaces the last, so a listener may drop most of them. */
  void status(String line);

  /** A result or a warning, which a listener should not drop. */
  default void event(String line) {
    status(line);
  }
}
