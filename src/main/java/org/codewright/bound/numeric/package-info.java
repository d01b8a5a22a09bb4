/**
 * Internal. Linear and semidefinite programming in double-double arithmetic. It only suggests
 * certificates: the checker decides what they prove.
 */
@NullMarked
package org.codewright.bound.numeric;

import org.jspecify.annotations.NullMarked;
