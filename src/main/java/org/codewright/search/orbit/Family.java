package org.codewright.search.orbit;

import java.util.Optional;
import java.util.function.Function;

/**
 * A source of random groups of one kind.
 *
 * @param draw gives a group with about 2^scale orbits if it can, perhaps with a code to start from
 */
record Family(String name, Function<Effort, Optional<Specimen>> draw) {}
