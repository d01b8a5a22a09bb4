package org.codewright.search.linear;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.codewright.code.LinearCode;
import org.codewright.construct.Operations;
import org.codewright.evidence.Operation;
import org.codewright.evidence.Witness;

/** A linear code with the shape that is claimed for it. It is built only when someone needs it. */
final class Find {
  private final Shape shape;
  private final Supplier<Witness> witness;

  Find(Shape shape, Supplier<Witness> builder) {
    this.shape = shape;
    this.witness = Suppliers.memoize(builder::get);
  }

  static Find of(Witness witness, int d) {
    LinearCode code = (LinearCode) witness.code();
    return new Find(new Shape(code.q(), code.n(), code.k(), d), () -> witness);
  }

  /** The code that an operation with no arguments makes of others. */
  static Find joined(Shape shape, Operation operation, Find... parents) {
    return new Find(
        shape,
        () ->
            Operations.derive(
                operation, List.of(), Arrays.stream(parents).map(Find::witness).toList()));
  }

  Shape shape() {
    return shape;
  }

  Witness witness() {
    return witness.get();
  }

  LinearCode code() {
    return (LinearCode) witness().code();
  }

  Find withDistance(int d) {
    return new Find(new Shape(shape.q(), shape.n(), shape.k(), d), witness);
  }

  /** The code that this one implies at a cell, where its dimension must be positive. */
  Find at(int n, int d) {
    return new Find(
        new Shape(shape.q(), n, shape.dimensionAt(n, d), d),
        () -> derive(n, d, length -> IntStream.range(0, length).toArray()));
  }

  /** Like {@link #at}, but the positions that go are random, and the dimension is the true one. */
  Find randomlyAt(int n, int d, Trial trial) {
    trial.charge(20L * shape.n() * shape.n());
    return of(derive(n, d, trial::shuffled), d);
  }

  private Witness derive(int n, int d, IntFunction<int[]> order) {
    Witness code = d > shape.d() ? apply(Operation.EXTEND, witness(), List.of()) : witness();
    int excess = code.code().n() - n;
    if (excess < 0) {
      return apply(Operation.PAD, code, Collections.nCopies(-excess, 0));
    }
    int punctured = Math.min(excess, Math.max(0, shape.d() - d));
    code = shorten(code, Arrays.copyOf(order.apply(n + excess), excess - punctured));
    return puncture(code, Arrays.copyOf(order.apply(n + punctured), punctured));
  }

  /** The subcode of a dimension that is no greater. */
  Find subcode(int k) {
    return new Find(
        shape.plus(0, k - shape.k(), 0),
        () -> code().k() == k ? witness() : apply(Operation.SUBCODE, witness(), List.of(k)));
  }

  static Witness shorten(Witness parent, int[] positions) {
    List<Integer> arguments = new ArrayList<>();
    Arrays.stream(positions).sorted().forEach(i -> Collections.addAll(arguments, i, 0));
    return arguments.isEmpty() ? parent : apply(Operation.SHORTEN, parent, arguments);
  }

  static Witness puncture(Witness parent, int[] positions) {
    List<Integer> arguments = Ints.asList(Arrays.stream(positions).sorted().toArray());
    return arguments.isEmpty() ? parent : apply(Operation.PUNCTURE, parent, arguments);
  }

  private static Witness apply(Operation operation, Witness parent, List<Integer> arguments) {
    return Operations.derive(operation, arguments, List.of(parent));
  }
}
