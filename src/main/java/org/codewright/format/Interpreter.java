package org.codewright.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Matrix;
import org.codewright.algebra.Word;
import org.codewright.code.Code;
import org.codewright.code.LinearCode;
import org.codewright.code.OrbitCode;
import org.codewright.work.InputException;

/** Decides which of a file's rows are the code, and what they mean. It tells what it assumes. */
final class Interpreter {
  /** The most steps of elimination, rank times entries, as a power of 2: under a minute. */
  private static final int MAX_BINARY_STEPS = 40;

  private static final int MAX_STEPS = 32;
  private static final int NAMES_SHOWN = 6;

  private final Hints hints;
  private final List<String> notes;

  Interpreter(Hints hints, List<String> notes) {
    this.hints = hints;
    this.notes = notes;
  }

  Code code(List<Candidate> found, Optional<String> name) {
    List<Candidate> all = new ArrayList<>(found);
    all.sort(Comparator.comparingInt(Candidate::line));
    if (name.isPresent()) {
      return code(named(all, name.get()));
    }
    List<Candidate> main =
        all.stream().allMatch(c -> c.incidental)
            ? all
            : all.stream().filter(c -> !c.incidental).toList();
    if (main.size() > 1 && main.size() <= NAMES_SHOWN) {
      main = withoutEchoes(main);
    }
    if (main.size() == 1) {
      return code(main.get(0));
    }
    Optional<Candidate> generator = theOne(main, Meaning.GENERATOR);
    Optional<Candidate> checks = theOne(main, Meaning.PARITY_CHECK);
    if (main.size() == 2 && generator.isPresent() && checks.isPresent()) {
      return pair(generator.get(), checks.get(), all);
    }
    throw new InputException("it holds %d matrices; %s", main.size(), choices(all));
  }

  /** A session shows a matrix again after it is typed. */
  private List<Candidate> withoutEchoes(List<Candidate> all) {
    List<Candidate> kept = new ArrayList<>();
    for (Candidate rows : all) {
      boolean echo =
          rows.declared.isEmpty()
              && kept.stream()
                  .anyMatch(
                      first ->
                          !first.name.isEmpty()
                              && (rows.name.isEmpty()
                                  || rows.name.equals(first.name)
                                  || rows.name.equals("ans")
                                  || (rows.meaning().isPresent()
                                      && rows.meaning().equals(first.meaning())))
                              && words(first).equals(words(rows, alphabet(first))));
      if (!echo) {
        kept.add(rows);
      }
    }
    return kept;
  }

  private static Optional<Candidate> theOne(List<Candidate> all, Meaning meaning) {
    return all.stream().filter(rows -> rows.meaning().equals(Optional.of(meaning))).findFirst();
  }

  private static Candidate named(List<Candidate> all, String name) {
    List<Candidate> fitting = all.stream().filter(rows -> rows.name.equals(name)).toList();
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    int place = name.matches("@?\\d{1,9}") ? Integer.parseInt(name.replace("@", "")) : 0;
    if (place >= 1
        && place <= all.size()
        && (name.startsWith("@") || all.get(place - 1).name.isEmpty())) {
      return all.get(place - 1);
    }
    throw new InputException(
        "%s named '%.40s'; %s",
        fitting.isEmpty() ? "nothing in it is" : fitting.size() + " matrices are",
        name,
        choices(all));
  }

  private static String choices(List<Candidate> all) {
    return IntStream.range(0, Math.min(all.size(), NAMES_SHOWN))
        .mapToObj(
            i -> {
              String name = all.get(i).name;
              boolean unique = all.stream().filter(rows -> rows.name.equals(name)).count() == 1;
              return "#"
                  + (name.isEmpty()
                      ? String.valueOf(i + 1)
                      : unique && name.length() <= 40 ? name : "@" + (i + 1))
                  + " (line "
                  + all.get(i).line()
                  + ")";
            })
        .collect(
            Collectors.joining(
                ", ",
                "put one of these after the file's name: ",
                all.size() > NAMES_SHOWN ? ", ..." : ""));
  }

  private Code pair(Candidate generator, Candidate checks, List<Candidate> all) {
    Matrix g = matrix(generator, words(generator));
    Matrix h = matrix(checks, words(checks, alphabet(generator)));
    try {
      return LinearCode.of(g, h);
    } catch (InputException e) {
      throw Line.fault(
          checks.line(),
          "the generator and parity-check matrices are not of one code: %s; %s",
          e.getMessage(),
          choices(all));
    }
  }

  private Code code(Candidate rows) {
    List<Word> words = words(rows);
    Optional<Meaning> meaning = hints.meaning().or(rows::meaning);
    if (hints.meaning().isEmpty() && rows.declared.isEmpty() && rows.suggested.isPresent()) {
      notes.add(
          "By their name, the rows are read as "
              + rows.suggested.get().phrase()
              + "; --as says otherwise.");
    } else if (rows.declared.isPresent() && !meaning.equals(rows.declared)) {
      InputException.check(
          rows.group.isEmpty(),
          "its rows are words of orbits, and cannot be read --as %s",
          meaning.orElseThrow());
      notes.add(
          "The file calls its rows "
              + rows.declared.get().phrase()
              + ", but they are read as "
              + meaning.orElseThrow().phrase()
              + ", as --as asks.");
    }
    if (meaning.isEmpty()) {
      return unexplained(rows, words);
    }
    return switch (meaning.get()) {
      case GENERATOR -> LinearCode.generatedBy(matrix(rows, words));
      case PARITY_CHECK -> LinearCode.checkedBy(matrix(rows, words));
      case WORDS -> wordList(rows, words);
    };
  }

  private Code unexplained(Candidate rows, List<Word> words) {
    int q = words.get(0).q();
    if (!Field.exists(q)) {
      notes.add("No field has " + q + " elements, so the rows are read as a list of words.");
      return wordList(rows, words);
    }
    LinearCode code = LinearCode.generatedBy(matrix(rows, words));
    if (code.k() == words.size()) {
      notes.add(
          "The rows are independent, so they are read as a generator matrix; --as says otherwise.");
      return code;
    }
    throw Line.fault(
        rows.line(),
        "the %d rows from here on are linearly dependent, so say what they are: --as generator gives a [%d,%d] code,"
            + " --as parity-check a [%d,%d] code, and --as words %s",
        words.size(),
        code.n(),
        code.k(),
        code.n(),
        code.n() - code.k(),
        repetition(rows, words)
            .map(where -> "is no code, since " + where)
            .orElse("a code of " + words.size() + " words"));
  }

  private static Code wordList(Candidate rows, List<Word> words) {
    Optional<String> repetition = repetition(rows, words);
    if (repetition.isPresent()) {
      throw new InputException("%s", repetition.get());
    }
    return OrbitCode.of(List.of(), rows.group, words);
  }

  private static Optional<String> repetition(Candidate rows, List<Word> words) {
    Map<Word, Integer> seen = new HashMap<>();
    for (int i = 0; i < words.size(); i++) {
      Integer first = seen.putIfAbsent(words.get(i), i);
      if (first != null) {
        int line = rows.sheet.line(i);
        return Optional.of(
            rows.sheet.line(first) == line
                ? "line " + line + " gives the same word in rows " + (first + 1) + " and " + (i + 1)
                : "line " + line + " repeats the word on line " + rows.sheet.line(first));
      }
    }
    return Optional.empty();
  }

  private static Matrix matrix(Candidate rows, List<Word> words) {
    int q = words.get(0).q();
    int n = words.get(0).length();
    InputException.check(
        Field.exists(q), "a matrix needs a field, and q = %d is no prime power; use --as words", q);
    int limit = q == 2 ? MAX_BINARY_STEPS : MAX_STEPS;
    if ((double) Math.min(words.size(), n) * words.size() * n > Math.pow(2, limit)) {
      throw Line.fault(
          rows.line(),
          "reducing a %d x %d matrix over GF(%d) is past the limit of 2^%d steps",
          words.size(),
          n,
          q,
          limit);
    }
    return Matrix.of(Field.of(q), n, words);
  }

  private List<Word> words(Candidate rows) {
    return words(rows, alphabet(rows));
  }

  private List<Word> words(Candidate rows, int q) {
    if (hints.n().orElse(rows.sheet.width()) != rows.sheet.width()) {
      throw Line.fault(
          rows.line(),
          "the rows have %d symbols, but --n is %d",
          rows.sheet.width(),
          hints.n().getAsInt());
    }
    return rows.sheet.words(rows.q.orElse(q), rows.integers);
  }

  private int alphabet(Candidate rows) {
    if (rows.q.isPresent() && hints.q().isPresent() && !rows.q.equals(hints.q())) {
      throw Line.fault(
          rows.line(),
          "the file says that q is %d, but --q is %d",
          rows.q.getAsInt(),
          hints.q().getAsInt());
    }
    OptionalInt implied = rows.sheet.impliedField();
    return rows.q.orElseGet(
        () ->
            hints.q().orElseGet(() -> SizeLine.alphabet(rows.line(), "" + implied.orElse(2), "1")));
  }
}
