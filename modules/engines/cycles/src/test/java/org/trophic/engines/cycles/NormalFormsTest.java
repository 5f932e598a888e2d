package org.trophic.engines.cycles;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.trophic.continuation.diagram.BifurcationType.CYCLE_BRANCH_POINT;
import static org.trophic.continuation.diagram.BifurcationType.CYCLE_FOLD;
import static org.trophic.continuation.diagram.BifurcationType.PERIOD_DOUBLING;
import static org.trophic.continuation.diagram.BifurcationType.TORUS;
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
import org.trophic.continuation.diagram.Bifurcation;
import org.trophic.continuation.diagram.Branch;
import org.trophic.continuation.diagram.Criticality;
import org.trophic.continuation.diagram.Diagram;
import org.trophic.continuation.diagram.Solution;
import org.trophic.numerics.Stability;

/** Systems whose cycles are known in closed form. Points are promised to 1e-8. */
class NormalFormsTest {
  @Test
  void bautinCyclesHaveTheirRadiusPeriodMultiplierAndFold() {
    Diagram diagram = Diagrams.of(Diagrams.BAUTIN + "param a = 0 in [-0.5, 0.5], b = 1");

    assertThat(types(diagram)).containsExactly(CYCLE_FOLD);
    assertThat(place(points(diagram).getFirst())).isCloseTo(-0.25, within(1e-9));
    assertThat(cycles(diagram)).hasSize(1);
    Branch branch = cycles(diagram).getFirst();
    assertThat(branch.last()).isEqualTo(EndReason.LEFT_RANGE);
    for (Branch.Sample sample : branch.samples().subList(1, branch.samples().size())) {
      Solution cycle = sample.solution();
      double s = Math.pow(cycle.extremes().get(1)[0], 2);
      // Extremes are read between the nodes, where the mesh is good to 1e-7.
      assertThat(cycle.parameters()[0]).isCloseTo(s * s - s, within(5e-7));
      assertThat(cycle.period()).isCloseTo(2 * PI, within(1e-9));
      assertThat(Math.log(cycle.eigenvalues().getFirst().re()))
          .isCloseTo(4 * PI * s * (1 - 2 * s), within(2e-5));
      if (Math.abs(s - 0.5) > 1e-3) {
        assertThat(sample.stability()).isEqualTo(s > 0.5 ? Stability.STABLE : Stability.UNSTABLE);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1, SUPERCRITICAL", "-1, SUBCRITICAL"})
  void moebiusBandDoublesWhereItsRateIsZero(int damping, Criticality criticality) {
    Diagram diagram =
        Diagrams.withoutEquilibria(
            Diagrams.MOEBIUS + "param p = 0 in [-0.2, 0.25], c = " + damping);

    assertThat(types(diagram)).containsExactly(PERIOD_DOUBLING);
    assertThat(place(points(diagram).getFirst())).isCloseTo(0, within(1e-9));
    assertThat(points(diagram).getFirst().form().criticality()).isEqualTo(criticality);
    assertThat(cycles(diagram)).hasSize(2);
    for (Solution cycle : solutions(cycles(diagram).getFirst())) {
      double p = cycle.parameters()[0];
      assertThat(cycle.eigenvalues().get(0).re() / -Math.exp(2 * PI * p))
          .isCloseTo(1, within(1e-7));
      assertThat(cycle.eigenvalues().get(1).re() / -Math.exp(2 * PI * (p - 2)))
          .isCloseTo(1, within(1e-7));
    }
    for (Solution doubled : solutions(cycles(diagram).getLast())) {
      assertThat(doubled.period()).isCloseTo(4 * PI, within(1e-8));
      assertThat(Math.pow(doubled.extremes().get(1)[2], 2))
          .isCloseTo(doubled.parameters()[0] / damping, within(1e-7));
    }
  }

  @Test
  void torusPointHasTheAngleOfTheSecondOscillator() {
    Diagram diagram =
        Diagrams.of(
            Diagrams.CIRCLE
                + """
                u' = (p - 0.3)*u - 0.37*v + 0.1*x
                v' = (p - 0.3)*v + 0.37*u
                param p = 0 in [0, 1]
                state u = 0 in [-1, 1]
                state v = 0 in [-1, 1]
                """);

    assertThat(types(diagram)).containsExactly(TORUS);
    assertThat(place(points(diagram).getFirst())).isCloseTo(0.3, within(1e-9));
    assertThat(points(diagram).getFirst().form().frequency())
        .isCloseTo(2 * PI * 0.37, within(1e-8));
  }

  @Test
  void neutralSaddleCycleIsNoTorusPoint() {
    // The multipliers exp(-4 pi) and exp(2 pi p) have the product 1 at p = 2.
    Diagram diagram =
        Diagrams.of(Diagrams.CIRCLE + "z' = p*z\nparam p = 0 in [-1, 3]\nstate z = 0 in [-1, 1]");

    assertThat(solutions(cycles(diagram).getFirst())).anyMatch(cycle -> cycle.parameters()[0] == 3);
    assertThat(types(diagram)).containsExactly(CYCLE_BRANCH_POINT);
  }

  @ParameterizedTest
  @CsvSource({
    "z, 0, transcritical, 2",
    "z, -2, transcritical, 3",
    "z^2, -2, pitchfork, 3",
    "z^2, 0, pitchfork, 2"
  })
  void branchPointHasItsKindAndItsBranches(String crowding, int lowest, String kind, int branches) {
    Diagram diagram =
        Diagrams.of(
            Diagrams.CIRCLE
                + "z' = z*(p - x^2 - %s)\nparam p = 0 in [0, 1]\nstate z = 0.1 in [%d, 2]"
                    .formatted(crowding, lowest));

    // A rare z grows at p less the mean of cos^2.
    assertThat(types(diagram)).containsExactly(CYCLE_BRANCH_POINT);
    Bifurcation point = points(diagram).getFirst();
    assertThat(place(point)).isCloseTo(0.5, within(1e-8));
    assertThat(point.form().kind()).isEqualTo(kind);
    assertThat(cycles(diagram)).hasSize(branches);
    assertThat(diagram.gaps()).isEmpty();
  }

  @Test
  void twoDoublingsWithinOneStepAreBothFound() {
    Diagram diagram =
        Diagrams.withoutEquilibria(
            Diagrams.MOEBIUS + "p = 1e-6 - (q - 0.123)^2\nparam q = 0 in [-1, 1], c = 1");

    assertThat(types(diagram)).containsExactly(PERIOD_DOUBLING, PERIOD_DOUBLING);
    assertThat(place(points(diagram).get(0))).isCloseTo(0.122, within(1e-7));
    assertThat(place(points(diagram).get(1))).isCloseTo(0.124, within(1e-7));
    assertThat(cycles(diagram)).hasSize(2);
  }

  @Test
  void branchBetweenTwoHopfPointsIsListedOnce() {
    Diagram diagram =
        Diagrams.of(Diagrams.BAUTIN + "a = 0.25 - q^2\nparam q = 0 in [-1, 1], b = -1");

    assertThat(types(diagram)).isEmpty();
    assertThat(cycles(diagram))
        .singleElement()
        .extracting(Branch::first, Branch::last)
        .containsOnly(EndReason.COLLAPSED);
    assertThat(solutions(cycles(diagram).getFirst()).getLast().parameters()[0])
        .isCloseTo(0.5, within(1e-5));
  }

  @Test
  void isolatedRingOfCyclesClosesWithTwoFolds() {
    Diagram diagram =
        Diagrams.of(Diagrams.BAUTIN + "a = -0.16 - q^2\nparam q = 0 in [-0.5, 0.5], b = 1");

    assertThat(cycles(diagram))
        .singleElement()
        .extracting(Branch::last)
        .isEqualTo(EndReason.CLOSED);
    assertThat(types(diagram)).containsExactly(CYCLE_FOLD, CYCLE_FOLD);
    assertThat(place(points(diagram).get(0))).isCloseTo(-0.3, within(1e-9));
    assertThat(place(points(diagram).get(1))).isCloseTo(0.3, within(1e-9));
  }

  @Test
  @Tag("slow")
  void stiffCycleKeepsItsSlowMultiplier() {
    Diagram diagram =
        Diagrams.of(
            Diagrams.CIRCLE
                + "z' = k*(x^2 - z)\nparam k = 1 in [10, 3000]\nstate z = 1 in [-1, 2]");

    assertThat(types(diagram)).isEmpty();
    assertThat(solutions(cycles(diagram).getFirst()))
        .allSatisfy(cycle ->
            assertThat(Math.log(cycle.eigenvalues().getFirst().re()))
                .isCloseTo(-4 * PI, within(1e-6)));
  }
}
