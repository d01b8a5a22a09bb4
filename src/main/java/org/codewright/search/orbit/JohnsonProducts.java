package org.codewright.search.orbit;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.MapMaker;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.codewright.algebra.Word;
import org.codewright.code.Cosets;
import org.codewright.code.OrbitCode;
import org.codewright.code.Space;
import org.codewright.construct.Operations;
import org.codewright.evidence.Operation;
import org.codewright.evidence.Origin;
import org.codewright.evidence.Witness;
import org.codewright.search.Incumbent;
import org.codewright.search.Ledger;
import org.codewright.support.Combinatorics;
import org.codewright.work.Budget;

/**
 * The partitioning construction of constant-weight codes with distance 4.
 *
 * <p>The positions are cut in two. For every second weight of the left part, the words of each part
 * are split into codes of distance 4, and like classes are multiplied. Two words with one left
 * weight lie in one product, or differ in both parts; otherwise the weights alone keep them apart.
 *
 * <p>A draw takes a random cut, and searches for at most one of its partitions. Those depend on
 * nothing but their space, so all cells share them, in memory and on disk.
 */
final class JohnsonProducts {
  private static final int LEAST_LENGTH = 15;
  private static final int MAX_WORDS_TO_SEARCH = 3500;
  private static final int MAX_WORDS_TO_SPLIT = 13_000;

  private record Classes(ImmutableList<Witness> codes, boolean settled) {}

  private static final ConcurrentMap<Ledger, Map<Space, Classes>> SHARED =
      new MapMaker().weakKeys().makeMap();

  private final Incumbent incumbent;
  private final int n;
  private final int w;
  private final Map<Space, Classes> known;

  JohnsonProducts(Incumbent incumbent) {
    this.incumbent = incumbent;
    n = incumbent.parameters().n();
    w = incumbent.parameters().weight().orElseThrow();
    known = SHARED.computeIfAbsent(incumbent.ledger(), ledger -> new ConcurrentHashMap<>());
  }

  static boolean suits(PackedWords space) {
    return space.hasWeight() && (space.d + 1) / 2 == 2 && space.n >= LEAST_LENGTH;
  }

  /** Offers the product if it is the best code, and returns it if it is small enough to refine. */
  Optional<Specimen> draw(Effort effort) {
    int left = n / 2 - effort.random().nextInt(4);
    List<Space> spaces = new ArrayList<>();
    for (int i = effort.random().nextInt(2); i <= Math.min(w, left); i += 2) {
      if (w - i <= n - left) {
        spaces.addAll(List.of(Space.johnson(left, i), Space.johnson(n - left, w - i)));
      }
    }
    effort.charge(100_000);
    if (spaces.isEmpty() || spaces.stream().anyMatch(space -> size(space) > MAX_WORDS_TO_SPLIT)) {
      return Optional.empty();
    }
    // The first draws take the partitions as they come, so that a good code is there at once.
    if (spaces.stream().map(JohnsonProducts::lighter).allMatch(known::containsKey)) {
      spaces.stream()
          .map(JohnsonProducts::lighter)
          .filter(space -> !classes(space, effort).settled())
          .findFirst()
          .ifPresent(space -> search(space, effort));
    }
    List<Witness> factors = new ArrayList<>();
    long size = 0;
    for (int i = 0; i < spaces.size(); i += 2) {
      List<Witness> heads = classes(spaces.get(i), effort).codes();
      List<Witness> tails = classes(spaces.get(i + 1), effort).codes();
      for (int c = 0; c < Math.min(heads.size(), tails.size()); c++) {
        factors.addAll(List.of(heads.get(c), tails.get(c)));
        size += heads.get(c).size().longValue() * tails.get(c).size().longValue();
      }
    }
    double best = incumbent.lower().doubleValue();
    boolean refinable = size <= WordGeometry.MAX_ORBITS_IN_CODE && size >= 0.97 * best;
    if (size <= best && !refinable) {
      return Optional.empty();
    }
    Witness product = Operations.derive(Operation.PARTITIONING, List.of(), factors);
    incumbent.offer(product);
    effort.charge(100L * Math.min(size, 1 << 20));
    String recipe = "partitioning on %d + %d positions".formatted(left, n - left);
    return refinable
        ? Optional.of(Specimen.of(Group.TRIVIAL, Cosets.words(product.code()), recipe))
        : Optional.empty();
  }

  private static double size(Space space) {
    return Combinatorics.binomial(space.n(), space.weight().orElseThrow()).doubleValue();
  }

  private static Space lighter(Space space) {
    int weight = space.weight().orElseThrow();
    return Space.johnson(space.n(), Math.min(weight, space.n() - weight));
  }

  private Classes classes(Space space, Effort effort) {
    Classes found = known.get(space);
    if (found == null) {
      Space light = lighter(space);
      int weight = light.weight().orElseThrow();
      boolean settled = weight <= 1 || size(space) > MAX_WORDS_TO_SEARCH;
      store(light, new JohnsonPartition(light.n(), weight, effort).bySums(), "by sums", settled);
      return classes(space, effort);
    }
    return found;
  }

  /** It takes under a second, and is not cut short, so that the result is always the same. */
  private void search(Space space, Effort effort) {
    Budget own = Budget.unlimited().withThreads(1);
    Effort fixed = new Effort(own, new SplittableRandom(0), effort.bytes(), 0);
    int weight = space.weight().orElseThrow();
    store(space, new JohnsonPartition(space.n(), weight, fixed).searched(), "searched", true);
    effort.charge(1000 * own.spent());
  }

  /** Also stores the complements, for the weight n - w. */
  private void store(Space space, List<ImmutableList<Word>> classes, String how, boolean settled) {
    int weight = space.weight().orElseThrow();
    Origin origin = new Origin.Searched("clique", 0, "a class of weight " + weight + ", " + how);
    List<Witness> codes =
        classes.stream().map(words -> new Witness(OrbitCode.ofWords(words), origin)).toList();
    List<Integer> ones = Collections.nCopies(space.n(), 1);
    List<Witness> complements =
        codes.stream().map(c -> Operations.derive(Operation.TRANSLATE, ones, List.of(c))).toList();
    known.put(
        Space.johnson(space.n(), space.n() - weight),
        new Classes(ImmutableList.copyOf(complements), settled));
    known.put(space, new Classes(ImmutableList.copyOf(codes), settled));
  }
}
