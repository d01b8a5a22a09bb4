/**
 * Internal. Finds large codes as unions of orbits: it prescribes a group, and searches the graph of
 * its orbits for a heavy clique.
 *
 * <p>A {@link org.codewright.search.orbit.Geometry} supplies groups and their actions for one kind
 * of space. The evolution of groups, the clique search and the refinement are shared by all spaces.
 */
@NullMarked
package org.codewright.search.orbit;

import org.jspecify.annotations.NullMarked;
