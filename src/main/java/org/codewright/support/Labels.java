package org.codewright.support;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.codewright.work.InputException;

/** Reads the constants of an enum by the labels that their toString gives. */
public final class Labels {
  private Labels() {}

  /** The constant with the label, in any case, if there is one. */
  public static <E> Optional<E> find(E[] constants, String label) {
    return Arrays.stream(constants)
        .filter(constant -> label.equalsIgnoreCase(String.valueOf(constant)))
        .findFirst();
  }

  /**
   * The same, or an {@link InputException} that lists the labels. The subject is such as "the
   * method".
   */
  public static <E> E parse(E[] constants, String subject, String label) {
    List<String> labels = Arrays.stream(constants).map(String::valueOf).toList();
    return find(constants, label)
        .orElseThrow(
            () ->
                new InputException(
                    "%s must be %s or %s, not '%.40s'",
                    subject,
                    String.join(", ", labels.subList(0, labels.size() - 1)),
                    labels.get(labels.size() - 1),
                    label));
  }
}
