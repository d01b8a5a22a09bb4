/** Internal. Cells, propagation between them, and the store on disk. */
@NullMarked
package org.codewright.table;

import org.jspecify.annotations.NullMarked;
