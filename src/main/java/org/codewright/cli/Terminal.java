package org.codewright.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import org.codewright.work.Budget;

/**
 * What a command has of the outside world.
 *
 * @param budget carries the progress display, and is cancelled by Ctrl-C
 */
record Terminal(InputStream in, PrintWriter out, PrintWriter err, Budget budget) {}
