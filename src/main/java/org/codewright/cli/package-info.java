/** Internal. The command line: parses and prints, nothing else. */
@NullMarked
package org.codewright.cli;

import org.jspecify.annotations.NullMarked;
