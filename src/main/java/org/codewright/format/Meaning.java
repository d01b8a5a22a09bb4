package org.codewright.format;

import java.util.Locale;
import org.codewright.support.Labels;

/** What the rows of a file stand for. */
public enum Meaning {
  GENERATOR("a generator matrix"),
  PARITY_CHECK("a parity-check matrix"),
  WORDS("a list of words");

  private final String phrase;

  Meaning(String phrase) {
    this.phrase = phrase;
  }

  /** Reads what {@link #toString} writes. */
  public static Meaning parse(String text) {
    return Labels.parse(values(), "the meaning of the rows", text);
  }

  String phrase() {
    return phrase;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
