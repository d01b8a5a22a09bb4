/** Internal. Distance, weights, covering radius, perfection and canonical form. */
@NullMarked
package org.codewright.analysis;

import org.jspecify.annotations.NullMarked;
