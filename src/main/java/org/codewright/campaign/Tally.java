package org.codewright.campaign;

/**
 * How far a run got.
 *
 * @param units the units of its shard
 * @param earlier those that an earlier run had finished
 * @param now those that this run finished
 */
public record Tally(int units, int earlier, int now) {
  static final Tally NONE = new Tally(0, 0, 0);

  Tally plus(Tally other) {
    return new Tally(units + other.units, earlier + other.earlier, now + other.now);
  }

  public int left() {
    return units - earlier - now;
  }
}
