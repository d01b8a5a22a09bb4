package org.codewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.codewright.format.AtomicFiles;
import org.codewright.table.TableFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MergeCommandTest {
  @TempDir Path folder;

  private Path table(String name, String options) {
    assertThat(Run.line("table --fresh " + options + " --out", folder.resolve(name)).status())
        .isZero();
    return folder.resolve(name);
  }

  private Path words(Path table, int row) {
    String code =
        table.resolve(new TableFolder(table).read().rows().get(row).lower().code()).toString();
    AtomicFiles.write(folder.resolve("=mine.txt"), Run.of("export", code, "--to", "words").out());
    return folder.resolve("=mine.txt");
  }

  @Test
  void aUsersCodeImprovesItsCellAndItsNeighbours() {
    Path mine = words(table("found", "--d 3 --n 11 --focus short"), 0);
    Path target = table("target", "--d 4 --n 11..13 --focus none");
    assertThat(Folders.bounds(target)).doesNotContain("A(12,4) 144 160");
    Run run = Run.of("merge", mine, "--as", "words", "--out", target);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(Folders.bounds(target))
        .containsExactly("A(11,4) 72 80", "A(12,4) 144 160", "A(13,4) 256 256");
    assertThat(Run.of("verify", target).status()).isZero();
  }

  @Test
  void aCodeStartsATableOfItsOwn() {
    Path target = folder.resolve("target");
    assertThat(
            Run.withInput("00000\n11100\n00111\n", "merge", "-", "--as", "words", "--out", target)
                .status())
        .isZero();
    assertThat(Folders.bounds(target)).containsExactly("A(5,3) 3 4");
  }

  @Test
  void aLinearTableTakesOnlyLinearCodes() {
    Path target = table("target", "--linear --n 4");
    assertThat(
            Run.withInput("00000\n11100\n00111\n", "merge", "-", "--as", "words", "--out", target)
                .status())
        .isEqualTo(2);
    assertThat(
            Run.withInput("11100\n00111\n", "merge", "-", "--as", "generator", "--out", target)
                .status())
        .isZero();
    assertThat(Folders.bounds(target)).contains("d[5,2] 3 3");
    assertThat(Run.of("verify", target).status()).isZero();
  }

  @Test
  void oneForgedSourceStopsAllOfAMerge() {
    Path good = table("good", "--d 3 --n 3..5");
    Path forged = table("forged", "--d 3 --n 8");
    Path csv = forged.resolve("table.csv");
    AtomicFiles.write(csv, AtomicFiles.read(csv).orElseThrow().replace(",20,20,", ",21,21,"));
    Run run = Run.of("merge", good, forged, "--out", folder.resolve("target"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("A(8,3)");
    assertThat(folder.resolve("target")).doesNotExist();
  }
}
