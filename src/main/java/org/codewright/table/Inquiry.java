package org.codewright.table;

import java.util.List;
import org.codewright.search.Question;
import org.codewright.work.Budget;

/** How one kind of query comes down to questions about cells of the ledger. */
interface Inquiry {
  /** Finds out what needs no search. */
  void prepare(Budget budget);

  /** The questions whose answers would improve a bound. */
  List<Question> frontier();

  /** The rows that hold the evidence for the answer. */
  List<Cell> rows();

  Answer answer();
}
