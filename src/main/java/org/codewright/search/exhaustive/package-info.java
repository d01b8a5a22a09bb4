/** Internal. Complete searches with isomorph rejection: classification, and nonexistence. */
@NullMarked
package org.codewright.search.exhaustive;

import org.jspecify.annotations.NullMarked;
