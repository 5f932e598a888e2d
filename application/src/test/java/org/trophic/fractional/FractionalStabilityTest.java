package org.trophic.fractional;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.trophic.cases.Runs.cells;
import static org.trophic.cases.Runs.derive;
import static org.trophic.cases.Runs.run;
import static org.trophic.cases.Runs.texts;
import static org.trophic.cases.Runs.warnings;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trophic.api.result.Result;
import org.trophic.numerics.Complex;

/** Stability of fractional order, against Matignon's condition and the characteristic equation. */
class FractionalStabilityTest {
  private static final String PREDATION = FractionalOrbitsTest.PREDATION;

  /** At x = 1 the Jacobian is [[a, -1/2], [c, 0]]. */
  private static double trace(double capacity) {
    return 0.5 - 1.5 / capacity;
  }

  private static double determinant(double capacity) {
    return (1 - 1 / capacity) / 4;
  }

  private static double criticalOrder(double capacity) {
    return 2 / Math.PI * Math.acos(trace(capacity) / 2 / Math.sqrt(determinant(capacity)));
  }

  /** Returns the size of (s^q - a) s^p + det at s = i frequency. */
  private static double characteristic(double frequency, double q, double p) {
    Complex first = Complex.unit(q * Math.PI / 2).times(Math.pow(frequency, q));
    Complex second = Complex.unit(p * Math.PI / 2).times(Math.pow(frequency, p));
    return first
        .minus(Complex.real(trace(5)))
        .times(second)
        .plus(Complex.real(determinant(5)))
        .abs();
  }

  @Test
  void eachEquilibriumHasItsCriticalOrder() {
    Result result = run("equilibria", PREDATION, "set=q=0.85");

    assertThat(texts(result, "equilibria", "stability"))
        .containsExactly("saddle", "stable", "saddle");
    assertThat(cells(result, "equilibria", "critical_order"))
        .containsExactly(new double[] {0, criticalOrder(5), 0}, within(1e-12));
    assertThat(
            texts(
                run("equilibria", PREDATION, "set=q=" + criticalOrder(5)),
                "equilibria",
                "stability"))
        .contains("non-hyperbolic");
  }

  @Test
  void aHopfPointAlongAParameterHasAFrequencyButNoCoefficient() {
    Result result = run("continue", PREDATION, "vary=K=2:8");
    double capacity = cells(result, "points", "K")[0];

    assertThat(texts(result, "points", "type")).containsExactly("hopf");
    assertThat(criticalOrder(capacity)).isCloseTo(0.9, within(1e-9));
    assertThat(cells(result, "points", "frequency")[0])
        .isCloseTo(Math.pow(determinant(capacity), 0.5 / 0.9), within(1e-9));
    assertThat(cells(result, "points", "coefficient")[0]).isNaN();
  }

  @Test
  void withTwoOrdersTheLossSolvesTheCharacteristicEquation() {
    Result result = run("continue", PREDATION, "set=gap=0.2", "vary=q=0.5:1");
    double order = cells(result, "points", "q")[0];

    assertThat(texts(result, "points", "type")).containsExactly("hopf");
    assertThat(characteristic(cells(result, "points", "frequency")[0], order, order - 0.2))
        .isLessThan(1e-9);
    assertThat(cells(result, "points", "transversality")[0]).isPositive();
    assertThat(
            texts(
                run(
                    "orbit",
                    PREDATION,
                    "set=gap=0.2",
                    "vary=q=" + (order - 0.01) + "," + (order + 0.01)),
                "regimes",
                "regime"))
        .containsExactly("fixed", "oscillating");
  }

  @Test
  void theCurveInTwoParametersIsMatignonsAndBoundsTheShadedRegion() {
    Result result = run("continue", PREDATION, "vary=q=0.5:1", "vary=K=2:8");
    double[] orders = cells(result, "branches", "q");

    assertThat(result.isComplete()).isTrue();
    assertThat(
            Arrays.stream(cells(result, "branches", "K"))
                .map(FractionalStabilityTest::criticalOrder)
                .toArray())
        .hasSizeGreaterThan(10)
        .containsExactly(orders, within(1e-8));
    List<double[]> region = result.figures().getFirst().layers().getFirst().arrays();
    for (int cell = 0; cell < region.get(2).length; cell += 997) {
      double margin =
          criticalOrder(region.get(1)[cell / region.get(0).length])
              - region.get(0)[cell % region.get(0).length];
      assertThat(Math.abs(margin) < 0.005 || (region.get(2)[cell] == 0) == (margin > 0)).isTrue();
    }
  }

  @Test
  void aTotalIsConservedOnlyAmongStatesOfOneOrder() {
    String text =
        "D^q S = -S*I + 0.2*I\nD^p I = S*I - 0.2*I\nparam q = 0.8, p = 0.8\nstate S = 0.9, I = 0.1";

    assertThat(cells(run("equilibria", text), "equilibria", "I"))
        .containsExactly(new double[] {0.8, 0}, within(1e-12));
    assertThat(warnings(run("equilibria", text, "set=p=0.6"))).contains("continuum");
  }

  @Test
  void aDerivedModelKeepsTheEquilibriaAndTheSurveyLeavesNoGap() {
    String text =
        derive(
            "fractional",
            "x' = x*(1 - x/5) - x*y/(1 + x)\ny' = y*(x/(1 + x) - 0.5)\nstate x = 2, y = 1");
    Result survey = run("survey", text, "parameters=1");

    assertThat(survey.isComplete()).as("%s", survey.warnings()).isTrue();
    assertThat(survey.findings())
        .anyMatch(sentence -> sentence.contains("loses stability at q = 0.856434"));
  }
}
