package org.codewright.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.codewright.support.Memory;
import org.codewright.work.InputException;

/**
 * A text file as people save it, decoded: UTF-8, UTF-16 or UTF-32, with or without a byte-order
 * mark, or else a Windows code page. Code pages agree on ASCII, which is all that carries data, so
 * taking each of them for Windows-1252 can only change a title or a comment.
 *
 * @param name what messages call it
 * @param text its lines, ended by a line feed alone
 */
public record TextInput(String name, String text) {
  /** The size of the largest file. */
  public static final int MAX_BYTES = 1 << 28;

  /** The bytes, their decoding and one edited copy of that. */
  private static final double BYTES_HELD_PER_BYTE = 4;

  private static final int SNIFFED = 4096;
  private static final Map<String, String> CONTAINERS =
      Map.of(
          "PK\3\4", "a spreadsheet or a zip archive; save the sheet as CSV",
          "\320\317\21\340", "an Office document; save the sheet as CSV",
          "\37\213", "compressed with gzip; unpack it first",
          "%PDF-", "a PDF document",
          "{\\rtf", "rich text; save it as plain text",
          "\223NUMPY", "a binary NumPy array; write it with numpy.savetxt",
          "MATLAB 5.0 MAT", "a binary MATLAB file; write it with writematrix",
          "MATLAB 7.3 MAT", "a binary MATLAB file; write it with writematrix");

  public static TextInput read(Path file) {
    InputException.check(!Files.isDirectory(file), "%s is a folder, not a file", file);
    try (InputStream stream = Files.newInputStream(file)) {
      checkSize(Files.size(file), file.toString());
      return read(stream, file.toString());
    } catch (IOException e) {
      throw new InputException("cannot read %s: %s", file, AtomicFiles.reason(e));
    }
  }

  /** Reads the stream to its end, and leaves it open. */
  public static TextInput read(InputStream stream, String name) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 16];
    try {
      for (int count; (count = stream.read(buffer)) >= 0; ) {
        checkSize((long) bytes.size() + count, name);
        bytes.write(buffer, 0, count);
      }
    } catch (IOException e) {
      throw new InputException("cannot read %s: %s", name, AtomicFiles.reason(e));
    }
    return decode(bytes.toByteArray(), name);
  }

  private static void checkSize(long bytes, String name) {
    InputException.check(
        bytes <= MAX_BYTES, "%s is past the limit of %d MB", name, MAX_BYTES >> 20);
    Memory.require(BYTES_HELD_PER_BYTE * bytes, "reading " + name);
  }

  public static TextInput decode(byte[] bytes, String name) {
    String start = new String(bytes, 0, Math.min(bytes.length, SNIFFED), ISO_8859_1);
    CONTAINERS.forEach(
        (magic, what) -> InputException.check(!start.startsWith(magic), "%s is %s", name, what));
    // Files joined end to end have a byte-order mark in the middle.
    String text =
        new String(bytes, charset(start, bytes))
            .replace("\uFEFF", "")
            .replace("\r\r\n", "\n")
            .replace("\r\n", "\n");
    for (char lineEnd : new char[] {'\r', '\f', '\u0085', '\u2028', '\u2029'}) {
      text = text.replace(lineEnd, '\n');
    }
    if (text.endsWith("\32")) {
      text = text.substring(0, text.length() - 1);
    }
    int zero = text.indexOf(0);
    if (zero >= 0) {
      long line = 1 + text.chars().limit(zero).filter(c -> c == '\n').count();
      throw new InputException("%s: line %d: a zero byte: this is not text", name, line);
    }
    return new TextInput(name, text);
  }

  private static Charset charset(String start, byte[] bytes) {
    if (start.startsWith("\377\376\0\0") || start.matches("(?s)[^\0]\0\0\0.*")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.startsWith("\0\0\376\377") || start.matches("(?s)\0\0\0[^\0].*")) {
      return Charset.forName("UTF-32BE");
    }
    // Without a mark, UTF-16 shows as a zero byte beside each ASCII character.
    int[] zeros = new int[2];
    for (int i = 0; i < start.length(); i++) {
      zeros[i % 2] += start.charAt(i) == 0 ? 1 : 0;
    }
    if (start.startsWith("\377\376") || 4 * zeros[1] > start.length()) {
      return UTF_16LE;
    }
    if (start.startsWith("\376\377") || 4 * zeros[0] > start.length()) {
      return UTF_16BE;
    }
    return start.startsWith("\357\273\277") || Utf8.isWellFormed(bytes)
        ? UTF_8
        : Charset.forName("windows-1252");
  }
}
