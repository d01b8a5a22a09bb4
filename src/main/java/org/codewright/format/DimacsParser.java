package org.codewright.format;

import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.codewright.clique.Graph;
import org.codewright.work.Budget;
import org.codewright.work.InputException;

/** Parses the text of a {@link Dimacs} file, with no allocation for a line of numbers. */
final class DimacsParser {
  private static final int MAX_LINE = 1 << 20;

  /** The most characters in comments and blank lines, which the header does not limit. */
  private static final int MAX_IDLE_TEXT = 1 << 26;

  private static final int LINES_PER_CHECK = 1 << 12;
  private static final Set<String> KINDS = Set.of("edge", "edges", "col", "clq");

  private final Reader text;
  private final char[] buffer = new char[1 << 14];
  private int next;
  private int filled;
  private boolean afterReturn;

  private final char[] line = new char[MAX_LINE];
  private int length;
  private int position;
  private long lineNumber;
  private long idleText;

  private int size;
  private long promisedEdges;
  private long edgeLines;

  DimacsParser(Reader text) {
    this.text = text;
  }

  Optional<Graph> parse(Budget budget) throws IOException {
    Graph graph;
    try {
      Graph.Builder builder = header();
      int[] weights = new int[size];
      for (char kind; (kind = nextRecord()) != 0; ) {
        if (kind == 'e') {
          edge(builder);
        } else if (kind == 'n') {
          weight(builder, weights);
        } else {
          throw unexpected(kind == 'p' ? "is a second header" : "does not start with c, n or e");
        }
        if (edgeLines % LINES_PER_CHECK == LINES_PER_CHECK - 1 && budget.expired()) {
          return Optional.empty();
        }
      }
      graph = builder.build();
    } catch (InputException e) {
      throw new InputException("line %d: %s", Math.max(1, lineNumber), e.getMessage());
    }
    // Files that list each edge in both directions count either the lines or the edges.
    InputException.check(
        edgeLines == promisedEdges || graph.edges() == promisedEdges,
        "the header promises %d edges, but %d are listed",
        promisedEdges,
        edgeLines);
    return Optional.of(graph);
  }

  private Graph.Builder header() throws IOException {
    char kind = nextRecord();
    InputException.check(kind != 0, "the file ends without a header 'p edge VERTICES EDGES'");
    if (kind != 'p' || !KINDS.contains(word().toLowerCase(Locale.ROOT))) {
      throw unexpected("is not the header 'p edge VERTICES EDGES' of a DIMACS text file");
    }
    size = (int) number("the number of vertices", 0, Graph.MAX_VERTICES);
    promisedEdges = number("the number of edges", 0, 2L * size * size);
    endLine();
    return new Graph.Builder(size);
  }

  private void edge(Graph.Builder builder) {
    int u = vertex();
    int v = vertex();
    endLine();
    if (++edgeLines > 2 * promisedEdges) {
      throw new InputException("there are more edges than the %d of the header", promisedEdges);
    }
    if (u != v) {
      builder.join(u, v);
    }
  }

  private void weight(Graph.Builder builder, int[] weights) {
    int v = vertex();
    int weight = (int) number("a weight", 1, Integer.MAX_VALUE);
    endLine();
    if (weights[v] != 0) {
      throw new InputException("vertex %d already has the weight %d", v + 1, weights[v]);
    }
    weights[v] = weight;
    builder.weigh(v, weight);
  }

  private int vertex() {
    return (int) number("a vertex", 1, size) - 1;
  }

  private long number(String what, long least, long most) {
    skipBlanks();
    int start = position;
    long value = 0;
    for (; position < length && line[position] >= '0' && line[position] <= '9'; position++) {
      value = Math.min(most + 1, 10 * value + line[position] - '0');
    }
    if (position == start || !atBlank() || value < least || value > most) {
      position = start;
      throw new InputException(
          "%s must be a whole number from %d to %d, %s",
          what, least, most, start == length ? "but is missing" : "not '" + word() + "'");
    }
    return value;
  }

  private String word() {
    skipBlanks();
    int start = position;
    while (!atBlank()) {
      position++;
    }
    return excerpt(start, position);
  }

  private void endLine() {
    skipBlanks();
    if (position < length) {
      throw unexpected("has more than two numbers");
    }
  }

  private InputException unexpected(String fault) {
    return new InputException("'%s' %s", excerpt(0, length), fault);
  }

  private String excerpt(int from, int to) {
    return new String(line, from, Math.min(40, to - from)).replaceAll("\\p{C}", "?").strip();
  }

  /** Also a no-break space, a byte-order mark, and the mark that ends a DOS file. */
  private boolean atBlank() {
    char c = position < length ? line[position] : ' ';
    return c == ' ' || c == '\t' || c == 0xa0 || c == 0xfeff || c == 0x1a;
  }

  private void skipBlanks() {
    while (position < length && atBlank()) {
      position++;
    }
  }

  /**
   * Moves past the letter of the next line that matters, and returns it, or 0 at the end. The lines
   * d, v and x tell how a graph was generated.
   */
  private char nextRecord() throws IOException {
    while (readLine()) {
      skipBlanks();
      char kind = position < length ? Character.toLowerCase(line[position++]) : 'c';
      if (kind != 'c' && kind != '#' && kind != '%' && !("dvx".indexOf(kind) >= 0 && atBlank())) {
        return kind != 0 && atBlank() ? kind : '?';
      }
      idleText += length + 1;
      if (idleText > MAX_IDLE_TEXT) {
        throw new InputException("comments and blank lines pass the limit of 64 MB");
      }
    }
    return 0;
  }

  private boolean readLine() throws IOException {
    length = 0;
    position = 0;
    lineNumber++;
    while (next < filled || refill()) {
      char c = buffer[next++];
      boolean secondHalf = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (c != '\n' && c != '\r') {
        if (length == MAX_LINE) {
          throw new InputException("it passes the limit of %d characters", MAX_LINE);
        }
        line[length++] = c;
      } else if (!secondHalf) {
        return true;
      }
    }
    return length > 0;
  }

  private boolean refill() throws IOException {
    next = 0;
    filled = text.read(buffer);
    return filled > 0;
  }
}
