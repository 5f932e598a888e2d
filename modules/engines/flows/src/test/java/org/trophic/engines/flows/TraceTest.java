package org.trophic.engines.flows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.trophic.engines.flows.Flows.at;
import static org.trophic.engines.flows.Flows.last;
import static org.trophic.engines.flows.Flows.model;
import static org.trophic.engines.flows.Flows.solver;
import static org.trophic.engines.flows.Flows.trace;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;
import org.trophic.api.result.Warning;
import org.trophic.engines.flows.integrate.FlowIntegrator;
import org.trophic.engines.flows.integrate.FlowOrbit;
import org.trophic.orbits.Launch;
import org.trophic.orbits.OrbitPlan;
import org.trophic.orbits.SolverSettings;
import org.trophic.orbits.Trace;

class TraceTest {
  private static final double NONE = Double.NaN;
  private static final Model LOTKA_VOLTERRA =
      model("x' = x*(1 - y); y' = y*(x - 1); state x = 3, y = 1");

  private static OrbitPlan spaced(double dropped, double time, double every) {
    return Flows.plan(dropped, time, SolverSettings.DEFAULTS, OrbitPlan.Effort.SINGLE)
        .spaced(OptionalDouble.of(every));
  }

  @Test
  void lotkaVolterraOrbitStaysClosedAtEveryRow() {
    Trace trace = trace(LOTKA_VOLTERRA, 1000);
    for (int row = 0; row < trace.times().length; row++) {
      double x = trace.states()[0][row];
      double y = trace.states()[1][row];
      assertThat(x - Math.log(x) + y - Math.log(y)).isCloseTo(4 - Math.log(3), within(2e-7));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"dop853", "rosenbrock"})
  void otherSolversAgreeToSixDigitsAfterManyOscillations(String id) {
    Trace other = trace(LOTKA_VOLTERRA, 100, solver(id, NONE, NONE));
    assertThat(last(other.states()[0]))
        .isCloseTo(at(LOTKA_VOLTERRA, 100)[0], withinPercentage(1e-4));
  }

  @Test
  void eulerIsTheTextbookRecursionEvenWhereThatTurnsNegative() {
    Trace trace = trace(model("x' = -3*x; state x = 1"), 2, solver("euler", NONE, 0.5));
    assertThat(trace.times()).containsExactly(0, 0.5, 1, 1.5, 2);
    assertThat(trace.states()[0]).containsExactly(1, -0.5, 0.25, -0.125, 0.0625);
  }

  @Test
  void spacedRowsFallOnTypedTimesAndOnTheEnd() {
    Trace trace = trace(model("x' = -x; state x = 1"), spaced(1, 0.45, 0.1));
    assertThat(trace.times()).containsExactly(1, 1.1, 1.2, 1.3, 1.4, 1.45);
    assertThat(trace.states()[0][3]).isCloseTo(Math.exp(-1.3), within(1e-10));
  }

  @Test
  void backwardTimeAlsoRunsTheForcingBackward() {
    Trace trace = trace(model("x' = t^2 + t; state x = 0"), 3, Flows.settings(true, NONE));
    assertThat(last(trace.times())).isEqualTo(-3);
    assertThat(last(trace.states()[0])).isCloseTo(-9 + 4.5, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {70, 600, 5000})
  void populationRecoversFromAnyDepthWithItsDigits(double depth) {
    // The logarithm is -depth sin t.
    Model dipping = model("x' = -d*cos(t)*x; param d = 1; state x = 1").with("d", depth);
    assertThat(at(dipping, Math.PI)[0]).isCloseTo(1, within(1e-6));
  }

  @Test
  void stagesThatFeedEachOtherKeepTheirDigitsToo() {
    // The sum obeys the same law, though neither state is a factor of its rate.
    Model stages = model("y' = z - y - g*y; z' = y - z - g*z; g = 70*cos(t); state y = 1, z = 0");
    assertThat(Arrays.stream(at(stages, Math.PI / 2)).sum())
        .isCloseTo(Math.exp(-70), withinPercentage(1e-4));
    assertThat(Arrays.stream(at(stages, Math.PI)).sum()).isCloseTo(1, within(1e-6));
  }

  @Test
  void ivlevPredationStillActsOnVeryRarePrey() {
    Model prey = model("x' = x - 3*(1 - exp(-x)); state x = 1e-12 in [0, 1]");
    assertThat(at(prey, 20)[0]).isCloseTo(1e-12 * Math.exp(-40), withinPercentage(1e-4));
  }

  @Test
  void squareRootDecayEndsAtZeroAndStaysThere() {
    Trace trace = trace(model("x' = -sqrt(x); state x = 1"), 5);
    assertThat(trace.stop()).isEmpty();
    assertThat(Arrays.stream(trace.states()[0]).min().orElseThrow()).isZero();
    assertThat(last(trace.states()[0])).isZero();
  }

  @Test
  void constantHarvestDoesTurnAPopulationNegative() {
    assertThat(at(model("x' = -x - 1; state x = 1"), 3)[0])
        .isCloseTo(2 * Math.exp(-3) - 1, within(1e-9));
  }

  @Test
  void thresholdEndsAPopulationForGood() {
    SolverSettings threshold = Flows.settings(false, 1e-3);
    Trace dipped = trace(model("x' = -10*cos(t)*x; state x = 1"), 3, threshold);
    Trace harvested = trace(model("x' = -x - 1; state x = 1"), 3, threshold);
    assertThat(last(dipped.states()[0])).isZero();
    assertThat(harvested.stop()).isEmpty();
    assertThat(last(harvested.states()[0])).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1e12})
  void unitsOfTheStatesMakeNoDifference(double unit) {
    Model spring = model("x' = y; y' = -x; state x = 1, y = 0").withStart("x", unit);
    assertThat(at(spring, 10)[0] / unit).isCloseTo(Math.cos(10), within(1e-8));
  }

  @Test
  void stiffVanDerPolTakesFewStepsAndHasTheKnownValue() {
    Model pol = model("x' = y; y' = 1000*(1 - x^2)*y - x; state x = 2, y = 0");
    FlowOrbit orbit =
        FlowIntegrator.of(pol, SolverSettings.DEFAULTS, Flows.context(pol)).start(Launch.of(pol));
    assertThat(orbit.advance(2000)).isTrue();
    // The problem VDPOL of Mazzia and Magherini's test set. An explicit method takes a million
    // steps.
    assertThat(orbit.state()[0]).isCloseTo(1.706167732170469, within(2e-6));
    assertThat(orbit.steps()).isLessThan(20_000);
  }

  @Test
  void stiffOutputIsAccurateBetweenLongSteps() {
    Model slaved = model("x' = -1e7*(x - sin(t)) + cos(t); state x = 0 in [-1, 1]");
    Trace trace = trace(slaved, spaced(NONE, 10, 0.01));
    assertThat(trace.warnings()).extracting(Warning::code).containsExactly("stiff");
    for (int row = 0; row < trace.times().length; row++) {
      assertThat(trace.states()[0][row]).isCloseTo(Math.sin(trace.times()[row]), within(1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x' = x*(1 - x); state x = 0.01                          | 10   | 50
          x' = 1e-4*x*(1 - x); state x = 0.01                     | 1e5  | 5e5
          x' = x*(1 - x); state x = 1e-30 in [0, 1]               | 80   | 200
          x' = 0.5*x; state x = 1                                 | 5    | 20
          x' = 100*y; y' = -100*x; state x = 1, y = 0             | 0.5  | 2
          x' = -x + sin(2*pi*t/365); state x = 0                  | 2000 | 1e4
          x' = 0*x; state x = 1                                   | 1    | 100
          """)
  void defaultDurationFollowsTheModelsOwnTime(String text, double least, double most) {
    Trace trace = trace(model(text), NONE);
    assertThat(trace.stop()).isEmpty();
    assertThat(last(trace.times())).isBetween(least, most);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x' = x^2; state x = 1                                     | diverged       | 1
          x' = -1/x; state x = 1                                    | pole           | 0.5
          x' = 1/(1 - x); state x = 0                               | pole           | 0.5
          x' = 1/(t - 2)^2; state x = 0                             | diverged       | 2
          x' = -1; y' = sqrt(x); state x = 1, y = 0                 | undefined      | 1
          x' = log(x); state x = -1                                 | undefined      | 0
          x' = v; v' = -2; when x < 0: v = -v/2; state x = 1, v = 0 | events-pile-up | 3
          """)
  void orbitThatEndsSaysWhenAndKeepsWhatCameBefore(String text, String code, double end) {
    for (String id : new String[] {null, "dop853", "rosenbrock"}) {
      Trace trace = trace(model(text), 10, solver(id, NONE, NONE));
      assertThat(trace.stop()).as(id).map(Warning::code).contains(code);
      assertThat(trace.stop().orElseThrow().message()).contains("at t = ", "where x = ");
      assertThat(last(trace.times())).as(id).isCloseTo(end, within(1e-6));
      assertThat(Arrays.stream(trace.states()[0]).allMatch(Double::isFinite)).isTrue();
    }
  }

  @Test
  void explicitSolverOnAHopelesslyStiffProblemGivesUpWithAdvice() {
    Trace trace =
        trace(model("x' = -1e12*(x - 1); state x = 0"), 100, solver("dopri5", NONE, NONE));
    assertThat(trace.stop().orElseThrow().message()).contains("stiff");
  }

  @Test
  void settingsThatDoNotFitAreRefused() {
    assertThatThrownBy(() -> trace(LOTKA_VOLTERRA, 1, solver("rk5", NONE, NONE)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("rk4");
    assertThatThrownBy(() -> trace(LOTKA_VOLTERRA, 1, solver("rk4", 1e-6, NONE)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--dt");
    assertThatThrownBy(() -> trace(LOTKA_VOLTERRA, spaced(NONE, 1e6, 1e-6)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--every");
    assertThatThrownBy(() ->
            trace(model("x' = x; every 1: x = x/2; state x = 1"), 1, Flows.settings(true, NONE)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("backward");
  }
}
