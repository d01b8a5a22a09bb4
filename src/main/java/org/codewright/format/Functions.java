package org.codewright.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import org.codewright.algebra.Field;
import org.codewright.format.Value.Atom;
import org.codewright.format.Value.FiniteField;
import org.codewright.format.Value.Items;
import org.codewright.format.Value.Rows;
import org.codewright.format.Value.Unknown;
import org.codewright.format.Value.Variable;

/**
 * The functions and operators that only declare a field, a matrix or a code. Any other gives an
 * unknown value that remembers the rows it came from, so that they are not mistaken for its result.
 */
final class Functions {
  /** One number before a flat list counts its columns in Magma, and its rows in SageMath. */
  enum Dialect {
    MAGMA,
    SAGE
  }

  private static final Set<String> ELEMENT_TYPES =
      Set.of(
          "Bool", "Int", "Int8", "Int32", "Int64", "UInt8", "Float64", "uint8", "int8", "double",
          "logical");
  private static final Set<String> QUERIES =
      Set.of(
          "Dimension",
          "Length",
          "MinimumDistance",
          "MinimumWeight",
          "Ncols",
          "Nrows",
          "Rank",
          "RankMat",
          "Size",
          "ncols",
          "nrows",
          "rank",
          "shape",
          "size",
          "len");

  private final Dialect dialect;
  private final int q;

  Functions(Dialect dialect, int q) {
    this.dialect = dialect;
    this.q = q;
  }

  static boolean isElementType(String name) {
    return ELEMENT_TYPES.contains(name);
  }

  static boolean isHarmlessKeyword(String name) {
    return Set.of("dtype", "sparse", "name", "names", "immutable").contains(name);
  }

  Value call(String name, List<Value> arguments, int line) {
    Value first = arguments.isEmpty() ? unknown(name, line, List.of()) : arguments.get(0);
    Optional<Value> result =
        switch (name) {
          case "GF", "FiniteField", "GaloisField", "Integers", "IntegerModRing", "Zmod" ->
              field(name, arguments, line);
          case "Z" ->
              Optional.of(first)
                  .filter(Atom.class::isInstance)
                  .flatMap(a -> order((Atom) a))
                  .map(order -> new Atom("Z(" + order + ")", line));
          case "One", "Zero" ->
              first instanceof FiniteField f
                  ? Optional.of(
                      new Atom((name.equals("Zero") ? "0*" : "") + "Z(" + f.q() + ")^0", line))
                  : Optional.empty();
          case "1", "gen", "PrimitiveElement" ->
              first instanceof FiniteField f && !Symbols.isExtension(f.q())
                  ? Optional.empty()
                  : Optional.of(new Atom("w", line));
          case "KMatrixSpace", "RMatrixSpace", "MatrixSpace" ->
              Optional.of(new Value.MatrixSpace(arguments));
          case "Matrix", "matrix" ->
              matrix(arguments, line).map(rows -> keepSource(rows, arguments));
          case "array",
              "asarray",
              "tensor",
              "vector",
              "sparse",
              "full",
              "gf",
              "ImmutableMatrix",
              "Codeword",
              "GF2",
              "Set" ->
              only(arguments);
          case "GeneratorMatCode", "GeneratorMatCodeNC", "LinearCode" ->
              code(Meaning.GENERATOR, arguments, line);
          case "LinearCode<>" -> spanned(arguments, line);
          case "CheckMatCode", "from_parity_check_matrix", "LinearCodeFromCheckMatrix" ->
              code(Meaning.PARITY_CHECK, arguments, line);
          case "ElementsCode" -> code(Meaning.WORDS, arguments, line);
          case "Dual", "DualCode", "dual_code" -> dual(first);
          default -> isElementType(name) ? only(arguments) : Optional.empty();
        };
    return result.orElseGet(
        () ->
            unknown(
                name,
                line,
                QUERIES.contains(name) && !sources(first).contains("") ? List.of() : arguments));
  }

  /** A field or a space used as a function, which converts its argument. */
  Value apply(Value function, List<Value> arguments, int line) {
    return arguments.size() == 1
        ? operate('!', function, arguments.get(0), line)
        : unknown("indexing", line, prepend(function, arguments));
  }

  Value operate(char operator, Value left, Value right, int line) {
    if (left instanceof Atom a
        && right instanceof Atom b
        && combines(operator, a.text(), b.text())) {
      return new Atom(a.text() + operator + b.text(), a.line());
    }
    if (operator == '!' && left instanceof FiniteField && right instanceof Atom) {
      return right;
    }
    Optional<Value> result = Optional.empty();
    if (operator == '!' && left instanceof Value.MatrixSpace space) {
      result =
          matrix(prepend(right, space.arguments()), line)
              .map(rows -> keepSource(rows, List.of(right)));
    } else if (operator == '*' && (isUnit(left) || isUnit(right))) {
      Value list = isUnit(left) ? right : left;
      result =
          scaled(bare(list), (Atom) (isUnit(left) ? left : right), new HashMap<>())
              .map(scaled -> keepSource(scaled, List.of(list)));
    }
    return result.orElseGet(
        () ->
            unknown(
                operator == '!' ? "indexing or conversion" : "'" + operator + "'",
                line,
                List.of(left, right)));
  }

  /** Whether the two can be joined as text without brackets. */
  private static boolean combines(char operator, String left, String right) {
    String both = left + right;
    return both.length() < 80
        && (operator == '+'
            || (operator == '*' && !both.contains("+"))
            || (operator == '^' && !left.matches(".*[-+*^].*") && right.matches("-?\\d+")));
  }

  private static boolean isUnit(Value value) {
    return value instanceof Atom atom && atom.text().matches("Z\\(\\d+\\)(\\^-?\\d+)?");
  }

  private static Optional<Value> scaled(Value value, Atom factor, Map<String, String> products) {
    if (value instanceof Atom atom && combines('*', atom.text(), factor.text())) {
      return Optional.of(
          new Atom(
              products.computeIfAbsent(atom.text(), text -> text + "*" + factor.text()),
              atom.line()));
    }
    if (!(value instanceof Items list)) {
      return Optional.empty();
    }
    List<Value> items = new ArrayList<>();
    for (Value item : list.items()) {
      items.add(scaled(bare(item), factor, products).orElse(item));
    }
    return Optional.of(new Items(items, list.line(), list.breaks(), list.layout()));
  }

  private static Optional<Integer> order(Atom atom) {
    return atom.integer().stream()
        .mapToObj(order -> SizeLine.alphabet(atom.line(), "" + order, "1"))
        .findFirst();
  }

  private static Optional<Value> field(String name, List<Value> arguments, int line) {
    List<String> numbers = new ArrayList<>();
    for (Value argument : arguments) {
      if (argument instanceof Atom atom && atom.integer().isPresent()) {
        numbers.add(Integer.toString(atom.integer().getAsInt()));
      } else if (!(argument instanceof Value.Text)) {
        return Optional.empty();
      }
    }
    if (numbers.isEmpty()) {
      return Optional.empty();
    }
    int order = SizeLine.alphabet(line, numbers.get(0), numbers.size() > 1 ? numbers.get(1) : "1");
    boolean ring = name.startsWith("Integer") || name.equals("Zmod");
    if (!Field.exists(order) || (ring && Symbols.isExtension(order))) {
      throw Line.fault(
          line, "%s(%d) is no field; list the words of such a code, and give --q", name, order);
    }
    return Optional.of(new FiniteField(order));
  }

  /** The one argument of a function that changes only how it is stored. */
  private static Optional<Value> only(List<Value> arguments) {
    List<Value> given = arguments.stream().filter(argument -> !isBareName(argument)).toList();
    if (given.size() == 2 && given.get(0) instanceof FiniteField field) {
      return scaled(bare(given.get(1)), new Atom("Z(" + field.q() + ")^0", 0), new HashMap<>())
          .map(list -> keepSource(list, given));
    }
    return given.size() == 1 ? Optional.of(given.get(0)) : Optional.empty();
  }

  /** A module such as np, or a ring such as ZZ. */
  private static boolean isBareName(Value value) {
    return value instanceof Unknown name
        && name.sources().isEmpty()
        && name.what().matches("\\w+")
        && !Set.of("GF", "FiniteField").contains(name.what());
  }

  private Optional<Rows> matrix(List<Value> arguments, int line) {
    OptionalInt field = OptionalInt.empty();
    List<Integer> sizes = new ArrayList<>();
    List<Value> data = new ArrayList<>();
    for (Value argument : arguments) {
      if (argument instanceof FiniteField given) {
        field = OptionalInt.of(given.q());
      } else if (argument instanceof Atom atom && atom.integer().isPresent()) {
        sizes.add(atom.integer().getAsInt());
      } else if (!isBareName(argument) && !(argument instanceof Value.Text)) {
        data.add(bare(argument));
      }
    }
    if (sizes.size() == 2) {
      Sheet.checkSize(sizes.get(0), sizes.get(1), line);
    }
    if (data.size() != 1 || sizes.size() > 2) {
      return Optional.empty();
    }
    if (data.get(0) instanceof Rows rows) {
      return sizes.isEmpty()
          ? Optional.of(
              new Rows(rows.rows(), field.isPresent() ? field : rows.q(), Optional.empty()))
          : Optional.empty();
    }
    return data.get(0) instanceof Items list
        ? Optional.of(
            new Rows(
                Shapes.rows(list, sizes, dialect, field.orElse(q), line), field, Optional.empty()))
        : Optional.empty();
  }

  private Optional<Value> code(Meaning meaning, List<Value> arguments, int line) {
    return matrix(arguments, line)
        .map(rows -> keepSource(new Rows(rows.rows(), rows.q(), Optional.of(meaning)), arguments));
  }

  /** Magma's LinearCode<F, n | rows>, where the rows may come singly or in lists. */
  private Optional<Value> spanned(List<Value> arguments, int line) {
    if (arguments.size() < 3
        || !(arguments.get(1) instanceof Atom length)
        || length.integer().isEmpty()) {
      return Optional.empty();
    }
    OptionalInt field =
        arguments.get(0) instanceof FiniteField given
            ? OptionalInt.of(given.q())
            : OptionalInt.empty();
    List<Items> rows = new ArrayList<>();
    for (Value argument : arguments.subList(2, arguments.size())) {
      if (bare(argument) instanceof Items list) {
        rows.addAll(
            Shapes.rows(
                list, List.of(length.integer().getAsInt()), Dialect.MAGMA, field.orElse(q), line));
      } else if (bare(argument) instanceof Rows matrix) {
        rows.addAll(matrix.rows());
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(
        keepSource(new Rows(rows, field, Optional.of(Meaning.GENERATOR)), arguments));
  }

  private static Optional<Value> dual(Value code) {
    if (!(bare(code) instanceof Rows rows)
        || rows.declared().orElse(Meaning.WORDS) == Meaning.WORDS) {
      return Optional.empty();
    }
    Meaning other =
        rows.declared().get() == Meaning.GENERATOR ? Meaning.PARITY_CHECK : Meaning.GENERATOR;
    return Optional.of(
        keepSource(new Rows(rows.rows(), rows.q(), Optional.of(other)), List.of(code)));
  }

  /** Marks the result as another form of the variable among the arguments, if there is one. */
  private static Value keepSource(Value result, List<Value> arguments) {
    for (Value argument : arguments) {
      if (argument instanceof Variable variable) {
        return new Variable(variable.name(), result);
      }
    }
    return result;
  }

  static Value bare(Value value) {
    return value instanceof Variable variable ? variable.value() : value;
  }

  static Unknown unknown(String what, int line, List<Value> operands) {
    Set<String> sources = new TreeSet<>();
    operands.forEach(operand -> sources.addAll(sources(operand)));
    for (Value operand : operands) {
      if (operand instanceof Unknown cause && !cause.sources().isEmpty()) {
        return new Unknown(cause.what(), cause.line(), sources);
      }
    }
    return new Unknown(what, line, sources);
  }

  static Set<String> sources(Value value) {
    if (value instanceof Variable variable) {
      return Set.of(variable.name());
    }
    if (value instanceof Items list && !list.isFlat()) {
      Set<String> inner = unknown("", 0, list.items()).sources();
      return inner.isEmpty() && list.items().stream().anyMatch(item -> !(item instanceof Unknown))
          ? Set.of("")
          : inner;
    }
    boolean matrix =
        value instanceof Rows || (value instanceof Items list && !list.breaks().isEmpty());
    return matrix ? Set.of("") : value instanceof Unknown unknown ? unknown.sources() : Set.of();
  }

  private static List<Value> prepend(Value first, List<Value> rest) {
    List<Value> all = new ArrayList<>(List.of(first));
    all.addAll(rest);
    return all;
  }
}
