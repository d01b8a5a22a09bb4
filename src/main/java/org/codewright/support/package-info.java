/** Internal. Threads, memory, counting and small parsers, for all other packages. */
@NullMarked
package org.codewright.support;

import org.jspecify.annotations.NullMarked;
