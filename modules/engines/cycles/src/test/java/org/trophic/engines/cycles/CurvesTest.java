package org.trophic.engines.cycles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.trophic.engines.cycles.Diagrams.branches;
import static org.trophic.engines.cycles.Diagrams.solutions;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.trophic.continuation.diagram.Diagram;
import org.trophic.continuation.diagram.Solution;

/** The bifurcations of cycles in two parameters. */
class CurvesTest {
  private static List<Solution> onlyCurve(Diagram diagram, String object) {
    assertThat(diagram.gaps()).isEmpty();
    assertThat(branches(diagram, object)).hasSize(1);
    return solutions(branches(diagram, object).getFirst());
  }

  @Test
  void foldsOfCyclesLeaveTheGeneralizedHopfPointOnAParabola() {
    List<Solution> curve =
        onlyCurve(
            Diagrams.of(Diagrams.BAUTIN + "param a = 0 in [-0.5, 0.5], b = 1 in [-1, 1.2]"),
            "cycle-fold");

    assertThat(curve)
        .allSatisfy(at ->
            assertThat(at.parameters()[0])
                .isCloseTo(-Math.pow(at.parameters()[1], 2) / 4, within(1e-8)))
        .anyMatch(at -> Math.abs(at.parameters()[1]) < 1e-8)
        .anyMatch(at -> at.parameters()[1] == 1.2);
  }

  @Test
  @Tag("slow")
  void doublingsLieWhereTheRateIsZero() {
    String parameters = "p = (a - b^2)/4\nparam a = 0 in [-0.5, 1], b = 0 in [-0.8, 0.8], c = 1";

    assertThat(
            onlyCurve(Diagrams.withoutEquilibria(Diagrams.MOEBIUS + parameters), "period-doubling"))
        .allSatisfy(at ->
            assertThat(at.parameters()[0]).isCloseTo(Math.pow(at.parameters()[1], 2), within(1e-8)))
        .anyMatch(at -> at.parameters()[1] == -0.8)
        .anyMatch(at -> at.parameters()[1] == 0.8);
  }

  @Test
  void homoclinicCurveLeavesTheBogdanovTakensPointAsMelnikovPredicts() {
    Diagram diagram =
        Diagrams.of(
            """
            x' = y
            y' = a + b*x + x^2 - x*y
            param a = 0 in [-0.3, 0.1], b = 0 in [-1, 0.2]
            state x = 0 in [-2, 2]
            state y = 0 in [-2, 2]
            """);
    List<Solution> curve = onlyCurve(diagram, "homoclinic");

    assertThat(curve)
        .anyMatch(at -> Math.abs(at.parameters()[1]) < 1e-8)
        .anyMatch(at -> at.parameters()[1] == -1);
    // Melnikov's a = -6 b^2/25 has a relative error of the order of b.
    assertThat(curve)
        .filteredOn(at -> at.parameters()[1] < -0.005)
        .hasSizeGreaterThan(20)
        .allSatisfy(at ->
            assertThat(at.parameters()[0] / Math.pow(at.parameters()[1], 2))
                .isCloseTo(-0.24, within(-0.05 * at.parameters()[1])));
  }

  @Test
  void homoclinicCurveIsExactWhereTheOrbitIsALevelSetOfTheEnergy() {
    Diagram diagram =
        Diagrams.of(
            """
            x' = y
            y' = b*x - x^2 - y*(y^2/2 + x^3/3 - b*x^2/2 - a + b^2/10)
            param a = 0 in [-0.4, 0.4], b = 1 in [0.5, 1.5]
            state x = 0.8 in [-2, 3]
            state y = 0 in [-2, 2]
            """);

    assertThat(onlyCurve(diagram, "homoclinic"))
        .hasSizeGreaterThan(20)
        .allSatisfy(at ->
            assertThat(at.parameters()[0])
                .isCloseTo(Math.pow(at.parameters()[1], 2) / 10, within(1e-7)));
  }
}
