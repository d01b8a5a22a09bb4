package org.codewright.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.html.HtmlEscapers;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.codewright.format.Json;
import org.codewright.work.InputException;

/**
 * The frame of a page: one file that holds its style, its data and its scripts, and whose policy
 * forbids every request, so that it works from disk and from any host alike.
 */
final class Html {
  static final String INDEX = "index.html";

  /** Marks a page as ours, and so as one that may be replaced. */
  private static final String MARK =
      "<!DOCTYPE html>\n<!-- Written by codewright; edits are lost. -->\n";

  private static final String END_OF_DATA = "</script>";

  private Html() {}

  static String escape(String text) {
    return HtmlEscapers.htmlEscaper().escape(text);
  }

  /** The title is text. The head and the body are markup, and the scripts are resources. */
  static String page(String title, String head, String body, List<String> scripts) {
    StringBuilder page = new StringBuilder(MARK);
    page.append("<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
        .append(head)
        .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
        .append("<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none';")
        .append(" style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:\">\n")
        .append("<link rel=\"icon\" href=\"data:,\">\n")
        .append("<title>" + escape(title) + "</title>\n")
        .append("<style>\n" + resource("page.css") + "</style>\n</head>\n<body>\n")
        .append(body);
    scripts.forEach(name -> page.append("<script>\n" + resource(name) + "</script>\n"));
    return page.append("</body>\n</html>\n").toString();
  }

  /** Data for a script. No text in it can close the element, since it keeps no less-than sign. */
  static String data(String id, JsonNode value) {
    return startOfData(id) + Json.print(value).replace("<", "\\u003c") + END_OF_DATA + "\n";
  }

  /** What {@link #data} put into the page, unless it is gone or damaged. */
  static Optional<JsonNode> dataIn(String page, String id) {
    int start = page.indexOf(startOfData(id));
    int end = page.indexOf(END_OF_DATA, start);
    try {
      return start < 0 || end < 0
          ? Optional.empty()
          : Optional.of(Json.parse(page.substring(start + startOfData(id).length(), end)));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private static String startOfData(String id) {
    return "<script type=\"application/json\" id=\"" + id + "\">";
  }

  /** The first bytes of the file, if it is a page of ours. */
  static Optional<String> ours(Path file, int bytes) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(file)) {
      return Optional.of(new String(in.readNBytes(bytes), UTF_8).replace("\r\n", "\n"))
          .filter(text -> text.startsWith(MARK));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  static boolean isOurs(Path file) {
    return ours(file, 2 * MARK.length()).isPresent();
  }

  /** Whether writing the file would destroy nothing of a user's. */
  static boolean mayWrite(Path file) {
    return !Files.exists(file, LinkOption.NOFOLLOW_LINKS) || isOurs(file);
  }

  static void checkMayWrite(Path file) {
    InputException.check(
        mayWrite(file), "%s was not written by codewright; move it away first", file);
  }

  private static String resource(String name) {
    try {
      return Resources.toString(Resources.getResource(Html.class, name), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
