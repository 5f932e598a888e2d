package org.trophic.engines.flows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.trophic.engines.flows.Flows.fate;
import static org.trophic.engines.flows.Flows.model;
import static org.trophic.engines.flows.Flows.plan;
import static org.trophic.engines.flows.Flows.sweep;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.trophic.api.InputException;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Model;
import org.trophic.orbits.Fate;
import org.trophic.orbits.OrbitPlan;
import org.trophic.orbits.OrbitPlan.Effort;
import org.trophic.orbits.Regime;
import org.trophic.orbits.SolverSettings;

/**
 * A single orbit is integrated outside the vector lanes and a sweep inside them, so most facts are
 * tested on both.
 */
class FatesTest {
  private static final OrbitPlan SWEEP = plan(Effort.SWEEP).classifying(64);
  private static final Model ROSSLER =
      model(
          "x' = -y - z; y' = x + 0.1*y; z' = 0.1 + z*(x - c); param c = 4; state x = 5, y = 1, z = 1");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          FIXED         | x' = x*(1 - x); state x = 1e-100 in [0, 1]
          FIXED         | x' = 1e-9*x*(1 - x); state x = 0.1
          FIXED         | x' = -x^3; state x = 1
          FIXED         | x' = x; state x = 0
          FIXED         | x' = x*(1 - x - y); y' = y*(x - 0.5); state x = 0.3, y = 0
          FIXED         | S' = -3*S*I; I' = 3*S*I - I; R' = I; state S = 0.99, I = 0.01, R = 0
          FIXED         | x' = 1e6*(y - x); y' = y*(1 - x); state x = 0.2, y = 0.1
          FIXED         | x' = x*(1 - x) - if(x > 0.5, 0.8*x, 0); state x = 0.1
          FIXED         | x' = x*(sin(t) - 0.2); state x = 1
          FIXED         | x' = x*(if(t < 30, 1, 2) - x); state x = 1
          PERIODIC      | x' = x*(1 - y); y' = y*(x - 1); state x = 3, y = 1
          PERIODIC      | x' = x*(1 + sin(t)/2 - x); state x = 1
          PERIODIC      | x' = x*(1 - x); when x > 0.8: x = x/2; state x = 0.1
          PERIODIC      | x' = y; y' = 300*(1 - x^2)*y - x; state x = 2, y = 0
          QUASIPERIODIC | x' = -x + sin(t) + sin(sqrt(2)*t); state x = 0
          QUASIPERIODIC | x' = y; y' = (1 - x^2)*y - x + 0.5*sin(1.53*t); state x = 2, y = 0
          QUASIPERIODIC | x' = y; y' = (1 - x^2)*y - x; u' = v; v' = (1 - u^2)*v - 1.9*u + x/9; state x = 2, y = 0, u = 1, v = 0
          CHAOTIC       | x' = y; y' = x - x^3 - 0.3*y + 0.5*cos(1.2*t); state x = 1, y = 0
          DIVERGED      | x' = x^2; state x = 1
          DIVERGED      | x' = x/10; state x = 1
          DIVERGED      | x' = 1; state x = 1
          DIVERGED      | x' = -1/x; state x = 1
          """)
  void regimeIsRecognised(Regime regime, String text) {
    assertThat(fate(model(text), SWEEP).regime()).isEqualTo(regime);
    assertThat(fate(model(text), plan(Effort.GRID).classifying(0).withExponents(1)).regime())
        .isEqualTo(regime);
  }

  @ParameterizedTest
  @EnumSource(names = {"SINGLE", "SWEEP"})
  void circleHasItsPeriodExtremesMeansAndExponents(Effort effort) {
    Expr x = Expr.variable("x");
    OrbitPlan plan = plan(effort).classifying(9).averaging(List.of(x.times(x))).withExponents(2);
    Fate fate = fate(Flows.HOPF.with("m", 0.25), plan);
    assertThat(fate.regime()).isEqualTo(Regime.PERIODIC);
    assertThat(fate.loops()).isEqualTo(1);
    assertThat(fate.period()).isCloseTo(2 * Math.PI, within(1e-5));
    assertThat(fate.attractor().samples()[1]).containsExactly(new double[] {0.5}, within(1e-6));
    assertThat(fate.attractor().min()).containsExactly(new double[] {-0.5, -0.5}, within(1e-6));
    assertThat(fate.attractor().means()[0]).isCloseTo(0.125, within(1e-6));
    assertThat(fate.spectrum().exponents()).containsExactly(new double[] {0, -0.5}, within(1e-5));
  }

  @Test
  void slowSpiralsAreNeverTakenForTheWrongThing() {
    double[] values = {-1e-2, -1e-3, -1e-4, -1e-6, 1e-6, 1e-4, 1e-3, 1e-2};
    List<Regime> regimes = sweep(Flows.HOPF, SWEEP, values).stream().map(Fate::regime).toList();
    assertThat(regimes.subList(0, 4))
        .startsWith(Regime.FIXED, Regime.FIXED)
        .isSubsetOf(Regime.FIXED, Regime.UNDECIDED);
    assertThat(regimes.subList(4, 8))
        .endsWith(Regime.PERIODIC, Regime.PERIODIC)
        .isSubsetOf(Regime.PERIODIC, Regime.UNDECIDED);
  }

  @ParameterizedTest
  @EnumSource(names = {"SINGLE", "SWEEP", "GRID"})
  void slowPassagePastSaddlesIsACycle(Effort effort) {
    Fate fate = fate(Flows.ENRICHED, plan(effort).classifying(9));
    assertThat(fate.regime()).isEqualTo(Regime.PERIODIC);
    assertThat(fate.period()).isCloseTo(83.58266, within(0.01));
    assertThat(fate.attractor().lost()).containsExactly(false, false);
    assertThat(fate.attractor().min()[0]).isBetween(2e-16, 4e-16);
  }

  @Test
  void cycleThatDipsBelowTheSmallestDoubleKeepsItsPeriod() {
    Model deep = Flows.ENRICHED.with("K", 400);
    Fate alone =
        fate(
            deep,
            Flows.plan(
                    Double.NaN,
                    Double.NaN,
                    Flows.solver("dop853", Double.NaN, Double.NaN),
                    Effort.SINGLE)
                .classifying(9));
    Fate onLanes = fate(deep, SWEEP);
    assertThat(alone.attractor().min()[0]).isLessThan(1e-320);
    assertThat(onLanes.regime()).isEqualTo(Regime.PERIODIC);
    assertThat(onLanes.period()).isCloseTo(alone.period(), withinPercentage(1e-3));
  }

  @Test
  void rosslerDoublesItsPeriodOnTheWayToChaos() {
    // At 8.7 the orbit seems to have 16 loops for thousands of time units. After 100,000 it has 8.
    List<Fate> fates = sweep(ROSSLER, SWEEP, 4, 6, 8.5, 8.7, 8.71, 12, 18);
    assertThat(fates).extracting(Fate::loops).containsExactly(1, 2, 4, 8, 16, 3, 0);
    assertThat(fates.getLast().regime()).isEqualTo(Regime.CHAOTIC);
    assertThat(fates.getLast().attractor().samples()[0]).hasSize(64);
  }

  @Test
  void cycleInAPlaneNeverSeemsToHaveTwoLoops() {
    double[] capacities = IntStream.range(0, 256).mapToDouble(k -> 2.1 + 0.01 * k).toArray();
    assertThat(sweep(Flows.ENRICHED, SWEEP, capacities))
        .allMatch(fate -> fate.regime() == Regime.PERIODIC && fate.loops() == 1);
  }

  @Test
  void loopsOnlyEverDoubleAlongTheCascade() {
    double[] values = IntStream.range(0, 60).mapToDouble(k -> 3 + 0.09 * k).toArray();
    assertThat(
            sweep(ROSSLER, SWEEP, values).stream()
                .map(Fate::loops)
                .filter(loops -> loops > 0)
                .toList())
        .isSorted()
        .contains(1, 2, 4);
  }

  @Test
  void extinctSpeciesAreNamedAtAnEquilibriumAndOnACycle() {
    Model starving = model("x' = x*(1 - x - y); y' = y*(x - 1.2); state x = 0.5, y = 0.5");
    assertThat(fate(starving, SWEEP).attractor().lost()).containsExactly(false, true);
    assertThat(fate(starving, SWEEP.withExponents(2)).spectrum().exponents())
        .containsExactly(new double[] {-0.2, -1}, within(1e-12));
    Model seasonal =
        model("x' = x*(1 + sin(t)/2 - x - y); y' = y*(x - 1.2); state x = 0.5, y = 0.5");
    Fate fate = fate(seasonal, SWEEP.withExponents(2));
    assertThat(fate.regime()).isEqualTo(Regime.PERIODIC);
    assertThat(fate.attractor().lost()).containsExactly(false, true);
    // The mean of x is 1, since its logarithm is periodic.
    assertThat(fate.spectrum().exponents()).containsExactly(new double[] {-0.2, -1}, within(1e-4));
  }

  @Test
  void tinyPopulationThatImmigrationSustainsIsNotLost() {
    Fate fate = fate(model("x' = 1e-12 - x; state x = 1"), SWEEP);
    assertThat(fate.attractor().lost()).containsExactly(false);
    assertThat(fate.end()[0]).isCloseTo(1e-12, withinPercentage(1e-6));
  }

  @ParameterizedTest
  @EnumSource(names = {"SINGLE", "SWEEP"})
  void sectionsSampleWhereTheySay(Effort effort) {
    OrbitPlan plan = plan(effort).classifying(9);
    assertThat(fate(Flows.HOPF, plan.withSection(Optional.of("x = 0.6"))).attractor().samples()[1])
        .containsExactly(new double[] {-0.8}, within(1e-6));
    assertThat(fate(Flows.HOPF, plan.withSection(Optional.of("x < 0.6"))).attractor().samples()[1])
        .containsExactly(new double[] {0.8}, within(1e-6));
    // The response is (sin t - cos t)/2.
    Model forced = model("x' = sin(t) - x; state x = 1");
    assertThat(fate(forced, plan.withSection(Optional.of("stroboscopic"))).attractor().samples()[0])
        .containsExactly(new double[] {-0.5}, within(1e-6));
    assertThat(fate(forced, plan.withSection(Optional.of("t = pi"))).attractor().samples()[0])
        .hasSize(2)
        .contains(new double[] {-0.5, 0.5}, within(1e-6));
    assertThatThrownBy(() -> fate(Flows.HOPF, plan.withSection(Optional.of("stroboscopic"))))
        .isInstanceOf(InputException.class);
  }

  @Test
  void forcingOfNoAmplitudeLeavesACycleFree() {
    Model pol = model("x' = y; y' = (1 - x^2)*y - x + a*sin(t); param a = 0; state x = 2, y = 0");
    assertThat(fate(pol, SWEEP).period()).isCloseTo(6.6632868593, within(1e-5));
  }

  @Test
  void pulseHarvestHasTheExponentOfItsReturnMap() {
    // In 1/x the year is linear, with derivative exp(-1)/0.6.
    Fate fate =
        fate(model("x' = x*(1 - x); every 1: x = 0.6*x; state x = 0.5"), SWEEP.withExponents(1));
    assertThat(fate.period()).isCloseTo(1, within(1e-12));
    assertThat(fate.attractor().min()[0])
        .isCloseTo((0.6 * Math.E - 1) / (Math.E - 1), within(1e-6));
    assertThat(fate.spectrum().exponents()[0]).isCloseTo(-1 - Math.log(0.6), within(1e-6));
  }

  @ParameterizedTest
  @EnumSource(names = {"SINGLE", "SWEEP"})
  void givenTimesAreExact(Effort effort) {
    OrbitPlan plan =
        Flows.plan(1, 2, SolverSettings.DEFAULTS, effort).classifying(9).withExponents(1);
    Fate fate = fate(model("x' = -x^2; state x = 1"), plan);
    assertThat(fate.attractor().max()[0]).isCloseTo(0.5, within(1e-7));
    assertThat(fate.attractor().min()[0]).isCloseTo(0.25, within(1e-7));
    assertThat(fate.spectrum().exponents()[0]).isCloseTo(-Math.log(2), within(1e-6));
  }

  @Test
  void lorenzSpectrumOnLanesIsWithinItsErrors() {
    Fate fate = fate(Flows.LORENZ, plan(Effort.SWEEP).withExponents(3));
    double[] known = {0.9056, 0, -14.5723};
    for (int k = 0; k < 3; k++) {
      assertThat(fate.spectrum().errors()[k]).isLessThan(0.03);
      assertThat(fate.spectrum().exponents()[k])
          .isCloseTo(known[k], within(4 * fate.spectrum().errors()[k]));
    }
  }

  @Test
  void noOrbitsDigitsDependOnItsNeighbours() {
    OrbitPlan plan = plan(Effort.GRID).classifying(16).withExponents(2);
    double[] values = IntStream.range(0, 80).mapToDouble(k -> 2 + 0.05 * k).toArray();
    List<Fate> together = sweep(Flows.FOOD_CHAIN, plan, values);
    assertThat(together)
        .extracting(Fate::regime)
        .contains(Regime.FIXED, Regime.PERIODIC, Regime.CHAOTIC);
    for (int k = 0; k < values.length; k += 19) {
      assertThat(sweep(Flows.FOOD_CHAIN, plan, values[k]).getFirst())
          .usingRecursiveComparison()
          .withComparatorForType(Double::compare, Double.class)
          .isEqualTo(together.get(k));
    }
  }
}
