package org.trophic.equilibria;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophic.api.analysis.Window;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.api.result.Warning;

class DefaultWindowTest {
  private static Model model(String lines) {
    return Model.parse(lines.replace(';', '\n'));
  }

  private static DefaultWindow window(String lines) {
    return DefaultWindow.of(model(lines), new Window(Map.of()), () -> {});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x' = x*(x/4000 - 1)*(1 - x/90000); state x = 1            | 120000
          x' = x*(x/4000 - 1)*(1 - x/90000); state x = 1 in [0, 10] | 120000
          x' = 1e-12*x*(x/4000 - 1)*(1 - x/9e19); state x = 1       | 1.2e20
          x' = x*(1 - x/3e-9); state x = 1e-9                       | 4e-9
          """)
  void itHoldsEquilibriaFarFromTheOrbit(String lines, double end) {
    assertThat(window(lines).ranges()).containsExactly(new Range(0, end));
  }

  @Test
  void itHoldsAWholeRelaxationOscillation() {
    assertThat(window("x' = y; y' = 1000*(1 - x^2)*y - x; state x = 2, y = 0").ranges())
        .containsExactly(new Range(-2.5, 2.5), new Range(-2000, 2000));
  }

  @Test
  void aDeclaredRangeStaysThePictureAndAGivenOneIsALimit() {
    String lines = "x' = x*(1 - x/50); state x = 1 in [0, 10]";

    DefaultWindow given =
        DefaultWindow.of(model(lines), new Window(Map.of("x", new Range(2, 3))), () -> {});

    assertThat(window(lines).pictured()).containsExactly(new Range(0, 10));
    assertThat(window(lines).contains(new double[] {50})).isTrue();
    assertThat(given.ranges()).containsExactly(new Range(2, 3));
  }

  /** Each model has an equilibrium at which the last state is negative. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x' = x*(1 - x - y); y' = y*(x - 2); state x = 1, y = 1               | false
          x' = x*(1 - x - y); y' = y*(x - 2); state x = 1, y = 1 in [-0.1, 1]  | true
          x' = x*(1 - x - y); y' = y*(x - 0.5) - 0.01; state x = 1, y = 1      | false
          x(n+1) = 0.5*x*(1 - x); state x = 0.5                                | false
          x' = x*(1 - x); u' = x - 2 - u; state x = 0.5, u = 1                 | true
          x' = x*(1 - x); u' = -x - u; state x = 0.5, u = 1                    | true
          x' = x - x^3 - 0.1; state x = 1                                      | true
          """)
  void negativeValuesCountUnlessTheStateIsAPopulation(String lines, boolean negative) {
    assertThat(window(lines).ranges().getLast().from() < 0).isEqualTo(negative);
  }

  @Test
  void endlessEquilibriaGiveAWarning() {
    String pendulum = "x' = sin(x) + 0.5; state x = 1";

    assertThat(window(pendulum).ranges().getFirst().width()).isLessThan(200);
    assertThat(window(pendulum).warnings(model(pendulum)))
        .extracting(Warning::code)
        .containsExactly("beyond-window");
  }
}
