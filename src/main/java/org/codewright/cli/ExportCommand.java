package org.codewright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.codewright.format.AtomicFiles;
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
    header =
        "Write a code as words, as a matrix or for another tool; or a table as LaTeX or a page.",
    footer = {
      "%nExamples:",
      "  codewright export matrix.txt --as generator --to parity-check",
      "  codewright export tables/distance-3 --to latex"
    })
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
      converter = Destination.File.class,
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
    Path folder = Sources.folder(reference);
    boolean isTable =
        Sources.code(reference).isEmpty()
            && (!Sources.holdsCode(folder) || Files.isRegularFile(Path.of(reference)));
    if (form.equals("html") || isTable) {
      return table(folder, form, budget, terminal);
    }
    input.checkUsedBy(1);
    if (form.equals("spreadsheet")) {
      return spreadsheet(terminal);
    }
    Form known =
        Labels.find(Form.values(), form)
            .orElseThrow(() -> new InputException("--to takes %s, not '%.40s'", FORMS, form));
    Optional<Meaning> meaning = Optional.ofNullable(rows).map(Meaning::parse);
    CodeWriter writer = CodeWriter.of(input.read(reference, terminal).code()).within(budget);
    return write(meaning.map(writer::only).orElse(writer), known, terminal);
  }

  /** Prints the code, or as much of it as the writer's budget allows. */
  static Exit write(CodeWriter writer, Form form, Terminal terminal) {
    try {
      writer.write(form, terminal.out());
      return Exit.ANSWERED;
    } catch (CancellationException e) {
      terminal.err().println("codewright: stopped before the end, so the output is not complete");
      return Exit.UNSETTLED;
    }
  }

  private Exit spreadsheet(Terminal terminal) {
    InputException.check(rows == null, "--rows does not go with --to spreadsheet");
    String name = String.valueOf(out).toLowerCase(Locale.ROOT);
    if (out != null) {
      InputException.check(
          name.endsWith(".csv") || name.endsWith(".xlsx"),
          "--out must end in .xlsx or .csv, and %s does not",
          out);
      Destination.checkIsNot(out, reference);
    }
    Spreadsheet sheet = Spreadsheet.of(input.read(reference, terminal).code());
    if (out == null) {
      terminal.out().print(sheet.csv());
    } else {
      AtomicFiles.write(out, name.endsWith(".csv") ? sheet.csv().getBytes(UTF_8) : sheet.xlsx());
    }
    return Exit.ANSWERED;
  }

  private Exit table(Path folder, String form, Budget budget, Terminal terminal) {
    InputException.check(
        Files.isDirectory(folder),
        "--to html takes the folder of a table, and %s is none; for one code, use analyze --html",
        folder);
    List<TableFolder> tables = TableFolder.within(folder);
    InputException.check(
        form.equals("html") || form.equals("latex"),
        "%s is a table, which goes --to latex or html; for one of its codes, add what its code column says",
        folder);
    InputException.check(rows == null, "--rows is for a code, not for a table");
    input.checkUsedBy(0);
    if (form.equals("html")) {
      return pages(folder, tables, budget, terminal);
    }
    tables.forEach(table -> terminal.out().print(TableLatex.of(table.read().rows())));
    return Exit.ANSWERED;
  }

  private static Exit pages(Path root, List<TableFolder> tables, Budget budget, Terminal terminal) {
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
