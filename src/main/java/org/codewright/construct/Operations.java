package org.codewright.construct;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.stream.IntStream;
import org.codewright.algebra.Word;
import org.codewright.code.Code;
import org.codewright.code.LinearCode;
import org.codewright.code.Space;
import org.codewright.evidence.Operation;
import org.codewright.evidence.Origin;
import org.codewright.evidence.Witness;
import org.codewright.work.InputException;

/**
 * Makes codes from codes. Stored files hold only the operation, its arguments and its parents, so
 * the words that each gives, and the basis of a linear result, must never change.
 */
public final class Operations {
  private Operations() {}

  /** Applies the operation, or throws an {@link InputException} if its input does not fit it. */
  public static Witness derive(
      Operation operation, List<Integer> arguments, List<Witness> parents) {
    checkCounts(operation, arguments.size(), parents.size());
    List<Code> codes = parents.stream().map(Witness::code).toList();
    Code code = codes.get(0);
    for (Code other : codes) {
      InputException.check(
          other.q() == code.q() || operation == Operation.CONCATENATE,
          "%s needs codes over one alphabet, not over %d and %d symbols",
          operation,
          code.q(),
          other.q());
    }
    int[] values = Ints.toArray(arguments);
    Code result =
        switch (operation) {
          case SHORTEN -> Deletions.shorten(code, values);
          case PUNCTURE -> Deletions.puncture(code, values);
          case EXTEND -> Extensions.extend(code);
          case PAD -> Extensions.pad(code, word(code.q(), values));
          case TRANSLATE -> Extensions.translate(code, word(code.q(), values));
          case DUAL -> linear(code, operation).dual();
          case SUBCODE -> Deletions.subcode(linear(code, operation), values[0]);
          case SHELL -> Deletions.shell(code, values[0]);
          case DIRECT_SUM -> Sums.direct(code, codes.get(1));
          case PLOTKIN_SUM -> Sums.plotkin(code, codes.get(1));
          case CONSTRUCTION_X ->
              Sums.constructionX(code, linear(codes.get(1), operation), codes.get(2));
          case JUXTAPOSE ->
              Sums.juxtapose(linear(code, operation), linear(codes.get(1), operation));
          case CONCATENATE ->
              Sums.concatenate(linear(code, operation), linear(codes.get(1), operation));
          case UNION -> Sums.union(codes);
          case PARTITIONING -> Products.of(codes);
        };
    return new Witness(
        result,
        new Origin.Derived(
            operation, ImmutableList.copyOf(arguments), ImmutableList.copyOf(parents)));
  }

  /** Shortens once, at the position and the symbol that keep the most words. */
  public static Witness shortenBest(Witness witness) {
    return derive(Operation.SHORTEN, Deletions.fullestSection(witness.code()), List.of(witness));
  }

  /** Shortens so many times: a linear code in one step, on its first message symbols. */
  public static Witness shortenBest(Witness witness, int times) {
    if (times > 1 && witness.code() instanceof LinearCode linear) {
      int[] positions = Ints.concat(linear.informationPositions(), linear.checkPositions());
      int[] pairs =
          IntStream.range(0, 2 * times).map(i -> i % 2 == 0 ? positions[i / 2] : 0).toArray();
      return apply(Operation.SHORTEN, witness, pairs);
    }
    Witness shorter = witness;
    for (int i = 0; i < times; i++) {
      shorter = shortenBest(shorter);
    }
    return shorter;
  }

  /** An operation with one parent. */
  static Witness apply(Operation operation, Witness parent, int... arguments) {
    return derive(operation, Ints.asList(arguments), List.of(parent));
  }

  /** An operation with no arguments. */
  static Witness join(Operation operation, Witness... parents) {
    return derive(operation, List.of(), List.of(parents));
  }

  private static void checkCounts(Operation operation, int arguments, int parents) {
    int parentsNeeded =
        switch (operation) {
          case DIRECT_SUM, PLOTKIN_SUM, JUXTAPOSE, CONCATENATE -> 2;
          case CONSTRUCTION_X -> 3;
          case UNION -> Math.max(1, parents);
          case PARTITIONING -> Math.max(2, parents + parents % 2);
          default -> 1;
        };
    InputException.check(
        parents == parentsNeeded, "%s takes %d code(s), not %d", operation, parentsNeeded, parents);
    boolean fits =
        switch (operation) {
          case SHORTEN -> arguments > 0 && arguments % 2 == 0;
          case PUNCTURE, PAD, TRANSLATE -> arguments > 0;
          case SUBCODE, SHELL -> arguments == 1;
          default -> arguments == 0;
        };
    InputException.check(fits, "%s cannot take %d argument(s)", operation, arguments);
  }

  private static LinearCode linear(Code code, Operation operation) {
    if (code instanceof LinearCode linear) {
      return linear;
    }
    throw new InputException("%s needs a linear code, not a %s", operation, code);
  }

  static Word word(int q, int... symbols) {
    for (int symbol : symbols) {
      InputException.check(
          symbol >= 0 && symbol < q, "%d is not a symbol from 0 to %d", symbol, q - 1);
    }
    return Word.of(q, symbols);
  }

  /** The length, refused if it is past the limit. */
  static int length(long n) {
    InputException.check(
        n >= 1 && n <= Space.MAX_LENGTH,
        "the length must be from 1 to %d, not %d",
        Space.MAX_LENGTH,
        n);
    return (int) n;
  }
}
