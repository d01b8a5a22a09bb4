package org.codewright;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.codewright.cli.Run;
import org.codewright.format.AtomicFiles;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the console blocks of the README and the manual. A line of three dots stands for any lines,
 * and three dots within a line for any text. What an example writes under out/ goes to a temporary
 * folder.
 */
class DocsTest {
  private static final Pattern BLOCK =
      Pattern.compile("^```console\\n(.*?)^```", Pattern.MULTILINE | Pattern.DOTALL);
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)[^)]*\\)");

  @TempDir Path folder;

  static Stream<Path> pages() {
    return Stream.concat(
        Stream.of(Path.of("README.md")),
        AtomicFiles.list(Path.of("docs")).stream()
            .filter(name -> name.endsWith(".md"))
            .map(name -> Path.of("docs", name)));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesPrintWhatThePageShows(Path page) throws IOException {
    SoftAssertions softly = new SoftAssertions();
    for (MatchResult block : BLOCK.matcher(Files.readString(page)).results().toList()) {
      for (String example : Splitter.on("\n$ ").omitEmptyStrings().split("\n" + block.group(1))) {
        List<String> lines = example.replace("\\\n", " ").lines().toList();
        String shown = lines.stream().skip(1).map(DocsTest::pattern).collect(Collectors.joining());
        String printed =
            run(lines.get(0))
                .lines()
                .map(line -> line.stripTrailing() + "\n")
                .collect(Collectors.joining());
        softly
            .assertThat(Pattern.matches(shown + "\n*", printed + "\n"))
            .as("%s: %s printed%n%s", page, lines.get(0), printed)
            .isTrue();
      }
    }
    softly.assertAll();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhereAndTheReadmeListsThePage(Path page) throws IOException {
    LINK.matcher(Files.readString(page).replaceAll("(?s)```.*?```|`[^`\n]*`", ""))
        .results()
        .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
    if (page.startsWith("docs")) {
      assertThat(Path.of("README.md")).content().contains("(docs/" + page.getFileName());
    }
  }

  private static String pattern(String line) {
    return line.strip().equals("...")
        ? "(?s:.*?)"
        : Splitter.on("...")
                .splitToStream(line.stripTrailing())
                .map(Pattern::quote)
                .collect(Collectors.joining(".*"))
            + "\n";
  }

  /** Runs a pipeline of codewright, echo, printf and cat, which may end in a file. */
  private String run(String line) {
    String out = folder + "/";
    String text = "";
    String errors = "";
    List<String> sides = Splitter.on(" > ").splitToList(line);
    for (String stage : Splitter.on(" | ").split(sides.get(0))) {
      List<String> words =
          WORD.matcher(stage)
              .results()
              .map(
                  word ->
                      word.group(3) != null
                          ? word.group(3)
                          : word.group().substring(1, word.group().length() - 1))
              .map(word -> word.replaceFirst("^out/", out))
              .toList();
      List<String> arguments = words.subList(1, words.size());
      switch (words.get(0)) {
        case "echo" -> text = String.join(" ", arguments) + "\n";
        case "printf" -> text = arguments.get(0).replace("\\n", "\n");
        case "cat" -> text = AtomicFiles.read(Path.of(arguments.get(0))).orElseThrow();
        case "./codewright" -> {
          Run run = Run.withInput(text, arguments.toArray());
          text = run.out();
          errors += run.err();
        }
        default -> throw new AssertionError("a console block cannot run " + stage);
      }
    }
    if (sides.size() > 1) {
      AtomicFiles.write(folder.resolve(sides.get(1).replaceFirst("^out/", "")), text);
      text = "";
    }
    return (text + errors).replace(out, "out/");
  }
}
