package org.codewright.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.codewright.algebra.Matrix;
import org.codewright.code.Code;
import org.codewright.code.LinearCode;
import org.codewright.code.OrbitCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Loads what we write in GAP with GUAVA, Octave and NumPy, and reads what they print. */
@Tag("external")
class OtherToolsTest {
  private static final LinearCode HAMMING = linear(2, "1101000", "0110100", "0011010", "0001101");
  private static final LinearCode TETRACODE = linear(3, "1011", "0112");
  private static final LinearCode HEXACODE = linear(4, "100122", "010212", "001221");

  /** Long enough that each tool wraps its rows. */
  private static final LinearCode LONG = linear(2, "10".repeat(45), "110".repeat(30));

  @TempDir Path folder;

  private static LinearCode linear(int q, String... rows) {
    return LinearCode.generatedBy(Matrix.parse(q, rows));
  }

  private List<String> run(String script, String... command)
      throws IOException, InterruptedException {
    List<String> line = new ArrayList<>(List.of(command));
    line.add(Files.writeString(folder.resolve("script.m"), script).toString());
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    Process process =
        new ProcessBuilder(line).redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    process.getOutputStream().close();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
      assertThat(process.exitValue()).as(Files.readString(err)).isZero();
    } finally {
      process.destroyForcibly();
    }
    return List.of(Files.readString(out).split("@@\n", -1));
  }

  private static Matrix generator(String printed) {
    Code code =
        CodeReader.read(new TextInput(printed, printed), Optional.empty(), Hints.NONE)
            .witness()
            .code();
    return ((LinearCode) code).generator();
  }

  @Test
  void guavaFindsTheSameParameters() throws Exception {
    String script =
        List.of(
                CodeWriter.of(HAMMING),
                CodeWriter.of(HAMMING).only(Meaning.PARITY_CHECK),
                CodeWriter.of(TETRACODE),
                CodeWriter.of(linear(3, "000")),
                CodeWriter.of(linear(2, "10", "01")).only(Meaning.PARITY_CHECK),
                CodeWriter.of(OrbitCode.ofWords(Matrix.parse(2, "00001", "11110").rows())),
                CodeWriter.of(HEXACODE))
            .stream()
            .map(
                writer ->
                    writer.text(Form.GAP)
                        + "Print(WordLength(C), \" \", Size(C), \" \", MinimumDistance(C), \"\\n\");\n")
            .collect(Collectors.joining());
    String next = "Print(\"@@\\n\");\n";
    script +=
        next
            + "Display(G);"
            + next
            + "Print(G, \"\\n\");"
            + next
            + CodeWriter.of(LONG).text(Form.GAP)
            + "Print(G, \"\\n\"); QUIT;";
    List<String> parts = run(script, "gap", "-q", "-b", "-A", "--quitonbreak");
    // GUAVA gives the zero code its length as its distance.
    assertThat(parts.get(0).lines())
        .endsWith("7 16 3", "7 16 3", "4 9 3", "3 1 3", "2 4 1", "5 2 5", "6 64 4");
    assertThat(generator(parts.get(1))).isEqualTo(HEXACODE.generator());
    assertThat(generator(parts.get(2))).isEqualTo(HEXACODE.generator());
    assertThat(generator(parts.get(3))).isEqualTo(LONG.generator());
  }

  @Test
  void octaveFindsTheSameParameters() throws Exception {
    String check =
        """
        M = dec2base(1:q^rows(G)-1, q) - '0';
        printf('%d %d %d %d %d\\n', columns(G), rows(G), min(sum(mod(M*G, q) != 0, 2)), rows(H), nnz(mod(G*H', q)));
        """;
    String script =
        CodeWriter.of(HAMMING).text(Form.MATLAB)
            + check
            + CodeWriter.of(TETRACODE).text(Form.MATLAB)
            + check
            + CodeWriter.of(LONG).text(Form.MATLAB)
            + "disp('@@'); G\ndisp('@@'); disp(mat2str(G))\n";
    List<String> parts = run(script, "octave", "--quiet", "--no-gui", "--no-history", "--norc");
    assertThat(parts.get(0).lines()).containsExactly("7 4 3 3 0", "4 2 3 2 0");
    assertThat(parts.get(1)).contains("Columns 1 through");
    assertThat(generator(parts.get(1))).isEqualTo(LONG.generator());
    assertThat(generator(parts.get(2))).isEqualTo(LONG.generator());
  }

  @Test
  void numpyFindsTheSameParameters() throws Exception {
    String check =
        """
        M = np.array(list(itertools.product(range(q), repeat=len(G)))[1:])
        print(G.shape[1], len(G), np.count_nonzero(M @ G % q, axis=1).min(), len(H), np.count_nonzero(G @ H.T % q))
        """;
    String script =
        "import itertools, sys\n"
            + CodeWriter.of(HAMMING).text(Form.NUMPY)
            + check
            + CodeWriter.of(TETRACODE).text(Form.NUMPY)
            + check
            + CodeWriter.of(LONG).text(Form.NUMPY)
            + "for text in (G, G * 1.0, repr(G.astype(np.uint8)), repr(G > 0), G.tolist()): print('@@', text, sep='\\n')\n"
            + "print('@@'); np.savetxt(sys.stdout, G)\n";
    List<String> parts = run(script, "python3");
    assertThat(parts.get(0).lines()).containsExactly("7 4 3 3 0", "4 2 3 2 0");
    assertThat(parts.subList(1, parts.size()))
        .hasSize(6)
        .allSatisfy(printed -> assertThat(generator(printed)).isEqualTo(LONG.generator()));
  }
}
