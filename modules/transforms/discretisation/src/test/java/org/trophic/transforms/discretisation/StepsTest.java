package org.trophic.transforms.discretisation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.trophic.api.InputException;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Model;
import org.trophic.api.model.Transform;

class StepsTest {
  private static final Model CHAIN =
      Model.parse(
          """
          title Chain
          about Only true of the flow.
          x' = r*x*(1 - x/K) - intake*y
          y' = y*(intake - d(y))
          intake = x/(1 + x)
          d(h) = h/4
          output catch = x*y
          condition grows = r > 0
          param r = 1 in [0, 2] "growth", K = 8/3
          state x = 1 in [0, 3] "prey", y = 2
          """);

  private static Model derived(Transform step, Model flow) {
    return Model.parse(step.derive(flow, Optional.of("l")));
  }

  private static double[] sides(Model model, double time, double... state) {
    return model.evaluator(model.equations()).at(model.inputs(state, time));
  }

  @Test
  void eulerKeepsEverythingButTheEquationsAndAvoidsTakenNames() {
    String text = new EulerStep().derive(CHAIN.with("r", 1.5).withStart("y", 3), Optional.empty());

    assertThat(text)
        .isEqualTo(
            """
            title Chain, Euler map

            # Euler step of x' = f: x + h_*f
            x(n+1) = x + h_*(r*x*(1 - x/K) - intake*y)
            y(n+1) = y + h_*y*(intake - d(y))
            intake = x/(1 + x)
            d(h) = h/4
            output catch = x*y
            condition grows = r > 0

            param h_ = 0.1 in [0.01, 1] "step size"
            param r = 1.5 in [0, 2] "growth"
            param K = 8/3
            state x = 1 in [0, 3] "prey"
            state y = 3
            default trajectory: step-time = h_
            """);
  }

  @Test
  void forcingSeesTheFlowsTime() {
    Model map = derived(new EulerStep(), Model.parse("x' = g(2)\ng(u) = u*t\nparam n = 1"));

    assertThat(sides(map.with("l", 0.5), 6, 0)).containsExactly(0.5 * 2 * 3);
  }

  @Test
  void whiteNoiseScalesWithTheRootOfTheStep() {
    for (String rate : List.of("x - 3*x*w", "x*(1 - 3*w)", "x*g\ng = 1 - 3*w")) {
      Model map =
          derived(new EulerStep(), Model.parse("x' = " + rate + "\nnoise w")).with("l", 0.25);
      Expr next = map.equations().getFirst();

      double[] parts =
          map.evaluator(List.of(next, next.derivative(Expr.variable("w")))).at(2, 0.25, 0);

      assertThat(parts).as(rate).containsExactly(2 + 0.25 * 2, -3 * 2 * 0.5);
    }
  }

  @Test
  void fractionalStepOfOrderOneHalfHasTheKnownWeight() {
    Model map =
        derived(new FractionalEuler(), Model.parse("x' = -x")).with("l", 0.04).with("order", 0.5);

    assertThat(sides(map, 0, 1)[0]).isCloseTo(1 - 0.2 / (Math.sqrt(Math.PI) / 2), within(1e-14));
  }

  @Test
  void piecewiseStepFollowsItsFormulaAndKeepsAnAbsentSpeciesAbsent() {
    Model map = derived(new Piecewise(), CHAIN);
    double[] f = sides(CHAIN, 0, 0.7, 2);

    assertThat(sides(map, 0, 0.7, 2))
        .containsExactly(
            new double[] {0.7 * Math.exp(f[0] / 0.7), 2 * Math.exp(f[1] / 2)}, within(1e-14));
    assertThat(sides(map, 0, 0, 0)).containsExactly(0, 0);
  }

  @Test
  void nonstandardLogisticStepIsBevertonHolt() {
    String text =
        new Nonstandard()
            .derive(Model.parse("x' = r*x*(1 - x/K)\nparam r = 1, K = 2"), Optional.empty());

    assertThat(text).contains("x(n+1) = (x + h*r*x)/(1 + h*r*x/K)\n");
  }

  private static String rate(SplittableRandom random, int depth) {
    if (depth == 0) {
      return List.of("x", "x", "y", "a", "minus", "2", "u", "g(y)", "t").get(random.nextInt(9));
    }
    List<String> forms =
        List.of(
            "(A + B)",
            "(A - B)",
            "(A - B)",
            "A*B",
            "A*B",
            "(-A)",
            "A/(0.5 + x)",
            "A/(-1 - y)",
            "A/(x - 7)",
            "(A)^2",
            "(A)^3",
            "sin(A)",
            "log(x)",
            "min(A, B)",
            "max(A, B)",
            "abs(A)",
            "tanh(A)",
            "if(y > 1, A, B)",
            "x^a");
    return forms
        .get(random.nextInt(forms.size()))
        .replace("A", rate(random, depth - 1))
        .replace("B", rate(random, random.nextInt(depth)));
  }

  @Property(tries = 200, seed = "6")
  void anyRateGivesPositiveStepsThatAgreeWithTheFlow(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    Model flow =
        Model.parse(
            "x' = "
                + rate(random, 3)
                + "\ny' = 0\nu = x*(y - a)\ng(v) = x*v/(1 + v)\nparam a = 1.5, minus = -0.5");
    double x = random.nextDouble(0.1, 2);
    double y = random.nextDouble(0.1, 2);
    double f = sides(flow, 1.25, x, y)[0];
    Model map = derived(new Nonstandard(), flow);

    for (double step : new double[] {0.1, 10, 1e6}) {
      assertThat(sides(map.with("l", step), 1.25 / step, x, y)[0]).as(map.text()).isPositive();
    }
    for (Model each : List.of(map, derived(new Piecewise(), flow))) {
      // At a vanishing step, the derivative of the map with respect to its step is the flow's rate.
      Expr derivative = each.equations().getFirst().derivative(Expr.variable("l"));
      Model small = each.with("l", 1e-30);
      if (!flow.dependsOnTime()) {
        assertThat(small.evaluator(List.of(derivative)).at(small.inputs(new double[] {x, y}, 0))[0])
            .as(each.text())
            .isCloseTo(f, within(1e-9 * (1 + Math.abs(f))));
      }
    }
  }

  private static void refused(Transform step, String text, String phrase) {
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> derived(step, Model.parse(text)))
        .withMessageContaining(phrase);
  }

  @Test
  void refusalsSayWhy() {
    refused(new EulerStep(), "x(n+1) = x", "already a map");
    refused(new EulerStep(), "x' = x\nevery 1: x = 0", "every 1: x = 0");
    refused(new Piecewise(), "x' = w\nnoise w", "white noise");
    refused(new Piecewise(), "x' = 1 - x\nstate x = 0", "undefined at the start");
    refused(new Piecewise(), "x' = x*exp\nparam exp = 1", "built-in exp");
    refused(new Nonstandard(), "x' = -x\nstate x = -1", "starts below 0");
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> new EulerStep().derive(CHAIN, Optional.of("2h")))
        .withMessageContaining("not a name");
  }
}
