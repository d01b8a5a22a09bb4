/** Internal. Exact and local-search maximum-weight clique; knows nothing of codes. */
@NullMarked
package org.codewright.clique;

import org.jspecify.annotations.NullMarked;
