/** Internal. Readers and writers. */
@NullMarked
package org.codewright.format;

import org.jspecify.annotations.NullMarked;
