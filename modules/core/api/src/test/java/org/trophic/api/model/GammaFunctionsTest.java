package org.trophic.api.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.trophic.api.model.GammaFunctions.gamma;
import static org.trophic.api.model.GammaFunctions.polygamma;

import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GammaFunctionsTest {
  /** A relative 1e-13: the recurrence and the power each lose some tens of roundings. */
  private static final Percentage ROUNDING = withinPercentage(1e-11);

  private static final double EULER_GAMMA = 0.5772156649015329;
  private static final double ZETA_3 = 1.2020569031595942;

  @Test
  void gammaOfAWholeNumberIsExactlyAFactorial() {
    assertThat(gamma(1)).isEqualTo(1);
    assertThat(gamma(6)).isEqualTo(120);
    assertThat(gamma(19)).isEqualTo(6402373705728000.0);
  }

  @Test
  void gammaAtHalvesFollowsFromTheRootOfPi() {
    double above = Math.sqrt(Math.PI);
    double below = above;
    for (int k = 0; k <= 160; k++) {
      assertThat(gamma(k + 0.5)).isCloseTo(above, ROUNDING);
      assertThat(gamma(0.5 - k)).isCloseTo(below, ROUNDING);
      above *= k + 0.5;
      below /= -0.5 - k;
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 0.1, 1.0 / 3, 0.9, 7.3})
  void gammaObeysTheReflectionFormula(double x) {
    assertThat(gamma(x) * gamma(1 - x)).isCloseTo(Math.PI / Math.sin(Math.PI * x), ROUNDING);
  }

  @Test
  void polesAreUndefinedAndOverflowIsInfinite() {
    assertThat(new double[] {gamma(0), gamma(-3), polygamma(0, -2), gamma(Double.NaN)})
        .containsOnly(Double.NaN);
    assertThat(gamma(171.5)).isFinite();
    assertThat(gamma(171.7)).isInfinite();
  }

  @Test
  void polygammaHasItsKnownValues() {
    double pi2 = Math.PI * Math.PI;

    assertThat(polygamma(0, 1)).isCloseTo(-EULER_GAMMA, ROUNDING);
    assertThat(polygamma(0, -0.5))
        .isCloseTo(2 - EULER_GAMMA - Math.log(4), withinPercentage(1e-10));
    assertThat(polygamma(1, 1)).isCloseTo(pi2 / 6, ROUNDING);
    assertThat(polygamma(1, 0.5)).isCloseTo(pi2 / 2, ROUNDING);
    assertThat(polygamma(2, 1)).isCloseTo(-2 * ZETA_3, ROUNDING);
    assertThat(polygamma(3, 1)).isCloseTo(pi2 * pi2 / 15, ROUNDING);
  }
}
