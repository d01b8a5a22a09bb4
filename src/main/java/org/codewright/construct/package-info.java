/** Internal. Named families, and operations on codes. */
@NullMarked
package org.codewright.construct;

import org.jspecify.annotations.NullMarked;
