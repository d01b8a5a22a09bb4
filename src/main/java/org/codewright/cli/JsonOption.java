package org.codewright.cli;

import picocli.CommandLine.Option;

/** The choice between text for people and JSON for scripts. */
final class JsonOption {
  @Option(names = "--json", description = "Print one JSON object.")
  boolean wanted;
}
