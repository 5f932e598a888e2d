package org.trophic.engines.stochastic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;
import org.trophic.jobs.Runner;
import org.trophic.orbits.Fate;
import org.trophic.orbits.Launch;
import org.trophic.orbits.LyapunovSpectrum;
import org.trophic.orbits.OrbitEngine;
import org.trophic.orbits.OrbitEngines;
import org.trophic.orbits.OrbitPlan;
import org.trophic.orbits.Regime;
import org.trophic.orbits.RunSettings;
import org.trophic.orbits.SolverSettings;
import org.trophic.orbits.Trace;

class NoisyFlowEngineTest {
  private static final String LOGISTIC =
      "x' = x*(1 - x) + s*x*e\nnoise e\nparam s = 0.8\nstate x = 1";

  private static OrbitPlan plan(double dropped, double time, SolverSettings solver) {
    var run =
        new RunSettings(
            OptionalDouble.of(dropped), OptionalLong.empty(), OptionalDouble.of(time), 1, solver);
    return OrbitPlan.of(run, OrbitPlan.Effort.SINGLE);
  }

  private static OrbitPlan plan(double dropped, double time) {
    return plan(dropped, time, SolverSettings.DEFAULTS);
  }

  private static OrbitEngine engine(Model model, OrbitPlan plan) {
    return OrbitEngines.of(model, plan, Runner.builder().build().context(model));
  }

  private static Fate fate(String text, OrbitPlan plan) {
    Model model = Model.parse(text);
    return engine(model, plan).follow(List.of(Launch.of(model))).getFirst();
  }

  private static Trace trace(String text, OrbitPlan plan) {
    Model model = Model.parse(text);
    return engine(model, plan).trace(Launch.of(model));
  }

  private static void assertExponent(String model, double expected, double mostError) {
    LyapunovSpectrum spectrum = fate(model, plan(20, 10_000).withExponents(1)).spectrum();
    assertThat(spectrum.errors()[0]).isLessThan(mostError);
    assertThat(spectrum.exponents()[0]).isCloseTo(expected, within(4 * spectrum.errors()[0]));
  }

  @Test
  void geometricBrownianMotionHasTheExponentOfItosFormula() {
    assertExponent("x' = 0.1*x + x*e\nnoise e\nstate x = 1", 0.1 - 0.5, 0.02);
  }

  @Test
  void theNoisyLogisticExponentIsMinusTheMeanDensity() {
    assertExponent(LOGISTIC, -(1 - 0.8 * 0.8 / 2), 0.02);
  }

  @Test
  void aJumpInTheDriftCountsInTheExponent() {
    // The density is exp(-2|x|), and the mean of f' = -2 delta(x) is -2.
    assertExponent("x' = if(x > 0, -1, 1) + e\nnoise e\nstate x = 1", -2, 0.06);
  }

  @Test
  void aSweepThroughZeroNoiseChangesSolver() {
    Model model = Model.parse(LOGISTIC);
    Launch noisy = Launch.of(model);

    List<Fate> fates =
        engine(model, plan(50, 200, Ensembles.solver("milstein")).classifying(32))
            .follow(List.of(noisy.with(0, 0), noisy));

    assertThat(fates).extracting(Fate::regime).containsExactly(Regime.FIXED, Regime.NOISY);
    assertThat(fates.getLast().attractor().samples()[0])
        .hasSize(32)
        .endsWith(fates.getLast().end()[0]);
  }

  @Test
  void aForcedOrbitIsSampledOncePerForcingPeriod() {
    // Without noise x = (cos t + sin t)/2, and the noise's sd is 7e-5.
    Fate fate =
        fate("x' = cos(t) - x + 0.0001*e\nnoise e\nstate x = 0", plan(30, 100).classifying(10));

    for (double sample : fate.attractor().samples()[0]) {
      assertThat(sample).isCloseTo(0.5, within(0.01));
    }
  }

  @Test
  void aTraceEndsExactlyAndItsStepFollowsTheTimeScale() {
    Trace slow = trace(LOGISTIC, plan(0, 33.3));
    Trace fast =
        trace("x' = 1e4*x*(1 - x/1e-9) + 80*x*e\nnoise e\nstate x = 1e-9", plan(0, 33.3e-4));

    assertThat(slow.times()).startsWith(0).endsWith(33.3).hasSameSizeAs(fast.times());
    assertThat(fast.states()[0][100] * 1e9).isCloseTo(slow.states()[0][100], within(1e-9));
  }

  @Test
  void aBlowUpKeepsThePartComputed() {
    Trace trace = trace("x' = 1 + x^2 + 0.001*e\nnoise e\nstate x = 0", plan(0, 5));

    assertThat(trace.stop().orElseThrow().message()).contains("t = 1.");
    // The tangent has its pole at pi/2, and overflow comes a few steps later.
    assertThat(trace.times()[trace.times().length - 1]).isBetween(1.5, 1.75);
  }

  @Test
  void whatDoesNotFitIsRefusedWithTheReason() {
    assertThatThrownBy(() -> trace(LOGISTIC, plan(0, 1, Ensembles.solver("dopri5"))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("noise is on", "euler-maruyama, milstein, platen");
    assertThatThrownBy(() -> trace("x' = -x\nstate x = 1", plan(0, 1, Ensembles.solver("platen"))))
        .hasMessageContaining("without noise");
    assertThatThrownBy(
            () -> fate(LOGISTIC, plan(0, 1).classifying(8).withSection(Optional.of("x=1"))))
        .hasMessageContaining("sampled in time");
    assertThatThrownBy(() -> trace(LOGISTIC, plan(0, 1e15))).hasMessageContaining("at most");
  }
}
