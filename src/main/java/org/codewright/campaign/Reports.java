package org.codewright.campaign;

import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.codewright.code.Parameters;
import org.codewright.format.AtomicFiles;
import org.codewright.format.ClassFiles;
import org.codewright.format.PartFile;
import org.codewright.search.exhaustive.Goal;
import org.codewright.search.exhaustive.Part;
import org.codewright.support.Combinatorics;
import org.codewright.table.Merge;
import org.codewright.table.TableFolder;
import org.codewright.verify.Refutation;
import org.codewright.work.InputException;

/**
 * The reports of the units of one classification. They have a subfolder of the result folder, with
 * a file for each unit, so a unit is finished exactly if its file is there.
 */
public record Reports(Goal goal, int units, ImmutableList<Part> parts) {
  private static final String FOLDER = "classifications";

  /** The classifications of which any of the folders holds a report. */
  public static List<Reports> in(List<TableFolder> folders) {
    SortedMap<String, SortedMap<Integer, Part>> byName = new TreeMap<>();
    for (TableFolder folder : folders) {
      Path root = folder.path().resolve(FOLDER);
      for (String name : AtomicFiles.list(root)) {
        for (String file : AtomicFiles.list(root.resolve(name))) {
          if (file.matches("unit-\\d+\\.json")) {
            Part part = read(root.resolve(name).resolve(file));
            Part earlier =
                byName
                    .computeIfAbsent(name(part.goal(), part.units()), unused -> new TreeMap<>())
                    .putIfAbsent(part.unit(), part);
            Refutation.unless(
                earlier == null || earlier.levels().equals(part.levels()),
                "%s: two reports of %s differ",
                root.resolve(name),
                file);
          }
        }
      }
    }
    return byName.values().stream()
        .map(parts -> ImmutableList.copyOf(parts.values()))
        .map(parts -> new Reports(parts.get(0).goal(), parts.get(0).units(), parts))
        .toList();
  }

  private static Part read(Path file) {
    try {
      return PartFile.parse(AtomicFiles.read(file).orElse(""));
    } catch (InputException e) {
      throw new InputException("%s: %s", file, e.getMessage());
    }
  }

  private static String name(Goal goal, int units) {
    Parameters p = goal.parameters();
    return "q"
        + p.q()
        + "-n"
        + p.n()
        + "-d"
        + p.d()
        + (p.weight().isPresent() ? "-w" + p.weight().getAsInt() : "")
        + (p.isLinear() ? "-k" + Combinatorics.floorLog(p.q(), goal.size()) : "-m" + goal.size())
        + "-in-"
        + units;
  }

  /** Where a unit's report stands. Units count from 0 here, and from 1 in file names. */
  static Path file(TableFolder folder, Goal goal, int units, int unit) {
    return folder
        .path()
        .resolve(FOLDER)
        .resolve(name(goal, units))
        .resolve("unit-" + (unit + 1) + ".json");
  }

  static void save(TableFolder folder, Part part) {
    AtomicFiles.write(file(folder, part.goal(), part.units(), part.unit()), PartFile.print(part));
  }

  public void saveTo(TableFolder folder) {
    parts.forEach(part -> save(folder, part));
  }

  /**
   * The whole classification, if every unit has reported.
   *
   * @throws Refutation if the reports do not fit together
   */
  public Optional<Part.Joined> join() {
    return Part.join(parts);
  }

  /** Writes the representatives and gives their index; if there are none, enters the bound. */
  public Path publish(Part.Joined whole, TableFolder folder) {
    whole.classification().proof().ifPresent(proof -> Merge.enter(proof, folder));
    Path subfolder = folder.path().resolve(FOLDER).resolve(name(goal, units));
    return ClassFiles.write(subfolder, ClassFiles.INDEX, goal, whole.classes());
  }
}
