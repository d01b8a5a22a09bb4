/** Claims and their evidence, as plain data. Nothing here is trusted until it is verified. */
@NullMarked
package org.codewright.evidence;

import org.jspecify.annotations.NullMarked;
