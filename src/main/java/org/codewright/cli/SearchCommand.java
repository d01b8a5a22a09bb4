package org.codewright.cli;

import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.codewright.report.FolderReport;
import org.codewright.search.Question;
import org.codewright.support.Combinatorics;
import org.codewright.table.Answer;
import org.codewright.table.Cell;
import org.codewright.table.Investigation;
import org.codewright.table.Query;
import org.codewright.table.Settings;
import org.codewright.work.Budget;
import org.codewright.work.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "search",
    header = "Find the largest code and the best bound, or decide whether a code exists.",
    description = {
      "With --linear, give any two of --n, --k and --d to seek the third, or all three to ask whether the code exists.",
      "Works for 60 seconds unless a limit is given. A cell of the stored tables is answered at once; give a limit to search on from there."
    },
    footer = {
      "%nExamples:",
      "  codewright search --n 10 --d 3",
      "  codewright search --linear --n 7 --k 4 --d 5",
      "  codewright search --n 17 --d 8 --size 36 --method clique --out out/17-8"
    })
final class SearchCommand implements Subcommand {
  private static final Duration DEFAULT_TIME = Duration.ofSeconds(60);

  @Option(names = "--n", paramLabel = "N", description = "The length.")
  private @Nullable Integer n;

  @Option(names = "--d", paramLabel = "D", description = "The least distance.")
  private @Nullable Integer d;

  @Mixin private CellOptions kind;

  @Option(names = "--size", paramLabel = "M", description = "Ask for at least M words.")
  private @Nullable BigInteger size;

  @Option(names = "--k", paramLabel = "K", description = "Ask for dimension K, that is q^K words.")
  private @Nullable Integer k;

  @Option(
      names = "--out",
      converter = Destination.Folder.class,
      paramLabel = "DIR",
      description = "Save the code and the evidence here.")
  private @Nullable Path out;

  @Mixin private SpecialSearch special;
  @Mixin private SearchOptions options;
  @Mixin private LimitOptions limits;
  @Mixin private JsonOption json;

  @Override
  public Exit run(Terminal terminal) {
    Budget budget = limits.budget(terminal, DEFAULT_TIME);
    Query query = query();
    Settings settings = options.settings(Optional.ofNullable(out));
    if (special.isAsked()) {
      return special.run(query, settings, json, terminal, budget);
    }
    boolean yesOrNo = query instanceof Query.Size sought && sought.question().size().isPresent();
    Investigation search = new Investigation(query, settings, budget);
    boolean lookUp = !yesOrNo && !limits.given() && search.isTabulated();
    if (!lookUp) {
      search.run(budget);
    }
    Answer answer = search.finish(budget);
    settings.out().ifPresent(FolderReport::write);
    Optional<String> code =
        settings
            .out()
            .flatMap(
                folder ->
                    answer
                        .cell()
                        .flatMap(folder.read()::row)
                        .map(row -> FolderOutput.code(folder.path(), row)));
    new AnswerOutput(query, answer, code).print(json, terminal);
    boolean open = answer.status() == Answer.Status.OPEN;
    if (open && lookUp) {
      budget
          .progress()
          .event("these bounds are from the stored tables; give --time-limit to search on");
    }
    return open && yesOrNo ? Exit.UNSETTLED : Exit.ANSWERED;
  }

  private Query query() {
    InputException.check(size == null || k == null, "give --size or --k, not both");
    kind.checkAgree();
    if (n != null && d != null) {
      // Built first, since it refuses a length at which q^k would take long to compute.
      Query.Size largest = new Query.Size(Question.largest(kind.at(n, d)));
      InputException.check(
          k == null || (k >= 0 && k <= n), "k must be from 0 to n = %d, not %d", n, k);
      Optional<BigInteger> words =
          k == null ? Optional.ofNullable(size) : Optional.of(Combinatorics.power(kind.q, k));
      return new Query.Size(new Question(largest.question().parameters(), words));
    }
    if (kind.linear && k != null && n != null) {
      return new Query.Distance(new Cell.Distance(kind.q, n, k));
    }
    if (kind.linear && k != null && d != null) {
      return new Query.Length(kind.q, k, d);
    }
    throw new InputException(
        "a search needs --n and --d; or --linear with any two of --n, --k and --d");
  }
}
