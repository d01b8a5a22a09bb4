/** Internal. The search for linear codes: algebraic families, prescribed groups and changes. */
@NullMarked
package org.codewright.search.linear;

import org.jspecify.annotations.NullMarked;
