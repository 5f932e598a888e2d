package org.trophic.equilibria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.api.analysis.Window;
import org.trophic.api.model.Model;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Stability;

class SlidingSearchTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private static List<Equilibrium> sliding(String lines) {
    Model model = Model.parse(lines.replace(';', '\n'));
    DefaultWindow window = DefaultWindow.of(model, new Window(Map.of()), () -> {});
    Equilibria found = EquilibriumSearch.of(model, window.ranges()).withSliding().run();
    assertThat(found.gaps()).isEmpty();
    return found.found().stream().filter(Equilibrium::isSliding).toList();
  }

  private static double[] realParts(Equilibrium equilibrium) {
    return equilibrium.linearization().eigenvalues().stream().mapToDouble(Complex::re).toArray();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if(x > 0.6, 0.8*x, 0)",
        "if(x <= 0.6, 0, 0.8*x)",
        "0.8*x*(x >= 0.6)",
        "0.5*x*(1 + sign(x - 0.6))",
        "if(x > 0.6, 0.3*x, 0) - if(0.6 < x, 0.3*x, 0)",
        "if(x > 0.6 and x < 5, 0.8*x, 0)"
      })
  void aStockHasAnEquilibriumOnItsHarvestThreshold(String harvest) {
    List<Equilibrium> found = sliding("x' = x*(1 - x) - " + harvest + "; state x = 0.1");

    assertThat(found).hasSize(1);
    assertThat(found.getFirst().state()).containsExactly(0.6);
    assertThat(found.getFirst().stability()).isEqualTo(Stability.STABLE);
  }

  @Test
  void aThresholdThatBothSidesLeaveIsUnstable() {
    Equilibrium found = sliding("x' = if(x < 2, -x, x*(1 - x/5)); state x = 1").getFirst();

    assertThat(found.state()).containsExactly(2);
    assertThat(found.stability()).isEqualTo(Stability.UNSTABLE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x*(1 - x) - if(x > 0.6, 0.1*x, 0)",
        "x*(1 - x) - if(x > 0.5, x - 0.5, 0)",
        "if(x > 0, x*(1 - x), 0) - x/2"
      })
  void aThresholdThatOrbitsCrossOrThatHasNoJumpHoldsNothing(String rate) {
    assertThat(sliding("x' = " + rate + "; state x = 0.1")).isEmpty();
  }

  /**
   * On x = 0.6 the predator follows y' = y (0.4 - 2 y), whose equilibria have the eigenvalues ±0.4.
   */
  @Test
  void theMotionAlongTheSurfaceGivesTheOtherEigenvalue() {
    List<Equilibrium> found =
        sliding(
            "x' = x*(1 - x - y) - if(x > 0.6, x, 0); y' = y*(x - 0.2 - 2*y); state x = 0.1, y = 0.1");

    assertThat(found)
        .extracting(Equilibrium::stability)
        .containsExactly(Stability.SADDLE, Stability.STABLE);
    assertThat(found.getLast().state()).containsExactly(new double[] {0.6, 0.2}, within(1e-14));
    assertThat(realParts(found.getLast())[0]).isCloseTo(-0.4, within(1e-13));
    assertThat(realParts(found.getLast())[1]).isEqualTo(-INFINITY);
  }

  @Test
  void twoStocksHaveAnEquilibriumOnTwoThresholdsAtOnce() {
    List<Equilibrium> found =
        sliding(
            "x' = x*(1 - x - y/2) - if(x > 0.3, x, 0); y' = y*(1 - y - x/2) - if(y > 0.4, y, 0)"
                + "; state x = 0.1, y = 0.1");

    assertThat(found).hasSize(3);
    assertThat(found.getLast().state()).containsExactly(0.3, 0.4);
    assertThat(realParts(found.getLast())).containsExactly(-INFINITY, -INFINITY);
  }

  /**
   * With I held at 0.05 and S + I + R = 1, R' = I - R/4 = 0 and the one finite eigenvalue is -1/4.
   */
  @Test
  void aClosedEpidemicIsHeldAtItsAlarmLevel() {
    Equilibrium found =
        sliding(
                "S' = R/4 - b*S*I; I' = b*S*I - I; R' = I - R/4; b = if(I > 0.05, 0.5, 3)"
                    + "; state S = 0.99, I = 0.01, R = 0")
            .getFirst();

    assertThat(found.state()).containsExactly(new double[] {0.75, 0.05, 0.2}, within(1e-14));
    assertThat(found.stability()).isEqualTo(Stability.STABLE);
    assertThat(realParts(found)[0]).isZero();
    assertThat(realParts(found)[1]).isCloseTo(-0.25, within(1e-13));
  }
}
