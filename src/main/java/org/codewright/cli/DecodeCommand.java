package org.codewright.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.primitives.Ints;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.codewright.algebra.Word;
import org.codewright.analysis.Decoder;
import org.codewright.analysis.Decoding;
import org.codewright.analysis.FanoPlane;
import org.codewright.analysis.Received;
import org.codewright.code.Code;
import org.codewright.code.Encoder;
import org.codewright.code.LinearCode;
import org.codewright.format.Json;
import org.codewright.work.Budget;
import org.codewright.work.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "decode",
    header = "Correct received words, and give their messages.",
    description =
        "A word goes to its nearest codeword. If two are equally near, that is reported, and the exit status is 1. Write ? for an erased symbol. Without a limit, a word may take 10 s.",
    footer = {
      "%nExample:",
      "  codewright construct hamming --n 7 --to json | codewright decode - 1100110"
    })
final class DecodeCommand implements Subcommand {
  private static final Duration PER_WORD = Duration.ofSeconds(10);

  @Mixin private WordArguments arguments;

  @Option(
      names = "--radius",
      paramLabel = "T",
      description = "Correct at most so many errors, and report a word with more. 0 only detects.")
  private int radius = Integer.MAX_VALUE;

  @Option(
      names = "--fano",
      description =
          "For a [7,4,3] code: explain each correction on the Fano plane. A word may then be a set of points, such as '{2,7}'.")
  private boolean fano;

  @Mixin private LimitOptions limits;

  private Exit exit = Exit.ANSWERED;

  @Override
  public Exit run(Terminal terminal) {
    InputException.check(radius >= 0, "--radius cannot be negative");
    Budget budget = limits.budget(terminal);
    Code code = arguments.code(terminal);
    Optional<FanoPlane> plane = fano ? Optional.of(FanoPlane.of(code)) : Optional.empty();
    Decoder decoder = new Decoder(code);
    Encoder encoder = Encoder.of(code);
    arguments.forEach(
        terminal,
        text -> {
          Received received =
              fano && text.startsWith("{")
                  ? Received.of(FanoPlane.parse(text))
                  : Received.parse(code.q(), text);
          Decoding decoding =
              decoder.decode(
                  received,
                  Math.min(radius, code.n()),
                  limits.given() ? budget : budget.withTime(PER_WORD));
          Report report = new Report(received);
          if (decoding instanceof Decoding.Corrected corrected) {
            report.corrected(corrected, encoder.message(corrected.codeword()));
          } else {
            report.failed(decoding);
            exit =
                decoding instanceof Decoding.Stopped && exit != Exit.CHECK_FAILED
                    ? Exit.UNSETTLED
                    : Exit.CHECK_FAILED;
          }
          if (code instanceof LinearCode linear && received.erasures().isEmpty()) {
            report.syndrome(linear.syndrome(received.word()));
          }
          return report.result(plane, decoding);
        });
    return exit;
  }

  /** What is said of one word. */
  private static final class Report {
    private final Received received;
    private final ObjectNode json = Json.object();
    private final List<String> parts = new ArrayList<>();

    Report(Received received) {
      this.received = received;
    }

    void corrected(Decoding.Corrected corrected, Word message) {
      int[] errors = Arrays.stream(received.errors(corrected.codeword())).map(i -> i + 1).toArray();
      json.put("status", "decoded")
          .put("codeword", corrected.codeword().toString())
          .put("message", message.toString())
          .put("method", corrected.method().name().toLowerCase(Locale.ROOT));
      ArrayNode positions = json.putArray("errors");
      Arrays.stream(errors).forEach(positions::add);
      ArrayNode erasures = json.putArray("erasures");
      received.erasures().forEach(i -> erasures.add(i + 1));
      parts.add("codeword " + corrected.codeword());
      parts.add("message " + message);
      parts.add(
          errors.length == 0
              ? "no error"
              : (errors.length == 1 ? "error at " : "errors at ") + Ints.join(" ", errors));
      if (!erasures.isEmpty()) {
        parts.add(erasures.size() + " erased");
      }
    }

    void failed(Decoding decoding) {
      String status;
      String reason;
      if (decoding instanceof Decoding.Tied tied) {
        status = "ambiguous";
        reason =
            tied.first()
                + " and "
                + tied.second()
                + " are both at distance "
                + received.errors(tied.first()).length;
      } else if (decoding instanceof Decoding.TooFar far) {
        status = "too-far";
        reason = "no codeword is within distance " + far.radius();
      } else if (decoding instanceof Decoding.TooManyErasures) {
        status = "ambiguous";
        reason = "two codewords differ only in the erased positions";
      } else {
        status = "open";
        reason = "the search for the nearest codeword was stopped (see --time-limit and --radius)";
      }
      json.put("status", status)
          .putNull("codeword")
          .putNull("message")
          .putNull("errors")
          .put("reason", reason);
      parts.add(
          (received.erasures().isEmpty() ? "error detected, not decoded: " : "not decoded: ")
              + reason);
    }

    void syndrome(Word syndrome) {
      json.put("syndrome", syndrome.toString());
      if (syndrome.length() > 0 && syndrome.length() <= 64) {
        parts.add("syndrome " + syndrome);
      }
    }

    WordArguments.Result result(Optional<FanoPlane> plane, Decoding decoding) {
      String text = String.join("; ", parts);
      if (plane.isPresent()
          && decoding instanceof Decoding.Corrected corrected
          && received.erasures().isEmpty()) {
        String explanation = plane.get().explain(received.word(), corrected.codeword());
        json.put("explanation", explanation).put("lines", plane.get().toString());
        text += "\n  with lines " + plane.get() + ":\n  " + explanation;
      }
      return new WordArguments.Result(text, json);
    }
  }
}
