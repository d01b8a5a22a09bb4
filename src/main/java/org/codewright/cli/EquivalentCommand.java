package org.codewright.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.primitives.Ints;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.codewright.analysis.symmetry.Comparison;
import org.codewright.analysis.symmetry.Equivalence;
import org.codewright.code.Code;
import org.codewright.code.Isometry;
import org.codewright.code.LinearCode;
import org.codewright.format.Json;
import org.codewright.format.Span;
import org.codewright.work.Budget;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "equivalent",
    header = "Find a map from one code to another, or show that there is none.",
    footer = {
      "%nExamples:",
      "  codewright equivalent first.txt second.txt --as generator",
      "  codewright equivalent first.txt second.txt --as words --under permutation"
    })
final class EquivalentCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "CODE", description = CodeArgument.DESCRIPTION)
  private String first;

  @Parameters(index = "1", paramLabel = "OTHER", description = "The CODE to compare it with.")
  private String second;

  @Option(
      names = "--under",
      paramLabel = "MAPS",
      description =
          "permutation, monomial, semilinear or isometry. Default: monomial maps if both codes are given by matrices (over GF(2) these are the permutations), and otherwise all isometries.")
  private @Nullable String under;

  @Mixin private CodeArgument input;
  @Mixin private LimitOptions limits;
  @Mixin private JsonOption json;

  @Override
  public Exit run(Terminal terminal) {
    Budget budget = limits.budget(terminal);
    Optional<Equivalence> asked = Optional.ofNullable(under).map(Equivalence::parse);
    input.checkUsedBy(2);
    Code from = input.read(first, terminal).code();
    Code to = input.read(second, terminal).code();
    boolean matrices = from instanceof LinearCode && to instanceof LinearCode;
    Equivalence kind = asked.orElse(matrices ? Equivalence.usualFor(from) : Equivalence.ISOMETRY);
    // Subspaces are far quicker to compare, and the only codes that monomial maps are meant for.
    Comparison result =
        kind.compare(
            Span.asLinear(from).map(Code.class::cast).orElse(from),
            Span.asLinear(to).map(Code.class::cast).orElse(to),
            budget);
    if (json.wanted) {
      terminal.out().print(Json.print(json(result, kind)));
    } else {
      print(result, kind, terminal.out());
    }
    return result instanceof Comparison.Undecided ? Exit.UNSETTLED : Exit.ANSWERED;
  }

  private static ObjectNode json(Comparison result, Equivalence kind) {
    ObjectNode node = Json.object().putNull("equivalent").put("equivalence", kind.toString());
    if (result instanceof Comparison.Inequivalent none) {
      node.put("equivalent", false).put("reason", none.reason());
    } else if (result instanceof Comparison.Equivalent found) {
      Isometry map = found.map();
      ArrayNode positions = node.put("equivalent", true).putArray("positions");
      ArrayNode symbols = node.putArray("symbols");
      for (int i = 0; i < map.n(); i++) {
        positions.add(map.target(i) + 1);
        Arrays.stream(symbols(map, i)).forEach(symbols.addArray()::add);
      }
    }
    return node;
  }

  private static void print(Comparison result, Equivalence kind, PrintWriter out) {
    if (result instanceof Comparison.Inequivalent none) {
      out.println("not equivalent under " + kind.description() + ": " + none.reason());
    } else if (result instanceof Comparison.Equivalent found) {
      Isometry map = found.map();
      out.println("equivalent under " + kind.description());
      out.println("this map, which was checked, takes the first code to the second:");
      int[] unchanged = IntStream.range(0, map.q()).toArray();
      for (int i = 0; i < map.n(); i++) {
        int[] symbols = symbols(map, i);
        String change =
            Arrays.equals(symbols, unchanged)
                ? ""
                : ", symbols " + Ints.join(" ", unchanged) + " -> " + Ints.join(" ", symbols);
        out.println("  position " + (i + 1) + " -> " + (map.target(i) + 1) + change);
      }
    } else {
      out.println("stopped before equivalence under " + kind.description() + " was decided");
    }
  }

  private static int[] symbols(Isometry map, int position) {
    return IntStream.range(0, map.q()).map(s -> map.symbol(position, s)).toArray();
  }
}
