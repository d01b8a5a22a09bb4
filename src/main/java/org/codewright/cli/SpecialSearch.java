package org.codewright.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.codewright.code.Isometry;
import org.codewright.code.Parameters;
import org.codewright.evidence.Witness;
import org.codewright.format.AtomicFiles;
import org.codewright.format.CodeFile;
import org.codewright.format.Dimacs;
import org.codewright.format.Json;
import org.codewright.search.Incumbent;
import org.codewright.search.Question;
import org.codewright.search.Strategy;
import org.codewright.search.linear.FewestWords;
import org.codewright.search.orbit.GroupSearch;
import org.codewright.search.orbit.SearchGraph;
import org.codewright.support.Combinatorics;
import org.codewright.table.Answer;
import org.codewright.table.Investigation;
import org.codewright.table.Provenance;
import org.codewright.table.Query;
import org.codewright.table.Settings;
import org.codewright.table.TableFolder;
import org.codewright.work.Budget;
import org.codewright.work.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The searches that answer something else than a bound: under a group, for few words, a graph. */
final class SpecialSearch {
  @Mixin private GroupOption group;

  @Option(
      names = "--graph",
      paramLabel = "FILE",
      description =
          "Do not search, but write the graph of the search as DIMACS; - for standard output.")
  private @Nullable String graph;

  @Option(
      names = "--fewest-words",
      description =
          "With --linear, --n, --k and --d: among those codes, seek the fewest words of weight d.")
  private boolean fewestWords;

  boolean isAsked() {
    return group.isGiven() || graph != null || fewestWords;
  }

  Exit run(Query query, Settings settings, JsonOption json, Terminal terminal, Budget budget) {
    if (!(query instanceof Query.Size sought)) {
      throw new InputException("--group, --graph and --fewest-words need --n and --d");
    }
    Question question = sought.question();
    Parameters cell = question.parameters();
    settings.out().map(TableFolder::path).ifPresent(Destination::checkTakesCode);
    if (fewestWords) {
      InputException.check(
          !group.isGiven() && graph == null,
          "--fewest-words goes with neither --group nor --graph");
      InputException.check(
          cell.isLinear()
              && question.size().filter(size -> isDimension(cell.q(), size)).isPresent(),
          "--fewest-words needs --linear, --n, --d and a --k of at least 1");
      return fewestWords(sought, settings, json, terminal, budget);
    }
    InputException.check(
        settings.strategy() == Strategy.AUTO || settings.strategy() == Strategy.CLIQUE,
        "--group and --graph belong to the clique method, not to %s",
        settings.strategy());
    if (graph != null) {
      InputException.check(
          settings.out().isEmpty() && question.size().isEmpty(),
          "--graph does not search, so it takes no --out, --size or --k");
      group.checkIsNot(Path.of(graph));
    }
    List<Isometry> generators = group.generators(cell, terminal);
    return graph != null
        ? writeGraph(cell, generators, graph, json, terminal, budget)
        : underGroup(sought, generators, settings, json, terminal, budget);
  }

  private static boolean isDimension(int q, BigInteger size) {
    int k = Combinatorics.floorLog(q, size);
    return k >= 1 && Combinatorics.power(q, k).equals(size);
  }

  private static Exit writeGraph(
      Parameters cell,
      List<Isometry> generators,
      String file,
      JsonOption json,
      Terminal terminal,
      Budget budget) {
    InputException.check(
        !json.wanted || !file.equals("-"), "--graph - and --json do not go together");
    SearchGraph built =
        SearchGraph.of(cell, generators, budget)
            .orElseThrow(() -> new Stopped("the limit came before the graph was built"));
    try {
      if (file.equals("-")) {
        Dimacs.write(built.graph(), built.comments(cell), terminal.out());
        return Exit.ANSWERED;
      }
      try (Writer out = Files.newBufferedWriter(Path.of(file))) {
        Dimacs.write(built.graph(), built.comments(cell), out);
      }
    } catch (IOException e) {
      throw new InputException("cannot write %s: %s", file, AtomicFiles.reason(e));
    }
    int vertices = built.representatives().size();
    terminal
        .out()
        .print(
            json.wanted
                ? Json.print(Json.object().put("graph", file).put("vertices", vertices))
                : "a graph of " + vertices + " vertices is in " + file + "\n");
    return Exit.ANSWERED;
  }

  private static Exit underGroup(
      Query.Size query,
      List<Isometry> generators,
      Settings settings,
      JsonOption json,
      Terminal terminal,
      Budget budget) {
    // No stored or constructed code has any part in the answer.
    Settings bare =
        Settings.of(Strategy.CLIQUE, settings.seed(), Settings.Start.FRESH, Optional.empty());
    Incumbent incumbent =
        new Investigation(query, bare, budget).incumbent(query.question(), List.of(), budget);
    GroupSearch.Outcome outcome = GroupSearch.run(incumbent, generators, settings.seed(), budget);
    BigInteger size = outcome.best().map(Witness::size).orElse(BigInteger.ZERO);
    boolean exact = outcome instanceof GroupSearch.Outcome.Exact;
    Optional<BigInteger> asked = query.question().size();
    boolean found = asked.filter(least -> size.compareTo(least) >= 0).isPresent();
    // The status is about all codes, of which the group's limit says nothing.
    Answer.Status status =
        found
            ? Answer.Status.FOUND
            : !incumbent.settled()
                ? Answer.Status.OPEN
                : asked.isPresent() ? Answer.Status.IMPOSSIBLE : Answer.Status.OPTIMAL;
    ObjectNode result =
        Json.object()
            .put("status", status.toString())
            .put("quantity", "size")
            .put("lower", size)
            .put("upper", incumbent.upper())
            .put("largest_with_group", exact);
    String text =
        (size.signum() > 0
                ? "a code with this group has " + size + " words"
                : "no code with this group was found")
            + (exact ? "; no larger code has this group" : "; a larger code may have this group")
            + "\nfor all codes: "
            + incumbent.parameters()
            + " <= "
            + incumbent.upper();
    print(result, text, outcome.best(), settings, json, terminal);
    return asked.isPresent() && status == Answer.Status.OPEN && !exact
        ? Exit.UNSETTLED
        : Exit.ANSWERED;
  }

  private static Exit fewestWords(
      Query.Size query, Settings settings, JsonOption json, Terminal terminal, Budget budget) {
    Parameters cell = query.question().parameters();
    int k = Combinatorics.floorLog(cell.q(), query.question().size().orElseThrow());
    Investigation work =
        new Investigation(
            query,
            new Settings(settings.strategy(), settings.seed(), settings.stores(), Optional.empty()),
            budget);
    work.run(budget);
    Answer answer = work.finish(budget);
    Optional<FewestWords.Result> best =
        answer.status() == Answer.Status.FOUND
            ? FewestWords.search(
                work.incumbent(query.question(), FewestWords.parents(cell), budget).ledger(),
                cell,
                k,
                settings.seed(),
                budget)
            : Optional.empty();
    AnswerOutput output = new AnswerOutput(query, answer, Optional.empty());
    if (best.isEmpty()) {
      output.print(json, terminal);
      return answer.status() == Answer.Status.IMPOSSIBLE ? Exit.ANSWERED : Exit.UNSETTLED;
    }
    Witness witness = best.get().witness();
    String text =
        "found: a ["
            + cell.n()
            + ","
            + k
            + ","
            + cell.d()
            + "] code with "
            + best.get().count()
            + " words of weight "
            + cell.d()
            + "; there may be one with fewer";
    print(
        output.json().put("minimum_words", best.get().count()),
        text,
        Optional.of(witness),
        settings,
        json,
        terminal);
    return Exit.ANSWERED;
  }

  /** The code need not be the best of its cell, so it is saved on its own and not in a table. */
  private static void print(
      ObjectNode result,
      String text,
      Optional<Witness> code,
      Settings settings,
      JsonOption json,
      Terminal terminal) {
    Optional<Path> saved =
        code.flatMap(
            witness -> settings.out().map(folder -> CodeFile.save(folder.path(), witness)));
    if (json.wanted) {
      code.ifPresent(witness -> result.put("origin", Provenance.of(witness)));
      saved.ifPresent(file -> result.put("code", file.toString()));
      terminal.out().print(Json.print(result));
    } else {
      terminal.out().println(text);
      code.ifPresent(witness -> terminal.out().println("best code:  " + Provenance.of(witness)));
      saved.ifPresent(file -> terminal.out().println("saved as:   " + file));
    }
  }
}
