package org.codewright.search.orbit;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.codewright.code.Space;
import org.codewright.work.Budget;

/** The engine's supply of groups, for a method that searches their orbits in another way. */
public final class RandomGroups {
  private final GroupSupply supply;

  public RandomGroups(Space space) {
    boolean plain = space.weight().isPresent() || space.q() > Geometries.MAX_Q;
    supply =
        new GroupSupply(space.n(), plain ? SymbolMaps.none(space.q()) : SymbolMaps.wide(space.q()));
  }

  /** A group of about the order, without a kernel or words. Half are grown from one cycle type. */
  public Optional<Specimen> draw(double order, SplittableRandom random, Budget budget) {
    Effort effort = new Effort(budget, random, 0, 0);
    GroupSupply.Source source =
        effort.oneIn(2)
            ? GroupSupply.Source.CYCLIC
            : effort.pick(List.of(GroupSupply.Source.values()));
    return supply.draw(source, order, effort);
  }
}
