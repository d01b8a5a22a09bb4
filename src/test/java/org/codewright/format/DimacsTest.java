package org.codewright.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.codewright.clique.Graph;
import org.codewright.work.Budget;
import org.codewright.work.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DimacsTest {
  private static final String PATH = "p edge 3 2\nn 1 1\nn 2 7\nn 3 1\ne 1 2\ne 2 3\n";

  private static Graph read(byte[] bytes) {
    return Dimacs.read(new ByteArrayInputStream(bytes), "g.clq", Budget.unlimited()).orElseThrow();
  }

  private static String print(Graph graph) throws IOException {
    StringWriter text = new StringWriter();
    Dimacs.write(graph, List.of(), text);
    return text.toString();
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  @Test
  void whatIsWrittenIsReadBack() throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 30; trial++) {
      int[] weights = random.ints(random.nextInt(140), 1, 2 + trial % 3).toArray();
      Graph graph = Graph.of(weights, (u, v) -> random.nextBoolean());
      StringWriter text = new StringWriter();
      Dimacs.write(graph, List.of("two\nlines"), text);
      Graph back = read(text.toString().getBytes(UTF_8));
      assertThat(back.size()).isEqualTo(graph.size());
      for (int v = 0; v < graph.size(); v++) {
        assertThat(back.weight(v)).isEqualTo(weights[v]);
        assertThat(back.neighbours(v)).isEqualTo(graph.neighbours(v));
      }
    }
  }

  @Test
  void readsFilesAsPeopleSaveThem() throws IOException {
    for (String text :
        List.of(
            "c \u00d6\n\n" + PATH.strip(),
            PATH.replace("\n", "\r\n"),
            PATH.replace("\n", "\r").replace(" ", " \t"),
            "p col 3 4\ne 1 2\ne 2 1\ne 3 2\ne 2 3\nn 2 7\n",
            "p edge 3 2\nx seed 1\ne 1 2\ne 2 1\ne 3 2\ne 3 3\nn 2 7\n")) {
      for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252")) {
        assertThat(print(read(text.getBytes(charset)))).isEqualTo(PATH);
        assertThat(print(read(gzip(text.getBytes(charset))))).isEqualTo(PATH);
      }
      assertThat(print(read(("\ufeff" + text).getBytes(UTF_8)))).isEqualTo(PATH);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "c nothing | without a header",
        "e 1 2 | line 1: 'e 1 2' is not the header",
        "p cnf 3 2 | is not the header",
        "p edge 99999999999999999999 1 | from 0 to 131072, not '99999999999999999999'",
        "p edge 3 2;e 1 2 | promises 2 edges, but 1 are listed",
        "p edge 3 1;e 1 2;e 1 3 | promises 1 edges, but 2 are listed",
        "p edge 3 1;e 0 2 | line 2: a vertex must be a whole number from 1 to 3, not '0'",
        "p edge 3 1;e 1 | but is missing",
        "p edge 3 1;e 1 2 5 | more than two numbers",
        "p edge 3 0;n 1 2.5 | not '2.5'",
        "p edge 3 0;n 1 2;n 1 3 | line 3: vertex 1 already has the weight 2",
        "p edge 3 0;p edge 3 0 | second header"
      })
  void namesTheFault(String lines, String message) {
    assertThatThrownBy(() -> read(lines.replace(';', '\n').getBytes(UTF_8)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("g.clq: ")
        .hasMessageContaining(message);
  }

  @Test
  void aDamagedFileGivesAGraphOrAMessage() throws IOException {
    Random random = new Random(2);
    int refused = 0;
    for (int trial = 0; trial < 300; trial++) {
      byte[] bytes = trial % 2 == 0 ? PATH.getBytes(UTF_8) : gzip(PATH.getBytes(UTF_8));
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      try {
        read(Arrays.copyOf(bytes, bytes.length - random.nextInt(3)));
      } catch (InputException e) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(200);
  }
}
