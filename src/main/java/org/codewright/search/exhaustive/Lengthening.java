package org.codewright.search.exhaustive;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.codewright.analysis.symmetry.Hashes;
import org.codewright.code.Code;
import org.codewright.code.OrbitCode;
import org.codewright.code.Parameters;

/**
 * Classification by lengthening (Östergård, Baicheva and Kolev, 1999).
 *
 * <p>Among M words, some pair (position, symbol) lies in at least M/q. Those words, without the
 * position, are a shorter code, and the others are a clique in the graph of the words that may join
 * them. In constant weight only one symbol is used at each length: some position has a 1 in at
 * least M w/n words, and some has a 0 in at least M (n-w)/n. Level i holds the codes of length i.
 */
final class Lengthening implements Tree {
  /** The most words in the space. */
  static final int MAX_SPACE = 1 << 22;

  /** The most words in a code. */
  static final int MAX_SIZE = 1 << 12;

  private final Layer[] layers;

  private Lengthening(Layer last) {
    layers = new Layer[last.n() + 1];
    layers[last.n()] = last;
    for (int n = last.n(); n > 0; n--) {
      layers[n - 1] = layers[n].below();
    }
  }

  /** The codes with exactly so many words. */
  static Lengthening of(Parameters p, int size) {
    return new Lengthening(Layer.of(p, size));
  }

  /** The binary codes with exactly so many words whose distances are all even. */
  static Lengthening even(int n, int d, int size) {
    return new Lengthening(new Layer(2, n, d, Layer.ANY_WEIGHT, true, size, size, 0));
  }

  static Optional<String> refusal(Parameters p) {
    if ((long) p.q() * p.n() > Long.SIZE) {
      return Optional.of("lengthening needs n q to be at most " + Long.SIZE);
    }
    return p.space().size().compareTo(BigInteger.valueOf(MAX_SPACE)) > 0
        ? Optional.of(
            "lengthening holds a space of at most "
                + MAX_SPACE
                + " words, and this one has "
                + p.space().size())
        : Optional.empty();
  }

  /** A code of one layer, in canonical form. */
  final class Stem implements Node {
    final long[] words;
    private final int length;
    private final BigInteger order;

    private Stem(int length, long[] words, BigInteger order) {
      this.length = length;
      this.words = words;
      this.order = order;
    }

    Stem child(long[] childWords, BigInteger childOrder) {
      return new Stem(length + 1, childWords, childOrder);
    }

    @Override
    public int level() {
      return length;
    }

    @Override
    public BigInteger order() {
      return order;
    }

    @Override
    public Code code() {
      return OrbitCode.ofWords(Arrays.stream(words).mapToObj(layers[length]::unpack).toList());
    }

    @Override
    public long key() {
      return Arrays.stream(words).map(Hashes::mix).sum();
    }

    @Override
    public int promise() {
      return words.length;
    }
  }

  @Override
  public Task expansion(Node node, Slice slice) {
    return harvest -> {
      Extension extension = new Extension((Stem) node, layers[node.level() + 1]);
      harvest.spawn(Branch.root(extension, node.order(), slice, harvest));
      return false;
    };
  }

  @Override
  public boolean isEven(int level) {
    return layers[level].even();
  }

  @Override
  public Node root() {
    return new Stem(0, new long[1], BigInteger.ONE);
  }

  @Override
  public int height() {
    return layers.length - 1;
  }

  @Override
  public int length(int level) {
    return level;
  }

  @Override
  public BigInteger least(int level) {
    return BigInteger.valueOf(layers[level].least());
  }

  @Override
  public BigInteger groupOrder(int level) {
    Layer layer = layers[level];
    BigInteger symbols = layer.hasWeight() ? BigInteger.ONE : BigIntegerMath.factorial(layer.q());
    return BigIntegerMath.factorial(level).multiply(symbols.pow(level));
  }
}
