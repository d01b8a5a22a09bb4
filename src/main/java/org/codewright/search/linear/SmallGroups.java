package org.codewright.search.linear;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.codewright.code.Isometry;
import org.codewright.search.orbit.CosetActions;
import org.codewright.search.orbit.Effort;
import org.codewright.search.orbit.SymbolMaps;

/**
 * Draws small permutation groups of several generators with few orbits, for one field. Chopping a
 * space is dear, so each group is handed out several times.
 */
final class SmallGroups implements FreshBlueprints.Groups {
  private static final int KEPT_PER_LENGTH = 8;

  private final Map<Integer, Action> recent = new ConcurrentHashMap<>();

  @Override
  public Optional<Action> draw(int q, int n, Trial trial) {
    int slot = n * KEPT_PER_LENGTH + trial.below(KEPT_PER_LENGTH);
    if (n > 3 && trial.oneIn(8)) {
      CosetActions.Source source = trial.pick(List.of(CosetActions.Source.values()));
      Effort effort = trial.effort();
      Optional<List<Isometry>> group = CosetActions.draw(source, n, SymbolMaps.none(2), effort);
      trial.absorb(effort.budget());
      group
          .filter(maps -> maps.size() > 1)
          .filter(maps -> Chopper.orbitSizes(maps).size() <= 3 + n / 10 + trial.geometric())
          .flatMap(maps -> Chopper.of(q, maps, trial))
          .flatMap(chopper -> chopper.action("a group"))
          .ifPresent(action -> recent.put(slot, action));
    }
    return Optional.ofNullable(recent.get(slot));
  }
}
