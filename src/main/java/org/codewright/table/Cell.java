package org.codewright.table;

import java.math.BigInteger;
import java.util.Comparator;
import org.codewright.code.Parameters;
import org.codewright.support.Combinatorics;
import org.codewright.work.InputException;

/** A quantity that a table bounds. One table holds cells of one kind. */
public sealed interface Cell {
  /** The order of the rows of a table. */
  Comparator<Cell> ORDER =
      Comparator.comparing(Cell::widest)
          .thenComparingInt(cell -> cell instanceof Distance distance ? distance.k() : 0);

  int q();

  int n();

  /** The parameters that all codes of the cell have: for a linear cell, those of distance 1. */
  Parameters widest();

  /** The greatest size of a code: A(n,d), A_q(n,d) or A(n,d,w). */
  record Size(Parameters parameters) implements Cell {
    @Override
    public int q() {
      return parameters.q();
    }

    @Override
    public int n() {
      return parameters.n();
    }

    @Override
    public Parameters widest() {
      return parameters;
    }

    @Override
    public String toString() {
      return parameters.toString();
    }
  }

  /** The greatest distance of a linear [n,k] code over GF(q). */
  record Distance(int q, int n, int k) implements Cell {
    public Distance {
      Parameters linear = Parameters.linear(q, n, 1);
      InputException.check(k >= 1 && k <= linear.n(), "k must be from 1 to n = %d, not %d", n, k);
    }

    /** The linear codes of this length with distance at least d. */
    public Parameters at(int d) {
      return Parameters.linear(q, n, d);
    }

    @Override
    public Parameters widest() {
      return at(1);
    }

    /** The number of words, q^k. */
    public BigInteger size() {
      return Combinatorics.power(q, k);
    }

    @Override
    public String toString() {
      return "d" + (q == 2 ? "" : "_" + q) + "[" + n + "," + k + "]";
    }
  }
}
