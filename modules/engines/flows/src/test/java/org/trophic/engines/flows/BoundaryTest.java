package org.trophic.engines.flows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.trophic.engines.flows.Flows.fate;
import static org.trophic.engines.flows.Flows.model;
import static org.trophic.engines.flows.Flows.plan;
import static org.trophic.engines.flows.Flows.sweep;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.api.model.Model;
import org.trophic.orbits.Fate;
import org.trophic.orbits.OrbitPlan;
import org.trophic.orbits.Regime;
import org.trophic.orbits.SolverSettings;

/** Orbits that come very near to the boundary, or that start on an invariant subspace. */
class BoundaryTest {
  private static final OrbitPlan SWEEP = plan(OrbitPlan.Effort.SWEEP).classifying(8);

  /** The heteroclinic cycle attracts if b - 1 exceeds 0.2 (May and Leonard, 1975). */
  private static Model mayLeonard(double rate, double size) {
    return model(
        """
        x' = k*x*(1 - x/u - 0.8*y - b*z)
        y' = k*y*(1 - b*x/u - y - 0.8*z)
        z' = k*z*(1 - 0.8*x/u - b*y - z)
        param b = 1.3, k = %s, u = %s
        state x = %s, y = 0.3, z = 0.1
        """
            .formatted(rate, size, 0.6 * size));
  }

  @ParameterizedTest
  @EnumSource(names = {"GRID", "SWEEP", "SINGLE"})
  void aHeteroclinicCycleIsNamedAtEveryEffort(OrbitPlan.Effort effort) {
    List<Fate> fates = sweep(mayLeonard(1, 1), plan(effort).classifying(0), 1.1, 1.5, 1.8);

    assertThat(fates)
        .extracting(Fate::regime)
        .containsExactly(Regime.FIXED, Regime.HETEROCLINIC, Regime.HETEROCLINIC);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-8, 1e5})
  void itHasNoExponentsAndLosesNoSpecies(double rate) {
    Fate fate = fate(mayLeonard(rate, 1 / rate), SWEEP.withExponents(3));

    assertThat(fate.regime()).isEqualTo(Regime.HETEROCLINIC);
    assertThat(fate.spectrum().settled()).isFalse();
    assertThat(fate.attractor().lost()).containsOnly(false);
    assertThat(fate.attractor().min()).containsOnly(0);
    assertThat(fate.attractor().max()[0] * rate).isCloseTo(1, within(1e-5));
  }

  @Test
  void aSlowApproachIsNeverChaotic() {
    assertThat(sweep(mayLeonard(1, 1), SWEEP, 1.2005, 1.201, 1.202, 1.205, 1.21))
        .extracting(Fate::regime)
        .isSubsetOf(Regime.UNDECIDED, Regime.HETEROCLINIC);
  }

  @Test
  void givenTimesDoNotMakeItsExponentTrusted() {
    OrbitPlan timed =
        plan(100, 5000, SolverSettings.DEFAULTS, OrbitPlan.Effort.SINGLE).withExponents(1);

    assertThat(fate(mayLeonard(1, 1), timed).spectrum().settled()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1e-20, 1e-60})
  void theLeastImmigrationTurnsTheHeteroclinicCycleIntoALimitCycle(double immigration) {
    Model open =
        model(
            """
            x' = x*(1 - x - 0.8*y - 1.5*z) + m
            y' = y*(1 - 1.5*x - y - 0.8*z) + m
            z' = z*(1 - 0.8*x - 1.5*y - z) + m
            param m = 0
            state x = 0.6, y = 0.3, z = 0.1
            """);

    List<Fate> fates = sweep(open, SWEEP, immigration, immigration / 1000);

    // With less immigration, each of three invaders has further to grow at the rate 0.2.
    assertThat(fates).extracting(Fate::regime).containsOnly(Regime.PERIODIC);
    assertThat(fates.getLast().period() - fates.getFirst().period())
        .isCloseTo(3 * Math.log(1000) / 0.2, within(1e-3));
  }

  @ParameterizedTest
  @EnumSource(names = {"SWEEP", "SINGLE"})
  void anEpidemicKeepsItsTroughsWhenTheSusceptiblesAreEliminated(OrbitPlan.Effort effort) {
    String shared =
        "I' = 35.84*E - 100.02*I; force = 1800*(1 + 0.6*cos(2*pi*t))*I; state E = 2e-4, I = 1e-4;";
    Model whole =
        model(shared + "S' = 0.02 - force*S - 0.02*S; E' = force*S - 35.86*E; state S = 0.0697");
    Model reduced =
        model(shared + "R' = 100*I - 0.02*R; E' = force*(1 - E - I - R) - 35.86*E; state R = 0.93");

    Fate expected = fate(whole, plan(effort).classifying(0));
    Fate found = fate(reduced, plan(effort).classifying(0));

    assertThat(found.period()).isEqualTo(expected.period());
    assertThat(expected.attractor().min()[0]).isLessThan(1e-18);
    assertThat(found.attractor().min()[0])
        .isCloseTo(expected.attractor().min()[0], withinPercentage(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.9*x*y/(x + y)", "1.9*x/(1 + x/y)", "1.9*y*x*(y + x)^(-1)"})
  void aRatioDependentCollapseIsFinal(String predation) {
    // The prey becomes the rarer by far, so the per capita rates tend to 1 - 1.9 and to -0.5.
    Model model =
        model(
            "x' = x*(1 - x) - %s; y' = y*(x/(x + y) - 0.5); state x = 0.6, y = 0.25"
                .formatted(predation));

    Fate fate = fate(model, SWEEP);
    Fate timed =
        fate(
            model,
            plan(1000, 4000, SolverSettings.DEFAULTS, OrbitPlan.Effort.SINGLE).withExponents(2));

    assertThat(fate.attractor().lost()).containsExactly(true, true);
    assertThat(Flows.at(model, 20_000)).containsExactly(0, 0);
    assertThat(timed.spectrum().exponents())
        .containsExactly(new double[] {-0.5, -0.9}, within(1e-5));
  }

  @Test
  void exponentsAreNotTrustedOnceAFixedStepHasTurnedAPopulationNegative() {
    // Euler's step of 1.5 takes y to -y/2 at the rate 1, and to y/4 at the rate 1/2.
    var euler =
        new SolverSettings(
            Optional.of("euler"),
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            OptionalDouble.of(1.5),
            false,
            OptionalDouble.empty());
    OrbitPlan timed = plan(0, 144, euler, OrbitPlan.Effort.SINGLE).withExponents(1);

    assertThat(fate(model("y' = -y; state y = 1"), timed).spectrum().settled()).isFalse();
    assertThat(fate(model("y' = -y/2; state y = 1"), timed).spectrum().settled()).isTrue();
  }

  @Test
  void whatOnlyASymmetricStartReachesIsCalledUnstable() {
    // The difference u - v grows at the rate 2 k - 1, but is exactly zero at this start.
    String patches =
        "param k = 1; u' = 1 - u + k*(u - v); v' = 1 - v + k*(v - u); state u = 2, v = 2";
    String cycle = "; g = 1 - x^2 - y^2; x' = g*x - y; y' = g*y + x; state x = 0.5, y = 0";

    List<Fate> cycles = sweep(model(patches + cycle), SWEEP, 0.4, 0.6);
    List<Fate> points = sweep(model(patches), SWEEP, 0.4, 0.6);

    assertThat(cycles).extracting(Fate::regime).containsOnly(Regime.PERIODIC);
    assertThat(cycles).extracting(Fate::unstable).containsExactly(false, true);
    assertThat(points).extracting(Fate::unstable).containsExactly(false, true);
    assertThat(cycles.getLast().describe(model(patches + cycle))).isEqualTo("unstable cycle");
  }
}
