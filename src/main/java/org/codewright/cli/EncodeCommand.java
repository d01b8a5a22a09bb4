package org.codewright.cli;

import org.codewright.algebra.Word;
import org.codewright.code.Code;
import org.codewright.code.Encoder;
import org.codewright.format.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "encode",
    header = "Turn messages into codewords.",
    description =
        "A linear code uses its own generator matrix, with the rows and columns in their order. In a list of words, a message is the number of a word in base q, from 0.",
    footer = {
      "%nExample:",
      "  codewright construct hamming --n 7 --to json | codewright encode - 1101"
    })
final class EncodeCommand implements Subcommand {
  @Mixin private WordArguments arguments;

  @Override
  public Exit run(Terminal terminal) {
    Code code = arguments.code(terminal);
    Encoder encoder = Encoder.of(code);
    arguments.forEach(
        terminal,
        text -> {
          Word message = Word.parse(code.q(), text);
          String codeword = encoder.encode(message).toString();
          return new WordArguments.Result(
              codeword, Json.object().put("message", message.toString()).put("codeword", codeword));
        });
    return Exit.ANSWERED;
  }
}
