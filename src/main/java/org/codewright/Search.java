package org.codewright;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Optional;
import org.codewright.code.Parameters;
import org.codewright.report.FolderReport;
import org.codewright.search.Question;
import org.codewright.search.Strategy;
import org.codewright.table.Answer;
import org.codewright.table.Cell;
import org.codewright.table.Investigation;
import org.codewright.table.Query;
import org.codewright.table.Settings;
import org.codewright.table.TableFolder;
import org.codewright.verify.Refutation;
import org.codewright.work.Budget;
import org.codewright.work.InputException;

/** An immutable question about codes, with the way to work on it. */
public final class Search {
  private final Query query;
  private final Strategy strategy;
  private final long seed;
  private final Settings.Start start;
  private final Optional<TableFolder> out;

  private Search(
      Query query, Strategy strategy, long seed, Settings.Start start, Optional<TableFolder> out) {
    this.query = query;
    this.strategy = strategy;
    this.seed = seed;
    this.start = start;
    this.out = out;
  }

  private Search(Query query) {
    this(query, Strategy.AUTO, 1, Settings.Start.STORED, Optional.empty());
  }

  /** Seeks the greatest size; for linear codes, the greatest dimension. */
  public static Search largest(Parameters parameters) {
    return new Search(new Query.Size(Question.largest(parameters)));
  }

  /** Asks whether a code has at least so many words. The bounds are those of {@link #largest}. */
  public static Search exists(Parameters parameters, BigInteger size) {
    return new Search(new Query.Size(Question.exists(parameters, size)));
  }

  /** Seeks the greatest distance of a linear [n,k] code over GF(q). */
  public static Search bestDistance(int q, int n, int k) {
    return new Search(new Query.Distance(new Cell.Distance(q, n, k)));
  }

  /** Seeks the least length of a linear code over GF(q) with dimension k and distance d. */
  public static Search shortest(int q, int k, int d) {
    return new Search(new Query.Length(q, k, d));
  }

  /** Uses auto, which is the default, or exhaustive, cp-sat or clique alone and from nothing. */
  public Search withMethod(String method) {
    return new Search(query, Strategy.parse(method), seed, start, out);
  }

  /** Uses another seed than 1. */
  public Search withSeed(long value) {
    return new Search(query, strategy, value, start, out);
  }

  /** Starts from no stored code or bound. */
  public Search fresh() {
    return new Search(query, strategy, seed, Settings.Start.FRESH, out);
  }

  /** Saves each find at once, in a folder that {@link Verification#ofFolder} can check. */
  public Search savingTo(Path folder) {
    return new Search(query, strategy, seed, start, Optional.of(new TableFolder(folder)));
  }

  /**
   * Works until the question is settled or the budget ends. An open one needs a limit to end.
   *
   * @throws InputException if the method cannot take the question, or the folder cannot be written
   *     or holds evidence that the checker refuses
   */
  public Outcome run(Budget budget) {
    Answer answer = answer(budget);
    out.ifPresent(FolderReport::write);
    return switch (answer.status()) {
      case OPTIMAL ->
          new Outcome.Optimal(answer.lower(), answer.witness().orElseThrow(), answer.proof());
      case FOUND -> new Outcome.Found(answer.witness().orElseThrow());
      case IMPOSSIBLE -> new Outcome.Impossible(answer.proof().orElseThrow());
      case OPEN ->
          new Outcome.Open(answer.lower(), answer.upper(), answer.witness(), answer.proof());
    };
  }

  private Answer answer(Budget budget) {
    try {
      Investigation work =
          new Investigation(query, Settings.of(strategy, seed, start, out), budget);
      work.run(budget);
      return work.finish(budget);
    } catch (Refutation e) {
      InputException refusal = new InputException("the checker refuses: %s", e.getMessage());
      refusal.initCause(e);
      throw refusal;
    }
  }
}
