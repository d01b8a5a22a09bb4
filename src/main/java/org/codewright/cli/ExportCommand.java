package org.codewright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.codewright.code.Code;
import org.codewright.format.AtomicFiles;
import org.codewright.format.CodeFile;
import org.codewright.format.CodeWriter;
import org.codewright.format.Form;
import org.codewright.format.Meaning;
import org.codewright.format.Spreadsheet;
import org.codewright.report.IndexPage;
import org.codewright.report.TableLatex;
import org.codewright.report.TablePage;
import org.codewright.support.Labels;
import org.codewright.table.TableFolder;
import org.codewright.work.Budget;
import org.codewright.work.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description =
        "Write a code as words, as a matrix or for another tool; or a table as LaTeX or a page.")
final class ExportCommand implements Subcommand {
  private static final String FORMS =
      "words, generator, parity-check, gap, magma, sage, matlab, numpy, latex, csv, alist, mtx, json"
          + " or spreadsheet";

  @Parameters(
      paramLabel = "CODE",
      description = CodeArgument.DESCRIPTION + " Or the folder of a table, or of several.")
  private String reference;

  @Option(
      names = "--to",
      paramLabel = "FORM",
      description =
          "For a code: " + FORMS + ". For a table: latex, or html, which completes its index.html.")
  private @Nullable String to;

  @Option(
      names = "--rows",
      paramLabel = "ROWS",
      description = "What to write in another tool's format: generator, parity-check or words.")
  private @Nullable String rows;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Write the spreadsheet to this .xlsx or .csv file, and not as CSV to standard output.")
  private @Nullable Path out;

  @Mixin private CodeArgument input;
  @Mixin private LimitOptions limits;
  @Mixin private JsonOption json;

  @Override
  public Exit run(Terminal terminal) {
    String form = to != null ? to.toLowerCase(Locale.ROOT) : json.wanted ? "json" : "";
    InputException.check(!form.isEmpty(), "say what to write with --to: %s", FORMS);
    InputException.check(
        !json.wanted || form.equals("json"),
        "--json is short for --to json, so it does not go with --to %.40s",
        form);
    InputException.check(
        out == null || form.equals("spreadsheet"),
        "--out is for --to spreadsheet; other forms go to standard output");
    Budget budget = limits.budget(terminal);
    if (form.equals("html")) {
      InputException.check(
          isFolder(), "--to html takes the folder of a table; for one code, use analyze --html");
      return pages(Path.of(reference), budget, terminal);
    }
    if (form.equals("latex") && isFolder() && !isResult(Path.of(reference))) {
      TableFolder.within(Path.of(reference))
          .forEach(table -> terminal.out().print(TableLatex.of(table.read().rows())));
      return Exit.ANSWERED;
    }
    if (form.equals("spreadsheet")) {
      Spreadsheet sheet = Spreadsheet.of(input.read(reference, terminal).code());
      if (out == null) {
        terminal.out().print(sheet.csv());
      } else {
        AtomicFiles.write(
            out,
            out.toString().toLowerCase(Locale.ROOT).endsWith(".csv")
                ? sheet.csv().getBytes(UTF_8)
                : sheet.xlsx());
      }
      return Exit.ANSWERED;
    }
    Form known =
        Labels.find(Form.values(), form)
            .orElseThrow(() -> new InputException("--to takes %s, not '%.40s'", FORMS, form));
    Code code = input.read(reference, terminal).code();
    try {
      CodeWriter writer = CodeWriter.of(code).within(budget);
      (rows == null ? writer : writer.only(Meaning.parse(rows))).write(known, terminal.out());
      return Exit.ANSWERED;
    } catch (CancellationException e) {
      terminal.err().println("codewright: stopped before the end, so the output is not complete");
      return Exit.UNSETTLED;
    }
  }

  private boolean isFolder() {
    try {
      return !CodeArgument.isStandardInput(reference) && Files.isDirectory(Path.of(reference));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private static boolean isResult(Path folder) {
    return Files.exists(folder.resolve(CodeFile.CODE));
  }

  private static Exit pages(Path root, Budget budget, Terminal terminal) {
    List<TableFolder> tables = TableFolder.within(root);
    if (!tables.get(0).path().equals(root)) {
      IndexPage.write(root);
      terminal.out().println(root.resolve("index.html"));
    }
    boolean complete = true;
    for (TableFolder table : tables) {
      InputException.check(table.exists(), "%s holds no table yet", table.path());
      complete &= TablePage.complete(table, budget);
      terminal.out().println(table.path().resolve("index.html"));
    }
    if (!complete) {
      terminal
          .err()
          .println(
              "codewright: the limit came before every part was computed; run it again to go on");
    }
    return complete ? Exit.ANSWERED : Exit.UNSETTLED;
  }
}
