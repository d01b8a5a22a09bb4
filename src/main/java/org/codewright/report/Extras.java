package org.codewright.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.codewright.format.Json;
import org.codewright.table.Row;
import org.codewright.table.Table;
import org.codewright.work.Budget;
import org.codewright.work.InputException;

/**
 * What a page shows that is not on file, and has to be computed: the textbook bounds of each cell,
 * and the matrices, words and distances of each code.
 *
 * <p>All of it can take minutes, and a page is written at the end of every run. So a run does the
 * cheapest tasks up to a fixed amount of estimated work, and keeps the rest from the old page. That
 * is sound because the name of a code ends in a fingerprint of its entry.
 */
final class Extras {
  static final String ID = "extras";

  private static final int VERSION = 1;
  private static final int MAX_PAGE_BYTES = 1 << 26;

  /** The work of a quick page, in microseconds of a JVM that has not yet compiled this code. */
  private static final double QUICK_WORK = 450_000;

  /** The codes that are rebuilt are held by their table, so it is read again after so much work. */
  private static final double WORK_PER_READING = 5_000_000;

  private enum Part {
    MATRICES,
    WORDS,
    BOUNDS,
    DISTANCES;

    String field() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * One entry to compute.
   *
   * @param code the reference of the code that must be rebuilt first, if any
   * @param work beside that, in microseconds
   */
  private record Task(
      Part part,
      String key,
      Optional<String> code,
      double work,
      BiFunction<Table, Budget, Optional<JsonNode>> action) {}

  private final Map<Part, ObjectNode> parts = new EnumMap<>(Part.class);

  private Extras(JsonNode old) {
    for (Part part : Part.values()) {
      boolean usable = old.path("version").asInt() == VERSION;
      parts.put(
          part, usable && old.path(part.field()) instanceof ObjectNode kept ? kept : Json.object());
    }
  }

  static Extras keptFrom(Path page) {
    return new Extras(
        Html.ours(page, MAX_PAGE_BYTES)
            .flatMap(text -> Html.dataIn(text, ID))
            .orElse(Json.object()));
  }

  void addQuickly(Table table) {
    Rebuilding rebuilding = new Rebuilding(table);
    List<Task> tasks = new ArrayList<>();
    TextbookBounds.of(table.rows()).stream()
        .filter(bounds -> !part(Part.BOUNDS).has(bounds.key()))
        .map(
            bounds ->
                new Task(
                    Part.BOUNDS,
                    bounds.key(),
                    Optional.empty(),
                    bounds.formulasWork(),
                    (unused, budget) -> Optional.of(bounds.formulas())))
        .forEach(tasks::add);
    // Formulas and matrices come first, since they are cheap for every cell.
    tasks(table, rebuilding).stream()
        .sorted(
            Comparator.comparing((Task task) -> task.part() != Part.MATRICES)
                .thenComparingDouble(Task::work))
        .forEach(tasks::add);
    double left = QUICK_WORK;
    for (Task task : tasks) {
      double work = task.work() + task.code().map(rebuilding::work).orElse(0.0);
      if (work <= left && !isDone(task.part(), task.key())) {
        left -= work;
        task.code().ifPresent(rebuilding::done);
        run(task, table, Budget.unlimited().withThreads(1));
      }
    }
  }

  /** Says whether the budget sufficed. */
  boolean addAll(Supplier<Table> reader, Budget budget) {
    Table table = reader.get();
    addQuickly(table);
    Rebuilding rebuilding = new Rebuilding(table);
    List<Task> tasks = new ArrayList<>(tasks(table, rebuilding));
    tasks.sort(Comparator.comparingDouble(Task::work));
    double held = 0;
    for (int i = 0; i < tasks.size() && !budget.expired(); i++) {
      Task task = tasks.get(i);
      budget.progress().status("the page: " + i + " of " + tasks.size() + " parts");
      double work = task.code().map(rebuilding::work).orElse(0.0);
      task.code().ifPresent(rebuilding::done);
      run(task, table, budget);
      budget.spend((long) (task.code().isPresent() ? work : task.work()));
      if ((held += work) > WORK_PER_READING) {
        table = reader.get();
        rebuilding.forget();
        held = 0;
      }
    }
    return tasks.isEmpty() || !budget.expired();
  }

  private void run(Task task, Table table, Budget budget) {
    try {
      task.action()
          .apply(table, budget)
          .ifPresent(value -> part(task.part()).set(task.key(), value));
    } catch (InputException e) {
      // A code that is too large for this heap, or was replaced meanwhile, costs only its part.
      budget
          .progress()
          .event(
              "the page leaves out the "
                  + task.part().field()
                  + " of "
                  + task.key()
                  + ": "
                  + e.getMessage());
    }
  }

  private List<Task> tasks(Table table, Rebuilding rebuilding) {
    Map<String, Task> tasks = new LinkedHashMap<>();
    for (Row row : table.rows()) {
      List<String> codes = new ArrayList<>(List.of(row.lower().code()));
      row.linear().ifPresent(best -> codes.add(best.code()));
      for (String code : codes) {
        Rebuilding.Outline outline = rebuilding.outline(code);
        if (outline.isLinear()) {
          add(
              tasks,
              Part.MATRICES,
              code,
              outline.symbols() / 50,
              (t, budget) -> Optional.of(CodeViews.matrices(t.code(code).code())));
        } else if (outline.symbols() <= CodeViews.MAX_LISTED_SYMBOLS) {
          add(
              tasks,
              Part.WORDS,
              code,
              outline.symbols() / 50,
              (t, budget) -> Optional.of(CodeViews.words(t.code(code).code())));
        }
      }
      String code = row.lower().code();
      add(
          tasks,
          Part.DISTANCES,
          code,
          rebuilding.outline(code).distancesWork(),
          (t, budget) -> CodeViews.distances(t.code(code).code(), budget));
    }
    for (TextbookBounds bounds : TextbookBounds.of(table.rows())) {
      if (!isDone(Part.BOUNDS, bounds.key())) {
        tasks.put(
            bounds.key(),
            new Task(
                Part.BOUNDS,
                bounds.key(),
                Optional.empty(),
                bounds.allWork(),
                (unused, budget) -> bounds.all(budget)));
      }
    }
    return List.copyOf(tasks.values());
  }

  private void add(
      Map<String, Task> tasks,
      Part part,
      String code,
      double work,
      BiFunction<Table, Budget, Optional<JsonNode>> action) {
    String key = Chains.local(code);
    if (!isDone(part, key)) {
      tasks.putIfAbsent(part + key, new Task(part, key, Optional.of(code), work, action));
    }
  }

  private boolean isDone(Part part, String key) {
    return part(part).has(key) && !part(part).path(key).has(TextbookBounds.PARTIAL);
  }

  private ObjectNode part(Part part) {
    return Objects.requireNonNull(parts.get(part));
  }

  /** The entries that the table still needs, in its order. */
  ObjectNode forTable(Table table) {
    List<String> keys = new ArrayList<>();
    for (Row row : table.rows()) {
      keys.add(Chains.local(row.lower().code()));
      row.linear().ifPresent(best -> keys.add(Chains.local(best.code())));
    }
    TextbookBounds.of(table.rows()).forEach(bounds -> keys.add(bounds.key()));
    ObjectNode data = Json.object().put("version", VERSION);
    parts.forEach(
        (part, entries) -> {
          ObjectNode needed = data.putObject(part.field());
          keys.stream().filter(entries::has).forEach(key -> needed.set(key, entries.get(key)));
        });
    return data;
  }
}
