package org.codewright.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.codewright.bound.Prover;
import org.codewright.code.Parameters;
import org.codewright.work.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Shares the work on one question among the methods. They meet in the incumbent, so each starts
 * from the others' bounds, and all stop when the bounds meet.
 *
 * <p>Each turn credits every member with its share. A member that cannot pause saves up, and
 * restarts with twice as much each time, which wastes at most half of its work.
 */
public final class Portfolio {
  /** What a member is for. */
  public enum Role {
    /** Finds codes; or is the one method that the user named. */
    FIND,
    /** Tries to settle the question by a complete search. */
    SETTLE,
    /** Computes the slow upper bounds. */
    BOUND
  }

  /**
   * In a space up to this size, or its square for linear codes, a complete search is likely to end,
   * so it gets most of the work.
   */
  private static final BigInteger SMALL_SPACE = BigInteger.valueOf(1 << 12);

  private static final long FIRST_RESTART = 3_000_000;

  private static final class Member {
    final Role role;
    final double share;
    final Supplier<Attempt> starter;
    @Nullable Attempt attempt;
    long credit;

    /** The credit that it waits for; 0 for a member that can pause. */
    long stake;

    Member(Role role, double share, long stake, Supplier<Attempt> starter) {
      this.role = role;
      this.share = share;
      this.stake = stake;
      this.starter = starter;
    }
  }

  private final Incumbent incumbent;
  private final List<Member> members = new ArrayList<>();

  public Portfolio(Incumbent incumbent, Strategy strategy, Prover prover, long seed) {
    this.incumbent = incumbent;
    if (strategy != Strategy.AUTO) {
      add(Role.FIND, 1, 0, strategy, seed);
      return;
    }
    Parameters parameters = incumbent.parameters();
    boolean small =
        parameters
                .space()
                .size()
                .compareTo(parameters.isLinear() ? SMALL_SPACE.pow(2) : SMALL_SPACE)
            <= 0;
    add(Role.FIND, 1, 0, Strategy.CLIQUE, seed);
    if (LinearDetour.suits(parameters)) {
      members.add(new Member(Role.FIND, 0.15, 0, () -> new LinearDetour(incumbent, seed)));
    }
    add(Role.SETTLE, small ? 4 : parameters.isLinear() ? 0.5 : 0.1, 0, Strategy.EXHAUSTIVE, seed);
    add(Role.SETTLE, 0.2, FIRST_RESTART, Strategy.CP_SAT, seed);
    Attempt strengthen =
        budget -> {
          incumbent.offer(prover.strengthen(parameters, budget));
          return budget.expired() ? Attempt.State.PAUSED : Attempt.State.FINISHED;
        };
    members.add(new Member(Role.BOUND, 0.3, FIRST_RESTART, () -> strengthen));
  }

  private void add(Role role, double share, long stake, Strategy strategy, long seed) {
    // Even asking for a refusal may load native code, so that too waits for the first turn.
    members.add(
        new Member(
            role,
            share,
            stake,
            () -> {
              Method method = strategy.method(incumbent.parameters());
              return method.refusal(incumbent.parameters()).isPresent()
                  ? budget -> Attempt.State.FINISHED
                  : method.start(incumbent, seed);
            }));
  }

  /** Whether no member in any of the roles has anything left to try. */
  public boolean finished(Set<Role> roles) {
    return members.stream().noneMatch(member -> roles.contains(member.role));
  }

  /** Has each member free what it can go on without. */
  public void forget() {
    for (Member member : members) {
      if (member.attempt != null) {
        member.attempt.forget();
      }
    }
  }

  /** Gives each member in one of the roles its share of the work units. */
  public void turn(Set<Role> roles, long units, Budget budget) {
    Budget open = budget.until(incumbent::settled);
    for (Member member : List.copyOf(members)) {
      if (!roles.contains(member.role) || open.expired()) {
        continue;
      }
      member.credit += (long) (member.share * units);
      if (member.credit > member.stake) {
        if (member.attempt == null) {
          member.attempt = member.starter.get();
        }
        Budget slice = open.withWork(member.credit);
        if (member.attempt.advance(slice) == Attempt.State.FINISHED) {
          members.remove(member);
        }
        member.stake = member.stake == 0 ? 0 : 2 * member.credit;
        // An overrun is paid back from later turns.
        member.credit = Math.min(0, member.credit - slice.spent());
      }
    }
  }
}
