/** Internal. Codes as constraint models, solved by the CP-SAT solver of OR-Tools. */
@NullMarked
package org.codewright.search.cpsat;

import org.jspecify.annotations.NullMarked;
