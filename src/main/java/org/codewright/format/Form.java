package org.codewright.format;

import java.util.Locale;

/** The text forms in which a code can be written. */
public enum Form {
  WORDS,
  GENERATOR,
  PARITY_CHECK,
  GAP,
  MAGMA,
  SAGE,
  MATLAB,
  NUMPY,
  LATEX,
  CSV,
  ALIST,
  MTX,
  JSON;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
