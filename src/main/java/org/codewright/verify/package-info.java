/** Internal. The checker: plain algorithms that share nothing with the searches. */
@NullMarked
package org.codewright.verify;

import org.jspecify.annotations.NullMarked;
