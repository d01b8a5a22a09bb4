package org.codewright.table;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.codewright.format.Archive;
import org.codewright.format.AtomicFiles;
import org.codewright.work.InputException;

/**
 * A table on disk.
 *
 * <p>It verifies at every instant. Evidence is only added before table.csv is replaced, and only
 * dropped after it, each file is replaced whole, and a change starts from what the folder holds
 * under its lock. So a killed run, a full disk or a second run loses no bound.
 */
public record TableFolder(Path path) {
  /** The files in the subfolders that are ours to read and to delete. */
  private static final Pattern EVIDENCE =
      Pattern.compile("q\\d+-n\\d+(\\.json|-d\\d+-k\\d+-\\w+\\.[GH]\\.txt)");

  /** The folder, which must hold a table, or the start of a campaign that has found nothing yet. */
  public static TableFolder existing(Path path) {
    TableFolder folder = new TableFolder(path);
    InputException.check(Files.exists(path), "%s: no such folder", path);
    AtomicFiles.checkReadable(path);
    InputException.check(
        folder.exists() || new Checkpoint(folder).exists(), "%s holds no %s", path, TableCsv.NAME);
    return folder;
  }

  /** The folder itself if it holds a table, and else the tables in its subfolders. */
  public static List<TableFolder> within(Path path) {
    TableFolder own = new TableFolder(path);
    List<TableFolder> inner =
        AtomicFiles.list(path).stream()
            .map(name -> new TableFolder(path.resolve(name)))
            .filter(TableFolder::exists)
            .toList();
    return own.exists() || new Checkpoint(own).exists() || inner.isEmpty()
        ? List.of(existing(path))
        : inner;
  }

  public boolean exists() {
    return Files.isRegularFile(path.resolve(TableCsv.NAME));
  }

  /** The table as it stands, which has no rows if there is none yet. */
  public Table read() {
    Map<String, String> texts = FolderLock.reading(path, this::snapshot);
    return new Table(path.toString(), file -> Optional.ofNullable(texts.get(file)));
  }

  private Map<String, String> snapshot() {
    Map<String, String> texts = new HashMap<>();
    Stream.concat(
            Stream.of(TableCsv.NAME),
            Stream.of(Table.CODES, Table.CERTIFICATES, Table.MATRICES)
                .flatMap(folder -> evidenceFiles(folder).stream().map(file -> folder + file)))
        .forEach(
            file -> AtomicFiles.read(path.resolve(file)).ifPresent(text -> texts.put(file, text)));
    return texts;
  }

  /**
   * Refuses, before any work is done, a folder that cannot be written or holds the other kind of
   * table.
   */
  public void checkTakes(Grid grid) {
    edit(revision -> revision.checkTakes(grid.cells().get(0)));
  }

  /** Lets the editor change the table, and saves the result. */
  void edit(Consumer<Revision> editor) {
    FolderLock.writing(
        path,
        () -> {
          Table table = live();
          Revision revision = new Revision(table);
          editor.accept(revision);
          revision.matrices().forEach((file, text) -> AtomicFiles.write(path.resolve(file), text));
          save(Table.CODES, table.codes);
          save(Table.CERTIFICATES, table.proofs);
          if (!table.rows.isEmpty()) {
            AtomicFiles.write(path.resolve(TableCsv.NAME), TableCsv.print(table.rows.values()));
          }
        });
  }

  /**
   * Drops the evidence that better bounds have replaced, and what killed runs left half written.
   * Then the action may write beside the table, which stays as it is meanwhile.
   */
  public void tidy(Consumer<Table> action) {
    FolderLock.writing(
        path,
        () -> {
          Table table = live();
          Set<String> codes = new HashSet<>();
          Set<String> proofs = new HashSet<>();
          Set<String> matrices = new HashSet<>();
          for (Row row : table.rows()) {
            codes.add(Table.within(Table.CODES, row.lower().code()));
            proofs.add(Table.within(Table.CERTIFICATES, row.upper().certificate()));
            row.linear().ifPresent(linear -> codes.add(Table.within(Table.CODES, linear.code())));
            row.linear()
                .ifPresent(
                    linear -> matrices.addAll(List.of(linear.generator(), linear.parityCheck())));
          }
          table.codes.retain(codes, evidenceFiles(Table.CODES));
          table.proofs.retain(proofs, evidenceFiles(Table.CERTIFICATES));
          save(Table.CODES, table.codes);
          save(Table.CERTIFICATES, table.proofs);
          evidenceFiles(Table.MATRICES).stream()
              .filter(file -> !matrices.contains(Table.MATRICES + file))
              .forEach(file -> AtomicFiles.delete(path.resolve(Table.MATRICES + file)));
          for (String folder : List.of("", Table.CODES, Table.CERTIFICATES, Table.MATRICES)) {
            AtomicFiles.deleteLeftovers(path.resolve(folder));
          }
          action.accept(table);
        });
  }

  private Table live() {
    return new Table(path.toString(), file -> AtomicFiles.read(path.resolve(file)));
  }

  private List<String> evidenceFiles(String folder) {
    return AtomicFiles.list(path.resolve(folder)).stream()
        .filter(EVIDENCE.asMatchPredicate())
        .toList();
  }

  private void save(String folder, Archive<?> archive) {
    archive
        .takeChanges()
        .forEach(
            (name, text) -> {
              Path file = path.resolve(folder + name);
              text.ifPresentOrElse(t -> AtomicFiles.write(file, t), () -> AtomicFiles.delete(file));
            });
  }
}
