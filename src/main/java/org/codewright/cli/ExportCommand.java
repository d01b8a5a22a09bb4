package org.codewright.cli;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.codewright.format.CodeWriter;
import org.codewright.format.Form;
import org.codewright.format.Meaning;
import org.codewright.work.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Write a code as words, as a matrix, or for another tool.")
final class ExportCommand implements Subcommand {
  private static final String FORMS =
      "words, generator, parity-check, gap, magma, sage, matlab, numpy, latex, csv, alist, mtx, json";

  @Parameters(paramLabel = "CODE", description = CodeArgument.DESCRIPTION)
  private String reference;

  @Option(names = "--to", paramLabel = "FORM", required = true, description = FORMS + ".")
  private String to;

  @Option(
      names = "--rows",
      paramLabel = "ROWS",
      description = "What to write in another tool's format: generator, parity-check or words.")
  private @Nullable String rows;

  @Mixin private CodeArgument input;

  @Override
  public Exit run(Terminal terminal) {
    Form form =
        Arrays.stream(Form.values())
            .filter(known -> known.toString().equalsIgnoreCase(to))
            .findFirst()
            .orElseThrow(() -> new InputException("--to takes one of %s; not '%.40s'", FORMS, to));
    CodeWriter writer = CodeWriter.of(input.read(reference, terminal).code());
    try {
      (rows == null ? writer : writer.only(Meaning.parse(rows)))
          .within(terminal.budget())
          .write(form, terminal.out());
      return Exit.ANSWERED;
    } catch (CancellationException e) {
      return Exit.INTERRUPTED;
    }
  }
}
