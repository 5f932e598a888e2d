package org.trophic.engines.flows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.trophic.engines.flows.Flows.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.engines.flows.periodic.LimitCycleSearch;
import org.trophic.numerics.Stability;
import org.trophic.orbits.paths.FoundCycles;
import org.trophic.orbits.paths.LimitCycle;

class LimitCyclesTest {
  /** Turns at unit speed, while the squared radius q grows at 2 q g. */
  private static Model rings(String growth, String more) {
    return model(
        "x' = x*g - y; y' = x + y*g; q = x^2 + y^2; g = "
            + growth
            + "; state x = 0.1, y = 0"
            + more);
  }

  private static FoundCycles search(Model model, List<double[]> seeds) {
    int size = model.states().size();
    return LimitCycleSearch.within(
        model,
        Collections.nCopies(size, new Range(-3, 3)),
        List.of(new double[size]),
        seeds,
        Flows.context(model));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.002, 1.1, 2.5})
  void nestedCyclesAreAllFoundHoweverClose(double middle) {
    Model model = rings("-(q - 1)*(q - m)*(q - 4)/10", "; param m = 1").with("m", middle);
    List<LimitCycle> cycles =
        search(model, List.of()).cycles().stream()
            .sorted(Comparator.comparingDouble(cycle -> cycle.max(0)))
            .toList();
    assertThat(cycles)
        .extracting(LimitCycle::stability)
        .containsExactly(Stability.STABLE, Stability.UNSTABLE, Stability.STABLE);
    assertThat(cycles.get(1).point())
        .containsExactly(new double[] {Math.sqrt(middle), 0}, within(1e-6));
    double derivative = -2 * middle * (middle - 1) * (middle - 4) / 10;
    assertThat(cycles.get(1).multiplier())
        .isCloseTo(Math.exp(2 * Math.PI * derivative), withinPercentage(1e-3));
  }

  @Test
  void tinyCycleNearAHopfPointIsFound() {
    List<LimitCycle> cycles = search(rings("q - 1e-5", ""), List.of()).cycles();
    assertThat(cycles).extracting(LimitCycle::stability).containsExactly(Stability.UNSTABLE);
    assertThat(cycles.getFirst().max(0)).isCloseTo(Math.sqrt(1e-5), withinPercentage(0.1));
  }

  @Test
  void saddleCycleInSpaceHasBothItsMultipliers() {
    List<LimitCycle> cycles =
        search(rings("(q - 1)/10", "; z' = x*y - z/2; state z = 0"), List.of()).cycles();
    assertThat(cycles).extracting(LimitCycle::stability).containsExactly(Stability.SADDLE);
    assertThat(cycles.getFirst().multipliers().stream().mapToDouble(value -> value.re()).toArray())
        .containsExactly(new double[] {Math.exp(0.4 * Math.PI), Math.exp(-Math.PI)}, within(1e-6));
  }

  @Test
  void seasonalHarvestHasAStableAndAnUnstableCycleWithReciprocalMultipliers() {
    // The return map of a Riccati equation is a Möbius map.
    Model model = model("x' = x*(1 - x) - 0.2*(1 + sin(2*pi*t)); state x = 0.5");
    List<LimitCycle> cycles = search(model, List.of(new double[] {0.5})).cycles();
    assertThat(cycles)
        .extracting(LimitCycle::stability)
        .containsExactlyInAnyOrder(Stability.STABLE, Stability.UNSTABLE);
    assertThat(cycles.get(0).multiplier() * cycles.get(1).multiplier()).isCloseTo(1, within(1e-7));
  }

  @Test
  void thresholdHarvestRepeatsAfterTheTimeToRegrow() {
    Model model = model("x' = x*(1 - x); y' = x - y; when x > 0.8: x = x/2; state x = 0.2, y = 0");
    LimitCycle cycle = search(model, List.of(model.start())).cycles().getFirst();
    assertThat(cycle.period()).isCloseTo(Math.log(6), within(1e-8));
    assertThat(cycle.multiplier()).isCloseTo(1.0 / 6, within(1e-7));
  }

  @Test
  void orbitThatConvergesToAnEquilibriumReachesNoCycle() {
    Model damped = Flows.HOPF.with("m", -0.1);
    assertThat(search(damped, List.of(damped.start())).cycles()).isEmpty();
  }
}
