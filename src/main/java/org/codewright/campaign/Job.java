package org.codewright.campaign;

import org.codewright.table.TableFolder;
import org.codewright.work.Budget;

/**
 * One block of a campaign. Its units are deterministic and independent: none starts from what
 * another found, so the result is the same however they are spread over threads and machines.
 */
interface Job {
  /** Runs those units of the shard that the folder has not finished, until the budget ends. */
  Tally run(Shard shard, TableFolder folder, Budget budget);
}
