package org.codewright.verify;

import java.util.List;
import java.util.Set;
import org.codewright.algebra.Word;
import org.codewright.code.ProductUnion;
import org.codewright.code.ProductUnion.Product;

/**
 * Checks a union of products by its factors. Two words of one product differ on at least one side.
 * Between two products, the least distance is that of the left factors plus that of the right ones.
 */
record ProductCheck(ProductUnion code, int d) implements DistanceCheck {
  @Override
  public double cost() {
    double left = code.products().stream().mapToInt(product -> product.left().size()).sum();
    double right = code.products().stream().mapToInt(product -> product.right().size()).sum();
    return (left * left + right * right) / 2 * DistanceCheck.comparison(code);
  }

  @Override
  public boolean holds() {
    List<Factor> lefts = code.products().stream().map(Product::left).map(Factor::new).toList();
    List<Factor> rights = code.products().stream().map(Product::right).map(Factor::new).toList();
    for (int i = 0; i < lefts.size(); i++) {
      Factor left = lefts.get(i);
      Factor right = rights.get(i);
      if (!left.keeps(d) || !right.keeps(d)) {
        return false;
      }
      for (int j = 0; j < i; j++) {
        if (left.gap(lefts.get(j)) + right.gap(rights.get(j)) < d
            && left.distance(lefts.get(j)) + right.distance(rights.get(j)) < d) {
          return false;
        }
      }
    }
    return true;
  }

  private static final class Factor {
    private final Word[] words;
    private final int lightest;
    private final int heaviest;

    Factor(Set<Word> words) {
      this.words = words.toArray(new Word[0]);
      lightest = words.stream().mapToInt(Word::weight).min().orElseThrow();
      heaviest = words.stream().mapToInt(Word::weight).max().orElseThrow();
    }

    boolean keeps(int d) {
      for (int i = 0; i < words.length; i++) {
        for (int j = 0; j < i; j++) {
          if (words[i].distance(words[j]) < d) {
            return false;
          }
        }
      }
      return true;
    }

    /** Words are at least as far apart as their weights. */
    int gap(Factor other) {
      return Math.max(0, Math.max(lightest - other.heaviest, other.lightest - heaviest));
    }

    int distance(Factor other) {
      int least = Integer.MAX_VALUE;
      for (Word a : words) {
        for (Word b : other.words) {
          least = Math.min(least, a.distance(b));
        }
      }
      return least;
    }
  }
}
