package org.codewright.analysis.symmetry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.data.Percentage;
import org.codewright.algebra.Word;
import org.codewright.code.Code;
import org.codewright.work.Budget;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Needs dreadnaut, from the Debian package nauty. */
@Tag("external")
class NautyTest {
  @Test
  void nautyFindsTheSameGroupsAndTheSameClasses(@TempDir Path folder) throws IOException {
    RandomCodes random = new RandomCodes(2);
    List<Code> codes = new ArrayList<>();
    StringBuilder script = new StringBuilder("-a -m c\n");
    for (int trial = 0; trial < 400; trial++) {
      int q = random.between(2, 4);
      Code code = random.symmetric(q, random.between(2, q == 2 ? 10 : 5));
      codes.add(code);
      script.append(graph(code));
    }
    Path input = Files.writeString(folder.resolve("script"), script);
    Process nauty = new ProcessBuilder("dreadnaut").redirectInput(input.toFile()).start();
    String output = new String(nauty.getInputStream().readAllBytes(), UTF_8);
    List<String> orders = all("grpsize=([0-9.e]+)", output);
    List<String> hashes = all("\\[(N.*)]", output);
    List<List<Object>> ours = new ArrayList<>();
    List<List<Object>> theirs = new ArrayList<>();
    for (int i = 0; i < codes.size(); i++) {
      Code code = codes.get(i);
      Symmetry symmetry = Equivalence.ISOMETRY.symmetry(code, Budget.unlimited()).orElseThrow();
      assertThat(new BigDecimal(symmetry.order()))
          .isCloseTo(new BigDecimal(orders.get(i)), Percentage.withPercentage(1e-7));
      ours.add(List.of(code.q(), Images.listed(code, symmetry.toCanonical()).cosets()));
      theirs.add(List.of(code.q(), code.n(), hashes.get(i)));
    }
    assertThat(ours.stream().map(ours::indexOf).toList())
        .isEqualTo(theirs.stream().map(theirs::indexOf).toList());
    assertThat(new HashSet<>(ours)).hasSizeBetween(100, 380);
  }

  private static List<String> all(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }

  /** A clique on the symbols of each position, and a vertex for each word. */
  private static String graph(Code code) {
    int q = code.q();
    int pairs = q * code.n();
    List<Word> words = RandomCodes.list(code);
    List<String> neighbours = new ArrayList<>();
    for (int pair = 0; pair < pairs; pair++) {
      StringBuilder line = new StringBuilder();
      for (int other = pair - pair % q; other < pair; other++) {
        line.append(' ').append(other);
      }
      neighbours.add(line.toString());
    }
    for (Word word : words) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < code.n(); i++) {
        line.append(' ').append(q * i + word.get(i));
      }
      neighbours.add(line.toString());
    }
    return "n="
        + neighbours.size()
        + " g "
        + String.join(";", neighbours)
        + ".\nf=[0:"
        + (pairs - 1)
        + "] x z\n";
  }
}
