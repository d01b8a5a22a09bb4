/** Internal. Upper bounds, one class to a bound; each yields a proof for the checker. */
@NullMarked
package org.codewright.bound;

import org.jspecify.annotations.NullMarked;
