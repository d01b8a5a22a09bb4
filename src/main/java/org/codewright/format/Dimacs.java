package org.codewright.format;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.codewright.clique.Graph;
import org.codewright.work.Budget;
import org.codewright.work.InputException;

/**
 * Graphs in the DIMACS text format: comments {@code c}, a header {@code p edge VERTICES EDGES},
 * weights {@code n VERTEX WEIGHT} and edges {@code e U V}, with vertices counted from 1.
 */
public final class Dimacs {
  private static final int BUFFER = 1 << 16;
  private static final int GZIP_MARK = 0x1f8b;

  private Dimacs() {}

  /**
   * Reads a stream, which may be gzipped, without holding its text. There is no graph if the budget
   * ends first.
   *
   * @param name what messages call the stream
   */
  public static Optional<Graph> read(InputStream stream, String name, Budget budget) {
    try {
      InputStream bytes = new BufferedInputStream(stream, BUFFER);
      if (firstTwoBytes(bytes) == GZIP_MARK) {
        bytes = new BufferedInputStream(new GZIPInputStream(bytes, BUFFER), BUFFER);
      }
      Reader text = new InputStreamReader(bytes, charset(firstTwoBytes(bytes)));
      return new DimacsParser(text).parse(budget);
    } catch (EOFException | ZipException e) {
      throw new InputException("%s: its gzip data is cut short or damaged", name);
    } catch (IOException e) {
      throw new InputException("cannot read %s: %s", name, AtomicFiles.reason(e));
    } catch (InputException e) {
      throw new InputException("%s: %s", name, e.getMessage());
    }
  }

  private static int firstTwoBytes(InputStream bytes) throws IOException {
    bytes.mark(2);
    int pair = bytes.read() << 8 | bytes.read();
    bytes.reset();
    return pair;
  }

  /** Only comments hold anything but ASCII, so all code pages read alike. */
  private static Charset charset(int firstTwoBytes) {
    if (firstTwoBytes == 0xfeff || firstTwoBytes == 0xfffe) {
      return UTF_16;
    }
    return firstTwoBytes >> 8 == 0 ? UTF_16BE : (firstTwoBytes & 0xff) == 0 ? UTF_16LE : UTF_8;
  }

  /** Writes the comments and the graph. Weights are left out if all are 1. */
  public static void write(Graph graph, List<String> comments, Writer out) throws IOException {
    for (String comment : comments) {
      for (String line : comment.lines().toList()) {
        out.write("c " + line + "\n");
      }
    }
    out.write("p edge " + graph.size() + " " + graph.edges() + "\n");
    boolean weighted = false;
    for (int v = 0; v < graph.size(); v++) {
      weighted |= graph.weight(v) != 1;
    }
    for (int v = 0; weighted && v < graph.size(); v++) {
      out.write("n " + (v + 1) + " " + graph.weight(v) + "\n");
    }
    for (int u = 0; u < graph.size(); u++) {
      BitSet row = graph.neighbours(u);
      StringBuilder lines = new StringBuilder();
      for (int v = row.nextSetBit(u); v >= 0; v = row.nextSetBit(v + 1)) {
        lines.append("e ").append(u + 1).append(' ').append(v + 1).append('\n');
      }
      out.append(lines);
    }
  }
}
