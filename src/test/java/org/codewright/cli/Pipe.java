package org.codewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;

/** A code as text, on its way to the standard input of a command. */
record Pipe(String text, String options) {
  /** The code that construct gives for the arguments. */
  static Pipe construct(String arguments) {
    return new Pipe("", "").then(arguments);
  }

  /** The rows, between spaces, as a generator, a parity-check matrix or words. */
  static Pipe rows(String meaning, String rows) {
    return new Pipe(rows.replace(' ', '\n') + "\n", " --as " + meaning);
  }

  /** What construct makes of this code, which the arguments name as -. */
  Pipe then(String arguments) {
    Run run = run("construct " + arguments + " --to json");
    assertThat(run.status()).as(run.err()).isZero();
    return new Pipe(run.out(), "");
  }

  Run run(String command) {
    return Run.withInput(text, Arrays.stream((command + options).split(" ", -1)).toArray());
  }

  JsonNode analyze(String... options) {
    Run run = run(String.join(" ", "analyze - --json", String.join(" ", options)).strip());
    assertThat(run.status()).as(run.err()).isZero();
    return run.json();
  }

  /** Such as 7,16,3: the length, the size and the distance. */
  String shape() {
    JsonNode report = analyze("--only", "distance");
    return report.get("n") + "," + report.get("size") + "," + report.get("d");
  }

  String encode(String message) {
    return run("encode - " + message).out().strip();
  }

  JsonNode decode(String word) {
    return run("decode - --json " + word).json().get("results").get(0);
  }

  /** The rows of export, between spaces. */
  String export(String form) {
    return run("export - --to " + form).out().strip().replace('\n', ' ');
  }
}
