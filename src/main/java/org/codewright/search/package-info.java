/** Internal. The interface of the search methods, and the bounds that they share. */
@NullMarked
package org.codewright.search;

import org.jspecify.annotations.NullMarked;
