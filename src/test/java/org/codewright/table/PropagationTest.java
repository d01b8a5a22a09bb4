package org.codewright.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.TreeSet;
import org.codewright.code.Parameters;
import org.codewright.search.Incumbent;
import org.codewright.search.Ledger;
import org.codewright.search.Question;
import org.codewright.search.orbit.OrbitMethod;
import org.codewright.work.Budget;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PropagationTest {
  @ParameterizedTest
  @CsvSource({"2,8,3,20,2560", "2,10,4,40,20480", "3,6,4,18,4374"})
  void aFoundCodeIsDoubledByThePlotkinSum(int q, int n, int d, int size, int doubled) {
    Budget budget = Budget.unlimited().withThreads(1);
    Ledger ledger = new Ledger();
    Question question = Question.exists(Parameters.of(q, n, d), BigInteger.valueOf(size));
    new OrbitMethod().start(new Incumbent(question, ledger), 1).advance(budget);
    Parameters cell = Parameters.of(q, 2 * n, d);
    new Propagation(ledger).close(new TreeSet<>(List.of(cell)), budget);
    assertThat(ledger.lower(cell)).isEqualTo(doubled);
  }
}
