/** Internal. Canonical forms, automorphism groups and equivalence of codes. */
@NullMarked
package org.codewright.analysis.symmetry;

import org.jspecify.annotations.NullMarked;
