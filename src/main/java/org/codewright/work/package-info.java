/**
 * What all long work shares: its budget, its progress, its threads, and the refusal of bad input.
 */
@NullMarked
package org.codewright.work;

import org.jspecify.annotations.NullMarked;
