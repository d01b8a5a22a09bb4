package org.codewright.report;

import java.nio.file.Path;
import org.codewright.format.AtomicFiles;
import org.codewright.table.TableFolder;

/** Finishes a folder for reading: tidies it, and writes its README.md and its page. */
public final class FolderReport {
  private FolderReport() {}

  public static void write(TableFolder folder) {
    folder.tidy(
        table -> {
          if (table.rows().isEmpty()) {
            return;
          }
          Path readme = folder.path().resolve("README.md");
          if (AtomicFiles.read(readme)
              .map(text -> text.startsWith(TableMarkdown.MARK))
              .orElse(true)) {
            AtomicFiles.write(readme, TableMarkdown.of(table.rows()));
          }
          TablePage.write(folder.path(), table);
        });
  }
}
