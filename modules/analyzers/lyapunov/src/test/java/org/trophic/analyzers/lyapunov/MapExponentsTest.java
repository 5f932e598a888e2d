package org.trophic.analyzers.lyapunov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.api.result.Table;
import org.trophic.jobs.Runner;

class MapExponentsTest {
  private static final String RICKER = "x(n+1) = x*exp(r*(1 - x))\nparam r = 1\nstate x = 0.3\n";
  private static final String LOGISTIC = "x(n+1) = r*x*(1 - x)\nparam r = 4\nstate x = 0.3\n";
  private static final String HENON =
      "x(n+1) = 1 - a*x^2 + y\ny(n+1) = b*x\nparam a = 1.4, b = 0.3\nstate x = 0.1\nstate y = 0.1\n";

  private static Options options(String... pairs) {
    Options options = Options.none();
    for (int i = 0; i < pairs.length; i += 2) {
      options = options.with(pairs[i], pairs[i + 1]);
    }
    return options;
  }

  private static Table run(String model, String... pairs) {
    return Runner.run(new Lyapunov(), Model.parse(model), options(pairs)).table("lyapunov");
  }

  private static double cell(Table table, String column) {
    return table.column(column).number(0);
  }

  @Test
  void aSpeciesThatUnderflowsHasTheExponentOfItsRecovery() {
    // From y = 1000 the next y is 1000 exp(g - 1000), which is zero in doubles.
    String crash = RICKER + "y(n+1) = y*exp(g - y)\nparam g = 1\nstate y = 1000\n";

    // It recovers to y = g, where the derivative is 1 - g.
    assertThat(cell(run(crash, "set", "r=3,g=0.5"), "lambda2"))
        .isCloseTo(Math.log(0.5), within(1e-9));
    assertThat(run(crash, "set", "r=3,g=-1").column("status").text(0)).isEqualTo("ok");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1.5, 1.9, 1.999})
  void stableRickerExponentIsTheLogOfTheDerivativeAtEquilibrium(double r) {
    Table table = run(RICKER, "set", "r=" + r);

    // The derivative at x = 1 is 1 - r, and the equilibrium is refined, so only rounding is left.
    assertThat(cell(table, "lambda1")).isCloseTo(Math.log(Math.abs(1 - r)), within(1e-12));
    assertThat(table.column("status").text(0)).isEqualTo("ok");
  }

  @Test
  void theLogisticTwoCycleHasHalfTheLogOfItsMultiplier() {
    double r = 3.3;

    assertThat(cell(run(LOGISTIC, "set", "r=3.3"), "lambda1"))
        .isCloseTo(Math.log(Math.abs(4 + 2 * r - r * r)) / 2, within(1e-12));
  }

  @Test
  void theFullLogisticMapHasLogTwo() {
    // It is conjugate to the tent map, so the sum telescopes and the error falls as 1/steps.
    assertThat(cell(run(LOGISTIC), "lambda1")).isCloseTo(Math.log(2), within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 3e8, 1e-9})
  void henonHasItsPublishedSpectrumInAnyUnits(double unit) {
    Table table =
        run(
            "x(n+1) = K - 1.4*x^2/K + K*y\ny(n+1) = 0.3*x/K\nparam K = %s\nstate x = %s\nstate y = 0.1"
                .formatted(unit, 0.1 * unit));

    assertThat(cell(table, "lambda1")).isCloseTo(0.41922, within(4 * cell(table, "error1")));
    assertThat(cell(table, "error1")).isBetween(1e-5, 1e-3);
    assertThat(cell(table, "lambda1") + cell(table, "lambda2"))
        .isCloseTo(Math.log(0.3), within(1e-12));
    assertThat(cell(table, "dimension")).isCloseTo(1.2583, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 12})
  void aTriangularChainHasTheLogsOfItsDiagonal(int states) {
    var text = new StringBuilder("x1(n+1) = 4*x1*(1 - x1)\nstate x1 = 0.3\n");
    for (int i = 2; i <= states; i++) {
      text.append(
          "x%d(n+1) = x%d/%d + x%d\nstate x%d = 0.1\n".formatted(i, i, i * i * i, i - 1, i));
    }

    Table table = run(text.toString(), "steps", "20000", "transient", "200");

    assertThat(cell(table, "lambda1")).isCloseTo(Math.log(2), within(1e-3));
    for (int i = 2; i <= states; i++) {
      assertThat(cell(table, "lambda" + i)).isCloseTo(-3 * Math.log(i), within(1e-3));
    }
  }

  @Test
  void aContractionThatWouldUnderflowIsStillMeasured() {
    Table table =
        run(
            "x(n+1) = 4*x*(1 - x)\ny(n+1) = 1e-40*y + x\nstate x = 0.3\nstate y = 1",
            "steps",
            "5000");

    assertThat(cell(table, "lambda2")).isCloseTo(Math.log(1e-40), within(0.01));
  }

  @Test
  void aSingularJacobianGivesMinusInfinity() {
    Table table =
        run(
            "s = x + y\nx(n+1) = 0.3*3.9*s*(1 - s)\ny(n+1) = 0.7*3.9*s*(1 - s)\nstate x = 0.1\nstate y = 0.2");

    assertThat(cell(table, "lambda1")).isCloseTo(0.496, within(0.005));
    assertThat(cell(table, "lambda2")).isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void aForcedMapHasTheMeanOfItsRates() {
    Table table = run("x(n+1) = (0.5 + 0.3*cos(pi*n))*x + 1\nstate x = 1");

    assertThat(cell(table, "lambda1")).isCloseTo(Math.log(0.8 * 0.2) / 2, within(1e-9));
  }

  @Test
  void multiplicativeNoiseHasItsMeanLogarithm() {
    Table table = run("x(n+1) = exp(-0.3 + 0.5*xi)*x + 1\nnoise xi\nstate x = 1");

    assertThat(cell(table, "lambda1")).isCloseTo(-0.3, within(4 * 0.5 / Math.sqrt(1e6)));
    assertThat(cell(table, "error1")).isCloseTo(0.5 / Math.sqrt(1e6), within(3e-4));
  }

  @Test
  void givenStepsAreExact() {
    // These are the derivatives at 0.3 and 0.84, the first two points of the orbit.
    Table table = run(LOGISTIC, "transient", "0", "steps", "2");

    assertThat(cell(table, "lambda1")).isCloseTo(Math.log(1.6 * 2.72) / 2, within(1e-12));
    assertThat(table.column("status").text(0)).isEqualTo("undecided");
  }

  @Test
  void anOrbitThatRoundingPutsOnARepellerIsNotTrusted() {
    Table table = run("x(n+1) = 2*min(x, 1 - x)\nstate x = 0.3");

    assertThat(table.column("status").text(0)).isEqualTo("undecided");
  }

  @Test
  void anEscapingOrbitSpoilsOnlyItsOwnRow() {
    Table table = run(LOGISTIC, "vary", "r=2.5,4.5,3.3");

    assertThat(table.column("status").text(1)).isEqualTo("diverged");
    assertThat(table.column("lambda1").number(1)).isNaN();
    assertThat(table.column("lambda1").number(0)).isCloseTo(Math.log(0.5), within(1e-12));
    assertThat(table.column("status").text(2)).isEqualTo("ok");
  }

  @Test
  void aValueHasTheSameDigitsWhateverItsNeighboursAndTheThreads() {
    Model henon = Model.parse(HENON);
    double[] wide =
        Runner.builder()
            .threads(3)
            .build()
            .execute(new Lyapunov(), henon, options("vary", "a=1:1.5:501"))
            .table("lyapunov")
            .column("lambda1")
            .toArray();
    double[] narrow =
        Runner.builder()
            .threads(1)
            .build()
            .execute(new Lyapunov(), henon, options("vary", "a=1.301:1.45:150"))
            .table("lyapunov")
            .column("lambda1")
            .toArray();

    assertThat(Arrays.toString(narrow))
        .isEqualTo(Arrays.toString(Arrays.copyOfRange(wide, 301, 451)));
  }

  @Test
  void refusesMoreExponentsThanStatesAndHalfSteps() {
    assertThatThrownBy(() -> run(HENON, "exponents", "3"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("only 2");
    assertThatThrownBy(() -> run(HENON, "transient", "2.5"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("whole steps");
  }
}
