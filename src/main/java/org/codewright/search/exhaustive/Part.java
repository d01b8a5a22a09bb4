package org.codewright.search.exhaustive;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Multiset;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.codewright.verify.Refutation;

/**
 * What one unit of a {@link Division} found.
 *
 * @param unit counted from 0
 * @param division a fingerprint of the way in which the work was cut
 * @param work the work units that it took, without those of the division
 * @param classes which no other unit finds
 * @param levels its share of the counts
 */
public record Part(
    Goal goal,
    int unit,
    int units,
    long division,
    long work,
    ImmutableList<CodeClass> classes,
    ImmutableList<Level> levels) {
  /** The whole classification, with its classes in {@link CodeClass#ORDER}. */
  public record Joined(Classification classification, ImmutableList<CodeClass> classes) {}

  /**
   * Joins parts in any order, and with repeats; empty unless every unit has reported.
   *
   * @throws Refutation if they do not fit together, a code is wrong, or double counting fails
   */
  public static Optional<Joined> join(Collection<Part> parts) {
    if (parts.isEmpty()) {
      return Optional.empty();
    }
    Part first = parts.iterator().next();
    SortedMap<Integer, Part> byUnit = new TreeMap<>();
    for (Part part : parts) {
      Refutation.unless(
          part.goal.equals(first.goal)
              && part.units == first.units
              && part.division == first.division
              && part.unit >= 0
              && part.unit < part.units,
          "unit %d of %d of the codes %s belongs to another division of the work",
          part.unit + 1,
          part.units,
          part.goal);
      Part earlier = byUnit.put(part.unit, part);
      Refutation.unless(
          earlier == null || earlier.levels.equals(part.levels),
          "two reports of unit %d differ",
          part.unit + 1);
    }
    return byUnit.size() < first.units
        ? Optional.empty()
        : Optional.of(add(first.goal, byUnit.values()));
  }

  private static Joined add(Goal goal, Collection<Part> parts) {
    goal.checkInReach();
    List<Level> levels = Level.empty(goal.allClasses());
    List<CodeClass> classes = new ArrayList<>();
    Multiset<BigInteger> orders = HashMultiset.create();
    for (Part part : parts) {
      Refutation.unless(
          part.levels.size() == levels.size(), "unit %d lacks some counts", part.unit + 1);
      levels = Level.sum(levels, part.levels);
      for (CodeClass found : part.classes) {
        found.check(goal);
        Refutation.unless(found.order().signum() > 0, "a group has the order %s", found.order());
        orders.add(found.order());
        classes.add(found);
      }
    }
    return new Joined(
        Classification.checked(goal, orders, levels),
        ImmutableList.sortedCopyOf(CodeClass.ORDER, classes));
  }
}
