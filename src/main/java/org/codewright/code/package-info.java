/** Immutable values: spaces, codes and isometries. */
@NullMarked
package org.codewright.code;

import org.jspecify.annotations.NullMarked;
