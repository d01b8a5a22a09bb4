package org.codewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.analysis.Samples;
import org.codewright.support.Combinatorics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs of the kinds that have tripped other tools. */
class AwkwardCasesTest {
  private static Pipe generator(String rows) {
    return Pipe.rows("generator", rows);
  }

  @ParameterizedTest
  @ValueSource(strings = {"111 000", "111 111 111"})
  void theRankCountsAndNotTheRows(String rows) {
    assertThat(generator(rows).run("analyze -").out())
        .contains("[3,1,3]", "(4 cosets)")
        .containsPattern("covering radius +1\n");
  }

  @Test
  void theZeroCodeHasNoDistance() {
    Pipe zero = generator("000");
    assertThat(zero.shape()).isEqualTo("3,1,null");
    assertThat(zero.analyze().get("k").asInt(-1)).isZero();
    assertThat(zero.export("parity-check")).isEqualTo("100 010 001");
    assertThat(zero.then("dual -").shape()).isEqualTo("3,8,1");
    assertThat(zero.decode("101").get("errors")).hasToString("[1,3]");
  }

  @Test
  void theReportDoesNotDependOnTheBasis() {
    assertThat(generator("1111 0011").run("analyze -").out())
        .isEqualTo(generator("1100 0011").run("analyze -").out())
        .contains("[4,2,2]");
  }

  @Test
  void aZeroColumnStaysWhereItIs() {
    Pipe code = generator("0110 0011");
    assertThat(code.shape()).isEqualTo("4,4,2");
    assertThat(code.export("generator")).isEqualTo("0110 0011");
    assertThat(code.export("parity-check")).isEqualTo("1000 0111");
    assertThat(code.analyze().get("standard_form_permutation")).hasToString("[2,3,1,4]");
  }

  /** In the second, both rows weigh 4, but their sum 2. */
  @ParameterizedTest
  @CsvSource({"111111000000 000011111100,6,true", "111100000000 111010000000,2,false"})
  void doublyEvenTakesBothConditions(String rows, int d, boolean selfOrthogonal) {
    JsonNode report = generator(rows).analyze();
    assertThat(report.get("d").asInt()).isEqualTo(d);
    assertThat(report.get("self_orthogonal").asBoolean()).isEqualTo(selfOrthogonal);
    assertThat(report.get("divisor").asInt()).isEqualTo(2);
  }

  @Test
  void aPerfectCodeNeedsNoZeroWord() {
    assertThat(Pipe.rows("words", "00001 11110").analyze().get("perfect").asBoolean()).isTrue();
    assertThat(Pipe.rows("words", "00001 11111").analyze().get("perfect").asBoolean(true))
        .isFalse();
  }

  @Test
  void aRepeatedWordIsNamedWithBothLines() {
    Run run = Pipe.rows("words", "0011 1100 1111 1100").run("analyze -");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("2", "4").containsPattern("lines? ");
  }

  @ParameterizedTest
  @CsvSource({
    "2,1,32",
    "2,2,16",
    "2,5,2",
    "2,6,1",
    "3,1,243",
    "3,2,81",
    "3,5,3",
    "6,1,7776",
    "6,2,1296",
    "6,9,1"
  })
  void everyBoundHoldsAtTheEnds(int q, int d, int size) {
    JsonNode result = Run.line("bounds --n 5 --json --q", q, "--d", d).json();
    assertThat(result.get("upper").asInt()).isEqualTo(size);
    result
        .get("bounds")
        .properties()
        .forEach(
            bound ->
                assertThat(bound.getValue().asInt())
                    .as(bound.getKey())
                    .matches(
                        value ->
                            bound.getKey().equals("gilbert-varshamov")
                                ? value <= size
                                : value >= size));
    assertThat(Run.line("search --n 5 --json --q", q, "--d", d).json().get("lower").asInt())
        .isEqualTo(size);
  }

  @ParameterizedTest
  @CsvSource({
    "--n 4 --d 3 --size 3,impossible",
    "--n 15 --d 5 --size 256,found",
    "--n 15 --d 5 --linear --k 8,impossible"
  })
  void existenceIsNeitherTheHammingBoundNorLinear(String cell, String status) {
    assertThat(Run.line("search --json " + cell).json().get("status").asText()).isEqualTo(status);
  }

  @Test
  void distanceCountsAreAverages() {
    assertThat(Run.line("bounds --n 17 --d 4 --w 3 --json").json().get("upper").asInt())
        .isEqualTo(44);
    assertThat(Pipe.rows("words", "000 011 111").analyze().get("distances"))
        .hasToString("[1,\"2/3\",\"2/3\",\"2/3\"]");
  }

  @Test
  void krawtchoukValuesPass64Bits() {
    assertThat(Combinatorics.krawtchouk(4, 12300, 5, 6))
        .isEqualTo(new BigInteger("567785569973042442072"));
  }

  @Test
  void equalWeightsDoNotMakeCodesEquivalent() {
    JsonNode first = generator("110000 001100 000011").analyze("--automorphisms");
    JsonNode second = generator("110000 101000 111111").analyze("--automorphisms");
    assertThat(first.get("weights")).isEqualTo(second.get("weights"));
    assertThat(List.of(first.get("automorphisms").asInt(), second.get("automorphisms").asInt()))
        .containsExactly(48, 36);
  }

  @Test
  void hsiaoCodesAreLightAndLevel() {
    Pipe code = Pipe.construct("hsiao --k 32");
    assertThat(code.shape()).isEqualTo("39,4294967296,4");
    List<Integer> weights =
        Matrix.parse(2, code.export("parity-check").split(" ", -1)).rows().stream()
            .map(Word::weight)
            .toList();
    assertThat(weights).containsOnly(14, 15);
    assertThat(weights.stream().mapToInt(weight -> weight).sum()).isEqualTo(103);
    assertThat(Run.line("construct hsiao --k 266").out()).contains("[276,266,4]");
  }

  @Test
  void aHardDistanceLeavesAnInterval() {
    Pipe code = new Pipe(Samples.matrix(new Random(1), 2, 150, 300).toString(), "");
    Run run = code.run("analyze - --only distance --json --work-limit 20k");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.json().get("d").isNull()).isTrue();
    assertThat(run.json().get("d_lower").asInt()).isBetween(4, 20);
    assertThat(Word.parse(2, run.json().get("lightest_word").asText()).weight())
        .isEqualTo(run.json().get("d_upper").asInt());
  }

  @Test
  void lengthsPast65536Work() {
    JsonNode hamming = Pipe.construct("hamming --r 17").analyze();
    assertThat(hamming.get("perfect_confirmed").asBoolean()).isTrue();
    assertThat(hamming.get("size").bigIntegerValue())
        .isEqualTo(BigInteger.ONE.shiftLeft(131071 - 17));
    Pipe twoRows = generator("1".repeat(70000) + " " + "10".repeat(35000));
    assertThat(twoRows.analyze("--only", "weights").get("weights").get(35000).asInt()).isEqualTo(2);
    assertThat(twoRows.decode("0".repeat(69999) + "1").get("errors")).hasToString("[70000]");
  }

  @Test
  void aPageShowsTheReport(@TempDir Path folder) throws IOException {
    Path page = folder.resolve("golay.html");
    assertThat(Pipe.construct("golay").run("analyze - --html " + page).status()).isZero();
    assertThat(Files.readString(page)).contains("[23,12,7]", "covering radius");
  }
}
