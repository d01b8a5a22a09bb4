package org.codewright.format;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Recognises from its text a statement that changes rows after they were given. Skipping one would
 * give another code than the script makes.
 */
final class Changes {
  private static final String NAME = "(\\w{1,80})";
  private static final Pattern ASSIGNMENT =
      Pattern.compile(
          ("~" + NAME)
              + ("|\\b" + NAME + "(?:[\\[({][^=\n]{0,80}[\\])}])? ?")
              + "(?:[-+*/^|&@:.]?=(?!=)|cat:=)");
  private static final Pattern TARGETS =
      Pattern.compile("[ \t\\[(]{0,20}(\\w{1,80},[\\w, ~]{1,200})[\\])]? ?:?=(?!=)");
  private static final Pattern WORD = Pattern.compile("\\w++");

  /** The methods of Python, NumPy and SageMath, and the procedures of those, GAP and Julia. */
  private static final Pattern IN_PLACE =
      Pattern.compile(
          ("\\b" + NAME + "(?:\\[[^=\n]{0,80}]|\\.T)?\\.")
              + "(?:append|extend|insert|pop|remove|reverse|sort|clear|add|discard|update|fill|put"
              + "|resize|itemset|(?:swap|permute|rescale|add_multiple|set(?!_immutable))_\\w{1,40})\\("
              + "|(?:\\b(?:Add|AddSet|Append|Remove|RemoveSet|Unbind|Apply|PutStandardForm"
              + "|(?:Swap|Mult|Add)Matrix\\w{1,20}|shuffle|fill_diagonal|copyto|put)\\( ?"
              + ("|\\w!\\( ?|\\bdel (?=\\w{1,80}\\[))" + NAME));

  private static final Pattern LOOP = Pattern.compile("\\bfor " + NAME + " in " + NAME);

  private final Set<String> variables = new HashSet<>();

  /** The variables of loops over rows, through which a row can be changed too. */
  private final Set<String> aliases = new HashSet<>();

  /** From now on the variable holds rows. */
  void watch(String variable) {
    variables.add(variable);
  }

  /** Whether the text assigns to a variable that holds rows, or to a part of one. */
  boolean assigns(String text) {
    if (variables.isEmpty()) {
      return false;
    }
    var targets = TARGETS.matcher(text);
    return names(ASSIGNMENT, text) || (targets.lookingAt() && mentions(targets.group(1)));
  }

  /** Whether the text assigns something that may depend on a variable that holds rows. */
  boolean computes(String text) {
    return assigns(text) || (text.contains("=") && mentions(text));
  }

  /** Whether the text changes rows without an assignment. Texts must come in their order. */
  boolean mutates(String text) {
    if (variables.isEmpty()) {
      return false;
    }
    LOOP.matcher(text)
        .results()
        .filter(loop -> variables.contains(loop.group(2)))
        .forEach(loop -> aliases.add(loop.group(1)));
    return names(IN_PLACE, text);
  }

  private boolean mentions(String text) {
    return WORD.matcher(text).results().anyMatch(word -> variables.contains(word.group()));
  }

  /** Either group of the pattern may hold the name. */
  private boolean names(Pattern pattern, String text) {
    return pattern
        .matcher(text)
        .results()
        .map(found -> found.group(found.group(1) == null ? 2 : 1))
        .anyMatch(name -> variables.contains(name) || aliases.contains(name));
  }
}
