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
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.codewright.support.Memory;
import org.codewright.work.InputException;

/** Replaces a file whole or not at all, whatever happens to the process or the disk. */
public final class AtomicFiles {
  /** Ends the name of a file that is still being written, or that a killed process left. */
  private static final String PARTIAL_SUFFIX = ".codewright-partial";

  private static final long MAX_BYTES = 1 << 28;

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

  /** The text of a file of our own, which is in UTF-8; none if there is no such file. */
  public static Optional<String> read(Path file) {
    try {
      long size = Files.size(file);
      InputException.check(
          size <= MAX_BYTES, "%s is past the limit of %d MB", file, MAX_BYTES >> 20);
      Memory.require(8.0 * size, "reading " + file);
      String text = new String(Files.readAllBytes(file), UTF_8);
      return Optional.of(text.startsWith("\uFEFF") ? text.substring(1) : text);
    } catch (NoSuchFileException e) {
      return Optional.empty();
    } catch (IOException e) {
      throw new InputException("cannot read %s: %s", file, reason(e));
    }
  }

  /** The names of the files in the folder, in order; none if there is no such folder. */
  public static List<String> list(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> String.valueOf(file.getFileName())).sorted().toList();
    } catch (IOException e) {
      throw new InputException("cannot read %s: %s", folder, reason(e));
    }
  }

  /** Deletes the file, if there is one. */
  public static void delete(Path file) {
    try {
      if (Files.exists(file)) {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw new InputException("cannot delete %s: %s", file, reason(e));
    }
  }

  /** Deletes what killed processes left half written. Nobody may be writing to the folder. */
  public static void deleteLeftovers(Path folder) {
    list(folder).stream()
        .filter(name -> name.startsWith(".") && name.endsWith(PARTIAL_SUFFIX))
        .forEach(name -> delete(folder.resolve(name)));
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

  /** Refuses a folder that exists but cannot be listed, which would else look empty. */
  public static void checkReadable(Path folder) {
    InputException.check(Files.isReadable(folder), "cannot read %s: permission denied", folder);
  }
}
