package org.codewright.table;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import org.codewright.evidence.Witness;
import org.codewright.search.Ledger;
import org.codewright.work.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Saves each improvement of a ledger at once, on a thread of its own, so that searches do not wait
 * for the disk. If saving fails, the work is stopped, and closing reports the failure.
 */
public final class Recorder implements AutoCloseable {
  /** Finds that come in a burst are saved together, in at most this part of the time. */
  private static final int PAUSE_PER_SAVE = 10;

  private final TableFolder folder;
  private final List<Cell> cells;
  private final Ledger ledger;
  private final Map<Cell, List<Object>> saved = new HashMap<>();
  private final Semaphore changes = new Semaphore(0);
  private final CountDownLatch closing = new CountDownLatch(1);
  private final Thread thread;
  private volatile @Nullable Throwable failure;

  /**
   * Saves what the ledger holds now, so that a folder that cannot be written is refused at once.
   */
  public Recorder(TableFolder folder, List<Cell> cells, Ledger ledger, Budget work) {
    this(folder, cells, List.of(), ledger, work);
  }

  /** The same, but the quiet cells are saved only once they improve. */
  public Recorder(
      TableFolder folder, List<Cell> cells, List<Cell> quiet, Ledger ledger, Budget work) {
    this.folder = folder;
    this.cells = cells;
    this.ledger = ledger;
    quiet.forEach(
        cell -> Result.of(cell, ledger).ifPresent(result -> saved.put(cell, state(result))));
    ledger.listen(cell -> changes.release());
    save();
    thread = new Thread(() -> follow(work), "codewright-recorder");
    thread.setDaemon(true);
    thread.start();
  }

  private void follow(Budget work) {
    try {
      for (changes.acquireUninterruptibly();
          closing.getCount() > 0;
          changes.acquireUninterruptibly()) {
        changes.drainPermits();
        long start = System.nanoTime();
        save();
        Duration pause = Duration.ofNanos(PAUSE_PER_SAVE * (System.nanoTime() - start));
        if (Uninterruptibles.awaitUninterruptibly(closing, pause)) {
          return;
        }
      }
    } catch (RuntimeException | Error e) {
      failure = e;
      work.cancel();
    }
  }

  /** Returns once all that the ledger holds is on disk. */
  public synchronized void save() {
    List<Result> news = new ArrayList<>();
    for (Cell cell : cells) {
      Result.of(cell, ledger).filter(r -> !state(r).equals(saved.get(cell))).ifPresent(news::add);
    }
    if (!news.isEmpty()) {
      folder.edit(revision -> news.forEach(revision::improve));
      news.forEach(result -> saved.put(result.cell(), state(result)));
    }
  }

  private static List<Object> state(Result result) {
    return List.of(
        result.lower(),
        result.upper(),
        result.proof().restsOn(),
        result.linear().map(Witness::size));
  }

  @Override
  public void close() {
    closing.countDown();
    changes.release();
    Uninterruptibles.joinUninterruptibly(thread);
    save();
    Throwable thrown = failure;
    if (thrown != null) {
      Throwables.throwIfUnchecked(thrown);
    }
  }
}
