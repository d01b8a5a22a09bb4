/** What all long work shares: its budget, its progress, and the refusal of bad input. */
@NullMarked
package org.codewright.work;

import org.jspecify.annotations.NullMarked;
