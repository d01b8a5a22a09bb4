package org.codewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.codewright.code.Parameters;
import org.codewright.construct.StartingPoints;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Rule;
import org.codewright.evidence.Witness;
import org.codewright.format.AtomicFiles;
import org.codewright.format.CodeFile;
import org.codewright.search.Ledger;
import org.codewright.table.Cell;
import org.codewright.table.Recorder;
import org.codewright.table.Row;
import org.codewright.table.TableFolder;
import org.codewright.work.Budget;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One forgery for each kind of evidence, which the checker must refuse by naming the cell. */
class VerifyCommandTest {
  @TempDir static Path originals;
  @TempDir Path folder;

  @BeforeAll
  static void writeTables() {
    Run.line("table --d 3 --n 7..9,12 --fresh --out", originals.resolve("sizes"));
    Run.line("table --linear --n 7 --fresh --out", originals.resolve("linear"));
  }

  private Row row(String table, Cell cell) {
    Folders.copy(originals.resolve(table), folder);
    return new TableFolder(folder).read().row(cell).orElseThrow();
  }

  private Row row(int n) {
    return row("sizes", new Cell.Size(Parameters.binary(n, 3)));
  }

  private void edit(String file, UnaryOperator<String> change) {
    String text = AtomicFiles.read(folder.resolve(file)).orElseThrow();
    assertThat(change.apply(text)).isNotEqualTo(text);
    AtomicFiles.write(folder.resolve(file), change.apply(text));
  }

  private void assertRefused(String cell, String cause) {
    Run run = Run.of("verify", folder);
    assertThat(run.status()).as(run.out() + run.err()).isEqualTo(1);
    assertThat(run.out().lines())
        .as(run.out())
        .anyMatch(line -> line.contains(cell + ": ") && line.contains(cause));
  }

  private static String flipFirstBit(String text, int from) {
    Matcher bit = Pattern.compile("[01]").matcher(text);
    assertThat(bit.find(from)).isTrue();
    return text.substring(0, bit.start())
        + (bit.group().equals("0") ? "1" : "0")
        + text.substring(bit.end());
  }

  @Test
  void theOriginalsHold() {
    Run run = Run.of("verify", originals, "--json");
    assertThat(run.status()).isZero();
    assertThat(run.json().get("cells").asInt()).isEqualTo(11);
    assertThat(run.json().get("checked_in_full").asInt()).isEqualTo(22);
  }

  @Test
  void aChangedBit() {
    row(12);
    edit("codes/q2-n12.json", text -> flipFirstBit(text, text.indexOf("\"parity_check\"")));
    assertRefused("A(12,3)", "");
  }

  @ParameterizedTest
  @CsvSource({
    "19,20,at least 19",
    "21,21,at least 21",
    "20,21,at most 21",
    "20,19,above its upper"
  })
  void editedBounds(int lower, int upper, String cause) {
    row(8);
    edit("table.csv", text -> text.replace("2,8,3,,20,20,", "2,8,3,," + lower + "," + upper + ","));
    assertRefused("A(8,3)", cause);
  }

  @ParameterizedTest
  @CsvSource({"2,3,edited", "4,4,closer than 4", "3,4,at most 4"})
  void editedDistances(int lower, int upper, String cause) {
    Row row = row("linear", new Cell.Distance(2, 7, 4));
    edit("table.csv", text -> text.replace("2,7,4,3,3,", "2,7,4," + lower + "," + upper + ","));
    assertRefused(row.cell().toString(), cause);
  }

  @Test
  void theCertificateOfAnotherCell() {
    String other = row(9).upper().certificate();
    String own = row(8).upper().certificate();
    edit("table.csv", text -> text.replace(own, other));
    assertRefused("A(8,3)", "its certificate says A(9,3)");
  }

  @Test
  void aWrongDualSolution() {
    row(12);
    edit(
        "certificates/q2-n13.json",
        text -> text.replaceAll("(\"data\": \\{\\s*\"\\w+\": \")", "$1-"));
    assertRefused("A(12,3)", "");
  }

  @Test
  void aCircularDerivation() {
    String reference = row(12).upper().certificate().substring("certificates/".length());
    edit(
        "certificates/q2-n12.json",
        text ->
            text.replaceAll("\"premises\": \\[[^]]*]", "\"premises\": [\"" + reference + "\"]"));
    assertRefused("A(12,3)", "circular");
  }

  @Test
  void matricesThatDoNotMatch() {
    edit(row(12).linear().orElseThrow().parityCheck(), text -> flipFirstBit(text, 0));
    assertRefused("A(12,3)", "do not match");
  }

  @Test
  void missingEvidence() {
    row(7);
    AtomicFiles.delete(folder.resolve("codes/q2-n7.json"));
    assertRefused("A(7,3)", "no entry");
  }

  @Test
  void aFalseClaimOfPerfection() {
    row(8);
    edit("table.csv", text -> text.replace(",28,4,false,", ",28,4,true,"));
    assertRefused("A(8,3)", "perfect");
  }

  @ParameterizedTest
  @CsvSource({"--perfect, 0", "--d 3 --size 2, 0", "--d 4, 1", "--size 3, 1"})
  void claimsOfOneCode(String claims, int status) {
    Run run = Run.withInput("000\n111\n", (Object[]) ("verify - --as words " + claims).split(" "));
    assertThat(run.status()).isEqualTo(status);
    assertThat(run.out())
        .contains("  perfect: 2 spheres of radius 1, of 4 words each, cover all 8 words");
  }

  @Test
  void aSavedCodeWithAChangedBitOrMatrix() {
    Witness hamming = StartingPoints.best(Parameters.linear(2, 12, 3), Budget.unlimited());
    for (String file : List.of(CodeFile.CODE, CodeFile.GENERATOR)) {
      CodeFile.save(folder, hamming);
      assertThat(Run.of("verify", folder).status()).isZero();
      assertThat(Run.of("verify", folder, "--perfect").status()).isEqualTo(1);
      edit(file, text -> flipFirstBit(text, text.indexOf("\"parity_check\"") + 1));
      assertThat(Run.of("verify", folder).status()).isEqualTo(1);
    }
  }

  @Test
  void aSolversWordIsCountedApart() {
    Run.line("search --n 7 --d 3 --fresh --out", folder);
    Parameters cell = Parameters.binary(10, 3);
    Ledger ledger = new Ledger();
    ledger.offer(cell, StartingPoints.best(cell, Budget.unlimited()));
    ledger.offer(Proof.of(cell, BigInteger.valueOf(72), Rule.CP_SAT));
    new Recorder(new TableFolder(folder), List.of(new Cell.Size(cell)), ledger, Budget.unlimited())
        .close();
    JsonNode report = Run.of("verify", folder, "--json").json();
    assertThat(report.get("solver").asInt()).isEqualTo(1);
    assertThat(report.get("checked_in_full").asInt()).isEqualTo(3);
    edit("table.csv", text -> text.replace(",solver,", ",certificate,"));
    assertRefused("A(10,3)", "rests on solver");
  }
}
