package org.trophic.engines.stochastic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.trophic.engines.stochastic.Ensembles.ends;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StochasticSolversTest {
  private static double mean(List<double[]> ends, ToDoubleFunction<double[]> value) {
    return ends.stream().mapToDouble(value).average().orElseThrow();
  }

  /** Returns the log-log slope of the mean error against the step size, over a factor of 16. */
  private static double order(String model, String solver, ToDoubleFunction<double[]> error) {
    ToDoubleFunction<double[]> size = end -> Math.abs(error.applyAsDouble(end));
    double coarse = mean(ends(model, solver, 2000, 1, 32), size);
    double fine = mean(ends(model, solver, 2000, 1, 512), size);
    return Math.log(coarse / fine) / Math.log(16);
  }

  @ParameterizedTest
  @CsvSource({"euler-maruyama, 0.5", "milstein, 1", "platen, 1"})
  void strongOrderWithTwoNoisesThatCommute(String solver, double expected) {
    // By Ito's formula x = sinh(t + w), where w = 0.6 W1 + 0.8 W2 is a Wiener process.
    String model =
        """
        x' = x/2 + sqrt(1 + x^2)*(1 + 0.6*a + 0.8*b)
        w' = 0.6*a + 0.8*b
        noise a, b
        state x = 0
        state w = 0
        """;
    // The means are good to 3%, and the next order still shows at the coarse step.
    assertThat(order(model, solver, end -> end[0] - Math.sinh(1 + end[1])))
        .isCloseTo(expected, within(0.08));
  }

  @Test
  void platenKeepsTheVarianceOfALevyAreaThatMilsteinLeavesOut() {
    // y is the integral of W1 dW2, with variance t^2/2. In one step Milstein gives W1 W2/2.
    String model = "x' = a\ny' = x*b\nnoise a, b\nstate x = 0\nstate y = 0";

    // The standard error of either mean is 0.0035 at most.
    assertThat(mean(ends(model, "platen", 100_000, 1, 1), end -> end[1] * end[1]))
        .isCloseTo(0.5, within(0.014));
    assertThat(mean(ends(model, "milstein", 100_000, 1, 1), end -> end[1] * end[1]))
        .isCloseTo(0.25, within(0.014));
  }

  @Test
  void platenHasWeakOrderTwo() {
    // With u = x - 1, E u^2 grows at the rate 2a + s^2 = -1.75. The shift keeps logarithms out.
    String model = "x' = (x - 1)*(-1 + 0.5*e)\nnoise e\nstate x = 2";
    ToDoubleFunction<double[]> square = end -> (end[0] - 1) * (end[0] - 1);

    double coarse = mean(ends(model, "platen", 400_000, 1, 2), square) - Math.exp(-1.75);
    double fine = mean(ends(model, "platen", 400_000, 1, 4), square) - Math.exp(-1.75);

    // Sampling leaves 4e-4, against errors of some 2e-2 and 4e-3. Order 1 would give a ratio of 2.
    assertThat(coarse / fine).isBetween(3.3, 6.5);
  }

  @Test
  void geometricBrownianMotionIsExactInLogarithmsHoweverSmallItGets() {
    String model = "x' = x*(-3 + 2*e)\nw' = e\nnoise e\nstate x = 1\nstate w = 0";

    for (double[] end : ends(model, "platen", 64, 20, 20)) {
      assertThat(Math.log(end[0])).isCloseTo(-5 * 20 + 2 * end[1], within(1e-11));
    }
    assertThat(ends(model, "euler-maruyama", 64, 20, 20)).anyMatch(end -> end[0] < 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"euler-maruyama", "milstein", "platen"})
  void demographicNoiseIsAbsorbedAsInFellersDiffusion(String solver) {
    List<double[]> ends = ends("x' = sqrt(x)*e\nnoise e\nstate x = 1", solver, 8000, 2, 500);

    assertThat(ends).allMatch(end -> end[0] >= 0);
    // P(x = 0) = exp(-2 x0/t), with a standard error of 0.0054.
    assertThat(mean(ends, end -> end[0] == 0 ? 1 : 0)).isCloseTo(Math.exp(-1), within(0.02));
  }

  @Test
  void immigrationKeepsAPopulationFromTurningNegative() {
    String model = "x' = 0.1 - x + 2*x*e\nnoise e\nstate x = 1";

    assertThat(ends(model, "platen", 2000, 5, 10)).allMatch(end -> end[0] >= 0);
  }

  @Test
  void seasonsAndPulsesFallOnTheirTimes() {
    String model =
        """
        x' = if(mod(t, 1) < 0.3, 2, -1)*x + 0.2*x*e
        y' = cos(t) + e
        w' = e
        every 0.7: x = x/2
        noise e
        state x = 1
        state y = 0
        state w = 0
        """;

    for (double[] end : ends(model, "platen", 8, 3, 300)) {
      double growth = 3 * (0.3 * 2 - 0.7) - 0.02 * 3 - 4 * Math.log(2);
      assertThat(Math.log(end[0])).isCloseTo(growth + 0.2 * end[2], within(1e-12));
      // The trapezoid rule errs by h^2 sin(3)/12.
      assertThat(end[1] - end[2]).isCloseTo(Math.sin(3), within(2e-6));
    }
  }

  @Test
  void aThresholdEventLosesNothingOfTheStep() {
    String model =
        """
        x' = 1 + 0.3*e
        c' = 0
        w' = e
        when x > 1: x = x - 1, c = c + 1
        noise e
        state x = 0
        state c = 0
        state w = 0
        """;

    for (double[] end : ends(model, "platen", 64, 10, 1000)) {
      assertThat(end[0]).isLessThan(1);
      assertThat(end[0] + end[1]).isCloseTo(10 + 0.3 * end[2], within(1e-11));
    }
  }
}
