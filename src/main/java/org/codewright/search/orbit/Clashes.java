package org.codewright.search.orbit;

import java.util.Arrays;

/** The pairs of orbits that are too close, each with the step since which it has been. */
final class Clashes {
  private int[] firsts = new int[256];
  private int[] seconds = new int[firsts.length];
  private int[] births = new int[firsts.length];
  private int count;

  int count() {
    return count;
  }

  int first(int index) {
    return firsts[index];
  }

  int second(int index) {
    return seconds[index];
  }

  void clear() {
    count = 0;
  }

  void add(int first, int second, int birth) {
    if (count == firsts.length) {
      firsts = Arrays.copyOf(firsts, 2 * count);
      seconds = Arrays.copyOf(seconds, 2 * count);
      births = Arrays.copyOf(births, 2 * count);
    }
    firsts[count] = first;
    seconds[count] = second;
    births[count++] = birth;
  }

  /** The step since which the orbits have been too close, or the given one if they are not. */
  int birth(int one, int other, int now) {
    for (int i = 0; i < count; i++) {
      if ((firsts[i] == one && seconds[i] == other) || (firsts[i] == other && seconds[i] == one)) {
        return births[i];
      }
    }
    return now;
  }

  /** Forgets the pairs that hold the orbit. */
  void remove(int orbit) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      firsts[kept] = firsts[i];
      seconds[kept] = seconds[i];
      births[kept] = births[i];
      kept += firsts[i] == orbit || seconds[i] == orbit ? 0 : 1;
    }
    count = kept;
  }
}
