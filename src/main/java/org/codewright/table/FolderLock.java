package org.codewright.table;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.codewright.format.AtomicFiles;
import org.codewright.work.InputException;

/**
 * Keeps the runs on one folder apart, by a lock of the operating system, which ends with its
 * process however that dies. Such a lock belongs to a whole process, so its threads take turns as
 * well.
 */
final class FolderLock {
  private static final String NAME = ".lock";

  private FolderLock() {}

  /** Runs the action while nobody else reads or writes. Creates the folder if need be. */
  static synchronized void writing(Path folder, Runnable action) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try (FileChannel channel = FileChannel.open(folder.resolve(NAME), CREATE, WRITE)) {
        channel.lock();
        action.run();
      }
    } catch (IOException e) {
      throw new InputException("cannot write to %s: %s", folder, AtomicFiles.reason(e));
    }
  }

  /** Runs the action while nobody writes. A folder with no lock file has no writer. */
  static synchronized <T> T reading(Path folder, Supplier<T> action) {
    if (!Files.isReadable(folder.resolve(NAME))) {
      return action.get();
    }
    try (FileChannel channel = FileChannel.open(folder.resolve(NAME), READ)) {
      channel.lock(0, Long.MAX_VALUE, true);
      return action.get();
    } catch (IOException e) {
      throw new InputException("cannot read %s: %s", folder, AtomicFiles.reason(e));
    }
  }
}
