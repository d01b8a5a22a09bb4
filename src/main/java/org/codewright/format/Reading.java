package org.codewright.format;

import com.google.common.collect.ImmutableList;
import org.codewright.evidence.Witness;

/**
 * A code that was read.
 *
 * @param notes each assumption that the reader made, as a sentence that the user should see
 */
public record Reading(Witness witness, ImmutableList<String> notes) {}
