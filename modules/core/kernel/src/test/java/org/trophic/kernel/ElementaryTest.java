package org.trophic.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trophic.kernel.Lanes.X;
import static org.trophic.kernel.Lanes.Y;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Op;

class ElementaryTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  @ParameterizedTest
  @CsvSource({
    "EXP, -708, 709, 2",
    "EXP, -1, 1, 2",
    "LOG, 1e-3, 3, 2",
    "LOG, 0, 1e-310, 2",
    "LOG, 0, 1e300, 2",
    "LOG, 0.999999, 1.000001, 2",
    "LOG10, 0, 100, 3",
    "SIN, -10, 10, 2",
    "SIN, -1e13, 1e13, 3",
    "COS, -10, 10, 2",
    "COS, -1e9, 1e9, 2",
    "TAN, -10, 10, 4",
    "SINH, -50, 50, 3",
    "SINH, -1e-9, 1e-9, 3",
    "COSH, -700, 700, 3",
    "TANH, -3, 3, 3",
    "TANH, -1e-9, 1e-9, 3",
    "TANH, -1000, 1000, 3",
    "FLOOR, -10, 10, 0",
    "FLOOR, -1e16, 1e16, 0"
  })
  void agreesWithStrictMathToAFewUnitsInTheLastPlace(Op op, double from, double to, int units) {
    double[] xs = new SplittableRandom(1).doubles(20_000, from, to).toArray();

    double[] found = Lanes.evaluate(Tier.PLAIN, Expr.of(op, X), xs, xs, 0);

    double worst = 0;
    for (int i = 0; i < xs.length; i++) {
      double expected = op.apply(xs[i], 0, 0);
      worst = Math.max(worst, Math.abs(found[i] - expected) / Math.ulp(expected));
    }
    assertThat(worst).isLessThanOrEqualTo(units);
  }

  @ParameterizedTest
  @EnumSource(names = {"EXP", "LOG", "SINH", "COSH", "TANH", "FLOOR", "SIGN", "SQRT"})
  void treatsOverflowAndUndefinedValuesAsStrictMathDoes(Op op) {
    double[] xs = {0, Double.NaN, INFINITY, -INFINITY, -1e300, -800};

    double[] found = Lanes.evaluate(Tier.VECTOR, Expr.of(op, X), xs, xs, 0);

    for (int i = 0; i < xs.length; i++) {
      assertThat((Object) found[i]).as("at %s", xs[i]).isEqualTo(op.apply(xs[i], 0, 0));
    }
  }

  @Test
  void aPowerKnowsNegativeAndZeroBases() {
    double[] bases = {-2, -2, -2, 0, 0, 0, 1.7, 1e-30};
    double[] exponents = {2, 3, 0.5, 0, 1.5, -1, -2.3, 0.7};

    double[] found = Lanes.evaluate(Tier.PLAIN, Expr.of(Op.POWER, X, Y), bases, exponents, 0);

    for (int i = 0; i < bases.length; i++) {
      double expected = StrictMath.pow(bases[i], exponents[i]);
      if (Double.isFinite(expected)) {
        // The error grows as the result's logarithm, which is below 50 here.
        assertThat(Math.abs(found[i] - expected)).isLessThanOrEqualTo(100 * Math.ulp(expected));
      } else {
        assertThat((Object) found[i]).isEqualTo(expected);
      }
    }
  }

  @Test
  void wholeNumbersStayWholeUnderFloor() {
    double[] multiples =
        new SplittableRandom(2).ints(500, 1, 10_000).mapToDouble(k -> 49.0 * k).toArray();

    double[] found =
        Lanes.evaluate(Tier.PLAIN, Expr.of(Op.FLOOR, X.over(Lanes.P)), multiples, multiples, 49);

    // 49 * (1/49) is below 1, so a shared reciprocal would lose one from many of these.
    for (int i = 0; i < multiples.length; i++) {
      assertThat(found[i]).isEqualTo(multiples[i] / 49);
    }
  }
}
