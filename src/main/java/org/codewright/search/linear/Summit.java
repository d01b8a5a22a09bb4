package org.codewright.search.linear;

/**
 * How far a blueprint has got: an invariant code with the full distance, which the first so many of
 * the blueprint's steps make. The code is never changed.
 */
record Summit(Blueprint plan, Basis code, int height) {
  static Summit zero(Blueprint plan) {
    return new Summit(plan, new Basis(Packing.of(plan.goal().q()), plan.action().n(), 0), 0);
  }
}
