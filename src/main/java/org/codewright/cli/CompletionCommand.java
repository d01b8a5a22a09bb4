package org.codewright.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    header = "Print the completion script for bash and zsh.",
    footer = "%nExample: source <(codewright completion)")
final class CompletionCommand implements Subcommand {
  @Override
  public Exit run(Terminal terminal) {
    terminal.out().print(AutoComplete.bash("codewright", Parser.complete()));
    return Exit.ANSWERED;
  }
}
