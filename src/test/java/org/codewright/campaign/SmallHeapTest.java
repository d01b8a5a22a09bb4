package org.codewright.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.codewright.format.AtomicFiles;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Under a heap of 256 MB, a request past a limit is refused in one line that names the cause. */
@Timeout(120)
class SmallHeapTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "search --n 2000000000 --d 3, 2000000000",
    "search --n 60 --d 3 --method exhaustive, exhaustive cannot",
    "clique GRAPH, 3000000000",
    "construct reed-muller --r 10 --m 20, limit"
  })
  void refused(String line, String cause) throws Exception {
    Path graph = folder.resolve("graph");
    AtomicFiles.write(graph, "p edge 3000000000 1\ne 1 2\n");
    List<String> command =
        Child.program(
            Arrays.stream(line.split(" "))
                .map(word -> word.equals("GRAPH") ? graph : word)
                .toArray());
    command.add(1, "-Xmx256m");
    try (Child child = Child.start(folder, command)) {
      assertThat(child.status()).as(child::output).isEqualTo(2);
      assertThat(child.output()).hasLineCount(1).contains(cause);
    }
  }
}
