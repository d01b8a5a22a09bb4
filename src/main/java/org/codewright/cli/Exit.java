package org.codewright.cli;

/** The exit statuses. Scripts rely on the numbers. */
enum Exit {
  ANSWERED(0),
  CHECK_FAILED(1),
  BAD_INPUT(2),
  /** The limit came before a yes-or-no question, a count or an exact value was settled. */
  UNSETTLED(3),
  /** A fault of the program itself. */
  INTERNAL_ERROR(70),
  INTERRUPTED(130),
  /** The reader of the output left, as head does. */
  BROKEN_PIPE(141);

  final int status;

  Exit(int status) {
    this.status = status;
  }
}
