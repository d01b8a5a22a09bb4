package org.codewright.evidence;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSortedMap;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.codewright.algebra.Rational;
import org.codewright.code.Parameters;

/**
 * The evidence for an upper bound: a rule, the proofs that it builds on, and the numbers that it
 * needs, such as a dual solution or the counts of a search.
 *
 * <p>Premises exist before their conclusion, so a proof cannot be circular. Proofs share premises
 * widely, and are therefore compared by identity.
 */
public final class Proof {
  private final Claim claim;
  private final Rule rule;
  private final ImmutableList<Proof> premises;
  private final ImmutableSortedMap<String, List<Rational>> data;
  private final Kind restsOn;

  /** Copies the premises and the numbers. Nothing is checked here. */
  public Proof(
      Claim claim, Rule rule, List<Proof> premises, Map<String, ? extends List<Rational>> data) {
    this.claim = claim;
    this.rule = rule;
    this.premises = ImmutableList.copyOf(premises);
    ImmutableSortedMap.Builder<String, List<Rational>> copy = ImmutableSortedMap.naturalOrder();
    data.forEach((name, numbers) -> copy.put(name, ImmutableList.copyOf(numbers)));
    this.data = copy.buildOrThrow();
    Kind weakest = rule.kind() == Kind.DERIVED ? Kind.CERTIFICATE : rule.kind();
    for (Proof premise : premises) {
      weakest = premise.restsOn.compareTo(weakest) > 0 ? premise.restsOn : weakest;
    }
    this.restsOn = weakest;
  }

  /** A proof that needs no numbers. */
  public static Proof of(Parameters parameters, BigInteger atMost, Rule rule, Proof... premises) {
    return new Proof(new Claim(parameters, atMost), rule, List.of(premises), Map.of());
  }

  /** What is proved. */
  public Claim claim() {
    return claim;
  }

  /** The cell of the claim. */
  public Parameters parameters() {
    return claim.parameters();
  }

  /** The bound of the claim, as a number of words even for linear codes. */
  public BigInteger atMost() {
    return claim.atMost();
  }

  /** The argument of the last step. */
  public Rule rule() {
    return rule;
  }

  /** The proofs that the last step builds on. */
  public List<Proof> premises() {
    return premises;
  }

  /** Named lists of numbers, whose meaning the rule gives. */
  public SortedMap<String, List<Rational>> data() {
    return data;
  }

  /** The least trustworthy evidence anywhere beneath this proof; never {@link Kind#DERIVED}. */
  public Kind restsOn() {
    return restsOn;
  }

  /** Whether this bound is below the other on the same cell, or equal on better evidence. */
  public boolean improves(Proof other) {
    int order = atMost().compareTo(other.atMost());
    return order < 0 || (order == 0 && restsOn.compareTo(other.restsOn) < 0);
  }

  @Override
  public String toString() {
    return claim + " by " + rule;
  }
}
