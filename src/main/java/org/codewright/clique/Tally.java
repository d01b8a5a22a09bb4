package org.codewright.clique;

import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.codewright.work.Progress;

/** What the threads of a search share: the best clique, the weight to beat and the node count. */
final class Tally {
  private static final int NODES_PER_REPORT = 1 << 17;

  private final AtomicLong nodes = new AtomicLong();
  private final Graph graph;
  private final Consumer<Clique> listener;
  private volatile long weight;
  private Optional<Clique> clique = Optional.empty();

  Tally(Graph graph, long toBeat, Consumer<Clique> listener) {
    this.graph = graph;
    this.weight = toBeat;
    this.listener = listener;
  }

  long weight() {
    return weight;
  }

  long nodes() {
    return nodes.get();
  }

  void count(long more, Progress progress) {
    long total = nodes.addAndGet(more);
    if (total % NODES_PER_REPORT < more) {
      progress.status(
          String.format(Locale.ROOT, "clique search: weight %d to beat, %,d nodes", weight, total));
    }
  }

  synchronized Optional<Clique> clique() {
    return clique;
  }

  synchronized void offer(int[] vertices) {
    Clique offered = graph.clique(vertices);
    if (offered.weight() > weight) {
      weight = offered.weight();
      clique = Optional.of(offered);
      listener.accept(offered);
    }
  }
}
