package org.codewright.table;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.codewright.code.Parameters;
import org.codewright.search.Incumbent;
import org.codewright.search.Question;
import org.codewright.support.Combinatorics;
import org.codewright.table.Answer.Status;
import org.codewright.work.Budget;

/** Seeks the greatest size, which for linear codes is told as a dimension. */
record SizeInquiry(Workbench bench, Question question) implements Inquiry {
  private Parameters cell() {
    return question.parameters();
  }

  @Override
  public void prepare(Budget budget) {
    bench.settings().strategy().checkAccepts(cell());
    if (!bench.load(List.of(cell()), budget)) {
      bench.prepare(List.of(cell()), budget);
    }
  }

  @Override
  public List<Question> frontier() {
    return List.of(question);
  }

  @Override
  public List<Cell> rows() {
    if (!cell().isLinear()) {
      return List.of(new Cell.Size(cell()));
    }
    Incumbent incumbent = bench.incumbent(question);
    return IntStream.of(
            quantity(incumbent.lower()).intValue(), quantity(incumbent.upper()).intValue() + 1)
        .filter(k -> k >= 1 && k <= cell().n())
        .<Cell>mapToObj(k -> new Cell.Distance(cell().q(), cell().n(), k))
        .toList();
  }

  private BigInteger quantity(BigInteger size) {
    return cell().isLinear() ? BigInteger.valueOf(Combinatorics.floorLog(cell().q(), size)) : size;
  }

  @Override
  public Answer answer() {
    Incumbent incumbent = bench.incumbent(question);
    Status status;
    if (!incumbent.settled()) {
      status = Status.OPEN;
    } else if (question.size().isEmpty()) {
      status = Status.OPTIMAL;
    } else {
      status =
          incumbent.lower().compareTo(incumbent.goal()) >= 0 ? Status.FOUND : Status.IMPOSSIBLE;
    }
    BigInteger lower = quantity(incumbent.lower());
    return new Answer(
        status,
        lower,
        Optional.of(quantity(incumbent.upper())),
        incumbent.witness(),
        bench.ledger().proof(cell()),
        lower.signum() == 0 ? Optional.empty() : Optional.of(rows().get(0)));
  }
}
