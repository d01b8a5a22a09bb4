package org.codewright.campaign;

import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.codewright.algebra.Word;
import org.codewright.code.Parameters;
import org.codewright.code.Parameters.Linearity;
import org.codewright.code.Space;
import org.codewright.format.TextInput;
import org.codewright.search.Strategy;
import org.codewright.search.exhaustive.Division;
import org.codewright.search.exhaustive.Goal;
import org.codewright.support.Combinatorics;
import org.codewright.support.Durations;
import org.codewright.table.Checkpoint;
import org.codewright.table.Focus;
import org.codewright.table.Grid;
import org.codewright.table.Range;
import org.codewright.table.Settings;
import org.codewright.table.TableFolder;
import org.codewright.work.Budget;
import org.codewright.work.InputException;

/** The work that a search file describes. docs/campaigns.md lists its keys. */
public final class Campaign {
  private static final int VERSION = 1;
  private static final int MAX_CHARACTERS = 1 << 16;
  private static final int MAX_UNITS = 10_000_000;
  private static final int DEFAULT_PARTS = 64;
  private static final long DEFAULT_WORK = 10_000_000;

  private final String text;
  private final Settings.Start start;
  private final Optional<Duration> timeLimit;
  private final List<TableJob> tables;
  private final List<ClassifyJob> classifications;

  private Campaign(String file, String text, Settings.Start asked, OptionalLong seedAsked) {
    this.text = text;
    InputException.check(
        text.length() <= MAX_CHARACTERS,
        "%s is past the limit of %d characters",
        file,
        MAX_CHARACTERS);
    Toml top = Toml.parse(file, text);
    // A file without a version is of the first.
    long version = top.number("version", 1, Long.MAX_VALUE).orElse(1L);
    InputException.check(
        version <= VERSION,
        "%s has format version %d, and this release reads up to version %d",
        file,
        version,
        VERSION);
    top.allow("version", "seed", "fresh", "time-limit", "table", "classify");
    long seed = seedAsked.orElse(top.number("seed", Long.MIN_VALUE, Long.MAX_VALUE).orElse(1L));
    start = top.isTrue("fresh") ? Settings.Start.FRESH : asked;
    timeLimit = top.get("time-limit", Durations::parse);
    tables = top.blocks("table").stream().map(block -> table(block, seed)).toList();
    classifications = top.blocks("classify").stream().map(Campaign::classification).toList();
    InputException.check(!jobs().isEmpty(), "%s has no [[table]] or [[classify]] block", file);
    InputException.check(
        Stream.concat(
                    tables.stream().map(job -> job.grid().isLinear()),
                    classifications.stream().map(job -> job.goal().parameters().isLinear()))
                .distinct()
                .count()
            <= 1,
        "%s: linear codes and other codes cannot share a campaign",
        file);
  }

  /** Reads the file. A fresh start and a seed, if they are asked for, override what it says. */
  public static Campaign read(Path file, Settings.Start start, OptionalLong seed) {
    return new Campaign(file.toString(), TextInput.read(file).text(), start, seed);
  }

  private TableJob table(Toml block, long seed) {
    block.allow(
        "q", "n", "d", "w", "k", "linear", "published", "method", "focus", "rounds", "work");
    String q = range(block, "q").orElse("2");
    String n = range(block, "n").orElseThrow(() -> block.missing("n"));
    Optional<String> d = range(block, "d");
    Optional<String> w = range(block, "w");
    Optional<String> k = range(block, "k");
    Linearity linearity = block.isTrue("linear") ? Linearity.LINEAR : Linearity.ANY;
    Grid all = block.combine(() -> Grid.parse(q, n, d, w, k, linearity));
    Grid grid = block.isTrue("published") ? block.combine(all::published) : all;
    Strategy strategy =
        block
            .get(
                "method",
                label -> {
                  Strategy named = Strategy.parse(label);
                  grid.parameters().forEach(named::checkAccepts);
                  return named;
                })
            .orElse(Strategy.AUTO);
    return new TableJob(
        grid,
        strategy,
        block.get("focus", Focus::parse).orElse(Focus.ALL),
        block
            .count(
                "rounds", 1, Math.min(Checkpoint.MAX_ROUNDS, MAX_UNITS / grid.parameters().size()))
            .orElse(1),
        block.get("work", Durations::parseWork).orElse(DEFAULT_WORK),
        seed,
        start);
  }

  /** The text of a range, checked here so that a fault gets the line of its key. */
  private static Optional<String> range(Toml block, String key) {
    return block.get(key, text -> Joiner.on(',').join(Range.parse(key, text)));
  }

  private static ClassifyJob classification(Toml block) {
    block.allow("q", "n", "d", "w", "size", "linear", "k", "units");
    int q = block.count("q", 2, Word.MAX_Q).orElse(2);
    int n = block.count("n", 1, Space.MAX_LENGTH).orElseThrow(() -> block.missing("n"));
    int d = block.count("d", 1, Space.MAX_LENGTH).orElse(1);
    OptionalInt w = block.count("w", 0, n).map(OptionalInt::of).orElse(OptionalInt.empty());
    Linearity linearity = block.isTrue("linear") ? Linearity.LINEAR : Linearity.ANY;
    if (linearity == Linearity.LINEAR) {
      block.refuse("size", "linear codes take k instead of size");
    } else {
      block.refuse("k", "k needs linear = true");
    }
    BigInteger size =
        linearity == Linearity.LINEAR
            ? Combinatorics.power(q, block.count("k", 0, n).orElseThrow(() -> block.missing("k")))
            : BigInteger.valueOf(
                block.number("size", 1, Long.MAX_VALUE).orElseThrow(() -> block.missing("size")));
    Goal goal =
        block.combine(
            () -> {
              Goal asked = new Goal(new Parameters(new Space(q, n, w), d, linearity), size);
              asked.checkInReach();
              return asked;
            });
    return new ClassifyJob(goal, block.count("units", 1, Division.MAX_UNITS).orElse(DEFAULT_PARTS));
  }

  private List<Job> jobs() {
    return ImmutableList.copyOf(Iterables.concat(tables, classifications));
  }

  /** Whether it asks for a count, which is no answer until all units have ended. */
  public boolean classifies() {
    return !classifications.isEmpty();
  }

  /** The file's text. */
  public String text() {
    return text;
  }

  /** How long one run may take, if the file says so. */
  public Optional<Duration> timeLimit() {
    return timeLimit;
  }

  /** Runs the shard's unfinished units into the folder, until the budget ends. */
  public Tally run(Shard shard, TableFolder folder, Budget budget) {
    tables.forEach(job -> folder.checkTakes(job.grid()));
    new Checkpoint(folder).addAll(Map.of());
    Tally tally = Tally.NONE;
    for (Job job : jobs()) {
      if (!budget.expired()) {
        tally = tally.plus(job.run(shard, folder, budget));
      }
    }
    return tally;
  }
}
