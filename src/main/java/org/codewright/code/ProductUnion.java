package org.codewright.code;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.codewright.algebra.Word;
import org.codewright.work.InputException;

/**
 * A disjoint union of products A x B of lists of words: each word of A, followed by each word of B.
 * The partitioning construction gives codes of millions of words in this form, from a few thousand.
 */
public record ProductUnion(List<Product> products) implements Code {
  /** The most products. */
  public static final int MAX_PRODUCTS = 1 << 12;

  /** Neither list is empty. */
  public record Product(Set<Word> left, Set<Word> right) {
    /** Copies the sets, in their order. */
    public Product {
      left = ImmutableSet.copyOf(left);
      right = ImmutableSet.copyOf(right);
      InputException.check(!left.isEmpty() && !right.isEmpty(), "a factor needs at least one word");
    }
  }

  /** Copies the list, and refuses products of other lengths or with a word in common. */
  public ProductUnion {
    products = ImmutableList.copyOf(products);
    InputException.check(
        !products.isEmpty() && products.size() <= MAX_PRODUCTS,
        "a union takes from 1 to %d products, not %d",
        MAX_PRODUCTS,
        products.size());
    Word left = products.get(0).left().iterator().next();
    Space leftSpace = Space.hamming(left.q(), left.length());
    Space rightSpace = Space.hamming(left.q(), products.get(0).right().iterator().next().length());
    var unused = Space.hamming(left.q(), leftSpace.n() + rightSpace.n());
    for (int i = 0; i < products.size(); i++) {
      Product product = products.get(i);
      InputException.check(
          product.left().stream().allMatch(leftSpace::contains)
              && product.right().stream().allMatch(rightSpace::contains),
          "the factors of product %d do not have the lengths %d and %d",
          i + 1,
          leftSpace.n(),
          rightSpace.n());
      for (int j = 0; j < i; j++) {
        Product other = products.get(j);
        if (!Collections.disjoint(product.left(), other.left())
            && !Collections.disjoint(product.right(), other.right())) {
          throw new InputException("products %d and %d share a word", j + 1, i + 1);
        }
      }
    }
  }

  /** The length of the words on the left. */
  public int split() {
    return products.get(0).left().iterator().next().length();
  }

  @Override
  public int q() {
    return products.get(0).left().iterator().next().q();
  }

  @Override
  public int n() {
    return split() + products.get(0).right().iterator().next().length();
  }

  @Override
  public BigInteger size() {
    return BigInteger.valueOf(
        products.stream().mapToLong(p -> (long) p.left().size() * p.right().size()).sum());
  }

  @Override
  public boolean contains(Word word) {
    if (word.q() != q() || word.length() != n()) {
      return false;
    }
    int split = split();
    Word left = Word.generate(q(), split, word::get);
    Word right = Word.generate(q(), n() - split, i -> word.get(split + i));
    return products.stream().anyMatch(p -> p.left().contains(left) && p.right().contains(right));
  }

  @Override
  public void forEachWord(Consumer<Word> action) {
    for (Product product : products) {
      product
          .left()
          .forEach(left -> product.right().forEach(right -> action.accept(left.concat(right))));
    }
  }

  @Override
  public String toString() {
    return "(" + n() + "," + size() + ") code over " + q() + " symbols";
  }
}
