package org.codewright.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.codewright.format.Value.Atom;
import org.codewright.format.Value.Items;
import org.codewright.format.Value.Rows;
import org.codewright.work.InputException;

/**
 * The variables of a script, and the matrices and codes among them. A matrix that is made into a
 * code is replaced by that code. A matrix from which something unknown is computed is refused,
 * unless its name or a constructor says that it is the code all the same.
 */
final class Script {
  private static final int MAX_MATRICES = 10_000;

  /** Rows are cut only at the end, since a later statement may give a flat list its shape. */
  private static final class Binding {
    final String name;
    final Value value;
    Optional<Meaning> suggested;
    Optional<Candidate> candidate = Optional.empty();

    Binding(String name, Value value) {
      this.name = name;
      this.value = value;
      this.suggested = Candidate.meaningOfName(name);
    }

    boolean isCode() {
      return value instanceof Rows rows && rows.declared().isPresent();
    }
  }

  private final List<String> notes;
  private final Changes changes;
  private final Map<String, Value> variables = new HashMap<>();
  private final Map<Integer, Binding> matrices = new LinkedHashMap<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private OptionalInt q = OptionalInt.empty();
  private int assumedQ = 2;
  private int count;

  Script(List<String> notes, Changes changes) {
    this.notes = notes;
    this.changes = changes;
  }

  void run(Statement statement, String label, int alphabet) {
    assumedQ = alphabet;
    new ScriptParser(statement, this, alphabet).run(label);
  }

  /** The alphabet, if the script assigns one to q, or names a field as GAP's Display does. */
  OptionalInt q() {
    return q;
  }

  /** The number of matrices so far, with those that were replaced. */
  int count() {
    return count;
  }

  Candidate latest() {
    return candidate(binding(count));
  }

  Optional<Value> lookUp(String name, int line) {
    Value value = variables.get(name);
    return Optional.ofNullable(
        value instanceof Atom atom
            ? new Atom(atom.text(), line)
            : numbers.containsKey(name) && value != null ? new Value.Variable(name, value) : value);
  }

  /** The w of F<w> := GF(4). */
  void nameGenerator(String name, Value field, int line) {
    variables.put(
        name,
        field instanceof Value.FiniteField
            ? new Atom("w", line)
            : Functions.unknown(name, line, List.of()));
  }

  /** An expression that stands alone has the empty name. */
  void assign(String name, Value assigned, int line) {
    Value value = Functions.bare(assigned);
    if (assigned instanceof Value.Variable
        && name.isEmpty()
        && !(value instanceof Rows rows && rows.declared().isPresent())) {
      return;
    }
    if (value instanceof Value.Unknown unknown) {
      checkHarmless(name, unknown, line);
    } else if (value instanceof Rows || (value instanceof Items list && isData(list))) {
      add(name, assigned, line);
    } else if (value instanceof Atom atom) {
      declare(name, atom);
    } else if (value instanceof Value.Text text) {
      declare(name, new Atom(text.text(), text.line()));
    }
    if (!name.isEmpty()) {
      variables.put(name, value);
    }
  }

  private static boolean isData(Items list) {
    return !list.items().isEmpty()
        && (!Functions.sources(list).isEmpty() || list.isFlat())
        && !list.items().stream()
            .allMatch(
                item -> item instanceof Value.Text word && Cells.rows(word.text(), 2).isEmpty());
  }

  private void declare(String name, Atom atom) {
    if (name.equals("q") && atom.integer().isPresent()) {
      q = OptionalInt.of(SizeLine.alphabet(atom.line(), "" + atom.integer().getAsInt(), "1"));
    } else if (name.equals("z") && atom.text().matches("Z\\(\\d+\\)")) {
      q = Symbols.impliedField(List.of(atom.text()));
    }
  }

  private void add(String name, Value assigned, int line) {
    Binding binding = new Binding(name, Functions.bare(assigned));
    Set<String> sources = Functions.sources(assigned);
    for (String source : sources) {
      Binding old = matrices.get(numbers.getOrDefault(source, 0));
      if (old != null && !old.isCode()) {
        matrices.remove(numbers.get(source));
        binding.suggested = binding.suggested.or(() -> old.suggested);
      }
    }
    if (matrices.size() == MAX_MATRICES) {
      throw Line.fault(line, "past the limit of %d matrices in a script", MAX_MATRICES);
    }
    if (sources.contains(name) && numbers.containsKey(name)) {
      matrices.remove(numbers.get(name));
    }
    matrices.put(++count, binding);
    if (!name.isEmpty()) {
      numbers.put(name, count);
      changes.watch(name);
    }
  }

  private void checkHarmless(String name, Value.Unknown unknown, int line) {
    if (unknown.sources().isEmpty() && !numbers.containsKey(name)) {
      return;
    }
    boolean settled =
        !numbers.containsKey(name)
            && unknown.sources().stream()
                .allMatch(source -> !source.isEmpty() && (name.isEmpty() || isSettled(source)));
    if (!settled) {
      throw Line.fault(
          unknown.line(),
          "scripts are not run, so the result of %.30s is not known; print the final matrix and read that",
          unknown.what());
    }
    if (!name.isEmpty() && notes.size() < 10) {
      notes.add("Line " + line + " is skipped: scripts are not run.");
    }
  }

  private boolean isSettled(String variable) {
    Binding binding = matrices.get(numbers.getOrDefault(variable, 0));
    return binding == null
        || binding.isCode()
        || binding.suggested.isPresent()
        || (binding.value instanceof Items list && list.isFlat() && list.breaks().isEmpty());
  }

  List<Candidate> candidates(int alphabet) {
    assumedQ = alphabet;
    if (variables.get("format") instanceof Value.Text format
        && format.text().equals(CodeWriter.JSON_FORMAT)
        && !(variables.get("version") instanceof Atom version
            && version.text().equals("" + CodeWriter.JSON_VERSION))) {
      throw Line.fault(
          format.line(),
          "this release reads only version %d of %s",
          CodeWriter.JSON_VERSION,
          format.text());
    }
    List<Candidate> all = new ArrayList<>();
    matrices.values().forEach(binding -> all.add(candidate(binding)));
    return all;
  }

  private Binding binding(int number) {
    return Optional.ofNullable(matrices.get(number)).orElseThrow();
  }

  private Candidate candidate(Binding binding) {
    if (binding.candidate.isEmpty()) {
      Rows rows =
          binding.value instanceof Rows given
              ? given
              : new Rows(
                  Shapes.rows((Items) binding.value, q.orElse(assumedQ)),
                  OptionalInt.empty(),
                  Optional.empty());
      InputException.check(!rows.rows().isEmpty(), "a matrix has no rows, and so no length");
      Candidate candidate = new Candidate(Shapes.sheet(rows.rows()));
      candidate.name = binding.name;
      candidate.suggested = binding.suggested;
      candidate.declared = rows.declared();
      rows.q().ifPresent(candidate::over);
      candidate.incidental =
          rows.rows().size() == 1 && candidate.meaning().isEmpty() && !binding.name.isEmpty();
      binding.candidate = Optional.of(candidate);
    }
    return binding.candidate.get();
  }

  /** Gives rows that name no field of their own the script's q. */
  void applyAlphabet(Candidate rows) {
    if (rows.q.isEmpty()) {
      rows.q = q;
    }
  }
}
