package org.codewright.table;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Lists;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.codewright.format.AtomicFiles;
import org.codewright.format.Json;
import org.codewright.work.InputException;

/**
 * The work that has been done on a folder: for each named task, the rounds that have ended. It
 * holds no evidence: without it, a run merely repeats work.
 */
public record Checkpoint(TableFolder folder) {
  /** The most rounds of one task. */
  public static final int MAX_ROUNDS = 1_000_000;

  private static final String FORMAT = "codewright-checkpoint";
  private static final int VERSION = 1;

  private Path file() {
    return folder.path().resolve("checkpoint.json");
  }

  public boolean exists() {
    return Files.isRegularFile(file());
  }

  public SortedMap<String, BitSet> read() {
    SortedMap<String, BitSet> done = new TreeMap<>();
    Optional<String> text = AtomicFiles.read(file());
    try {
      if (text.isPresent()) {
        JsonNode document = Json.parse(text.get());
        Json.checkFormat(document, FORMAT, VERSION);
        JsonNode tasks = document.path("done");
        tasks
            .fieldNames()
            .forEachRemaining(task -> done.put(task, rounds(Json.integers(tasks, task))));
      }
    } catch (InputException e) {
      throw new InputException("%s: %s", file(), e.getMessage());
    }
    return done;
  }

  /** Rounds are stored as runs: the first of each, and the first after it. */
  private static BitSet rounds(List<Integer> ends) {
    BitSet rounds = new BitSet();
    for (List<Integer> run : Lists.partition(ends, 2)) {
      InputException.check(
          run.size() == 2
              && 0 <= run.get(0)
              && run.get(0) <= run.get(1)
              && run.get(1) <= MAX_ROUNDS,
          "%s is no run of rounds",
          run);
      rounds.set(run.get(0), run.get(1));
    }
    return rounds;
  }

  /** Notes a round, counted from 0. Call it after the round's results are saved. */
  public void add(String task, int round) {
    BitSet rounds = new BitSet();
    rounds.set(Math.min(round, MAX_ROUNDS - 1));
    addAll(Map.of(task, rounds));
  }

  /** Notes the rounds, and creates the file if there is none. */
  public void addAll(Map<String, BitSet> ended) {
    FolderLock.writing(
        folder.path(),
        () -> {
          SortedMap<String, BitSet> done = read();
          ended.forEach(
              (task, rounds) -> done.computeIfAbsent(task, unused -> new BitSet()).or(rounds));
          ObjectNode document = Json.document(FORMAT, VERSION);
          ObjectNode tasks = document.putObject("done");
          done.forEach(
              (task, rounds) -> {
                ArrayNode ends = tasks.putArray(task);
                for (int first, end = 0; (first = rounds.nextSetBit(end)) >= 0; ) {
                  end = rounds.nextClearBit(first);
                  ends.add(first).add(end);
                }
              });
          AtomicFiles.write(file(), Json.print(document));
        });
  }
}
