package org.trophic.engines.cycles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.trophic.continuation.diagram.BifurcationType.CYCLE_FOLD;
import static org.trophic.continuation.diagram.BifurcationType.HETEROCLINIC;
import static org.trophic.continuation.diagram.BifurcationType.HOMOCLINIC;
import static org.trophic.engines.cycles.Diagrams.cycles;
import static org.trophic.engines.cycles.Diagrams.place;
import static org.trophic.engines.cycles.Diagrams.points;
import static org.trophic.engines.cycles.Diagrams.solutions;
import static org.trophic.engines.cycles.Diagrams.types;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophic.continuation.EndReason;
import org.trophic.continuation.diagram.BifurcationType;
import org.trophic.continuation.diagram.Diagram;

/** Long periods: true homoclinic and heteroclinic orbits, and cycles that only resemble them. */
class LoopsTest {
  /** The level set H = p attracts, so the connecting orbit lies where p is the saddle's energy. */
  private static final String LEVEL =
      """
      x' = y
      y' = %s - y*(y^2/2 + %s - p)
      param p = 0 in [-0.3, 0.4]
      state x = 0.8 in [-2, 2]
      state y = 0 in [-2, 2]
      """;

  private static void assertLoop(Diagram diagram, BifurcationType type, String kind, double value) {
    assertThat(types(diagram)).containsExactly(type);
    assertThat(place(points(diagram).getFirst())).isCloseTo(value, within(1e-8));
    assertThat(points(diagram).getFirst().form().kind()).isEqualTo(kind);
    assertThat(diagram.gaps()).isEmpty();
  }

  @Test
  void homoclinicOrbitLiesAtTheSaddlesEnergy() {
    assertLoop(Diagrams.of(LEVEL.formatted("x - x^2", "x^3/3 - x^2/2")), HOMOCLINIC, "saddle", 0);
  }

  @Test
  void heteroclinicCycleLiesAtTheEnergyOfBothSaddles() {
    assertLoop(
        Diagrams.of(LEVEL.formatted("x^3 - x", "x^2/2 - x^4/4")), HETEROCLINIC, "saddle", 0.25);
  }

  @Test
  void slowSpiralMakesTheSaddleAFocus() {
    String spiral =
        """
        u' = -0.7*u - 2*v + y
        v' = 2*u - 0.7*v
        state u = 0 in [-1, 1]
        state v = 0 in [-1, 1]
        """;

    assertLoop(
        Diagrams.of(LEVEL.formatted("x - x^2", "x^3/3 - x^2/2") + spiral),
        HOMOCLINIC,
        "saddle-focus",
        0);
  }

  @Test
  void cycleStopsWhereAFoldOpensOnIt() {
    // On the unit circle the angle moves at a - sin(angle).
    Diagram diagram =
        Diagrams.of(
            """
            x' = x*(1 - x^2 - y^2) - y*(a - y)
            y' = y*(1 - x^2 - y^2) + x*(a - y)
            param a = 2 in [0.5, 2]
            state x = 1 in [-2, 2]
            state y = 0 in [-2, 2]
            """);

    assertLoop(diagram, HOMOCLINIC, "saddle-node", 1);
    assertThat(solutions(cycles(diagram).getFirst()))
        .allSatisfy(cycle ->
            assertThat(1 + Math.pow(2 * Math.PI / cycle.period(), 2))
                .isCloseTo(Math.pow(cycle.parameters()[0], 2), within(1e-8)));
  }

  @Test
  void canardExplosionOfVanDerPolHasNoBifurcation() {
    Diagram diagram =
        Diagrams.of(
            """
            x' = (y - x^3/3 + x)/0.01
            y' = a - x
            param a = 0 in [0.9, 1.1]
            state x = 0.5 in [-3, 3]
            state y = 0 in [-2, 2]
            """);

    assertThat(types(diagram)).isEmpty();
    assertThat(cycles(diagram)).hasSize(1);
    // The canards lie at 1 - e/8 - 3 e^2/32 - 173 e^3/1024, to within about e^4.
    assertThat(solutions(cycles(diagram).getFirst()))
        .filteredOn(cycle -> Math.abs(cycle.extremes().get(0)[0] + 0.5) < 1)
        .isNotEmpty()
        .allSatisfy(
            cycle -> assertThat(cycle.parameters()[0]).isCloseTo(0.99874045605, within(2e-8)));
  }

  @Test
  void subcriticalCanardHasOneFold() {
    Diagram diagram =
        Diagrams.of(
            """
            x' = x - x^3/3 - y + I
            y' = 0.02*(x + 0.7 - 0.8*y)
            param I = 0 in [0.2, 0.5]
            state x = 0.5 in [-3, 3]
            state y = 0 in [-2, 2]
            """);

    assertThat(types(diagram)).containsExactly(CYCLE_FOLD);
    assertThat(diagram.gaps()).isEmpty();
  }

  @Test
  @Tag("slow")
  void foldAtTheEndOfASlowCanardInThreeDimensionsIsFound() {
    Diagram diagram =
        Diagrams.of(
            """
            z = 1 - x - y - s
            x' = 5*z^2 - 2*x^2 - 10*x*y
            y' = q*z - 0.1*y - 10*x*y
            s' = 0.0675*(z - 0.4*s)
            param q = 1 in [0.5, 2]
            state x = 0.1 in [0, 1]
            state y = 0.1 in [0, 1]
            state s = 0.1 in [0, 1]
            """);

    // The first value is AUTO-07p's.
    assertThat(types(diagram)).containsExactly(CYCLE_FOLD, CYCLE_FOLD);
    assertThat(place(points(diagram).getFirst())).isCloseTo(1.0391629654, within(1e-9));
  }

  @Test
  void populationsThatFallVeryLowMakeNoHomoclinicOrbit() {
    Diagram diagram =
        Diagrams.of(
            """
            N' = N*(1 - N/K) - N*P/(1 + N)
            P' = 0.5*N*P/(1 + N) - 0.25*P
            param K = 4 in [0.5, 100]
            state N = 2 in [0, 100]
            state P = 1 in [0, 60]
            """);

    assertThat(types(diagram)).isEmpty();
    assertThat(cycles(diagram).getFirst().last()).isEqualTo(EndReason.LEFT_RANGE);
    assertThat(solutions(cycles(diagram).getFirst()).getLast().extremes().getFirst()[0])
        .isPositive()
        .isLessThan(1e-50);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1e6, 1e6", "1e-4, 1e-4", "1e6, 1e-4"})
  void pointsDoNotDependOnTheStatesUnits(double first, double second) {
    Diagram diagram =
        Diagrams.of(
            """
            v = V/%1$s
            w = W/%2$s
            V' = %1$s*(I - 0.5*(v + 0.5) - 2*w*(v + 0.7) - (1 + tanh((v + 0.01)/0.15))/2*(v - 1))
            W' = %2$s*1.15*((1 + tanh((v - 0.1)/0.145))/2 - w)*cosh((v - 0.1)/0.29)
            param I = 0 in [-0.05, 0.12]
            state V = 0 in [-0.8*%1$s, 0.6*%1$s]
            state W = 0 in [0, %2$s]
            """
                .formatted(first, second));

    // Morris and Lecar's model, with the values and digits that MatCont's manual prints.
    assertThat(types(diagram)).containsExactly(HOMOCLINIC, CYCLE_FOLD);
    assertThat(place(points(diagram).get(0))).isCloseTo(0.0729307, within(1e-7));
    assertThat(place(points(diagram).get(1))).isCloseTo(0.08456948, within(1e-8));
    assertThat(points(diagram).get(1).solution().period()).isCloseTo(4.222011, within(1e-6));
  }
}
