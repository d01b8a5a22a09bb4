package org.codewright.campaign;

import java.util.concurrent.atomic.AtomicInteger;
import org.codewright.support.Workers;
import org.codewright.work.Budget;
import org.codewright.work.Progress;

/** Runs numbered units, one to a thread. */
interface Units {
  int count();

  boolean isDone(int unit);

  /** Works on one thread, saves the results, and says whether the unit ran to its end. */
  boolean run(int unit, Budget budget);

  /** Runs the shard's unfinished units in order, until the budget ends. */
  default Tally runAll(Shard shard, Budget budget) {
    int total = (int) shard.units(count()).count();
    int[] todo = shard.units(count()).filter(unit -> !isDone(unit)).toArray();
    AtomicInteger finished = new AtomicInteger();
    AtomicInteger next = new AtomicInteger();
    Workers.run(
        budget,
        (shared, worker) -> {
          for (int i; !shared.expired() && (i = next.getAndIncrement()) < todo.length; ) {
            String prefix = "unit " + (total - todo.length + i + 1) + " of " + total;
            budget.progress().status(prefix);
            Progress progress = line -> budget.progress().status(prefix + ": " + line);
            if (run(todo[i], shared.withThreads(1).withProgress(progress))) {
              finished.incrementAndGet();
            }
          }
        });
    return new Tally(total, total - todo.length, finished.get());
  }
}
