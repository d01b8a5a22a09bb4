package org.codewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Random;
import org.codewright.clique.Graph;
import org.codewright.format.Dimacs;
import org.junit.jupiter.api.Test;

class CliqueCommandTest {
  @Test
  void prefersAHeavyEdgeToALightTriangle() {
    Run run =
        Run.withInput("p edge 4 4\nn 4 3\ne 1 2\ne 1 3\ne 2 3\ne 3 4\n", "clique", "-", "--json");
    assertThat(run.status()).isZero();
    assertThat(run.json().get("weight").asInt()).isEqualTo(4);
    assertThat(run.json().get("optimal").asBoolean()).isTrue();
    assertThat(run.json().get("vertices")).hasToString("[3,4]");
  }

  @Test
  void theEmptyGraphHasTheEmptyClique() {
    assertThat(Run.withInput("p edge 0 0", "clique", "-").out()).startsWith("weight 0: optimal");
  }

  @Test
  void aLimitGivesTheBestSoFarAndStatusThree() throws IOException {
    Random random = new Random(1);
    StringWriter text = new StringWriter();
    Graph graph = Graph.of(random.ints(300, 1, 3).toArray(), (u, v) -> random.nextInt(10) > 0);
    Dimacs.write(graph, List.of(), text);
    Run run = Run.withInput(text.toString(), "clique", "-", "--work-limit", "20k", "--json");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.json().get("optimal").asBoolean()).isFalse();
    assertThat(run.json().get("weight").asInt()).isPositive();
  }

  @Test
  void aMissingFileIsBadInput() {
    Run run = Run.line("clique no-such.clq");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("no-such.clq");
  }
}
