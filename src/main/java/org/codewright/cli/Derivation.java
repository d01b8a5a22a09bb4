package org.codewright.cli;

import static org.codewright.cli.ConstructOptions.need;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.codewright.algebra.Word;
import org.codewright.code.Code;
import org.codewright.construct.Operations;
import org.codewright.evidence.Operation;
import org.codewright.evidence.Origin;
import org.codewright.evidence.Witness;
import org.codewright.work.InputException;

/** The operations of construct: their options, and their codes from files. */
final class Derivation {
  private Derivation() {}

  static String usage(Operation operation) {
    return switch (operation) {
      case SHORTEN -> "CODE [--n N | --positions I,... [--symbols WORD]]";
      case PUNCTURE -> "CODE [--n N | --positions I,...]";
      case EXTEND, DUAL -> "CODE";
      case PAD -> "CODE [--symbols WORD]";
      case TRANSLATE -> "CODE --symbols WORD";
      case SUBCODE -> "CODE --k K";
      case SHELL -> "CODE --w W";
      case DIRECT_SUM, JUXTAPOSE -> "CODE CODE";
      case PLOTKIN_SUM -> "U V  (the words u|u+v)";
      case CONSTRUCTION_X -> "CODE SUBCODE TAILS";
      case CONCATENATE -> "OUTER INNER";
      case UNION -> "CODE...";
      case PARTITIONING -> "A1 B1 A2 B2 ...";
    };
  }

  static Witness apply(Operation operation, ConstructOptions o, Terminal terminal) {
    InputException.check(!o.operands.isEmpty(), "a CODE is needed");
    CodeArgument input = new CodeArgument(o.meaning, o.q);
    List<Witness> parents = new ArrayList<>();
    for (String reference : o.operands) {
      Witness read = input.read(reference, terminal);
      // A derived code is rebuilt from its parents, so only its own form may stand for it.
      Code code =
          read.origin() instanceof Origin.Derived ? read.code() : LinearForm.ifAny(read.code());
      parents.add(new Witness(code, read.origin()));
    }
    Witness parent = parents.get(0);
    int n = parent.code().n();
    int q = parent.code().q();
    int length = o.n == null ? n - Math.max(1, o.positions.size()) : o.n;
    InputException.check(
        (operation != Operation.SHORTEN && operation != Operation.PUNCTURE)
            || (length >= 1 && length < n),
        "a code of length %d can be cut to a length from 1 to %d, not %d",
        n,
        n - 1,
        length);
    if (operation == Operation.SHORTEN
        && o.positions.isEmpty()
        && o.symbols == null
        && parents.size() == 1) {
      return Operations.shortenBest(parent, n - length);
    }
    List<Integer> arguments =
        switch (operation) {
          case SHORTEN -> pairs(o, q);
          case PUNCTURE ->
              o.positions.isEmpty()
                  ? IntStream.range(length, n).boxed().toList()
                  : o.positions.stream().map(position -> position - 1).toList();
          case PAD -> symbols(q, o.symbols == null ? "0" : o.symbols);
          case TRANSLATE -> symbols(q, need(o.symbols, "--symbols"));
          case SUBCODE -> List.of(o.k());
          case SHELL -> List.of(need(o.w, "--w"));
          default -> List.of();
        };
    return Operations.derive(operation, arguments, parents);
  }

  private static List<Integer> pairs(ConstructOptions o, int q) {
    int count = o.positions.size();
    Word symbols = o.symbols == null ? Word.zero(q, count) : Word.parse(q, o.symbols);
    InputException.check(
        symbols.length() == count,
        "%d positions need as many symbols, not %d",
        count,
        symbols.length());
    List<Integer> pairs = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      pairs.add(o.positions.get(i) - 1);
      pairs.add(symbols.get(i));
    }
    return pairs;
  }

  private static List<Integer> symbols(int q, String word) {
    return Ints.asList(Word.parse(q, word).symbols());
  }
}
