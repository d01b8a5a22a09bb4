package org.codewright.verify;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.function.Function;
import org.codewright.code.Parameters;
import org.codewright.evidence.Proof;

/**
 * Checks that a linear code does not exist, case by case. The list "tree" holds the nodes in
 * preorder, and leaf i has its multipliers under names that start with "i/".
 */
public final class CaseTree {
  /** A case that its program rules out. */
  public static final int LEAF = 0;

  /** Followed by a count, a threshold, the case below it and the case above it. */
  public static final int BRANCH = 1;

  /** Followed by a type, the case that has a word of that type and the case that has none. */
  public static final int SPLIT = 2;

  public static final int MOST_DEPTH = 200;

  private final Proof proof;
  private final Iterator<BigInteger> nodes;
  private int leaves;

  private CaseTree(Proof proof) {
    this.proof = proof;
    nodes = Certificates.integers(proof, "tree").iterator();
  }

  static void check(Proof proof, Function<Parameters, BigInteger> premises) {
    CaseTree tree = new CaseTree(proof);
    tree.refute(LinearCase.of(LinearCodes.refutedBy(proof, premises)), 0);
    Refutation.unless(!tree.nodes.hasNext(), "\"tree\" goes on after its last case");
  }

  private void refute(LinearCase current, int depth) {
    Refutation.unless(depth <= MOST_DEPTH, "\"tree\" is deeper than %d", MOST_DEPTH);
    int node = nextBelow(SPLIT + 1);
    if (node == LEAF) {
      String prefix = leaves++ + "/";
      Refutation.unless(
          current
              .program()
              .excludes(current.size(), name -> Certificates.integers(proof, prefix + name)),
          "the multipliers do not rule out case %d",
          leaves - 1);
    } else if (node == BRANCH) {
      Count count = current.count(nextBelow(current.counts()));
      BigInteger threshold = next();
      refute(current.below(count, threshold), depth + 1);
      refute(current.above(count, threshold), depth + 1);
    } else {
      int type = nextBelow(Integer.MAX_VALUE);
      Refutation.unless(current.types().contains(type), "no word has the type %d", type);
      refute(
          current.containing(type).orElseThrow(() -> new Refutation("it cannot split further")),
          depth + 1);
      refute(current.without(type), depth + 1);
    }
  }

  private BigInteger next() {
    Refutation.unless(nodes.hasNext(), "\"tree\" leaves a case open");
    return nodes.next();
  }

  private int nextBelow(int limit) {
    BigInteger number = next();
    Refutation.unless(
        number.signum() >= 0 && number.compareTo(BigInteger.valueOf(limit)) < 0,
        "\"tree\" holds %s where a number from 0 to %d belongs",
        number,
        limit - 1);
    return number.intValue();
  }
}
