package org.codewright.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.codewright.algebra.Word;
import org.codewright.code.Code;
import org.codewright.code.Cosets;
import org.codewright.code.LinearCode;

/** A case of readings.txt. */
record Example(String title, String option, String expected, String text) {
  static List<Example> all() {
    try {
      String cases =
          Resources.toString(Resources.getResource(Example.class, "readings.txt"), UTF_8);
      return Splitter.on("\n=== ").splitToStream(cases).skip(1).map(Example::parse).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Example parse(String text) {
    int end = text.indexOf('\n');
    List<String> head = Splitter.on('|').trimResults().splitToList(text.substring(0, end));
    return new Example(
        head.get(0), head.get(1), head.get(2), text.substring(end + 1).stripTrailing() + "\n");
  }

  boolean isRefused() {
    return expected.startsWith("!");
  }

  Reading read(byte[] bytes) {
    Hints hints = Hints.NONE;
    if (option.contains("=")) {
      int value = Integer.parseInt(option.substring(2));
      hints = option.startsWith("q") ? hints.withQ(value) : hints.withLength(value);
    } else if (option.matches("[a-z-]+")) {
      hints = hints.as(Meaning.parse(option));
    }
    Optional<String> name =
        option.startsWith("#") ? Optional.of(option.substring(1)) : Optional.empty();
    return CodeReader.read(TextInput.decode(bytes, "file"), name, hints);
  }

  /** The code as an expectation spells it. */
  static String describe(Code code) {
    if (!(code instanceof LinearCode linear)) {
      return "W" + code.q() + spell(Cosets.words(code));
    }
    return linear.givenGenerator().isPresent()
        ? "G" + code.q() + spell(linear.generator().rows())
        : "H" + code.q() + spell(linear.parityCheck().rows());
  }

  private static String spell(List<Word> rows) {
    return rows.stream()
        .map(row -> " " + row.toString().replace(' ', ','))
        .collect(Collectors.joining());
  }

  @Override
  public String toString() {
    return title;
  }
}
