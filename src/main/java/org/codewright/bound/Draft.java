package org.codewright.bound;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.codewright.code.Parameters;
import org.codewright.evidence.Proof;
import org.codewright.evidence.Rule;
import org.codewright.verify.Programs;

/** A proof by a program that still lacks its claim and its multipliers. */
record Draft(Rule rule, Parameters cell, Map<String, List<BigInteger>> given, Context context) {
  Draft(Rule rule, Parameters cell, Context context) {
    this(rule, cell, Map.of(), context);
  }

  /** The proof, with just the premises that the checker asks for. */
  Proof complete(BigInteger atMost, Map<String, List<BigInteger>> multipliers) {
    Map<String, List<BigInteger>> data = new TreeMap<>(given);
    data.putAll(multipliers);
    Map<Parameters, Proof> premises = new TreeMap<>();
    Programs.check(
        Proofs.claiming(atMost, rule, cell, List.of(), data),
        other -> premises.computeIfAbsent(other, context::best).atMost());
    return Proofs.claiming(atMost, rule, cell, premises.values(), data);
  }
}
