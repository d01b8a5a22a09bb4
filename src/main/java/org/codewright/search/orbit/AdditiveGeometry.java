package org.codewright.search.orbit;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.codewright.algebra.Field;
import org.codewright.algebra.Word;
import org.codewright.code.Code;
import org.codewright.code.Cosets;
import org.codewright.code.Isometry;
import org.codewright.code.OrbitCode;
import org.codewright.code.Parameters;
import org.codewright.construct.Operations;
import org.codewright.evidence.Operation;
import org.codewright.evidence.Witness;
import org.codewright.search.Incumbent;

/**
 * A q-ary space over a field: groups with an additive kernel act on its cosets, which reaches codes
 * of millions of words. Groups without one are left to the {@link WordGeometry}.
 */
final class AdditiveGeometry implements Geometry {
  private static final int MAX_POINTS_TO_REFINE = 1 << 13;
  private static final int MAX_WORDS_WITHOUT_KERNEL = 1 << 13;
  private static final List<GroupSupply.Source> SOURCES =
      List.of(GroupSupply.Source.METACYCLIC, GroupSupply.Source.WREATH);

  private final Incumbent incumbent;
  private final int d;
  private final double ballSize;
  private final Digits digits;
  private final WordGeometry words;
  private final GroupSupply supply;
  private final Relatives relatives;
  private final KernelSymmetry symmetry;

  AdditiveGeometry(Incumbent incumbent, Survey survey) {
    this.incumbent = incumbent;
    Parameters cell = incumbent.parameters();
    d = cell.d();
    ballSize = new PackedWords(cell).ballSize();
    digits = new Digits(cell.q(), cell.n());
    words = new WordGeometry(incumbent, survey);
    supply = new GroupSupply(cell.n(), SymbolMaps.affine(cell.q()));
    relatives = new Relatives(incumbent);
    symmetry = new KernelSymmetry(digits, relatives);
  }

  @Override
  public List<Family> families() {
    List<Family> families = new ArrayList<>(words.families());
    GroupSupply.Source cyclic = GroupSupply.Source.CYCLIC;
    families.add(new Family("kernels, few maps", e -> draw(cyclic, 6, e)));
    families.add(new Family("kernels, cyclic", e -> draw(cyclic, 16, e)));
    families.add(new Family("kernels, soluble", e -> draw(cyclic, 128, e)));
    families.add(new Family("kernels, transitive", e -> draw(e.pick(SOURCES), 128, e)));
    families.add(new Family("kernels nearby", this::nearby));
    return families;
  }

  private Optional<Specimen> draw(GroupSupply.Source source, double most, Effort effort) {
    double order = StrictMath.pow(most, 0.5 + effort.random().nextDouble() / 2);
    return supply
        .draw(source, order, effort)
        .flatMap(
            start -> {
              List<Isometry> maps = new ArrayList<>(start.group().generators());
              if (effort.oneIn(3)) {
                maps.add(scalar());
              }
              double orbits = StrictMath.pow(2, Math.min(15, 4 + 0.5 * effort.scale()));
              double cosets = Math.min(Syndromes.MAX_COUNT, orbits * Subgroups.order(maps, effort));
              int rank = digits.length - (int) (StrictMath.log(cosets) / StrictMath.log(digits.p));
              // A code is seldom one coset, so a kernel near its size is not to be hoped for.
              double size = Math.max(incumbent.lower().doubleValue(), digits.q * digits.q);
              int likely =
                  (int) (StrictMath.log(size) / StrictMath.log(digits.p)) + 1 - effort.geometric();
              return withKernel(
                  start, maps, List.of(), Math.max(1, Math.min(rank, likely)), effort);
            });
  }

  /** Multiplication by a primitive element, which keeps just the linear kernels. */
  private Isometry scalar() {
    Field field = Field.of(digits.q);
    int[] targets = new int[digits.n];
    Arrays.setAll(targets, i -> i);
    return Isometry.of(digits.q, targets, (position, s) -> field.multiply(field.exp(1), s));
  }

  private Optional<Specimen> withKernel(
      Specimen parent, List<Isometry> maps, List<Word> start, int rank, Effort effort) {
    int choices = effort.oneIn(3) ? 1 : 4 << effort.random().nextInt(5);
    InvariantKernel kernel =
        new InvariantKernel(digits, d, maps, start, effort).grow(rank, choices);
    List<Isometry> twisted = new ArrayList<>(maps);
    if (!maps.isEmpty() && effort.oneIn(3)) {
      int index = effort.random().nextInt(maps.size());
      twisted.set(index, kernel.twisted(maps.get(index)));
    }
    ImmutableList<Word> basis = kernel.basis();
    // A kernel that stopped far short would leave a graph that is too large to pay.
    if (basis.isEmpty() || StrictMath.pow(digits.p, rank - basis.size()) > 30) {
      return Optional.empty();
    }
    Group group = new Group(ImmutableList.copyOf(twisted), basis);
    return Optional.of(parent.then("kernel of rank " + basis.size(), group, List.of()));
  }

  /** The best linear code or a neighbour's code, as cosets of a subcode of its kernel. */
  private Optional<Specimen> nearby(Effort effort) {
    Parameters near = relatives.neighbour(effort);
    Parameters source = effort.oneIn(3) ? Parameters.linear(near.q(), near.n(), near.d()) : near;
    return incumbent
        .ledger()
        .witness(source)
        .filter(witness -> Cosets.of(witness.code()).leaders().size() <= MAX_POINTS_TO_REFINE)
        .flatMap(witness -> carry(witness, source, effort))
        .flatMap(code -> effort.oneIn(2) ? refine(code, effort) : vary(code, effort));
  }

  private Optional<Specimen> carry(Witness witness, Parameters source, Effort effort) {
    Code code = witness.code();
    List<Isometry> maps = new ArrayList<>();
    if (source.n() > digits.n) {
      List<Integer> position = List.of(effort.random().nextInt(source.n()));
      code =
          (source.d() > d
                  ? Operations.derive(Operation.PUNCTURE, position, List.of(witness))
                  : Operations.shortenBest(witness))
              .code();
    } else {
      if (code instanceof OrbitCode orbits) {
        List<int[]> all = List.of(IntStream.range(0, source.n()).toArray());
        orbits.generators().forEach(map -> maps.add(Subgroups.onOrbits(map, all, digits.n)));
      }
      if (source.n() < digits.n) {
        code = Operations.derive(Operation.PAD, List.of(0), List.of(witness)).code();
      }
    }
    Cosets cosets = Cosets.of(code);
    effort.charge(20_000 + 1000L * cosets.leaders().size());
    List<Word> basis = cosets.additiveKernel();
    if (cosets.leaders().size() == 1 && cosets.leaders().get(0).weight() == 0) {
      maps.add(scalar());
    }
    Group group = new Group(ImmutableList.copyOf(maps), new AdditiveCode(digits, basis).basis());
    return basis.isEmpty()
        ? Optional.empty()
        : Optional.of(new Specimen(group, cosets.leaders(), "the code of " + source));
  }

  @Override
  public Optional<Specimen> vary(Specimen parent, Effort effort) {
    List<Word> kernel = parent.group().kernel();
    if (kernel.isEmpty()) {
      return words.vary(parent, effort);
    }
    if (effort.oneIn(5)) {
      return otherSymmetries(parent, effort);
    }
    List<Isometry> maps = parent.group().generators();
    List<Word> start;
    if (effort.oneIn(3)) {
      Specimen varied = supply.vary(parent, effort);
      maps = varied.group().generators();
      start = core(kernel, maps, effort);
    } else {
      maps = effort.oneIn(3) ? GroupSupply.smaller(maps, effort) : maps;
      start = subkernel(kernel, maps, effort.geometric() + (effort.oneIn(4) ? 0 : 1), effort);
    }
    int rank = kernel.size() + (effort.oneIn(2) ? 0 : effort.random().nextInt(4) - 2);
    return withKernel(parent, maps, start, Math.max(1, rank), effort);
  }

  /** The same kernel, or the next smaller one, under another subgroup of its symmetries. */
  private Optional<Specimen> otherSymmetries(Specimen parent, Effort effort) {
    List<Word> kernel = parent.group().kernel();
    List<Isometry> all = symmetry.generators(kernel, effort);
    if (all.isEmpty()) {
      return Optional.empty();
    }
    double order = StrictMath.pow(2, 1 + 7 * effort.random().nextDouble());
    List<Isometry> maps = GroupSupply.lean(Subgroups.within(all, order, effort), effort);
    List<Word> start = subkernel(kernel, maps, Math.max(0, effort.geometric() - 1), effort);
    Specimen step = parent.then("kernel symmetry", parent.group(), List.of());
    return withKernel(step, maps, start, Math.max(1, start.size()), effort);
  }

  /** The largest subcode that the maps keep. */
  private List<Word> core(List<Word> kernel, List<Isometry> maps, Effort effort) {
    List<Word> basis = kernel;
    for (int before = -1; before != basis.size(); ) {
      before = basis.size();
      AdditiveCode code = new AdditiveCode(digits, basis);
      List<Long> kept = basis.stream().map(digits::pack).toList();
      for (Isometry map : maps) {
        long[] columns = digits.columns(map);
        kept = code.preimage(kept, vector -> digits.apply(columns, vector));
      }
      basis = kept.stream().map(digits::unpack).toList();
      effort.charge(3000L * (1 + maps.size()));
    }
    return basis;
  }

  private List<Word> subkernel(List<Word> kernel, List<Isometry> maps, int drop, Effort effort) {
    return drop == 0
        ? kernel
        : new InvariantKernel(digits, 1, maps, List.of(), effort)
            .growInside(kernel, kernel.size() - drop)
            .basis();
  }

  @Override
  public Optional<Specimen> refine(Specimen parent, Effort effort) {
    List<Word> kernel = parent.group().kernel();
    if (kernel.isEmpty()) {
      return words.refine(parent, effort);
    }
    List<Isometry> maps = parent.group().generators();
    int drop = effort.oneIn(3) ? 0 : 1 + effort.geometric();
    for (int steps = effort.geometric() + (drop == 0 ? 1 : 0); steps > 0; steps--) {
      maps = GroupSupply.smaller(maps, effort);
    }
    List<Word> smaller = subkernel(kernel, maps, drop, effort);
    Group group = new Group(ImmutableList.copyOf(maps), ImmutableList.copyOf(smaller));
    return cosets(parent, smaller, effort).map(all -> parent.then("refine", group, all));
  }

  /** A word of each coset of the subkernel in the specimen's code, unless they are too many. */
  private Optional<List<Word>> cosets(Specimen specimen, List<Word> subkernel, Effort effort) {
    AdditiveCode kernel = new AdditiveCode(digits, subkernel);
    int from = kernel.rank();
    specimen.group().kernel().forEach(row -> kernel.add(digits.pack(row)));
    List<Word> leaders = new ArrayList<>();
    PointIndex seen = new PointIndex();
    specimen.words().stream()
        .filter(word -> seen.add(kernel.reduce(digits.pack(word)), 0))
        .forEach(leaders::add);
    double most = MAX_POINTS_TO_REFINE / StrictMath.pow(digits.p, kernel.rank() - from);
    for (int next = 0; next < leaders.size() && leaders.size() <= most; next++) {
      for (Isometry map : specimen.group().generators()) {
        Word image = map.apply(leaders.get(next));
        effort.charge(400);
        if (seen.add(kernel.reduce(digits.pack(image)), 0)) {
          leaders.add(image);
        }
      }
    }
    if (leaders.size() > most) {
      return Optional.empty();
    }
    List<Word> all = new ArrayList<>();
    for (Word leader : leaders) {
      kernel.all(digits.pack(leader), from, kernel.rank(), word -> all.add(digits.unpack(word)));
    }
    effort.charge(300L * all.size());
    return Optional.of(all);
  }

  @Override
  public Optional<Specimen> scout(Effort effort) {
    return incumbent.lower().doubleValue() > MAX_WORDS_WITHOUT_KERNEL
        ? Optional.empty()
        : words.scout(effort);
  }

  @Override
  public Optional<Specimen> repair(Optional<Specimen> champion, Effort effort) {
    return words.repair(champion, effort);
  }

  @Override
  public Optional<Action> act(Specimen start, Effort effort) {
    int rank = start.group().kernel().size();
    if (rank == 0) {
      return incumbent.lower().doubleValue() > MAX_WORDS_WITHOUT_KERNEL
          ? Optional.empty()
          : words.act(start, effort);
    }
    double cosets = Syndromes.count(digits, rank);
    double best = incumbent.lower().doubleValue() / StrictMath.pow(digits.p, rank);
    double order = Subgroups.order(start.group().generators(), effort);
    double ball = Math.min(cosets / 2, ballSize);
    double nanos = 1.5 * Thrift.nanos(cosets, order, best, ball);
    return Thrift.allows(nanos, effort) ? act(start.group(), effort) : Optional.empty();
  }

  @Override
  public Optional<Action> act(Group group, Effort effort) {
    if (group.kernel().isEmpty()) {
      return words.act(group, effort);
    }
    AdditiveCode kernel = new AdditiveCode(digits, group.kernel());
    double cosets = Syndromes.count(digits, kernel.rank());
    if (cosets > Math.min(Syndromes.MAX_COUNT, effort.bytes() / (2.0 * Long.BYTES))) {
      return Optional.empty();
    }
    Syndromes syndromes = new Syndromes(digits, kernel, d, effort);
    return syndromes.keepsDistance()
        ? Optional.of(new SyndromeAction(digits, syndromes, group.generators(), effort))
        : Optional.empty();
  }

  @Override
  public int plateauBase() {
    return digits.q;
  }
}
