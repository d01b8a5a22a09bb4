package org.codewright.cli;

import static java.math.BigInteger.TWO;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundsCommandTest {
  @Test
  void listsTheTextbookValuesSideBySide() {
    JsonNode result = Run.line("bounds --n 12 --d 3 --fresh --json").json();
    Map<String, Integer> expected =
        Map.of(
            "hamming",
            315,
            "singleton",
            1024,
            "plotkin",
            512,
            "johnson",
            292,
            "gilbert-varshamov",
            256,
            "delsarte",
            292,
            "delsarte-constrained",
            256,
            "schrijver",
            256);
    expected.forEach(
        (name, value) ->
            assertThat(result.at("/bounds/" + name).asInt()).as(name).isEqualTo(value));
    assertThat(result.get("lower").asInt()).isEqualTo(256);
    assertThat(result.get("upper").asInt()).isEqualTo(256);
    assertThat(result.get("winner").asText()).isEqualTo("delsarte-constrained");
  }

  @Test
  void explainsTheWinner() {
    assertThat(Run.line("bounds --n 7 --d 3 --fresh").out())
        .startsWith("A(7,3) = 16\n")
        .contains("A(7,3) <= 16 by the Hamming bound", "Lloyd's condition allows it");
  }

  @Test
  void lloydRulesOutAPerfectCodeOfLength90() {
    JsonNode result = Run.line("bounds --n 90 --d 5 --json").json();
    assertThat(result.at("/bounds/hamming").bigIntegerValue()).isEqualTo(TWO.pow(78));
    assertThat(result.get("upper").bigIntegerValue()).isLessThan(TWO.pow(78));
    assertThat(result.get("perfection").asText()).contains("Lloyd's condition rules it out");
  }

  @Test
  void longCodesGetExactClosedForms() {
    JsonNode result = Run.line("bounds --n 4095 --d 3 --json").json();
    assertThat(result.get("lower").bigIntegerValue()).isEqualTo(TWO.pow(4083));
    assertThat(result.get("upper").bigIntegerValue()).isEqualTo(TWO.pow(4083));
  }

  @ParameterizedTest
  @CsvSource({
    "--n 8 --d 4 --w 4, 14",
    "--n 11 --d 5 --q 3 --work-limit 50k, 729",
    "--n 7 --d 5 --linear, 2",
    "--n 15 --d 5 --linear, 128",
    "--n 3 --d 4, 1",
    "--n 5 --d 1 --q 6, 7776"
  })
  void takesEveryKindOfCell(String options, int upper) {
    assertThat(Run.line("bounds --fresh --json " + options).json().get("upper").asInt())
        .isEqualTo(upper);
  }

  @ParameterizedTest
  @CsvSource({
    "--n 7, --d",
    "--n 7 --d 0, d must be",
    "--n 7 --d 3 --w 9, 9",
    "--n 7 --d 3 --q 6 --linear, prime power",
    "--n 7 --d 3 --w 3 --linear, constant weight",
    "--n 2000000 --d 3, lengths up to"
  })
  void refusesNonsense(String options, String cause) {
    Run run = Run.line("bounds " + options);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }

  @Test
  void searchSaysWhyALinearCodeIsImpossible() {
    assertThat(Run.line("search --linear --n 7 --k 4 --d 5 --fresh").out())
        .contains("impossible", "Plotkin bound");
  }
}
