package org.codewright.verify;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.codewright.code.Parameters.binary;
import static org.codewright.code.Parameters.constantWeight;
import static org.codewright.code.Parameters.linear;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.codewright.algebra.Rational;
import org.codewright.bound.Comparison;
import org.codewright.bound.Prover;
import org.codewright.code.Parameters;
import org.codewright.evidence.Claim;
import org.codewright.evidence.Kind;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Rule;
import org.codewright.work.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** For each rule, a sound proof that is accepted, and forgeries of it that are not. */
class ProofCheckerTest {
  private static final Prover PROVER = new Prover();
  private static final Map<Rule, Proof> SOUND = soundProofs();

  private static Map<Rule, Proof> soundProofs() {
    Budget budget = Budget.unlimited();
    Function<Parameters, Proof> best = cell -> PROVER.prove(cell, budget);
    Map<Rule, Proof> proofs = new EnumMap<>(Rule.class);
    Stream.of(
            claim(binary(7, 3), 16, Rule.HAMMING),
            claim(Parameters.of(5, 6, 3), 625, Rule.SINGLETON),
            claim(binary(12, 6), 24, Rule.PLOTKIN),
            claim(binary(8, 3), 25, Rule.JOHNSON),
            claim(binary(16, 6), 256, Rule.JOHNSON_REFINED),
            Comparison.formulas(binary(60, 20)).bounds().get("elias"),
            claim(linear(2, 13, 5), 64, Rule.GRIESMER),
            Proof.of(binary(90, 5), TWO.pow(78).subtract(ONE), Rule.LLOYD),
            claim(constantWeight(24, 8, 8), 759, Rule.PACKING),
            claim(constantWeight(11, 6, 5), 11, Rule.OVERLAP),
            claim(constantWeight(11, 4, 3), 17, Rule.HANANI),
            best.apply(binary(13, 4)),
            best.apply(binary(21, 4)),
            Comparison.all(binary(22, 4), PROVER, budget.withWork(150_000)).bounds().get("holes"),
            PROVER.strengthen(Parameters.of(4, 7, 4), budget),
            Comparison.all(binary(13, 6), PROVER, budget).bounds().get("quadruples"),
            Comparison.all(linear(2, 14, 6), PROVER, budget).bounds().get("linear-program"),
            claim(binary(10, 4), 40, Rule.SHORTENING, best.apply(binary(9, 4))),
            claim(binary(8, 4), 16, Rule.PUNCTURING, best.apply(binary(7, 3))),
            claim(linear(2, 8, 4), 16, Rule.INCLUSION, best.apply(binary(8, 4))),
            claim(binary(8, 3), 20, Rule.PARITY, best.apply(binary(9, 4))),
            claim(constantWeight(7, 4, 4), 7, Rule.COMPLEMENT, best.apply(constantWeight(7, 4, 3))),
            claim(
                constantWeight(8, 4, 4),
                14,
                Rule.SPLITTING,
                best.apply(constantWeight(7, 4, 3)),
                best.apply(constantWeight(7, 4, 4))),
            claim(binary(8, 4), 16, Rule.BASSALYGO, best.apply(constantWeight(8, 4, 1))),
            claim(linear(2, 16, 8), 32, Rule.RESIDUAL, best.apply(linear(2, 8, 4))),
            // The dual of a [13,6,5] code would be a [13,7] code of distance at most 4.
            new Proof(
                new Claim(linear(2, 13, 5), BigInteger.valueOf(32)),
                Rule.DUAL_DISTANCE,
                List.of(best.apply(linear(2, 13, 5)), best.apply(linear(2, 9, 5))),
                Map.of("weight", List.of(Rational.of(BigInteger.valueOf(4))))))
        .forEach(proof -> proofs.put(proof.rule(), proof));
    return proofs;
  }

  private static Proof claim(Parameters cell, long atMost, Rule rule, Proof... premises) {
    return Proof.of(cell, BigInteger.valueOf(atMost), rule, premises);
  }

  static Stream<Rule> rules() {
    return Stream.of(Rule.values()).filter(rule -> rule.kind().compareTo(Kind.EXHAUSTIVE) < 0);
  }

  private static void assertRefused(Proof forgery) {
    assertThatThrownBy(() -> new ProofChecker().check(forgery))
        .as("%s", forgery)
        .isInstanceOf(Refutation.class);
  }

  private static Proof withClaim(Proof proof, Parameters cell, BigInteger atMost) {
    return new Proof(new Claim(cell, atMost), proof.rule(), proof.premises(), proof.data());
  }

  private static Proof withPremises(Proof proof, List<Proof> premises) {
    return new Proof(proof.claim(), proof.rule(), premises, proof.data());
  }

  private static Proof withList(Proof proof, String name, List<Rational> numbers) {
    Map<String, List<Rational>> data = new HashMap<>(proof.data());
    data.put(name, numbers);
    return new Proof(proof.claim(), proof.rule(), proof.premises(), data);
  }

  private static List<Rational> numbers(long... values) {
    return Arrays.stream(values).mapToObj(BigInteger::valueOf).map(Rational::of).toList();
  }

  @ParameterizedTest
  @MethodSource("rules")
  void aSoundProofIsAcceptedButNotForOneWordFewer(Rule rule) {
    assertThat(SOUND).containsKey(rule);
    Proof proof = SOUND.get(rule);
    new ProofChecker().check(proof);
    assertRefused(withClaim(proof, proof.parameters(), proof.atMost().subtract(ONE)));
  }

  @ParameterizedTest
  @MethodSource("rules")
  void aProofDoesNotServeForALargerCell(Rule rule) {
    Proof proof = SOUND.get(rule);
    Parameters cell = proof.parameters();
    assertRefused(withClaim(proof, cell.with(cell.n() + 2, cell.d()), proof.atMost()));
    assertRefused(withClaim(proof, cell.with(cell.n(), cell.d() - 2), proof.atMost()));
  }

  @ParameterizedTest
  @MethodSource("rules")
  void everyPremiseMustBeThereAndMustHold(Rule rule) {
    Proof proof = SOUND.get(rule);
    for (int j = 0; j < proof.premises().size(); j++) {
      List<Proof> premises = new ArrayList<>(proof.premises());
      Proof premise = premises.remove(j);
      assertRefused(withPremises(proof, premises));
      premises.add(withClaim(premise, premise.parameters(), premise.atMost().subtract(ONE)));
      assertRefused(withPremises(proof, premises));
    }
  }

  @ParameterizedTest
  @MethodSource("rules")
  void everyListMustBeInOrder(Rule rule) {
    Proof proof = SOUND.get(rule);
    proof
        .data()
        .forEach(
            (name, list) -> {
              assertRefused(withList(proof, name, numbers(-1)));
              assertRefused(withList(proof, name, List.of(Rational.parse("1/2"))));
              assertRefused(withList(proof, name, Collections.nCopies(5000, Rational.ONE)));
            });
    if (!proof.data().isEmpty()) {
      assertRefused(new Proof(proof.claim(), rule, proof.premises(), Map.of()));
    }
  }

  @Test
  void rulesForLinearCodesBoundNoOthers() {
    // The Nordstrom-Robinson code has a shortened (14,64,6) code, and no linear code matches it.
    for (Rule rule :
        List.of(Rule.GRIESMER, Rule.LINEAR_PROGRAM, Rule.RESIDUAL, Rule.DUAL_DISTANCE)) {
      Proof proof = SOUND.get(rule);
      Parameters cell = proof.parameters();
      assertRefused(withClaim(proof, binary(cell.n(), cell.d()), proof.atMost()));
    }
    assertRefused(claim(binary(14, 6), 32, Rule.INCLUSION, SOUND.get(Rule.LINEAR_PROGRAM)));
  }

  @Test
  void aSideConstraintOfAnotherDistanceIsRefused() {
    // A_10 + 4 A_12 <= 4 holds at d = 6, and would give 170 for A(13,4), which is 256.
    Proof proof = PROVER.prove(binary(13, 6), Budget.unlimited());
    assertThat(proof.atMost()).isEqualTo(32);
    assertRefused(withClaim(proof, binary(13, 4), BigInteger.valueOf(170)));
  }

  @Test
  void aWeakerPremiseWeakensTheSideConstraint() {
    Proof proof = SOUND.get(Rule.DELSARTE);
    assertThat(proof.premises()).isNotEmpty();
    assertRefused(
        withPremises(
            proof,
            Lists.transform(
                proof.premises(), p -> withClaim(p, p.parameters(), p.atMost().add(ONE)))));
  }

  @Test
  void everyCaseNeedsItsMultipliers() {
    Proof proof = PROVER.prove(binary(24, 6), Budget.unlimited());
    assertThat(proof.data()).containsKeys("0/delsarte", "24/delsarte");
    new ProofChecker().check(proof);
    Map<String, List<Rational>> fewer =
        Maps.filterKeys(proof.data(), name -> !name.startsWith("12/"));
    assertRefused(new Proof(proof.claim(), proof.rule(), proof.premises(), fewer));
  }

  @Test
  void aTreeMustCloseBothSidesOfEveryBranch() {
    Proof proof = PROVER.strengthen(linear(2, 31, 14), Budget.unlimited());
    List<Rational> tree = proof.data().get("tree");
    assertThat(proof.atMost()).isEqualTo(64);
    assertThat(tree).hasSizeGreaterThan(1);
    new ProofChecker().check(proof);
    assertRefused(withList(proof, "tree", tree.subList(0, tree.size() - 1)));
    assertRefused(withList(proof, "tree", numbers(CaseTree.LEAF)));
    assertRefused(withList(proof, "tree", numbers(CaseTree.SPLIT, 15, 0, 0)));
    assertRefused(withList(proof, "tree", numbers(CaseTree.BRANCH, 1000, 0, 0, 0)));
  }

  @Test
  void aChangedVectorBreaksTheSemidefiniteCertificate() {
    Proof proof = SOUND.get(Rule.SCHRIJVER);
    List<Rational> list = new ArrayList<>(proof.data().get("in-0-0"));
    list.replaceAll(x -> x.signum() < 0 ? x.negate() : x);
    assertRefused(withList(proof, "in-0-0", list));
  }

  @Test
  void perfectCodesPassLloydsCondition() {
    assertRefused(claim(binary(23, 7), 4095, Rule.LLOYD));
    assertRefused(claim(Parameters.of(3, 11, 5), 728, Rule.LLOYD));
    assertRefused(claim(Parameters.of(4, 5, 3), 63, Rule.LLOYD));
    assertRefused(claim(binary(9, 9), 1, Rule.LLOYD));
  }

  @Test
  void aLongChainNeedsNoDeepStack() {
    Proof proof = claim(binary(7, 3), 16, Rule.HAMMING);
    for (int i = 0; i < 20_000; i++) {
      proof = claim(binary(7, 3), 16, Rule.INCLUSION, proof);
    }
    new ProofChecker().check(proof);
    assertRefused(claim(binary(7, 3), 15, Rule.INCLUSION, proof));
  }
}
