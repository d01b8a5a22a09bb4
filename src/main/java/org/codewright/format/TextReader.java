package org.codewright.format;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.codewright.work.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Reads everything that has no signature of its own: plain rows, CSV, print-outs, scripts and
 * pasted sessions, which mix freely. Each line is a row, a heading, part of a statement, or prose.
 */
final class TextReader {
  private static final int MAX_HEADING = 400;
  private static final int MAX_SKIPPED_LINES = 100;
  private static final CharMatcher PADDING = CharMatcher.anyOf(" \t,;\"");
  private static final CharMatcher RULE = CharMatcher.anyOf("-+=_|:[], \t;\"─━┼");
  private static final Pattern COLUMNS =
      Pattern.compile("Columns? (\\d{1,9})(?: (?:through|and|to) (\\d{1,9}))?:?");
  private static final Pattern PARAMETERS =
      Pattern.compile("[\\[(](\\d{1,8})(?:, ?\\d{1,9}){1,2}[\\])]");
  private static final Pattern R_COLUMNS =
      Pattern.compile("\\[,(\\d{1,9})](?: [\\[\\], \\d]*?\\[,(\\d{1,9})])?");
  private static final Pattern LABEL =
      Pattern.compile("(\\p{L}[\\w -]{0,40}?)(?: \\([^()]{0,40}\\))? ?(:=|=|:|$)[ \t]*");
  private static final Pattern ASKED =
      Pattern.compile(
          "(?i)\\b(?:[GH]\\b(?=\\)*;*$)|(?:generator|(?:parity_?)?check)_?mat(?:rix)?)");

  private final List<Line> lines;
  private final Hints hints;
  private final List<String> notes;
  private final List<Candidate> found = new ArrayList<>();
  private final Changes changes = new Changes();
  private final Script script;
  private final Prose prose = new Prose();
  private int next;
  private Block block;
  private String label = "";
  private boolean afterPrompt;
  private @Nullable SizeLine size;
  private @Nullable Line groupedRow;

  private TextReader(List<Line> lines, Hints hints, List<String> notes) {
    this.lines = lines;
    this.hints = hints;
    this.notes = notes;
    this.script = new Script(notes, changes);
    this.block = new Block(q(), notes);
  }

  static List<Candidate> read(List<Line> lines, Hints hints, List<String> notes) {
    return new TextReader(lines, hints, notes).read();
  }

  private List<Candidate> read() {
    while (next < lines.size()) {
      Line line = lines.get(next++);
      if (!RULE.matchesAllOf(line.text()) || Statement.opensList(line)) {
        take(line);
      }
    }
    endBlock();
    dropSize();
    found.stream()
        .filter(c -> !c.incidental)
        .mapToInt(c -> c.sheet.width())
        .distinct()
        .limit(8)
        .forEach(width -> prose.checkNoRowOf(width, q()));
    found.addAll(script.candidates(q()));
    if (found.isEmpty()) {
      throw prose.noRows(lines, q());
    }
    found.forEach(script::applyAlphabet);
    return found;
  }

  private int q() {
    return size != null && size.q().isPresent()
        ? size.q().getAsInt()
        : script.q().orElse(hints.q().orElse(2));
  }

  private void take(Line line) {
    List<List<String>> rows = Cells.rows(line.text(), q());
    if (!rows.isEmpty()) {
      if (!block.takeHeader(line) && !takeBareSize(line, rows.get(0))) {
        // What follows a label such as G = has lost its place in the line.
        if (rows.size() == 1 && line.equals(lines.get(next - 1))) {
          Cells.margins(line.text(), rows.get(0).size()).ifPresent(row -> block.align(line, row));
        }
        addRows(line, rows);
      }
    } else if (!takeHeading(line) && !takeBracketedRow(line)) {
      endBlock();
      takeStatementOrProse(line);
    }
  }

  private void addRows(Line line, List<List<String>> rows) {
    if (block.isEmpty()
        && rows.size() == 1
        && q() <= 10
        && !line.text().contains("|")
        && Cells.isWordList(Cells.of(line.text()))) {
      groupedRow = line;
    }
    rows.forEach(row -> block.add(line, row));
  }

  /** Two numbers are a size unless they can be a row like the next. */
  private boolean takeBareSize(Line line, List<String> asRow) {
    if (!block.isEmpty() || size != null) {
      return false;
    }
    Optional<SizeLine> pair = SizeLine.of(line, PADDING.trimFrom(line.text().replace("\"", "")));
    if (pair.isEmpty() || pair.get().line().text().matches("0\\d.*")) {
      return false;
    }
    int ahead = next;
    while (ahead < lines.size() && RULE.matchesAllOf(lines.get(ahead).text())) {
      ahead++;
    }
    boolean symbols =
        asRow.stream().allMatch(s -> s.matches("\\d{1,3}") && Integer.parseInt(s) < q());
    List<List<String>> following =
        ahead < lines.size() ? Cells.rows(lines.get(ahead).text(), q()) : List.of();
    boolean alike = !following.isEmpty() && following.get(0).size() == asRow.size();
    // A size whose smaller number is one of the rows' is far likelier than a ragged first row.
    boolean width =
        following.isEmpty()
            ? ahead < lines.size()
            : following.get(0).size() == pair.get().first()
                || following.get(0).size() == pair.get().second();
    if (symbols ? alike || !width : alike && !width) {
      return false;
    }
    size = pair.get().checked();
    return true;
  }

  private boolean takeHeading(Line line) {
    String text = PADDING.trimFrom(line.text());
    Matcher columns = COLUMNS.matcher(text);
    if (columns.matches() || columns.usePattern(R_COLUMNS).matches()) {
      if (!block.hasColumns()) {
        endBlock();
      }
      int first = Integer.parseInt(columns.group(1));
      block.startColumns(
          line, first, columns.group(2) == null ? first : Integer.parseInt(columns.group(2)));
      return true;
    }
    Optional<SizeLine> announced = SizeLine.of(line, text);
    if (announced.isPresent()) {
      endBlock();
      dropSize();
      size = announced.get().checked();
      block = new Block(q(), notes);
      return true;
    }
    return isBareTitle(text) || takeLabel(line, text);
  }

  /** Such as [7,4,3], above rows of length 7. */
  private boolean isBareTitle(String text) {
    Matcher title = PARAMETERS.matcher(text);
    return block.isEmpty()
        && next < lines.size()
        && title.matches()
        && Cells.rows(lines.get(next).text(), q()).stream()
            .anyMatch(row -> row.size() > 3 && row.size() == Integer.parseInt(title.group(1)));
  }

  /** Takes G = or Generator matrix: alone, or before a first row that is no statement. */
  private boolean takeLabel(Line line, String text) {
    Matcher m = LABEL.matcher(text);
    if (!m.lookingAt()) {
      return false;
    }
    boolean meaningful = Candidate.meaningOfName(m.group(1)).isPresent();
    String rest = text.substring(m.end());
    boolean firstRow =
        meaningful
            && (!Cells.rows(rest, q()).isEmpty()
                || (Statement.flatList(rest).isPresent()
                    && (nextIsFlatList() || m.group(2).equals(":"))));
    if (!firstRow && !(rest.isEmpty() && (meaningful || m.group(2).endsWith("=")))) {
      return false;
    }
    endBlock();
    label = m.group(1);
    if (firstRow) {
      take(new Line(line.number(), rest, false));
    }
    return true;
  }

  /** Takes a row such as [1 0 1], which Magma wraps over lines when it is long. */
  private boolean takeBracketedRow(Line line) {
    if (!Statement.opensList(line)) {
      return false;
    }
    Statement whole = Statement.gather(line, lines.subList(next, lines.size()));
    int start = next;
    next += whole.lines().size() - 1;
    // Alone, a list that runs over lines is a MATLAB matrix.
    boolean row =
        whole.lines().size() == 1
            || !block.isEmpty()
            || nextIsFlatList()
            || (size != null && Math.min(size.first(), size.second()) == 1);
    Optional<String> inside =
        row ? Statement.flatList(whole.text().replace('\n', ' ')) : Optional.empty();
    List<List<String>> rows = inside.map(text -> Cells.rows(text, q())).orElse(List.of());
    if (rows.isEmpty()) {
      if (inside.isPresent() && inside.get().contains("...") && !inside.get().contains("... ")) {
        throw Line.leftOut(line.number());
      }
      next = start;
      return false;
    }
    addRows(new Line(line.number(), inside.orElseThrow(), false), rows);
    return true;
  }

  private boolean nextIsFlatList() {
    return next < lines.size()
        && Statement.opensList(lines.get(next))
        && !lines.get(next).text().matches("(?s).[ \t]*[\\[({].*");
  }

  private void takeStatementOrProse(Line line) {
    if (line.typed()) {
      afterPrompt = true;
      Matcher asked = ASKED.matcher(line.text());
      boolean shows =
          line.text().length() < MAX_HEADING && !line.text().contains("=") && asked.find();
      label = shows ? asked.group() : "";
    }
    if (Statement.opens(line)) {
      Statement statement = Statement.gather(line, lines.subList(next, lines.size()));
      int before = script.count();
      try {
        script.run(statement, line.typed() ? "" : label, q());
        statement.lines().forEach(this::checkNoMutation);
        next += statement.lines().size() - 1;
        if (script.count() > before) {
          label = "";
          if (size != null) {
            applySize(script.latest());
          }
        } else if (!line.typed() && statement.lines().size() == 1) {
          prose.add(line);
        }
        return;
      } catch (ScriptParser.Unreadable e) {
        if (script.count() > before
            || statement.holdsData()
            || changes.computes(statement.text())
            || statement.lines().size() > MAX_SKIPPED_LINES) {
          throw e.fault;
        }
      }
    } else if (changes.assigns(line.text())) {
      throw changed(line);
    }
    checkNoMutation(line);
    if (next < lines.size()) {
      block.considerHeader(line.text(), lines.get(next).text());
    }
    if (!line.typed()) {
      prose.add(line);
    }
  }

  private void checkNoMutation(Line line) {
    if (changes.mutates(line.text())) {
      throw changed(line);
    }
  }

  private static InputException changed(Line line) {
    return line.fault(
        "this changes a matrix, and scripts are not run; print the final matrix and read that");
  }

  private void endBlock() {
    Optional<Sheet> sheet = block.finish();
    if (sheet.isPresent()) {
      if (groupedRow != null && sheet.get().height() == 1 && size == null) {
        throw groupedRow.fault(
            "these may be one row in groups or several words; put each row on a line of its own, or commas between words");
      }
      if (groupedRow != null) {
        notes.add("The groups of digits on a line are read as one row.");
      }
      Candidate rows = new Candidate(sheet.get()).named(label);
      rows.incidental = afterPrompt && sheet.get().height() == 1;
      applySize(rows);
      found.add(rows);
      label = "";
    }
    groupedRow = null;
    block = new Block(q(), notes);
  }

  private void applySize(Candidate rows) {
    if (size != null) {
      size.applyTo(rows, hints.meaning());
      size = null;
    }
  }

  private void dropSize() {
    if (size != null) {
      found.add(size.withoutRows());
      size = null;
    }
  }
}
