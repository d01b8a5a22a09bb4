package org.codewright.format;

import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.codewright.evidence.Origin;
import org.codewright.evidence.Witness;
import org.codewright.search.exhaustive.CodeClass;
import org.codewright.search.exhaustive.Goal;

/** Writes the representatives of classes: code files of moderate size, and an index to them. */
public final class ClassFiles {
  /** The index of a complete classification. */
  public static final String INDEX = "classes.csv";

  /** The index of the classes that a stopped run had found. */
  public static final String PARTIAL_INDEX = "classes-so-far.csv";

  private static final int CODES_PER_FILE = 500;

  private ClassFiles() {}

  /**
   * Writes the classes in their fixed order, and gives the index file. Code files are named by
   * their contents, and old ones go only after the index is replaced, so it is right at every
   * moment. A stopped run leaves the files of a complete one alone.
   *
   * @param index {@link #INDEX} or {@link #PARTIAL_INDEX}
   */
  public static Path write(Path folder, String index, Goal goal, Collection<CodeClass> classes) {
    String stem = index.substring(0, index.lastIndexOf('.'));
    Origin origin = new Origin.Searched("exhaustive", 0, "classification of the codes " + goal);
    StringBuilder rows = new StringBuilder("class,group_order,code\n");
    List<CodeClass> sorted = ImmutableList.sortedCopyOf(CodeClass.ORDER, classes);
    List<String> written = new ArrayList<>();
    for (int start = 0; start < sorted.size(); start += CODES_PER_FILE) {
      Archive<Witness> archive =
          new Archive<>(new WitnessCodec(), Archive.Layout.SINGLE_FILE, name -> Optional.empty());
      List<CodeClass> batch =
          sorted.subList(start, Math.min(sorted.size(), start + CODES_PER_FILE));
      List<String> names =
          batch.stream().map(c -> archive.add(new Witness(c.code(), origin))).toList();
      String text = Json.print(archive.document(""));
      String file = stem + "-" + String.format("%08x", text.hashCode()) + ".json";
      AtomicFiles.write(folder.resolve(file), text);
      written.add(file);
      for (int i = 0; i < batch.size(); i++) {
        rows.append(start + i + 1).append(',').append(batch.get(i).order()).append(',');
        rows.append(file).append(names.get(i)).append('\n');
      }
    }
    AtomicFiles.write(folder.resolve(index), rows.toString());
    String superseded = index.equals(INDEX) ? "classes(-so-far)?" : stem;
    for (String file : AtomicFiles.list(folder)) {
      if (file.matches(superseded + "(-[0-9a-f]{8}\\.json|\\.csv)")
          && !file.equals(index)
          && !written.contains(file)) {
        AtomicFiles.delete(folder.resolve(file));
      }
    }
    return folder.resolve(index);
  }
}
