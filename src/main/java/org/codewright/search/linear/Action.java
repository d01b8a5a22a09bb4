package org.codewright.search.linear;

import java.util.List;

/**
 * A group of automorphisms that is prescribed for codes of length n.
 *
 * @param order about how many words, no two of them multiples, make an orbit
 * @param constituents the composition factors of the whole space, each as often as it occurs
 */
record Action(int n, int order, List<Constituent> constituents, String description) {}
