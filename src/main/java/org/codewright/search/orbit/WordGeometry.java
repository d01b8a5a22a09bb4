package org.codewright.search.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.codewright.algebra.Word;
import org.codewright.code.Isometry;
import org.codewright.search.Incumbent;

/** Groups without a kernel, acting on the words of a constant-weight or q-ary space. */
final class WordGeometry implements Geometry {
  /** Codes with more words are not taken apart into orbits of a subgroup. */
  static final int MAX_WORDS_TO_REFINE = 1 << 15;

  private static final double MAX_ORDER = 30_000;
  private static final double MAX_ORDER_TO_REPAIR = 48;

  /** Past this, a sieve around a code stops early and keeps to the part near its centre. */
  private static final double MAX_SIEVING_NANOS = 5e7;

  private static final double FREE_TO_SIEVE = 1 << 18;
  private static final double MAX_TO_SIEVE = 1 << 27;
  private static final int SAMPLES = 24;

  private static final int MAX_ORBITS = 1 << 16;
  static final int MAX_ORBITS_IN_CODE = 6000;

  /** No good code is made of more short orbits alone. */
  private static final int MAX_SHORT_ORBITS = 24;

  /** Larger codes are never the best if they start from random orbits of a small group. */
  private static final int SMALL_CODE = 256;

  /** From this size on, the best codes of constant weight mostly have large groups. */
  private static final int LARGE_CODE = 1200;

  private static final double MAX_DEAR_WORK = 1e6;

  private final Incumbent incumbent;
  private final PackedWords space;
  private final GroupSupply supply;
  private final Relatives relatives;
  private final UnrestrictedCodes unrestricted;
  private final Overlays overlays;
  private final Repairs repairs;
  private final Restrictions restrictions;
  private final Survey survey;

  WordGeometry(Incumbent incumbent, Survey survey) {
    this.survey = survey;
    this.incumbent = incumbent;
    space = new PackedWords(incumbent.parameters());
    SymbolMaps symbols = space.hasWeight() ? SymbolMaps.none(2) : SymbolMaps.wide(space.q);
    supply = new GroupSupply(space.n, symbols);
    relatives = new Relatives(incumbent);
    unrestricted = new UnrestrictedCodes(incumbent);
    overlays = new Overlays(incumbent, space, unrestricted);
    repairs = new Repairs(space);
    restrictions = new Restrictions(space);
  }

  @Override
  public List<Family> families() {
    List<Family> families = new ArrayList<>();
    for (GroupSupply.Source source : GroupSupply.Source.values()) {
      families.add(
          new Family(
              source.toString(), e -> supply.draw(source, order(e), e).map(g -> complement(g, e))));
    }
    families.add(new Family("codes nearby", e -> relatives.code(e).flatMap(c -> loosen(c, e))));
    families.add(
        new Family("groups nearby", e -> relatives.group(order(e), e).map(g -> complement(g, e))));
    families.add(new Family("repair", this::repairFromNothing));
    if (space.hasWeight()) {
      Shells shells = new Shells(incumbent, unrestricted);
      families.add(new Family("shells", e -> shells.draw(e).flatMap(c -> loosen(c, e))));
    }
    if (JohnsonProducts.suits(space)) {
      JohnsonProducts products = new JohnsonProducts(incumbent);
      families.add(new Family("partitioning", e -> products.draw(e).flatMap(c -> loosen(c, e))));
    }
    return families;
  }

  /** Orders fall as the scale rises, from one at which a few short orbits make a whole code. */
  private double order(Effort effort) {
    double bound = hope();
    double most = Math.max(8, Math.min(MAX_ORDER, Math.min(space.size() / 4, 6 * bound)));
    double least = 2;
    while (2 * least < most
        && (least < bound / 2048
            || (bound > SMALL_CODE && space.size() * admissibleShare(least) > least * (1 << 18)))) {
      least *= 1.5;
    }
    double share = Math.min(1, (effort.scale() - 5 + effort.random().nextDouble()) / 20);
    return most * StrictMath.pow(least / most, share);
  }

  /** A guess at the greatest size, since upper bounds are often far too high. */
  private double hope() {
    double best = incumbent.lower().doubleValue();
    double bound =
        Math.min(incumbent.upper().doubleValue(), space.size() / Math.sqrt(space.ballSize()));
    return Math.max(best, Math.min(bound, 2 * best + bound / 8));
  }

  /** Most of it goes to listing the words of the admissible orbits. */
  @Override
  public long dearWork() {
    return space.hasWeight() && incumbent.lower().doubleValue() > LARGE_CODE
        ? (long) Math.min(MAX_DEAR_WORK, space.size() / 12)
        : 0;
  }

  @Override
  public Optional<Specimen> scout(Effort effort) {
    double best = incumbent.lower().doubleValue();
    List<GroupSupply.Source> sources = List.of(GroupSupply.Source.values());
    return survey.next(
        Survey.leastOrder(best),
        Math.min(MAX_ORDER, 4 * best),
        (order, e) -> supply.draw(e.pick(sources), order, e).map(g -> complement(g, e)),
        effort);
  }

  private Optional<Specimen> repairFromNothing(Effort effort) {
    double best = incumbent.lower().doubleValue();
    if (best > SMALL_CODE) {
      return Optional.empty();
    }
    double order = StrictMath.pow(Math.max(2, best / 2), effort.random().nextDouble());
    return effort.oneIn(4)
        ? repairs.enlarge(Specimen.of(Group.TRIVIAL, "no group"), effort)
        : supply
            .draw(GroupSupply.Source.CYCLIC, order, effort)
            .flatMap(g -> repairs.enlarge(g, effort));
  }

  @Override
  public Optional<Specimen> repair(Optional<Specimen> champion, Effort effort) {
    double best = incumbent.lower().doubleValue();
    if (restrictions.mayReach(best) && effort.oneIn(2)) {
      return restrictions.draw(best, effort);
    }
    if (best <= SMALL_CODE && effort.oneIn(3)) {
      return repairFromNothing(effort);
    }
    if (space.hasWeight() && best > SMALL_CODE / 2 && effort.oneIn(2)) {
      return overlays.draw(effort);
    }
    Optional<Specimen> code =
        champion.isPresent() && effort.oneIn(2)
            ? words(champion.get(), effort)
                .map(words -> Specimen.of(Group.TRIVIAL, words, champion.get().recipe()))
            : relatives.code(effort);
    return code.filter(start -> start.words().size() >= PROMISING * best)
        .map(start -> underSubgroup(start, MAX_ORDER_TO_REPAIR, effort))
        .flatMap(start -> repairs.enlarge(start, effort));
  }

  /** The code under a subgroup, unless a clique search around it would cost too much. */
  private Optional<Specimen> loosen(Specimen code, Effort effort) {
    return Thrift.allows(refining(code.words().size(), 16, code.words().size() / 4), effort)
        ? Optional.of(underSubgroup(code, MAX_ORDER, effort))
        : Optional.empty();
  }

  /** A code, given by all its words, under a random subgroup of its symmetries. */
  private Specimen underSubgroup(Specimen code, double maxOrder, Effort effort) {
    List<Isometry> whole = relatives.symmetries(code.words(), effort);
    double order = Math.min(maxOrder, Subgroups.order(whole, effort));
    List<Isometry> part =
        effort.oneIn(6)
            ? List.of()
            : Subgroups.within(
                whole, StrictMath.pow(order, effort.random().nextDouble()) + 1, effort);
    String step = "under a group of order " + (long) Subgroups.order(part, effort);
    return code.then(step, Group.of(GroupSupply.lean(part, effort)), code.words());
  }

  @Override
  public Optional<Specimen> vary(Specimen parent, Effort effort) {
    if (effort.oneIn(12)) {
      return words(parent, effort)
          .map(words -> relatives.symmetries(words, effort))
          .map(all -> Group.of(GroupSupply.lean(GroupSupply.smaller(all, effort), effort)))
          .map(group -> parent.then("other symmetries", group, List.of()));
    }
    if (!space.hasWeight()) {
      return Optional.of(supply.vary(parent, effort));
    }
    Group plain = Group.of(Subgroups.onPositions(parent.group().generators()));
    return Optional.of(
        complement(supply.vary(Specimen.of(plain, parent.recipe()), effort), effort));
  }

  /** At half the length, complements keep the weight too. Some generators may take one. */
  private Specimen complement(Specimen start, Effort effort) {
    if (space.n != 2 * space.weight() || effort.oneIn(2)) {
      return start;
    }
    Isometry flip = Isometry.translation(Word.generate(2, space.n, i -> 1));
    List<Isometry> maps = new ArrayList<>(start.group().generators());
    if (effort.oneIn(2)) {
      maps.add(flip);
    } else {
      maps.replaceAll(map -> effort.oneIn(2) ? map.then(flip) : map);
    }
    return start.then("complements", Group.of(maps), List.of());
  }

  @Override
  public Optional<Specimen> refine(Specimen parent, Effort effort) {
    return words(parent, effort)
        .flatMap(
            words -> {
              if (effort.oneIn(6)) {
                return loosen(parent.then("refine", Group.TRIVIAL, words), effort);
              }
              List<Isometry> maps = parent.group().generators();
              for (int steps = effort.oneIn(6) ? 0 : 1 + effort.geometric(); steps > 0; steps--) {
                maps = GroupSupply.smaller(maps, effort);
              }
              Specimen finer = parent.then("refine", Group.of(maps), words);
              return words.size() <= SMALL_CODE && effort.oneIn(2)
                  ? repairs.enlarge(finer, effort)
                  : Optional.of(finer);
            });
  }

  /** All the words of the specimen's code, unless they are too many. */
  private Optional<List<Word>> words(Specimen specimen, Effort effort) {
    // Past this, a code that is small enough is too far behind the best to be worth listing.
    if (PROMISING * incumbent.lower().doubleValue() > MAX_WORDS_TO_REFINE) {
      return Optional.empty();
    }
    WordAction action = new WordAction(space, specimen.group().allGenerators(), effort);
    List<long[]> orbits = new Shortlists(space, action, effort).orbits(specimen.words());
    return orbits.stream().mapToInt(orbit -> orbit.length).sum() > MAX_WORDS_TO_REFINE
        ? Optional.empty()
        : Optional.of(
            orbits.stream().flatMapToLong(Arrays::stream).mapToObj(space::unpack).toList());
  }

  @Override
  public Optional<Action> act(Group group, Effort effort) {
    return Optional.of(new WordAction(space, group.allGenerators(), effort));
  }

  @Override
  public Optional<Action> act(Specimen start, Effort effort) {
    WordAction action = new WordAction(space, start.group().allGenerators(), effort);
    Shortlists shortlists = new Shortlists(space, action, effort);
    double order = action.chain().order();
    double best = Math.max(1, incumbent.lower().doubleValue());
    if (!start.words().isEmpty()) {
      int size = start.words().size();
      int orbits = (int) Math.max(64, size / order);
      int wanted = Math.min(MAX_ORBITS, orbits << (2 + effort.random().nextInt(5)));
      while (wanted > 4 * orbits && !Thrift.allows(refining(size, order, wanted), effort)) {
        wanted /= 2;
      }
      if (orbits > MAX_ORBITS_IN_CODE) {
        return Optional.empty();
      }
      if (size >= PROMISING * best && Thrift.allows(refining(size, order, wanted), effort)) {
        return restrict(action, shortlists.around(start.words(), wanted));
      }
      // The code may be the best even as it is.
      return size <= 2 * SMALL_CODE
          ? restrict(action, start.words().stream().mapToLong(space::pack).toArray())
          : Optional.empty();
    }
    if (order >= Survey.leastOrder(best)
        && !survey.claim(Survey.kind(action.isometries(), order, effort), effort)) {
      return Optional.empty();
    }
    if (order <= Math.min(MAX_ORDER, hope())) {
      if (space.size() > MAX_TO_SIEVE) {
        // No list is complete, so the engine digs holes and refills them.
        if (effort.oneIn(2) && admissibleWords(action, effort) > 0) {
          return Optional.of(action);
        }
      } else if (Thrift.allows(1.5 * space.size(), effort)) {
        double words = admissibleWords(action, effort);
        double nanos = space.size() + Thrift.nanos(words, order, best, space.ballSize());
        // Where long orbits are rare they seldom matter, and a large space is not sieved for them.
        boolean likely = words > 0 || effort.random().nextDouble() * space.size() < FREE_TO_SIEVE;
        if (likely && words / order <= MAX_ORBITS && Thrift.allows(nanos, effort)) {
          return shortlists.all(MAX_ORBITS).flatMap(all -> restrict(action, all));
        }
        if (words > 0 && best <= SMALL_CODE && effort.oneIn(4)) {
          return restrict(action, shortlists.afterRandomStart(1024 << effort.random().nextInt(4)));
        }
      }
    }
    if (order * MAX_SHORT_ORBITS < best) {
      return Optional.empty();
    }
    long[] words = shortlists.shortOrbits();
    double nanos = Thrift.nanos(words.length * order / 2, order / 2, best, space.ballSize());
    return Thrift.allows(nanos / 2, effort) ? restrict(action, words) : Optional.empty();
  }

  /** The nanoseconds to pick so many orbits around a code, and to search them. */
  private double refining(int size, double order, int orbits) {
    double sieving = (space.size() + 5 * size * space.ballSize()) / Math.sqrt(order);
    double points = Math.min(space.size(), orbits * order);
    return Math.min(MAX_SIEVING_NANOS, sieving)
        + Thrift.nanos(points, order, size, space.ballSize());
  }

  /** The share of the long orbits that would be admissible if their words were random. */
  private double admissibleShare(double order) {
    return StrictMath.exp(-(order - 1) / 2 * space.ballSize() / space.size());
  }

  /** An estimate from a small sample, which is 0 if there are few. */
  private double admissibleWords(WordAction action, Effort effort) {
    int count = 0;
    for (int i = 0; i < SAMPLES; i++) {
      count += action.wordSieve().admits(space.random(effort.random())) ? 1 : 0;
    }
    return space.size()
        * Math.min((double) count / SAMPLES, admissibleShare(action.chain().order()));
  }

  private static Optional<Action> restrict(WordAction action, long[] words) {
    action.restrictTo(words);
    return words.length == 0 ? Optional.empty() : Optional.of(action);
  }
}
