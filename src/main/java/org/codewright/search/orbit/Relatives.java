package org.codewright.search.orbit;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.codewright.algebra.Word;
import org.codewright.analysis.symmetry.Symmetry;
import org.codewright.analysis.symmetry.WordSymmetry;
import org.codewright.code.Code;
import org.codewright.code.Cosets;
import org.codewright.code.Isometry;
import org.codewright.code.OrbitCode;
import org.codewright.code.Parameters;
import org.codewright.evidence.Witness;
import org.codewright.search.Incumbent;

/** What the best codes of a cell and of the cells around it offer: words, and symmetries. */
final class Relatives {
  private static final int MAX_WORDS_FOR_SYMMETRY = 1 << 13;
  private static final int MAX_REMEMBERED = 256;
  private static final int SYMMETRY_WORK_PER_WORD = 100;

  private final Incumbent incumbent;
  private final Parameters cell;

  /** By the hash of the words. A collision gives a poor guess, and no more. */
  private final Map<Integer, List<Isometry>> known = new ConcurrentHashMap<>();

  Relatives(Incumbent incumbent) {
    this.incumbent = incumbent;
    cell = incumbent.parameters();
  }

  /** A random cell whose length and weight differ by at most 1; often the cell itself. */
  Parameters neighbour(Effort effort) {
    int step = effort.random().nextInt(3) - 1;
    int n = cell.n() + step;
    if (cell.weight().isEmpty()) {
      return n < 1 ? cell : cell.with(n, cell.d() + (step > 0 && effort.oneIn(2) ? 1 : 0));
    }
    int w = cell.weight().getAsInt() + (effort.oneIn(2) ? step : 0);
    return n < 1 || w < 0 || w > n ? cell : Parameters.constantWeight(n, cell.d(), w);
  }

  private Optional<Code> small(Parameters source) {
    return incumbent
        .ledger()
        .witness(source)
        .map(Witness::code)
        .filter(code -> code.size().doubleValue() <= WordGeometry.MAX_WORDS_TO_REFINE);
  }

  /** The words of a neighbour's code, lengthened, shortened or punctured at a random position. */
  Optional<Specimen> code(Effort effort) {
    Parameters source = neighbour(effort);
    return small(source)
        .map(code -> carry(Cosets.words(code), source, effort))
        .filter(words -> !words.isEmpty())
        .map(words -> new Specimen(Group.TRIVIAL, words, "the code of " + source));
  }

  private ImmutableList<Word> carry(ImmutableList<Word> words, Parameters source, Effort effort) {
    effort.charge(150L * words.size());
    if (source.n() == cell.n()) {
      return words;
    }
    int symbol =
        cell.weight().isEmpty()
            ? effort.random().nextInt(cell.q())
            : Math.abs(cell.weight().getAsInt() - source.weight().orElseThrow());
    if (source.n() < cell.n()) {
      Word end = Word.of(cell.q(), symbol);
      return words.stream().map(word -> word.concat(end)).collect(ImmutableList.toImmutableList());
    }
    int position = effort.random().nextInt(source.n());
    int[] kept = IntStream.range(0, source.n()).filter(i -> i != position).toArray();
    return words.stream()
        .filter(word -> source.d() > cell.d() || word.get(position) == symbol)
        .map(word -> word.select(kept))
        .collect(ImmutableList.toImmutableList());
  }

  /** A subgroup of the symmetries of a neighbour's code, made to act on this length. */
  Optional<Specimen> group(double order, Effort effort) {
    Parameters source = otherWeight(neighbour(effort), effort);
    return incumbent
        .ledger()
        .witness(source)
        .map(witness -> generators(witness.code(), effort))
        .filter(maps -> !maps.isEmpty())
        .map(maps -> source.n() > cell.n() ? fixingAPosition(maps, effort) : maps)
        .map(maps -> Subgroups.fit(Subgroups.within(maps, 4 * order, effort), cell.n(), effort))
        .map(maps -> Specimen.of(Group.of(GroupSupply.lean(maps, effort)), "a group of " + source));
  }

  /** A group does not care about the weight, nor much about the distance. */
  private static Parameters otherWeight(Parameters near, Effort effort) {
    if (near.weight().isEmpty()) {
      return near;
    }
    int w = near.weight().getAsInt() + effort.random().nextInt(3) - 1;
    int d = near.d() + (effort.oneIn(4) ? 4 * effort.random().nextInt(2) - 2 : 0);
    return w < 0 || w > near.n() || d < 1 ? near : Parameters.constantWeight(near.n(), d, w);
  }

  private List<Isometry> generators(Code code, Effort effort) {
    boolean large = code.size().doubleValue() > MAX_WORDS_FOR_SYMMETRY;
    List<Isometry> stored = code instanceof OrbitCode orbits ? orbits.generators() : List.of();
    if (large || (!stored.isEmpty() && effort.oneIn(2))) {
      return cell.weight().isPresent() ? Subgroups.onPositions(stored) : stored;
    }
    effort.charge(100 * code.size().longValue());
    return symmetries(Cosets.words(code), effort);
  }

  private List<Isometry> fixingAPosition(List<Isometry> maps, Effort effort) {
    int first = cell.q() * effort.random().nextInt(cell.n() + 1);
    return Subgroups.orbits(maps).size() > 1 && effort.oneIn(2)
        ? maps
        : Subgroups.chain(maps, effort)
            .stabiliser(IntStream.range(first, first + cell.q()).toArray());
  }

  /** Generators of the group of the words, or none if that would take long to find. */
  List<Isometry> symmetries(List<Word> words, Effort effort) {
    if (words.size() < 2 || words.size() > MAX_WORDS_FOR_SYMMETRY) {
      return List.of();
    }
    effort.charge(50L * words.size());
    int hash = words.hashCode();
    List<Isometry> found = known.get(hash);
    if (found == null || (!found.isEmpty() && found.get(0).n() != words.get(0).length())) {
      found = compute(words, effort);
      if (effort.budget().expired()) {
        return found;
      }
      if (known.size() >= MAX_REMEMBERED) {
        known.clear();
      }
      known.put(hash, found);
    }
    return found;
  }

  private List<Isometry> compute(List<Word> words, Effort effort) {
    int q = cell.q();
    int n = words.get(0).length();
    List<int[]> blocks = new ArrayList<>();
    for (Word word : words) {
      blocks.add(IntStream.range(0, n).map(i -> q * i + word.get(i)).toArray());
    }
    long[] colours = new long[q * n];
    for (int i = 0; i < n && cell.weight().isPresent(); i++) {
      colours[q * i + 1] = 1;
    }
    return WordSymmetry.of(
            q,
            blocks.toArray(int[][]::new),
            new long[words.size()],
            colours,
            effort.budget().withWork(5000 + (long) SYMMETRY_WORK_PER_WORD * words.size()))
        .map(Symmetry::generators)
        .orElse(ImmutableList.of());
  }
}
