package org.trophic.numerics;

import java.util.function.DoublePredicate;

/**
 * Two values between which a test changes its answer. Either may be the larger.
 *
 * @param holds a value at which the test holds
 * @param fails a value at which it does not
 */
public record Bracket(double holds, double fails) {
  public double middle() {
    return (holds + fails) / 2;
  }

  /** Returns the bracket after some steps of bisection. */
  public Bracket narrowed(int halvings, DoublePredicate test) {
    Bracket bracket = this;
    for (int k = 0; k < halvings; k++) {
      double middle = bracket.middle();
      bracket =
          test.test(middle)
              ? new Bracket(middle, bracket.fails)
              : new Bracket(bracket.holds, middle);
    }
    return bracket;
  }
}
