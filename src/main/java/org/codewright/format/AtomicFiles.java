package org.codewright.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.UUID;
import org.codewright.work.InputException;

/** Replaces a file whole or not at all, whatever happens to the process or the disk. */
public final class AtomicFiles {
  /** Ends the name of a file that is still being written, or that a killed process left. */
  public static final String PARTIAL_SUFFIX = ".partial";

  private AtomicFiles() {}

  /** Writes the text in UTF-8, creating the folder if need be. */
  public static void write(Path file, String text) {
    write(file, text.getBytes(UTF_8));
  }

  /** Writes the bytes, unless the file already holds them. */
  public static void write(Path file, byte[] bytes) {
    Path partial = file.resolveSibling("." + UUID.randomUUID() + PARTIAL_SUFFIX);
    try {
      if (Files.isRegularFile(file)
          && Files.size(file) == bytes.length
          && Arrays.equals(Files.readAllBytes(file), bytes)) {
        return;
      }
      Path folder = file.toAbsolutePath().getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      try {
        try (FileChannel channel =
            FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
          for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
            channel.write(rest);
          }
          channel.force(false);
        }
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw new InputException("cannot write %s: %s", file, reason(e));
    }
  }

  /** The cause of a failure, in words for the user. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is not a folder";
    }
    return String.valueOf(
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage());
  }
}
