package org.codewright.search.cpsat;

import com.google.common.primitives.ImmutableIntArray;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.codewright.algebra.Word;
import org.codewright.code.Isometry;
import org.codewright.code.OrbitCode;
import org.codewright.work.Budget;

/**
 * A {@link Packing} on the orbits of a group: a Boolean for each orbit that meets no anticode
 * twice, and at most one orbit to an anticode. Without generators, this is the model of all codes,
 * and the anchors are fixed to break symmetry.
 */
final class PackingModel {
  private final Packing packing;
  private final List<Isometry> generators;

  /** For each word, the first word of its orbit. */
  private final int[] leaders;

  /** For each leader of an orbit that may be used, its length; otherwise 0. */
  private final int[] lengths;

  private PackingModel(Packing packing, List<Isometry> generators) {
    this.packing = packing;
    this.generators = generators;
    leaders = new int[packing.words().size()];
    lengths = new int[leaders.length];
  }

  static PackingModel unrestricted(Packing packing) {
    return of(packing, List.of()).orElseThrow();
  }

  /** There is none if a generator leads out of the candidates. */
  static Optional<PackingModel> of(Packing packing, List<Isometry> generators) {
    PackingModel model = new PackingModel(packing, generators);
    if (!model.findOrbits()) {
      return Optional.empty();
    }
    model.dropCrowdedOrbits();
    return Optional.of(model);
  }

  private boolean findOrbits() {
    List<Word> words = packing.words();
    Map<Word, Integer> indices = new HashMap<>();
    words.forEach(word -> indices.put(word, indices.size()));
    Arrays.fill(leaders, -1);
    int[] queue = new int[leaders.length];
    for (int leader = 0; leader < leaders.length; leader++) {
      if (leaders[leader] >= 0) {
        continue;
      }
      leaders[leader] = leader;
      queue[lengths[leader]++] = leader;
      for (int next = 0; next < lengths[leader]; next++) {
        for (Isometry generator : generators) {
          Integer image = indices.get(generator.apply(words.get(queue[next])));
          if (image == null) {
            return false;
          }
          if (leaders[image] < 0) {
            leaders[image] = leader;
            queue[lengths[leader]++] = image;
          }
        }
      }
    }
    return true;
  }

  private void dropCrowdedOrbits() {
    int[] lastSeenIn = new int[leaders.length];
    int number = 0;
    for (int[] anticode : packing.anticodes()) {
      number++;
      for (int word : anticode) {
        if (lastSeenIn[leaders[word]] == number) {
          lengths[leaders[word]] = 0;
        }
        lastSeenIn[leaders[word]] = number;
      }
    }
  }

  /** The number of orbits that may be used. */
  long orbits() {
    return Arrays.stream(lengths).filter(length -> length > 0).count();
  }

  /** The number of words in them. */
  long usableWords() {
    return Arrays.stream(lengths).sum();
  }

  /** Maximises the size among codes of at least the goal, and hands over each improvement. */
  CpSat.Verdict solve(long goal, long seed, Budget budget, Consumer<OrbitCode> listener) {
    CpModel model = new CpModel();
    BoolVar[] chosen = new BoolVar[leaders.length];
    int[] usable = Arrays.stream(leaders).filter(v -> lengths[v] > 0).distinct().toArray();
    LinearExprBuilder size = LinearExpr.newBuilder();
    for (int leader : usable) {
      chosen[leader] = model.newBoolVar("");
      size.addTerm(chosen[leader], lengths[leader]);
    }
    Set<ImmutableIntArray> seen = new HashSet<>();
    for (int[] anticode : packing.anticodes()) {
      int[] met =
          Arrays.stream(anticode).map(v -> leaders[v]).filter(v -> lengths[v] > 0).toArray();
      Arrays.sort(met);
      if (met.length > 1 && seen.add(ImmutableIntArray.copyOf(met))) {
        model.addAtMostOne(Arrays.stream(met).mapToObj(v -> chosen[v]).toArray(Literal[]::new));
      }
    }
    if (generators.isEmpty()) {
      packing.anchors().forEach(anchor -> model.addEquality(chosen[anchor], 1));
    }
    model.addGreaterOrEqual(size, goal);
    model.maximize(size);
    return CpSat.solve(
        model,
        seed,
        budget,
        solution -> {
          List<Word> representatives = new ArrayList<>();
          for (int leader : usable) {
            if (solution.value(chosen[leader]) == 1) {
              representatives.add(packing.words().get(leader));
            }
          }
          listener.accept(OrbitCode.of(List.of(), generators, representatives));
        });
  }
}
