package org.codewright.cli;

/**
 * One command. picocli fills in its options, and {@link Commands} turns what it throws into a
 * status.
 */
interface Subcommand {
  Exit run(Terminal terminal);
}
