package org.codewright.campaign;

import com.google.common.base.Suppliers;
import java.nio.file.Files;
import java.util.Optional;
import java.util.function.Supplier;
import org.codewright.search.exhaustive.Division;
import org.codewright.search.exhaustive.Goal;
import org.codewright.search.exhaustive.Part;
import org.codewright.table.TableFolder;
import org.codewright.work.Budget;

/** A [[classify]] block: a classification, cut into so many parts. */
record ClassifyJob(Goal goal, int parts) implements Job {
  @Override
  public Tally run(Shard shard, TableFolder folder, Budget budget) {
    Supplier<Optional<Division>> division =
        Suppliers.memoize(() -> Division.of(goal, parts, budget));
    return new Units() {
      @Override
      public int count() {
        return parts;
      }

      @Override
      public boolean isDone(int unit) {
        return Files.exists(Reports.file(folder, goal, parts, unit));
      }

      @Override
      public boolean run(int unit, Budget own) {
        Optional<Part> part = division.get().flatMap(whole -> whole.run(unit, own));
        part.ifPresent(report -> Reports.save(folder, report));
        return part.isPresent();
      }
    }.runAll(shard, budget);
  }
}
