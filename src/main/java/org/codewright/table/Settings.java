package org.codewright.table;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import org.codewright.search.Strategy;

/**
 * How a search or a table is worked on.
 *
 * @param stores the stored evidence to start from; none for a fresh run
 * @param out where results are saved as they come
 */
public record Settings(
    Strategy strategy, long seed, ImmutableList<Store> stores, Optional<TableFolder> out) {
  /** Whether the run may start from what is stored. */
  public enum Start {
    STORED,
    FRESH
  }

  /**
   * Starts from the output folder and the committed tables, unless fresh or one method is named.
   */
  public static Settings of(Strategy strategy, long seed, Start start, Optional<TableFolder> out) {
    ImmutableList.Builder<Store> stores = ImmutableList.builder();
    if (start == Start.STORED && strategy == Strategy.AUTO) {
      out.filter(TableFolder::exists).ifPresent(folder -> stores.add(folder.read()));
      stores.add(new Bundled());
    }
    return new Settings(strategy, seed, stores.build(), out);
  }

  /** The same, also starting from another store. */
  public Settings with(Store store) {
    return new Settings(
        strategy, seed, ImmutableList.<Store>builder().addAll(stores).add(store).build(), out);
  }
}
