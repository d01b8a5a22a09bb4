package org.codewright.format;

/**
 * Where the symbols of a line stand among the columns of a spreadsheet. Empty cells around them are
 * the rest of the sheet if all rows have them, and otherwise lost symbols.
 *
 * @param start the number of cells before the first symbol, with that of a label
 * @param emptyBefore whether an empty cell stands right before the first symbol
 * @param emptyAfter whether an empty cell follows the last
 */
record Margins(int start, boolean emptyBefore, boolean emptyAfter) {
  /** The margins that this row and another share. */
  Margins and(Margins other) {
    return new Margins(start, emptyBefore && other.emptyBefore, emptyAfter && other.emptyAfter);
  }
}
