package org.codewright.search.exhaustive;

import com.google.common.math.BigIntegerMath;
import java.lang.ref.SoftReference;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.codewright.algebra.Field;
import org.codewright.algebra.Rational;
import org.codewright.analysis.symmetry.Equivalence;
import org.codewright.analysis.symmetry.Hashes;
import org.codewright.analysis.symmetry.Orbits;
import org.codewright.analysis.symmetry.Symmetry;
import org.codewright.code.Code;
import org.codewright.code.Isometry;
import org.codewright.code.LinearCode;
import org.codewright.support.Combinatorics;
import org.codewright.support.Memory;
import org.codewright.work.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Classification of linear codes by their parity-check columns, under monomial maps (Östergård,
 * Classifying subspaces of Hamming spaces, 2002).
 *
 * <p>An [n,k,d] code shortens to an [n-1,k-1,d] code with the same redundancy r. So H grows from
 * the identity, by one column from each orbit of candidates. Level j holds the [r+j,j] codes that
 * still have a candidate for each missing column, as all that can grow into the goal do.
 */
final class ColumnSearch implements Tree {
  /** The most syndromes. */
  static final int MAX_SYNDROMES = 1 << 25;

  static final int MAX_LENGTH = 256;

  private final Syndromes syndromes;
  private final int k;
  private final int d;

  /** 2 if all columns have odd weight, which makes all codewords even; otherwise 1. */
  private final int step;

  private ColumnSearch(int q, int n, int k, int d, int step) {
    this.syndromes = new Syndromes(Field.of(q), n - k);
    this.k = k;
    this.d = d;
    this.step = step;
  }

  static ColumnSearch of(int q, int n, int k, int d) {
    return new ColumnSearch(q, n, k, d, 1);
  }

  /** The binary codes whose weights are all even, as d is. */
  static ColumnSearch even(int n, int k, int d) {
    return new ColumnSearch(2, n, k, d, 2);
  }

  /** A table at each level of a path, and lists of candidates that shrink fast. */
  static double bytes(double syndromes, int k) {
    return syndromes * (k + 12);
  }

  private final class Columns implements Node {
    final int[] columns;
    final Symmetry symmetry;

    private final @Nullable Columns parent;

    /** Kept for the children, unless memory runs short. */
    private volatile SoftReference<@Nullable CosetTable> cached = new SoftReference<>(null);

    Columns(int[] columns, Symmetry symmetry, @Nullable Columns parent) {
      this.columns = columns;
      this.symmetry = symmetry;
      this.parent = parent;
    }

    CosetTable table() {
      CosetTable table = cached.get();
      if (table == null) {
        table =
            parent == null
                ? CosetTable.ofIdentity(syndromes, d, step)
                : parent.table().with(columns[columns.length - 1]);
        cached = new SoftReference<>(table);
      }
      return table;
    }

    @Override
    public int level() {
      return columns.length - syndromes.r;
    }

    @Override
    public BigInteger order() {
      return symmetry.order();
    }

    @Override
    public Code code() {
      return syndromes.code(columns);
    }

    @Override
    public long key() {
      return Arrays.stream(columns).asLongStream().reduce(0, (a, b) -> Hashes.mix(a + b));
    }

    /** Twice the logarithm of the number of candidates. */
    @Override
    public int promise() {
      if (parent == null) {
        return 0;
      }
      CosetTable before = parent.table();
      long count = before.survivors(columns[columns.length - 1], before.candidates.length).length;
      return Long.SIZE - Long.numberOfLeadingZeros(count * count);
    }
  }

  @Override
  public Task expansion(Node node, Slice slice) {
    return harvest -> {
      harvest.spawn(new Expansion((Columns) node, slice));
      harvest.meter().spend(syndromes.size * (syndromes.field.order() - 1L) / 700);
      return false;
    };
  }

  @Override
  public boolean isEven(int level) {
    return step == 2;
  }

  /** Tries one candidate of each orbit. */
  private final class Expansion implements Task {
    private final Columns parent;
    private final Slice slice;
    private final CosetTable table;
    private final List<IntUnaryOperator> group = new ArrayList<>();
    private final BitSet seen = new BitSet();
    private int[] queue = new int[16];
    private int next;
    private int orbitsMarked;

    Expansion(Columns parent, Slice slice) {
      this.parent = parent;
      this.slice = slice;
      this.table = parent.table();
      int[] images = new int[syndromes.r];
      for (Isometry map : parent.symmetry.generators()) {
        Arrays.setAll(
            images, i -> syndromes.times(map.symbol(i, 1), parent.columns[map.target(i)]));
        group.add(syndromes.linearMap(images));
      }
    }

    @Override
    public boolean step(Harvest harvest) {
      while (next < table.candidates.length && seen.get(table.candidates[next])) {
        next++;
      }
      if (next == table.candidates.length) {
        return false;
      }
      int column = table.candidates[next];
      int orbit = markOrbit(column);
      harvest.meter().spend((long) orbit * group.size() / 150);
      if (!slice.owns(orbitsMarked++)) {
        return true;
      }
      int missing = k - parent.level() - 1;
      // Below distance 3 a column may be repeated, so one candidate is enough.
      int wanted = d < 3 ? 0 : missing * (syndromes.field.order() - 1);
      harvest.meter().spend(Math.min(2000, table.candidates.length) / 400);
      if (table.survivors(column, wanted).length == wanted) {
        offer(column, orbit, harvest);
      }
      return true;
    }

    private int markOrbit(int start) {
      int length = 0;
      queue[length++] = start;
      seen.set(start);
      for (int i = 0; i < length; i++) {
        for (IntUnaryOperator map : group) {
          int image = map.applyAsInt(queue[i]);
          if (!seen.get(image)) {
            seen.set(image);
            queue = length < queue.length ? queue : Arrays.copyOf(queue, 2 * length);
            queue[length++] = image;
          }
        }
      }
      return length;
    }

    private void offer(int column, int orbit, Harvest harvest) {
      int last = parent.columns.length;
      int[] columns = Arrays.copyOf(parent.columns, last + 1);
      columns[last] = column;
      int[] preferred = PreferredPositions.of(syndromes, columns, harvest.meter());
      if (preferred.length == 0 || preferred[preferred.length - 1] != last) {
        return;
      }
      harvest.extended(parent, Rational.of((long) orbit * columns.length));
      Symmetry symmetry = symmetry(columns, harvest.meter());
      int chosen = last;
      for (int position : preferred) {
        Isometry map = symmetry.toCanonical();
        chosen = map.target(position) < map.target(chosen) ? position : chosen;
      }
      Orbits orbits = symmetry.positionOrbits();
      if (orbits.least(chosen) == orbits.least(last)) {
        harvest.found(new Columns(columns, symmetry, parent), preferred.length);
      }
    }
  }

  private Symmetry symmetry(int[] columns, Budget meter) {
    LinearCode code = syndromes.code(columns);
    meter.spend(columns.length);
    return Equivalence.MONOMIAL.symmetry(code, meter).orElseThrow();
  }

  @Override
  public Node root() {
    Memory.require(bytes(syndromes.size, k), "the column search");
    int[] units = syndromes.units();
    Symmetry symmetry =
        units.length == 0
            ? Symmetry.trivial(syndromes.field.order(), 0)
            : symmetry(units, Budget.unlimited());
    return new Columns(units, symmetry, null);
  }

  @Override
  public int height() {
    return k;
  }

  @Override
  public int length(int level) {
    return syndromes.r + level;
  }

  @Override
  public BigInteger least(int level) {
    return Combinatorics.power(syndromes.field.order(), level);
  }

  @Override
  public BigInteger groupOrder(int level) {
    return BigIntegerMath.factorial(length(level))
        .multiply(Combinatorics.power(syndromes.field.order() - 1, length(level)));
  }
}
