package org.codewright.search.exhaustive;

/** The children of a node that one slice of its expansion finds, with all their descendants. */
record Subtree(Tree.Node root, Slice slice) {
  static Subtree whole(Tree.Node root) {
    return new Subtree(root, Slice.WHOLE);
  }
}
