package org.codewright.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.codewright.format.CodeFile;
import org.codewright.work.InputException;
import picocli.CommandLine.ITypeConverter;

/** Refuses, before any work is done, a place that cannot be written or would lose a user's file. */
final class Destination {
  private Destination() {}

  /** For an option that names a folder to write in. */
  static final class Folder implements ITypeConverter<Path> {
    @Override
    public Path convert(String text) {
      Path folder = Path.of(text);
      checkWritable(folder);
      return folder;
    }
  }

  /** For an option that names a file to write. */
  static final class File implements ITypeConverter<Path> {
    @Override
    public Path convert(String text) {
      Path file = Path.of(text);
      // Files are replaced whole, which would do away with a device or a pipe.
      InputException.check(
          !Files.exists(file) || Files.isRegularFile(file),
          "%s is %s",
          file,
          Files.isDirectory(file) ? "a folder, not a file" : "not a regular file");
      checkWritable(file.resolveSibling(""));
      return file;
    }
  }

  /** A folder that is still to be made needs the nearest one above it. */
  private static void checkWritable(Path folder) {
    Path nearest = folder;
    while (!Files.exists(nearest) && nearest.getParent() != null) {
      nearest = nearest.getParent();
    }
    if (!Files.exists(nearest) || nearest.toString().isEmpty()) {
      nearest = Path.of(".");
    }
    InputException.check(Files.isDirectory(nearest), "%s is not a folder", nearest);
    InputException.check(
        Files.isWritable(nearest), "cannot write to %s: permission denied", nearest);
  }

  /** Refuses to write over the file that is read, which may be given as FILE#NAME. */
  static void checkIsNot(Path output, String input) {
    for (String name : List.of(input, input.replaceFirst("#[^#]*$", ""))) {
      InputException.check(
          !isSame(output, Path.of(name)), "%s is the input, and would be written over", output);
    }
  }

  private static boolean isSame(Path first, Path second) {
    try {
      return Files.exists(first) && Files.isSameFile(first, second);
    } catch (IOException e) {
      return false;
    }
  }

  /** Saving a code replaces the matrices in its folder, which are ours only beside a code.json. */
  static void checkTakesCode(Path folder) {
    for (String name : List.of(CodeFile.GENERATOR, CodeFile.PARITY_CHECK)) {
      InputException.check(
          !Files.exists(folder.resolve(name)) || Files.exists(folder.resolve(CodeFile.CODE)),
          "%s would be written over; give --out another folder",
          folder.resolve(name));
    }
  }
}
