/** Internal. Tables and codes as Markdown, LaTeX and HTML. */
@NullMarked
package org.codewright.report;

import org.jspecify.annotations.NullMarked;
