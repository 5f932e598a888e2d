package org.trophic.continuation.steady;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.trophic.continuation.diagram.BifurcationType.BOGDANOV_TAKENS;
import static org.trophic.continuation.diagram.BifurcationType.BRANCH_POINT;
import static org.trophic.continuation.diagram.BifurcationType.CHENCINER;
import static org.trophic.continuation.diagram.BifurcationType.CUSP;
import static org.trophic.continuation.diagram.BifurcationType.DOUBLE_HOPF;
import static org.trophic.continuation.diagram.BifurcationType.FOLD_FLIP;
import static org.trophic.continuation.diagram.BifurcationType.GENERALIZED_FLIP;
import static org.trophic.continuation.diagram.BifurcationType.GENERALIZED_HOPF;
import static org.trophic.continuation.diagram.BifurcationType.RESONANCE_1_1;
import static org.trophic.continuation.diagram.BifurcationType.RESONANCE_1_2;
import static org.trophic.continuation.diagram.BifurcationType.RESONANCE_1_3;
import static org.trophic.continuation.diagram.BifurcationType.RESONANCE_1_4;
import static org.trophic.continuation.diagram.BifurcationType.ZERO_HOPF;
import static org.trophic.continuation.steady.Diagrams.around;
import static org.trophic.continuation.steady.Diagrams.only;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.trophic.continuation.EndReason;
import org.trophic.continuation.diagram.Branch;
import org.trophic.continuation.diagram.Criticality;
import org.trophic.continuation.diagram.Diagram;
import org.trophic.continuation.diagram.NormalForm;
import org.trophic.continuation.diagram.Solution;

/** Each type of codimension two, on a model for which its place and coefficients are known. */
class TwoParametersTest {
  /**
   * A normal form is written in u and v, and x = u + v^2 transforms it, so that every term
   * contributes.
   */
  private static final String BENT = "u = x - y^2; v = y; r = u^2 + v^2; ";

  private static Diagram near(String lines, String... states) {
    return Diagrams.of(lines + around(1, states), -0.3, 0.4, -0.5, 0.4);
  }

  @Test
  void aHopfCurveEndsAtABogdanovTakensPoint() {
    Diagram diagram = near(BENT + "w = a + b*u + 2*u^2 - 3*u*v; x' = v + 2*y*w; y' = w", "x", "y");

    NormalForm form = only(diagram, BOGDANOV_TAKENS, 0, 0);
    assertThat(new double[] {form.coefficient(), form.coefficient2()})
        .containsExactly(new double[] {2, -3}, within(1e-8));
    assertThat(form.criticality()).isEqualTo(Criticality.SUPERCRITICAL);
    assertThat(diagram.branches())
        .filteredOn(branch -> branch.object().equals("hopf"))
        .singleElement()
        .satisfies(
            hopf -> assertThat(List.of(hopf.first(), hopf.last())).contains(EndReason.BIFURCATION))
        .satisfies(hopf ->
            assertThat(hopf.samples()).allMatch(at -> at.solution().parameters()[1] < 1e-9));
  }

  @Test
  void aCuspCountsWhatTheCentreManifoldAdds() {
    // On the manifold y = x^2, so x y adds 1 to the cubic coefficient.
    Diagram diagram = near("x' = a + b*x - 3*x^3 + x*y; y' = x^2 - y", "x", "y");

    assertThat(only(diagram, CUSP, 0, 0).coefficient()).isCloseTo(-2, within(1e-8));
    assertThat(diagram.points()).hasSize(1);
  }

  @Test
  void aGeneralizedHopfPointHasItsSecondLyapunovCoefficient() {
    Diagram diagram =
        near(
            BENT + "g = a + b*r - 3*r^2; s = 2 + r; w = s*u + g*v; x' = g*u - s*v + 2*y*w; y' = w",
            "x",
            "y");

    // With r = 2 |z|^2 the quintic term is -12, and it is divided by the frequency 2.
    assertThat(only(diagram, GENERALIZED_HOPF, 0, 0).coefficient()).isCloseTo(-6, within(1e-7));
  }

  @Test
  void aGeneralizedFlipHasItsQuinticCoefficient() {
    Diagram diagram =
        near("u = x/(1 + x/4); f = (a - 1)*u + b*u^3 + 0.5*u^5; x(n+1) = f/(1 - f/4)", "x");

    assertThat(only(diagram, GENERALIZED_FLIP, 0, 0).coefficient()).isCloseTo(0.5, within(1e-8));
  }

  @Test
  void aChencinerPointHasItsSecondCoefficient() {
    Diagram diagram =
        near(
            BENT
                + "g = 1 + a + b*r - 3*r^2; s = 1 + r; w = g*(u*sin(s) + v*cos(s))"
                + "; x(n+1) = g*(u*cos(s) - v*sin(s)) + w^2; y(n+1) = w",
            "x",
            "y");

    // The twist adds nothing to the modulus, whose quintic term is -3 (2 |z|^2)^2.
    assertThat(only(diagram, CHENCINER, 0, 0).coefficient()).isCloseTo(-12, within(1e-7));
  }

  @Test
  void aTranscriticalCurveTurnsPitchforkWhereItsFoldCurveStarts() {
    Diagram diagram =
        Diagrams.of("x' = x*(a + b*x - x^2); state x = 0 in [0, 2]", -0.3, 0.4, -0.5, 0.4);

    assertThat(diagram.branches())
        .extracting(Branch::object)
        .containsExactlyInAnyOrder("fold", "branch-point");
    assertThat(only(diagram, BRANCH_POINT, 0, 0).kind()).isEqualTo("pitchfork");
    assertThat(diagram.points()).hasSize(1);
  }

  @Test
  void roundingNearASingularOriginInventsNoPoints() {
    Diagram diagram =
        Diagrams.of(
            "x' = x*(1 - x) - a*x*y/(x + y); y' = y*(x/(x + y) - b); state x = 1 in [0, 2]; state y = 1 in [0, 2]",
            0,
            3,
            0,
            1.2);

    assertThat(diagram.branches()).extracting(Branch::object).contains("hopf");
    assertThat(diagram.points()).isEmpty();
  }

  @Test
  void aZeroHopfPointIsNoGeneralizedHopfPoint() {
    Diagram diagram =
        near("x' = a + x^2 + y^2 + z^2; y' = (b + x)*y - z; z' = y + (b + x)*z", "x", "y", "z");

    assertThat(only(diagram, ZERO_HOPF, 0, 0).frequency()).isCloseTo(1, within(1e-9));
    assertThat(diagram.points()).hasSize(1);
  }

  @Test
  void twoHopfCurvesCrossAtADoubleHopfPoint() {
    Diagram diagram =
        near(
            "x' = a*x - y - x^3 + z^2; y' = x + a*y; z' = (a + b)*z - pi*w - z^3; w' = pi*z + (a + b)*w + x^2",
            "x",
            "y",
            "z",
            "w");

    only(diagram, DOUBLE_HOPF, 0, 0);
  }

  /** At the fixed point (s, s) the trace is -2.5 s, and the determinant is b + 0.5 s. */
  @Test
  void theGeneralizedHenonMapHasAllStrongResonancesAndAFoldFlip() {
    Diagram diagram =
        Diagrams.of(
            "x(n+1) = y; y(n+1) = a - b*x - y^2 - 0.5*x*y" + around(4, "x", "y"),
            -1.5,
            5,
            -1.5,
            2.5);

    only(diagram, RESONANCE_1_1, henon(2, 1));
    only(diagram, RESONANCE_1_2, henon(-2, 1));
    only(diagram, RESONANCE_1_3, henon(-1, 1));
    only(diagram, RESONANCE_1_4, henon(0, 1));
    only(diagram, FOLD_FLIP, henon(0, -1));
    assertThat(diagram.points()).hasSize(5);
  }

  private static double[] henon(double trace, double determinant) {
    double s = -trace / 2.5;
    double b = determinant - 0.5 * s;
    return new double[] {s * (1 + b) + 1.5 * s * s, b};
  }

  @Test
  void theFlipCurveOfTheHenonTwoCycleIsItsParabola() {
    Diagram diagram =
        Diagrams.withCycles(
            "x(n+1) = 1 - a*x^2 + y; y(n+1) = b*x" + around(4, "x", "y"), 0.2, 2, -0.5, 0.5);

    List<Solution> curve =
        diagram.branches().stream()
            .flatMap(branch -> branch.samples().stream().map(Branch.Sample::solution))
            .filter(solution -> solution.period() == 2)
            .toList();
    assertThat(curve)
        .hasSizeGreaterThan(20)
        .allSatisfy(at -> {
          double b = at.parameters()[1];
          assertThat(at.parameters()[0]).isCloseTo((5 - 6 * b + 5 * b * b) / 4, within(1e-8));
        });
  }
}
