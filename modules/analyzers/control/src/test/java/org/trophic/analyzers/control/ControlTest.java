package org.trophic.analyzers.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.jobs.Runner;

class ControlTest {
  private static final String HENON =
      "x(n+1) = 1 - a*x^2 + y\ny(n+1) = b*x\nparam a = 1.4, b = 0.3\nstate x = 0.1 in [-2, 2]\nstate y = 0.1 in [-1, 1]";
  private static final double HENON_X = (-0.7 + Math.sqrt(0.49 + 5.6)) / 2.8;

  private static Result run(String model, String... pairs) {
    Options options = Options.none();
    for (int i = 0; i < pairs.length; i += 2) {
      options = options.with(pairs[i], pairs[i + 1]);
    }
    return Runner.run(new Control(), Model.parse(model), options);
  }

  private static double last(Result result, String state) {
    Table orbit = result.table("controlled");
    return orbit.variable(state).number(orbit.size() - 1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 5e8})
  void hybridControlOfRickerHoldsBelowTwoOverR(double capacity) {
    Result result =
        run("x(n+1) = x*exp(3*(1 - x/%s))\nstate x = %s".formatted(capacity, capacity / 3));

    assertThat(result.table("stable").column("to").toArray())
        .containsExactly(new double[] {2.0 / 3}, within(1e-12));
    assertThat(last(result, "x") / capacity).isCloseTo(1, within(1e-9));
    assertThat(result.figures())
        .extracting(Figure::name)
        .contains("controlled-x", "region", "orbit-x");
  }

  @Test
  void aClosedMapIsControlledWithinTheLevelOfItsTotal() {
    // With x + y = 1 this is the logistic map, whose multiplier is 2 - r.
    String closed =
        "x(n+1) = r*x*y\ny(n+1) = x + y - r*x*y\nparam r = 3.8\nstate x = 0.25, y = 0.75";

    Result hybrid = run(closed);
    Result ogy = run(closed, "method", "ogy");

    assertThat(hybrid.table("stable").column("to").toArray())
        .containsExactly(new double[] {2 / 2.8}, within(1e-12));
    assertThat(hybrid.findings()).anyMatch(line -> line.contains("x + y = 1"));
    assertThat(ogy.table("stable").size()).isOne();
    assertThat(last(ogy, "x")).isCloseTo(1 - 1 / 3.8, within(1e-6));
    assertThat(last(run(closed, "method", "feedback"), "y")).isCloseTo(1 / 3.8, within(1e-6));
  }

  @Test
  void aDeclaredRangeDoesNotChangeTheControl() {
    String wide = HENON.replace("[-2, 2]", "[-1e9, 1e9]").replace("[-1, 1]", "[-1e-3, 1e-3]");

    assertThat(last(run(wide, "method", "ogy"), "x")).isCloseTo(HENON_X, within(1e-6));
  }

  @Test
  void hybridControlLeavesALagUnmixed() {
    // The controlled Jacobian is [[1, -theta (r - 1)], [1, 0]], whose determinant must be below 1.
    Result result = run("x(n+1) = 2.2*x*(1 - x(n-1))\nstate x = 0.3 in [0, 1]");

    assertThat(result.table("stable").column("to").toArray())
        .containsExactly(new double[] {1 / 1.2}, within(1e-9));
  }

  @Test
  void feedbackOnHenonHasJurysTriangle() {
    Result result = run(HENON, "method", "feedback", "input", "x");

    // The trace is -2 a x - k_x and the determinant -b (1 - k_y).
    double derivative = -2.8 * HENON_X;
    assertThat(result.table("region").column("k_x").toArray())
        .containsExactly(new double[] {derivative - 2, derivative, derivative + 2}, within(1e-9));
    assertThat(result.table("region").column("k_y").toArray())
        .containsExactly(new double[] {1 + 1 / 0.3, 1 - 1 / 0.3, 1 + 1 / 0.3}, within(1e-9));
    assertThat(result.table("stable").column("from").number(0))
        .isCloseTo(derivative - 1, within(1e-9));
    assertThat(last(result, "x")).isCloseTo(HENON_X, within(1e-9));
  }

  @Test
  void complexPolesArePlaced() {
    Table gains =
        run(HENON, "method", "feedback", "input", "x", "poles", "0.1+0.4i, 0.1-0.4i")
            .table("stable");

    assertThat(gains.column("chosen").toArray())
        .containsExactly(new double[] {-2.8 * HENON_X - 0.2, 1 + 0.17 / 0.3}, within(1e-9));
  }

  @Test
  void ogyControlsHenonWithNudgesOfOnePercent() {
    Result result = run(HENON, "method", "ogy", "input", "a");

    assertThat(last(result, "x")).isCloseTo(HENON_X, within(1e-6));
    assertThat(result.table("controlled").column("input").toArray()).isNotEmpty();
    for (double input : result.table("controlled").column("input").toArray()) {
      assertThat(Math.abs(input)).isLessThanOrEqualTo(0.014);
    }
  }

  @Test
  void threeStatesAreControlledThroughOne() {
    String model =
        "x(n+1) = 1.76 - y^2 - 0.1*z\ny(n+1) = x\nz(n+1) = y\nstate x = 0.5 in [-2, 2]\nstate y = 0.1 in [-2, 2]\nstate z = 0.1 in [-2, 2]";

    assertThat(last(run(model, "method", "feedback"), "z"))
        .isCloseTo((-1.1 + Math.sqrt(1.21 + 7.04)) / 2, within(1e-9));
  }

  @Test
  void whatCannotBeControlledIsAnAnswerInWords() {
    String apart =
        "x(n+1) = 3.9*x*(1 - x)\ny(n+1) = 3.8*y*(1 - y)\nstate x = 0.1 in [0, 1]\nstate y = 0.1 in [0, 1]";

    assertThat(run(apart, "method", "feedback").findings().getFirst()).contains("not controllable");
    assertThat(run("x(n+1) = x + 1\nstate x = 1 in [0, 2]").findings().getFirst())
        .contains("no fixed point");
    assertThat(run("x(n+1) = 2*x - 1\nstate x = 0.5 in [0, 2]").findings().getFirst())
        .contains("No theta");
  }

  @Test
  void polesThatMakeNoSenseAreRefused() {
    for (String poles : new String[] {"0.1", "0.5,2", "0.1+0.2i,0.3"}) {
      assertThatThrownBy(() -> run(HENON, "method", "feedback", "poles", poles))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("--poles");
    }
  }
}
