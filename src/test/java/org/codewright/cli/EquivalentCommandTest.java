package org.codewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EquivalentCommandTest {
  @TempDir Path folder;

  private Run compare(String first, String second, String options) throws IOException {
    Path one = Files.writeString(folder.resolve("one.txt"), first.replace(' ', '\n'));
    Path other = Files.writeString(folder.resolve("other.txt"), second.replace(' ', '\n'));
    return Run.line("equivalent " + options, one, other);
  }

  @Test
  void equalWeightsAreNotEnough() throws IOException {
    Run run = compare("110000 001100 000011", "110000 101000 111111", "--as generator");
    assertThat(run.status()).isZero();
    assertThat(run.out()).startsWith("not equivalent under permutations of the positions:");
  }

  @Test
  void thePrintedMapTakesTheFirstCodeToTheSecond() throws IOException {
    String first = "0000 0111 1220";
    String second = "1111 2221 1002";
    JsonNode map = compare(first, second, "--as words --q 3 --json").json();
    assertThat(map.get("equivalent").asBoolean()).isTrue();
    for (String word : List.of("0000", "0111", "1220")) {
      char[] image = new char[4];
      for (int i = 0; i < 4; i++) {
        int symbol = map.get("symbols").get(i).get(word.charAt(i) - '0').asInt();
        image[map.get("positions").get(i).asInt() - 1] = (char) ('0' + symbol);
      }
      assertThat(second).contains(new String(image));
    }
  }

  @Test
  void theNotionDecides() throws IOException {
    assertThat(compare("111", "112", "--as generator --q 3").out()).startsWith("equivalent");
    assertThat(compare("111", "112", "--as generator --q 3 --under permutation").out())
        .startsWith("not equivalent");
    assertThat(compare("000 111 222", "112", "--as words,generator --q 3 --under monomial").out())
        .startsWith("equivalent");
    assertThat(compare("000 111", "001 110", "--as words").out()).startsWith("equivalent");
    assertThat(compare("000 111", "001 110", "--as words --under monomial").status()).isEqualTo(2);
    assertThat(compare("000 111", "0000 1111", "--as words").out()).contains("lengths differ");
  }

  @Test
  void aHammingCodeByItsGeneratorIsTheOneByItsChecks() throws IOException {
    Run run =
        compare(
            "1101000 0110100 0011010 0001101",
            "0001111 0110011 1010101",
            "--as generator,parity-check");
    assertThat(run.out()).startsWith("equivalent").contains("position 7 -> ");
  }
}
