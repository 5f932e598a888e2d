package org.trophic.algebra;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * Limits each step of algebra by counts of terms and never by the clock, so that every machine
 * gives the same formulas. An operation is charged before it runs, which also bounds the memory.
 */
public final class AlgebraBudget {
  /** Thrown when a step would exceed the budget. */
  public static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Carries no stack trace, since it is an expected outcome. */
    public Exceeded() {
      super("The algebra is too large", null, false, false);
    }
  }

  private static final int TERMS = 1_500;
  private static final int PRODUCTS = 400_000;
  private static final int LARGEST_PRODUCT = 100_000;
  private static final int DEGREE = 60;
  private static final int COEFFICIENT_BITS = 1_000;

  private final double effort;
  private final Runnable checkpoint;
  private long left;

  /** Takes a multiple of the usual limits, and a callback that throws to stop the work. */
  public AlgebraBudget(double effort, Runnable checkpoint) {
    this.effort = effort;
    this.checkpoint = checkpoint;
    left = allowance();
  }

  /** Runs a step with a budget of its own, and returns nothing if that is not enough. */
  public <T> Optional<T> attempt(Supplier<T> step) {
    long outer = left;
    left = allowance();
    try {
      return Optional.of(step.get());
    } catch (Exceeded _) {
      return Optional.empty();
    } finally {
      left = outer;
    }
  }

  /** Returns the most terms that a polynomial may have. */
  public int terms() {
    return (int) (TERMS * effort);
  }

  private long allowance() {
    return (long) (PRODUCTS * effort);
  }

  void charge(long products) {
    checkpoint.run();
    left -= products + 1;
    if (left < 0 || products > LARGEST_PRODUCT * Math.min(effort, 3)) {
      throw new Exceeded();
    }
  }

  void admit(int terms, int degree, int bits) {
    if (terms > terms() || degree > DEGREE || bits > COEFFICIENT_BITS) {
      throw new Exceeded();
    }
  }
}
