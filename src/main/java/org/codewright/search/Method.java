package org.codewright.search;

import java.util.Optional;
import org.codewright.code.Parameters;

/** A way to find codes, or to prove that there are none. Whatever it offers is checked. */
public interface Method {
  /** Why the method cannot take on the parameters, in a sentence that names the limit. Instant. */
  Optional<String> refusal(Parameters parameters);

  /**
   * Prepares to work on the incumbent's question. It does no real work and takes no real memory.
   */
  Attempt start(Incumbent incumbent, long seed);
}
