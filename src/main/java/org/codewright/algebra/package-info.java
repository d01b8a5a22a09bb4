/** Finite fields, packed words and matrices, polynomials and rationals. */
@NullMarked
package org.codewright.algebra;

import org.jspecify.annotations.NullMarked;
