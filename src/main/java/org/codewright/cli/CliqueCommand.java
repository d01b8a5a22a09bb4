package org.codewright.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.codewright.clique.Clique;
import org.codewright.clique.CliqueSolver;
import org.codewright.clique.Graph;
import org.codewright.clique.Outcome;
import org.codewright.format.AtomicFiles;
import org.codewright.format.Dimacs;
import org.codewright.format.Json;
import org.codewright.work.Budget;
import org.codewright.work.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "clique", header = "Find a maximum-weight clique of a DIMACS graph.")
final class CliqueCommand implements Subcommand {
  @Parameters(
      paramLabel = "GRAPH",
      description = "A DIMACS file, weighted or not, gzipped or not; - for standard input.")
  private Path file;

  @Mixin private LimitOptions limits;
  @Mixin private JsonOption json;

  @Override
  public Exit run(Terminal terminal) {
    Budget budget = limits.budget(terminal);
    Outcome outcome =
        read(terminal, budget)
            .map(graph -> CliqueSolver.solve(graph, -1, budget))
            .orElseGet(() -> new Outcome.Stopped(Optional.empty(), 0));
    boolean optimal = outcome instanceof Outcome.Optimal;
    long weight = outcome.best().map(Clique::weight).orElse(0L);
    int[] vertices =
        outcome.best().stream()
            .flatMapToInt(clique -> Arrays.stream(clique.vertices()))
            .map(v -> v + 1)
            .toArray();
    if (json.wanted) {
      ObjectNode result = Json.object().put("weight", weight).put("optimal", optimal);
      ArrayNode list = result.putArray("vertices");
      Arrays.stream(vertices).forEach(list::add);
      terminal.out().print(Json.print(result.put("nodes", outcome.nodes())));
    } else {
      String status = optimal ? "optimal" : "the best found before the search was stopped";
      terminal.out().println("weight " + weight + ": " + status);
      terminal.out().println(("vertices " + Ints.join(" ", vertices)).strip());
      terminal.out().println("nodes " + outcome.nodes());
    }
    return optimal ? Exit.ANSWERED : Exit.UNSETTLED;
  }

  private Optional<Graph> read(Terminal terminal, Budget budget) {
    if (file.toString().equals("-")) {
      return Dimacs.read(new StoppableInput(terminal.in(), budget), "standard input", budget);
    }
    try (InputStream stream = Files.newInputStream(file)) {
      return Dimacs.read(stream, file.toString(), budget);
    } catch (IOException e) {
      throw new InputException("cannot read %s: %s", file, AtomicFiles.reason(e));
    }
  }
}
