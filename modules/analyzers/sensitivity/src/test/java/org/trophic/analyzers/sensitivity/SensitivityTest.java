package org.trophic.analyzers.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.api.result.Result;
import org.trophic.api.result.Warning;
import org.trophic.jobs.Runner;

class SensitivityTest {
  private static Result run(String model) {
    return Runner.run(new Sensitivity(), Model.parse(model), Options.none());
  }

  private static double[] values(Result result) {
    return result.table("covariance").column("value").toArray();
  }

  @Test
  void thePreyMapMatchesAnIndependentSolution() {
    Result result =
        run(
            """
            x(n+1) = x + l*x*(1 - x - y/(2 + x) - 1/(2.1 + x)) + k*eps
            y(n+1) = y + 3*l*y*(1 - 2*y/(2 + x)) + k*eta
            noise eps, eta
            param l = 0.668, k = 0.0002
            state x = 0.01
            state y = 0.02
            """);

    assertThat(values(result))
        .containsExactly(
            new double[] {
              1.266193784531e-6, 7.456670692027e-7, 7.456670692027e-7, 2.358164289727e-5
            },
            within(1e-14));
  }

  @Test
  void aTotalThatTheNoiseConservesHasNoVariance() {
    Result result =
        run("x' = 3*y - x + 0.02*e\ny' = x - 3*y - 0.02*e\nnoise e\nstate x = 1, y = 1");

    // On x + y = 2 this is an Ornstein-Uhlenbeck process of rate 4.
    double variance = 0.02 * 0.02 / 8;
    assertThat(values(result))
        .containsExactly(new double[] {variance, -variance, -variance, variance}, within(1e-15));
    assertThat(result.table("attractor").variable("x").number(0)).isCloseTo(1.5, within(1e-12));
  }

  @Test
  void anEquilibriumOnAThresholdHasNoLinearPrediction() {
    Result result = run("x' = x*(1 - x) - if(x > 0.6, 0.7*x, 0) + 0.01*e\nnoise e\nstate x = 0.2");

    assertThat(values(result)).isEmpty();
    assertThat(result.isComplete()).isFalse();
  }

  @Test
  void aDampedOscillatorHasEquipartitionAndItsEllipseHoldsItsFraction() {
    Result result = run("x' = v\nv' = -4*x - 0.5*v + 0.1*e\nnoise e\nstate x = 1\nstate v = 0");

    // The variances are s^2/(2 c k) and s^2/(2 c).
    assertThat(values(result)).containsExactly(new double[] {0.0025, 0, 0, 0.01}, within(1e-14));
    List<double[]> cloud = result.figures().getFirst().layers().get(0).arrays();
    List<double[]> ellipse = result.figures().getFirst().layers().get(1).arrays();
    double radius = Math.hypot(ellipse.get(0)[7] / 0.05, ellipse.get(1)[7] / 0.1);
    double inside =
        IntStream.range(0, cloud.get(0).length)
            .mapToDouble(
                k -> Math.hypot(cloud.get(0)[k] / 0.05, cloud.get(1)[k] / 0.1) < radius ? 1 : 0)
            .average()
            .orElseThrow();
    // Some 5000 of the points are independent, which leaves an error of 0.003.
    assertThat(inside).isCloseTo(0.95, within(0.012));
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void eachPointOfATwoCycleHasItsOwnVariance() {
    Result result = run("x(n+1) = 3.3*x*(1 - x) + 0.001*e\nnoise e\nstate x = 0.3");

    double root = Math.sqrt((3.3 - 3) * (3.3 + 1));
    double low = -1 + root;
    double high = -1 - root;
    double gain = 1e-6 / (1 - low * low * high * high);
    assertThat(values(result))
        .containsExactly(
            new double[] {gain * (1 + high * high), gain * (1 + low * low)}, within(1e-16));
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void aCircularCycleSpreadsAlongItsRadiusOnly() {
    Result result =
        run(
            """
            x' = x*(1 - x^2 - y^2) - 2*y + 0.02*a
            y' = y*(1 - x^2 - y^2) + 2*x + 0.02*b
            noise a, b
            state x = 0.5
            state y = 0
            """);

    // The radius relaxes at the rate 2, so its variance is s^2/4.
    double[] x = result.table("attractor").column("x").toArray();
    double[] w = values(result);
    for (int k = 0; k < x.length; k++) {
      assertThat(w[4 * k]).isCloseTo(1e-4 * x[k] * x[k], within(1e-8));
    }
    List<double[]> edge = result.figures().getFirst().layers().get(1).arrays();
    assertThat(Math.abs(Math.hypot(edge.get(0)[5], edge.get(1)[5]) - 1))
        .isCloseTo(1.959964 * 0.01, within(2e-6));
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void seasonalNoiseGivesASeasonalVariance() {
    Result result = run("x' = -x + 0.1*cos(t)*e\nnoise e\nstate x = 1");

    // W' = -2 W + s^2 cos^2 t.
    double[] t = result.table("attractor").column("t").toArray();
    assertThat(t).hasSizeGreaterThan(100);
    for (int k = 0; k < t.length; k++) {
      assertThat(values(result)[k])
          .isCloseTo(0.01 * (2 + Math.cos(2 * t[k]) + Math.sin(2 * t[k])) / 8, within(1e-7));
    }
  }

  @Test
  void strongNoiseIsFlagged() {
    assertThat(run("x' = x - x^3 + e\nnoise e\nstate x = 1").warnings())
        .extracting(Warning::code)
        .containsExactly("nonlinear");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x(n+1) = 3.9*x*(1 - x) + 1e-6*e",
        "x' = x*(1 - y) + 0.01*e\ny' = y*(x - 1)\nstate y = 1"
      })
  void chaosAndNeutralCyclesHaveNoPrediction(String equations) {
    Result result = run(equations + "\nnoise e\nstate x = 0.3");

    assertThat(values(result)).isEmpty();
    assertThat(result.isComplete()).isFalse();
  }
}
