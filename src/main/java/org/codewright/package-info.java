/**
 * The library's entry points: {@link org.codewright.Search} finds and bounds codes, {@link
 * org.codewright.Codes} builds, reads and writes them, {@link org.codewright.Analysis} measures
 * them, and {@link org.codewright.Verification} checks evidence.
 *
 * <p>Nothing here prints or exits. Long work takes a {@link org.codewright.work.Budget}, which
 * limits it, cancels it and hears its progress. Bad input throws an {@link
 * org.codewright.work.InputException}, whose message is meant for the user. A position outside a
 * word or a matrix throws an {@link IndexOutOfBoundsException}, as in a list. No argument may be
 * null, and no collection that is returned can be changed.
 */
@NullMarked
package org.codewright;

import org.jspecify.annotations.NullMarked;
