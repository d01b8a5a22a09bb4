package org.codewright.table;

import org.codewright.code.Parameters;
import org.codewright.search.Question;
import org.codewright.work.InputException;

/** What a user can ask a search. */
public sealed interface Query {
  /** The greatest length that a search takes. */
  int MAX_LENGTH = 4096;

  /** The greatest size or dimension, or whether a given one can be reached. */
  record Size(Question question) implements Query {
    public Size {
      checkLength(question.parameters().n());
    }
  }

  /** The greatest distance of a linear [n,k] code. */
  record Distance(Cell.Distance cell) implements Query {
    public Distance {
      checkLength(cell.n());
    }
  }

  /** The shortest linear code over GF(q) with dimension k and distance d. */
  record Length(int q, int k, int d) implements Query {
    public Length {
      InputException.check(
          k >= 1 && k <= MAX_LENGTH, "k must be from 1 to %d, not %d", MAX_LENGTH, k);
      checkLength(Parameters.linear(q, k, d).d() + k - 1);
    }
  }

  private static void checkLength(int n) {
    InputException.check(n <= MAX_LENGTH, "a search takes lengths up to %d, not %d", MAX_LENGTH, n);
  }
}
