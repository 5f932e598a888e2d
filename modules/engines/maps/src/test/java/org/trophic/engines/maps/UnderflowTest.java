package org.trophic.engines.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.api.model.Model;
import org.trophic.jobs.Runner;
import org.trophic.orbits.Fate;
import org.trophic.orbits.Launch;
import org.trophic.orbits.OrbitEngine;
import org.trophic.orbits.OrbitEngines;
import org.trophic.orbits.OrbitPlan;
import org.trophic.orbits.Regime;
import org.trophic.orbits.RunSettings;
import org.trophic.orbits.SolverSettings;

class UnderflowTest {
  private static final OrbitPlan SWEEP = OrbitPlan.of(RunSettings.DEFAULTS, OrbitPlan.Effort.SWEEP);
  private static final String RICKER = "x(n+1) = x*exp(8*(1 - x)); state x = 0.3";

  private static Model parse(String lines) {
    return Model.parse(lines.replace("; ", "\n"));
  }

  private static OrbitEngine engine(Model model, OrbitPlan plan) {
    return OrbitEngines.of(model, plan, Runner.builder().build().context(model));
  }

  private static Fate fate(String text, OrbitPlan plan) {
    Model model = parse(text);
    return engine(model, plan).follow(List.of(Launch.of(model))).getFirst();
  }

  private static Fate fate(String text, int exponents) {
    return fate(text, SWEEP.classifying(16).withExponents(exponents));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        RICKER,
        "x(n+1) = x*exp(8)/exp(8*x/4e8); state x = 1.2e8",
        "x(n+1) = exp(log(x) + 8 - 8e7*x); state x = 3e-8",
        "x(n+1) = x*exp(8*(1 - x)) + c; param c = 0; state x = 0.3"
      })
  void rickerRecoversFromCrashesBelowTheLeastDouble(String model) {
    // The same map for u = log x, in a loop of its own.
    double u = Math.log(0.3);
    double sum = 0;
    int steps = 2_000_000;
    for (int n = 0; n < steps; n++) {
      sum += Math.log(Math.abs(1 - 8 * Math.exp(u)));
      u += 8 * (1 - Math.exp(u));
    }

    Fate fate = fate(model, SWEEP.classifying(0).withExponents(1).timed(1000, 200_000));

    assertThat(fate.regime()).isEqualTo(Regime.CHAOTIC);
    assertThat(fate.attractor().lost()).containsExactly(false);
    assertThat(fate.spectrum().exponents()[0])
        .isCloseTo(sum / steps, within(5 * fate.spectrum().errors()[0]));
    assertThat(fate.spectrum().errors()[0]).isLessThan(0.003);
  }

  @Test
  void rickerKeepsItsMeanOfOneThroughItsCrashes() {
    Model model = parse(RICKER);
    OrbitPlan plan = SWEEP.averaging(List.of(model.states().getFirst().expr())).timed(0, 100_000);

    // The mean of log x(n+1) - log x(n) = 8 (1 - x) is zero, but for end terms below 1100/100000.
    assertThat(fate(RICKER, plan).attractor().means()[0]).isCloseTo(1, within(0.011 / 8));
  }

  @Test
  void aTrajectoryComesBackAtTheRightStep() {
    // log x falls to log 1000 + 1 - 1000 = -992.09, and then gains 1 in each step.
    Model model = parse("x(n+1) = x*exp(1 - x); state x = 1000");

    double[] x = engine(model, SWEEP.timed(0, 2000)).trace(Launch.of(model)).states()[0];

    assertThat(x[1]).isZero();
    assertThat(Math.log(x[900])).isCloseTo(Math.log(1000) - 999 + 899, within(1e-9));
    assertThat(x[2000]).isCloseTo(1, within(1e-12));
  }

  @Test
  void aParasitoidOutlivesACrashOfItsHost() {
    // 1 - exp(-P) must keep its digits when P is far below the least double.
    String model = "H(n+1) = H*exp(1 - H/3 - P); P(n+1) = H*(1 - exp(-P)); state H = 5000, P = 1";

    Fate crashed = fate(model.replace("5000", "30"), 2);
    Fate mild = fate(model.replace("5000", "1.5"), 2);

    assertThat(crashed.regime()).isEqualTo(mild.regime());
    assertThat(crashed.attractor().lost()).containsExactly(false, false);
  }

  @Test
  void twoVanishingPopulationsKeepTheRatesThatTheirRatioGives() {
    // Y outlasts I, so Y/(0.2 Y + I) tends to 5. The rates are 0.05*8 - 0.6 - 1 and -0.12.
    Fate fate =
        fate(
            """
            S(n+1) = S*exp(3*(1 - (S + I)/8) - 0.05*I)
            I(n+1) = I*exp(0.05*S - 0.6 - 0.2*Y/(0.2*Y + I))
            Y(n+1) = Y*exp(0.02*I/(0.2*Y + I) - 0.12)
            state S = 4, I = 0.5, Y = 0.1
            """,
            SWEEP.classifying(0).withExponents(3).timed(1000, 20_000));

    assertThat(fate.regime()).isEqualTo(Regime.CHAOTIC);
    assertThat(fate.attractor().lost()).containsExactly(false, true, true);
    assertThat(Arrays.copyOfRange(fate.spectrum().exponents(), 1, 3))
        .containsExactly(new double[] {-0.12, -1.2}, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"y*exp(-0.5 - y/(y + z))", "y^(-0.5)*y*y*exp(-0.5)"})
  void anAbsentSpeciesIsNotUndefined(String next) {
    Fate fate =
        fate(
            "x(n+1) = x*exp(1.5*(1 - x)); y(n+1) = %s; z(n+1) = z/2; state x = 0.3, y = 0, z = 0"
                .formatted(next),
            0);

    assertThat(fate.regime()).isEqualTo(Regime.FIXED);
    assertThat(fate.point()).containsExactly(new double[] {1, 0, 0}, within(1e-12));
  }

  @Test
  void aPopulationThatTheEquationsSetToZeroIsLostAndHidesNoOther() {
    Fate fate = fate(RICKER + "; y(n+1) = max(0, 3*y*(1 - y)); state y = 2", 0);

    assertThat(fate.attractor().lost()).containsExactly(false, true);
    assertThat(fate.regime()).isEqualTo(Regime.CHAOTIC);
  }

  @Test
  void aCrashThatOutlastsTheRunIsUndecidedAndNoExtinction() {
    Fate fate = fate("x(n+1) = x*exp(1 - x); state x = 1e8", 1);

    assertThat(fate.regime()).isEqualTo(Regime.UNDECIDED);
    assertThat(fate.spectrum().settled()).isFalse();
    assertThat(fate.attractor().lost()).containsExactly(false);
  }

  @Test
  void anExtinctionThresholdMakesACrashFinal() {
    SolverSettings threshold = SolverSettings.DEFAULTS.withExtinction(OptionalDouble.of(1e-9));
    var run =
        new RunSettings(
            OptionalDouble.empty(), OptionalLong.empty(), OptionalDouble.empty(), 1, threshold);

    Fate fate = fate(RICKER, OrbitPlan.of(run, OrbitPlan.Effort.SWEEP).classifying(0));

    assertThat(fate.regime()).isEqualTo(Regime.FIXED);
    assertThat(fate.attractor().lost()).containsExactly(true);
    assertThat(fate.unstable()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.25, 1.5, 1.8})
  void cyclicCompetitorsTendToAHeteroclinicCycle(double b) {
    // At each saddle one rival declines at the rate b - 1, and the other grows at 0.2.
    Fate fate =
        fate(
            """
            x(n+1) = x*exp(1 - x - 0.8*y - b*z)
            y(n+1) = y*exp(1 - b*x - y - 0.8*z)
            z(n+1) = z*exp(1 - 0.8*x - b*y - z)
            state x = 0.6, y = 0.3, z = 0.1
            param b = %s
            """
                .formatted(b),
            1);

    assertThat(fate.regime()).isEqualTo(Regime.HETEROCLINIC);
    assertThat(fate.attractor().min()).containsExactly(0, 0, 0);
    assertThat(fate.attractor().max()).containsExactly(new double[] {1, 1, 1}, within(1e-6));
    assertThat(fate.spectrum().settled()).isFalse();
  }

  @Test
  void independentCrashesAreNoHeteroclinicCycle() {
    Model model =
        parse(
            "x(n+1) = x*exp(r*(1 - x)); y(n+1) = y*exp(r*(1 - y)); param r = 8; state x = 0.3, y = 0.4");
    var launches = new Launch[64];
    Arrays.setAll(launches, k -> Launch.of(model).with(0, 7 + k / 16.0));

    assertThat(engine(model, SWEEP.classifying(0)).follow(List.of(launches)))
        .extracting(Fate::regime)
        .doesNotContain(Regime.HETEROCLINIC, Regime.FIXED, Regime.DIVERGED);
  }
}
