package org.codewright.verify;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.codewright.code.Parameters;
import org.codewright.verify.Program.Family;

/**
 * One case in the refutation of a linear code: some codewords that are assumed to be in it, and the
 * conditions assumed so far. The unknowns count the cosets of their span by type, which at first is
 * the weight distribution, and then the split distribution of Jaffe (1997).
 */
public final class LinearCase {
  private static final int MOST_TYPES = 1 << 15;
  private static final int MOST_UNKNOWNS = 1000;
  private static final int MOST_SPAN = 16;

  /** The sum of term(t) times the number of cosets of type t is at most the limit. */
  private record Condition(IntFunction<BigInteger> term, BigInteger limit) {}

  private final LinearCodes codes;
  private final Partition partition;
  private final ImmutableList<Integer> types;
  private final ImmutableList<Integer> dualTypes;
  private final ImmutableList<Condition> conditions;
  private final ImmutableSet<Integer> absent;

  private LinearCase(
      LinearCodes codes, Partition partition, List<Integer> types, List<Condition> conditions) {
    this.codes = codes;
    this.partition = partition;
    this.types = ImmutableList.copyOf(types);
    this.conditions = ImmutableList.copyOf(conditions);
    absent = ImmutableSet.of();
    // The dual of an even code holds the all-one word, so its heavier half says nothing new.
    int heaviest = codes.cell().n() / (HammingScheme.isEven(codes.cell()) ? 2 : 1);
    dualTypes =
        IntStream.range(1, (int) partition.types())
            .filter(type -> partition.isOrthogonal(type) && partition.weight(type) <= heaviest)
            .boxed()
            .collect(toImmutableList());
  }

  private LinearCase(LinearCase wider, Condition condition, Set<Integer> absent) {
    codes = wider.codes;
    partition = wider.partition;
    types = wider.types;
    dualTypes = wider.dualTypes;
    conditions = ImmutableList.<Condition>builder().addAll(wider.conditions).add(condition).build();
    this.absent = ImmutableSet.copyOf(absent);
  }

  /**
   * The case that assumes nothing. Clearing positions one by one lowers the distance of a code to
   * exactly d, so it may be taken to have a word of that weight.
   */
  public static LinearCase of(LinearCodes codes) {
    Parameters cell = codes.cell();
    Refutation.unless(
        cell.n() <= Program.MAX_LENGTH && codes.k() <= cell.n(), "the program is too large");
    Condition lightest =
        new Condition(w -> w == cell.d() ? ONE.negate() : ZERO, BigInteger.valueOf(1L - cell.q()));
    return new LinearCase(
        codes, new Partition(cell.q(), cell.n()), HammingScheme.distances(cell), List.of(lightest));
  }

  /** The number of cosets, which the unknowns and the span itself add up to. */
  public BigInteger size() {
    return codes.size().divide(BigInteger.valueOf(partition.span()));
  }

  /** The types of the cosets that may occur. */
  public ImmutableList<Integer> types() {
    return types;
  }

  public Program program() {
    int n = codes.cell().n();
    return new Program(
        types,
        type -> partition.krawtchouk(type, 0),
        ImmutableList.of(
            new Family(
                "delsarte", dualTypes.size(), j -> Inequality.atLeast(types, dualWords(j), ZERO)),
            new Family("dual", Math.min(n, codes.k()), j -> dualWeight(j + 1)),
            new Family("weight", n - codes.cell().d() + 1, j -> weight(codes.cell().d() + j)),
            new Family("case", conditions.size(), this::condition)));
  }

  /** The size times the number of dual words of the j-th type. */
  private IntFunction<BigInteger> dualWords(int j) {
    return type -> partition.krawtchouk(dualTypes.get(j), type);
  }

  private Inequality dualWeight(int j) {
    Krawtchouk values = Krawtchouk.of(codes.cell().space());
    boolean allowed = codes.allowsDualWeight(j);
    return Inequality.atMost(types, allowed ? type -> ZERO : overWords(w -> values.at(j, w)), ZERO);
  }

  /** Binary words heavier than n - d / 2 are too close to each other for there to be two. */
  private Inequality weight(int w) {
    Parameters cell = codes.cell();
    int n = cell.n();
    if ((HammingScheme.isEven(cell) && w % 2 == 1) || !codes.allowsWeight(w)) {
      return Inequality.atMost(types, overWords(i -> i == w ? ONE : ZERO), ZERO);
    }
    if (cell.q() == 2 && 2 * (n - w) < cell.d()) {
      return Inequality.atMost(types, overWords(i -> i >= w ? ONE : ZERO), ONE);
    }
    int lighter = cell.q() == 2 ? Math.min(w, n - w) : w;
    BigInteger most = JohnsonFormulas.nestedFloors(cell.q(), n, cell.d(), lighter);
    return Inequality.atMost(types, overWords(i -> i == w ? ONE : ZERO), most);
  }

  private Inequality condition(int j) {
    return Inequality.atMost(types, conditions.get(j).term(), conditions.get(j).limit());
  }

  /** Sums a function of the weight over a coset. */
  private IntFunction<BigInteger> overWords(IntFunction<BigInteger> ofWeight) {
    return type -> {
      BigInteger sum = ZERO;
      for (int s = 0; s < partition.span(); s++) {
        sum = sum.add(ofWeight.apply(partition.weight(partition.plus(type, s))));
      }
      return sum;
    };
  }

  /** The first so many counts are those of the words by the remainder of their weight. */
  public int remainders() {
    return codes.remainders();
  }

  public int counts() {
    return remainders() + types.size() + dualTypes.size();
  }

  /** After the remainders come the cosets of each type, and then the dual words of each type. */
  public Count count(int index) {
    if (index < remainders()) {
      return new Count.Listed(
          overWords(w -> w % codes.modulus() == index ? ONE : ZERO),
          codes.wordsWithRemainder(index),
          codes.size());
    }
    BigInteger multiples = BigInteger.valueOf(codes.cell().q() - 1L);
    int j = index - remainders();
    return j < types.size()
        ? new Count.Multiple(indicator(types.get(j)), multiples)
        : new Count.Multiple(dualWords(j - types.size()), multiples.multiply(size()));
  }

  private static IntFunction<BigInteger> indicator(int type) {
    return other -> other == type ? ONE : ZERO;
  }

  public LinearCase below(Count count, BigInteger threshold) {
    return new LinearCase(this, new Condition(count.term(), count.below(threshold)), absent);
  }

  public LinearCase above(Count count, BigInteger threshold) {
    Condition condition =
        new Condition(type -> count.term().apply(type).negate(), count.above(threshold).negate());
    return new LinearCase(this, condition, absent);
  }

  public LinearCase without(int type) {
    return new LinearCase(
        this, new Condition(indicator(type), ZERO), Sets.union(absent, Set.of(type)));
  }

  /** The case that there is a coset of this type, unless that is too large to write down. */
  public Optional<LinearCase> containing(int type) {
    if (codes.cell().q() > 2 || partition.span() == MOST_SPAN || size().bitLength() <= 2) {
      return Optional.empty();
    }
    Partition finer = partition.splitBy(type);
    if (finer.types() > MOST_TYPES) {
      return Optional.empty();
    }
    Set<Integer> possible = new HashSet<>(types);
    possible.removeAll(absent);
    // Later partitions inherit what the premises say of the weights.
    possible.removeIf(weight -> partition.span() == 1 && !codes.allowsWeight(weight));
    IntUnaryOperator first = t -> partition.leader(partition.merge(finer, t));
    IntUnaryOperator second = t -> first.applyAsInt(finer.plus(t, 1));
    List<Integer> finerTypes =
        IntStream.range(1, (int) finer.types())
            .filter(t -> possible.contains(first.applyAsInt(t)))
            .filter(t -> possible.contains(second.applyAsInt(t)) && finer.leader(t) == t)
            .boxed()
            .toList();
    // A coset of the larger span is two cosets of the smaller one.
    List<Condition> lifted = new ArrayList<>();
    for (Condition old : conditions) {
      IntFunction<BigInteger> term = old.term();
      lifted.add(
          new Condition(
              t -> term.apply(first.applyAsInt(t)).add(term.apply(second.applyAsInt(t))),
              old.limit()));
    }
    return finerTypes.size() > MOST_UNKNOWNS
        ? Optional.empty()
        : Optional.of(new LinearCase(codes, finer, finerTypes, lifted));
  }
}
