package org.trophic.engines.maps;

import java.util.OptionalDouble;
import org.trophic.api.InputException;
import org.trophic.orbits.OrbitPlan;

/**
 * The steps of one round of following. An orbit that a round leaves undecided is followed again,
 * with every default four times as long.
 *
 * @param seek the longest period that is looked for straight after the transient
 * @param resolvesWeakChaos whether the steps suffice to tell a closed curve from weak chaos
 * @param isLast whether no longer round follows
 */
record RunLengths(long dropped, long used, int seek, boolean resolvesWeakChaos, boolean isLast) {
  /** The longest period that is recognised. */
  static final int LONGEST_PERIOD = 1024;

  private static final int FIRST_SEEK = 64;
  private static final long DRAFT_STEPS = 256;

  /** The operations that one orbit's exponents may cost by default: about a tenth of a second. */
  private static final long SINGLE_OPERATIONS = 200_000_000;

  private static final long SINGLE_STEPS = 1_048_576;
  private static final long SWEEP_STEPS = 4096;

  /** Returns the durations of a round, counted from 0, for steps of a given cost. */
  static RunLengths of(OrbitPlan plan, int round, long operations) {
    if (plan.effort() == OrbitPlan.Effort.DRAFT) {
      return new RunLengths(
          Math.min(whole(plan.dropped(), DRAFT_STEPS), DRAFT_STEPS),
          Math.min(whole(plan.used(), DRAFT_STEPS), DRAFT_STEPS),
          FIRST_SEEK / 2,
          true,
          true);
    }
    boolean precise = plan.effort() == OrbitPlan.Effort.SINGLE && plan.exponents() > 0;
    long used =
        precise
            ? Math.clamp(SINGLE_OPERATIONS / Math.max(1, operations), SWEEP_STEPS, SINGLE_STEPS)
            : plan.effort() == OrbitPlan.Effort.GRID ? SWEEP_STEPS / 4 : SWEEP_STEPS;
    long dropped = precise ? Math.max(1024, used / 32) : Math.max(512, used / 4);
    int rounds = precise ? 2 : plan.effort() == OrbitPlan.Effort.SINGLE ? 6 : 4;
    long factor = 1L << (2 * round);
    return new RunLengths(
        whole(plan.dropped(), dropped * factor),
        whole(plan.used(), used * factor),
        (int) Math.min(LONGEST_PERIOD, FIRST_SEEK * factor),
        round > 0 || precise,
        round == rounds - 1 || (plan.dropped().isPresent() && plan.used().isPresent()));
  }

  /** Returns a given number of steps, or else the default. */
  static long whole(OptionalDouble given, long byDefault) {
    double steps = given.orElse((double) byDefault);
    if (steps != Math.rint(steps)) {
      throw new InputException(
          "A map moves in whole steps, so its transient cannot be " + steps + ".");
    }
    return (long) steps;
  }
}
