package org.codewright.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.codewright.format.AtomicFiles;
import org.codewright.table.TableFolder;

/** Whole folders, for tests to copy and compare. */
public final class Folders {
  private Folders() {}

  /** The text of each file beneath the folder, by its path. */
  public static SortedMap<String, String> texts(Path folder) {
    SortedMap<String, String> texts = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        texts.put(folder.relativize(file).toString(), Files.readString(file));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return texts;
  }

  public static void copy(Path source, Path target) {
    texts(source).forEach((file, text) -> AtomicFiles.write(target.resolve(file), text));
  }

  /** Each cell of the folder's table with its two bounds. */
  public static List<String> bounds(Path folder) {
    return new TableFolder(folder)
        .read().rows().stream()
            .map(row -> row.cell() + " " + row.lower().value() + " " + row.upper().value())
            .toList();
  }
}
