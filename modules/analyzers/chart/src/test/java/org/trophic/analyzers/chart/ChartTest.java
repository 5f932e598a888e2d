package org.trophic.analyzers.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Options;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.model.Model;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.jobs.Runner;
import org.trophic.orbits.sweeps.ParameterGrid;

class ChartTest {
  private static final String HENON =
      "x(n+1) = 1 - a*x^2 + y\ny(n+1) = b*x\nparam a = 1, b = 0.3\nstate x = 0.1\nstate y = 0.1";

  private static Result run(String model, String show, String first, String second) {
    Options options = Options.none().with("show", show).with("vary", first).with("vary", second);
    return Runner.run(new Chart(), Model.parse(model), options);
  }

  /**
   * Checks each cell that is decided against its period, where one is known, and counts the rest.
   */
  private static int undecided(Table chart, int[] expected) {
    int undecided = 0;
    for (int row = 0; row < chart.size(); row++) {
      if (chart.column("regime").text(row).equals("undecided")) {
        undecided++;
      } else if (expected[row] > 0) {
        assertThat(chart.column("period").number(row)).as("row %s", row).isEqualTo(expected[row]);
      }
    }
    return undecided;
  }

  @Test
  void henonHasItsFlipsWhereTheClosedFormsPutThem() {
    Table chart = run(HENON, "regime", "a=0.05:1.1:151", "b=0:0.35:71").table("chart");
    int[] expected =
        IntStream.range(0, chart.size())
            .map(row -> {
              double a = chart.variable("a").number(row);
              double b = chart.variable("b").number(row);
              double second = (1 - b) * (1 - b) + (1 + b) * (1 + b) / 4;
              return a < 0.75 * (1 - b) * (1 - b) ? 1 : a < second ? 2 : a < second + 0.02 ? 4 : 0;
            })
            .toArray();

    assertThat(undecided(chart, expected)).isLessThan(chart.size() / 200);
  }

  @Test
  void theEndOfHenonsCascadeIsNotQuasiperiodic() {
    // The map shrinks areas everywhere, so it has no closed invariant curve.
    Table chart = run(HENON, "regime", "a=1.27:1.32:150", "b=0.06:0.09:70").table("chart");

    assertThat(IntStream.range(0, chart.size()).mapToObj(chart.column("regime")::text).distinct())
        .contains("periodic", "chaotic")
        .doesNotContain("quasiperiodic");
  }

  @Test
  void noRickerCellNextToAFlipHasAWrongPeriod() {
    String ricker = "x(n+1) = x*exp(r*(1 - x/K))\nparam r = 2, K = 1\nstate x = 0.3";
    for (double flip : new double[] {2, 2.526467725}) {
      Table chart =
          run(ricker, "regime", "r=" + (flip - 2e-3) + ":" + (flip + 2e-3) + ":200", "K=0.5:2:3")
              .table("chart");
      int below = flip == 2 ? 1 : 2;
      int[] expected =
          IntStream.range(0, chart.size())
              .map(row -> chart.variable("r").number(row) < flip ? below : 2 * below)
              .toArray();

      assertThat(undecided(chart, expected)).isLessThan(chart.size() / 10);
    }
  }

  @Test
  void theCircleMapHasItsTonguesAndNoChaosWhileItIsInvertible() {
    String circle =
        "x(n+1) = mod(x + w - K*sin(2*pi*x)/(2*pi), 1)\nparam w = 0.1, K = 0.5\nstate x = 0.3";

    Table chart = run(circle, "regime", "w=0.013:0.513:26", "K=0.2:0.8:4").table("chart");

    for (int row = 0; row < chart.size(); row++) {
      boolean locked =
          chart.variable("w").number(row) < chart.variable("K").number(row) / (2 * Math.PI);
      assertThat(chart.column("regime").text(row))
          .isIn(locked ? List.of("fixed") : List.of("quasiperiodic", "periodic", "undecided"));
    }
    assertThat(
            IntStream.range(0, chart.size())
                .filter(row -> chart.column("regime").text(row).equals("quasiperiodic"))
                .count())
        .isGreaterThan(chart.size() / 2);
  }

  @Test
  void aFlowsChartHasItsHopfCurveAndItsExtinctions() {
    String model =
        "x' = x*(1 - x/K) - x*y/(1 + x)\ny' = y*(x/(1 + x) - d)\nparam K = 2, d = 0.4\nstate x = 0.5\nstate y = 0.5";

    Table chart = run(model, "regime", "K=0.55:4.55:5", "d=0.3:0.6:4").table("chart");

    for (int row = 0; row < chart.size(); row++) {
      double capacity = chart.variable("K").number(row);
      double prey = 1 / (1 / chart.variable("d").number(row) - 1);
      assertThat(chart.column("regime").text(row))
          .isEqualTo(capacity > 1 + 2 * prey ? "periodic" : "fixed");
      assertThat(chart.column("extinct").text(row)).isEqualTo(capacity < prey ? "y" : "");
    }
  }

  @Test
  void theChartOfExponentsHasTheDerivativeAtEachFixedPoint() {
    Table chart =
        run(
                "x(n+1) = a*b*x + 1\nparam a = 1, b = 1\nstate x = 1",
                "lyapunov",
                "a=0.1:0.9:9",
                "b=0.5,0.25")
            .table("chart");

    for (int row = 0; row < chart.size(); row++) {
      double derivative = chart.variable("a").number(row) * chart.variable("b").number(row);
      assertThat(chart.column("lambda1").number(row))
          .isCloseTo(Math.log(derivative), within(1e-12));
    }
  }

  @Test
  void theCuspHasThreeEquilibriaInsideItsFoldsAlsoWhereCellsAreInferred() {
    String cusp = "x' = a + b*x - x^3\nparam a = 0, b = 0\nstate x = 0.1 in [-3, 3]";

    Result result = run(cusp, "equilibria", "a=-1.01:0.97", "b=-0.51:1.5");

    Table chart = result.table("chart");
    for (int row = 0; row < chart.size(); row++) {
      double a = chart.variable("a").number(row);
      double b = chart.variable("b").number(row);
      // The tip of the cusp is thinner than the coarse cells, which inference is documented to
      // miss.
      if (b > 0.3 || b < 0) {
        assertThat(chart.column("equilibria").number(row))
            .isEqualTo(4 * b * b * b > 27 * a * a ? 3 : 1);
      }
    }
    assertThat(result.table("regions").column("stable").toArray()).containsExactly(1, 2);
    assertThat(chart.column("inferred").toArray()).contains(0, 1);
  }

  @Property(tries = 40, seed = "3")
  void theOrderFromCoarseToFineVisitsEveryCellOnce(
      @ForAll @IntRange(min = 1, max = 300) int width,
      @ForAll @IntRange(min = 1, max = 150) int height) {
    List<Sweep> sweeps =
        List.of(Sweep.of("a", new double[width]), Sweep.of("b", new double[height]));
    var plane = new CellOrder(new ParameterGrid(Model.parse(HENON), sweeps, 2, Long.MAX_VALUE));

    assertThat(
            IntStream.range(0, width * height).map(plane::cellAt).map(plane::positionOf).toArray())
        .isEqualTo(IntStream.range(0, width * height).toArray());
    for (int done : new int[] {0, 1, width * height / 5, width * height - 1}) {
      ChartRows rows = ChartRows.of(plane, done);
      assertThat(IntStream.range(0, rows.count()).map(rows.cellOf()).toArray())
          .isEqualTo(IntStream.range(0, done).map(plane::cellAt).sorted().toArray());
    }
    assertThat(IntStream.range(0, width * height).map(plane::cellAt).sorted().toArray())
        .isEqualTo(IntStream.range(0, width * height).toArray());
  }

  @Test
  void aGridPastTheLimitIsRefusedWithItsSize() {
    assertThatThrownBy(() -> run(HENON, "regime", "a=0:1:1000000", "b=0:1:1000000"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("1000000 by 1000000");
  }
}
