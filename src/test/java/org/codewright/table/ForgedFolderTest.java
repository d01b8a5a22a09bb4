package org.codewright.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.codewright.Codes;
import org.codewright.Search;
import org.codewright.Verification;
import org.codewright.cli.Folders;
import org.codewright.code.Parameters;
import org.codewright.evidence.Origin;
import org.codewright.evidence.Witness;
import org.codewright.format.AtomicFiles;
import org.codewright.format.CodeFile;
import org.codewright.verify.Refutation;
import org.codewright.work.Budget;
import org.codewright.work.InputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Folders whose evidence is sound in itself, but which would tell a reader something else. */
class ForgedFolderTest {
  private final Budget budget = Budget.unlimited().withThreads(1);
  @TempDir Path folder;

  @BeforeEach
  void copyASoundFolder() {
    Folders.copy(Path.of("src/test/resources/compatibility/1/results"), folder);
  }

  private void edit(String file, UnaryOperator<String> change) {
    String text = AtomicFiles.read(folder.resolve(file)).orElseThrow();
    assertThat(change.apply(text)).isNotEqualTo(text);
    AtomicFiles.write(folder.resolve(file), change.apply(text));
  }

  private Verification verify() {
    return Verification.ofFolder(folder, budget);
  }

  private Row.Linear firstLinearCode() {
    return new TableFolder(folder).read().rows().get(0).linear().orElseThrow();
  }

  @Test
  void theOriginalHolds() {
    assertThat(verify().holds()).isTrue();
  }

  @Test
  void aDimensionWithoutItsCode() {
    String code = firstLinearCode().code();
    edit("table.csv", text -> text.replace(",4," + code + ",", ",5,,"));
    assertThat(verify().failures()).singleElement().asString().contains("A(7,3)", "linear_k");
  }

  @Test
  void aSecondColumnOfLowerBounds() {
    // Most other readers of CSV take the last column of a name.
    edit(
        "table.csv",
        text -> text.replace("\n", ",99\n").replaceFirst("version,99", "version,lower"));
    assertThatThrownBy(this::verify)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("the column lower stands twice");
  }

  @ParameterizedTest
  @ValueSource(strings = {"q,n,d,w,lower,upper\n", "A(8,3) = 21\n"})
  void oneLineThatIsNotOurHeader(String text) {
    edit("table.csv", unused -> text);
    assertThatThrownBy(this::verify)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("is not the header of a table");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "q,n,d,w,lower,upper,code,lower_from,upper_from\n"})
  void aTableWithoutRows(String text) {
    edit("table.csv", unused -> text);
    assertThat(verify().failures()).containsExactly("table.csv has no rows");
  }

  @Test
  void aGeneratorOfTooLowARank() {
    edit(
        firstLinearCode().generator(),
        text -> text.lines().findFirst().orElseThrow().concat("\n").repeat(4));
    assertThat(verify().failures()).singleElement().asString().contains("do not match");
  }

  @ParameterizedTest
  @ValueSource(strings = {CodeFile.GENERATOR, CodeFile.PARITY_CHECK})
  void oneWrongMatrixAloneBesideACode(String file) {
    Path code = CodeFile.save(folder, new Witness(Codes.hamming(2, 7), new Origin.Supplied("h")));
    String other = file.equals(CodeFile.GENERATOR) ? CodeFile.PARITY_CHECK : CodeFile.GENERATOR;
    AtomicFiles.delete(folder.resolve(other));
    assertThat(CodeAudit.ofStored(code, Optional.empty(), budget).confirmed()).isTrue();
    assertThat(verify().holds()).isTrue();
    edit(file, text -> text.replaceFirst("0", "1"));
    assertThatThrownBy(() -> CodeAudit.ofStored(code, Optional.empty(), budget))
        .isInstanceOf(Refutation.class);
    assertThat(verify().failures()).singleElement().asString().contains(file);
  }

  @Test
  void aClassificationReportWithOtherCounts() {
    edit(
        "classifications/q2-n8-d3-m20-in-2/unit-1.json",
        text -> text.replaceAll("(\"labelled\": \"?)([1-9])", "$11$2"));
    assertThat(verify().failures()).singleElement().asString().contains("(8,20,3)");
  }

  @Test
  void aSearchRefusesAFalseStoredBoundAsBadInput() {
    edit("certificates/q2-n7.json", text -> text.replace("\"at_most\": 16", "\"at_most\": 15"));
    assertThatThrownBy(() -> Search.largest(Parameters.binary(7, 3)).savingTo(folder).run(budget))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("A(7,3)");
  }
}
