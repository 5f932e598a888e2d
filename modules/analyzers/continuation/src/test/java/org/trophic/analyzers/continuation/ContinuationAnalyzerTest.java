package org.trophic.analyzers.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.Warning;
import org.trophic.jobs.Runner;

class ContinuationAnalyzerTest {
  private static final String ENRICHED =
      "x' = x*(1 - x/K) - x*y/(1 + x); y' = y*(2*x/(1 + x) - 1); param K = 2; state x = 1; state y = 1";

  private static Result run(String lines, String... vary) {
    Options options = Options.none();
    for (String sweep : vary) {
      options = options.with("vary", sweep);
    }
    return Runner.run(new ContinuationAnalyzer(), Model.parse(lines.replace(';', '\n')), options);
  }

  private static List<String> texts(Table table, String column) {
    return IntStream.range(0, table.size()).mapToObj(table.column(column)::text).toList();
  }

  @Test
  void enrichmentAdmitsThePredatorAndThenDestabilisesIt() {
    Result result = run(ENRICHED, "K=0:5");

    Table points = result.table("points");
    assertThat(texts(points, "type")).containsExactly("branch-point", "hopf");
    assertThat(points.variable("K").toArray()).containsExactly(new double[] {1, 3}, within(1e-9));
    assertThat(texts(points, "criticality")).containsExactly("", "supercritical");
    assertThat(texts(result.table("ends"), "reason"))
        .containsOnly("left the range", "left the window");
    assertThat(result.isComplete()).isTrue();
    assertThat(result.findings())
        .contains("At K = 3: a supercritical Hopf point (x = 1, y = 1.33333).");
  }

  @Test
  void theCyclesOfAMapAreSaidToBeThoseThatWereFound() {
    Model logistic = Model.parse("x(n+1) = r*x*(1 - x)\nparam r = 3\nstate x = 0.3 in [0, 1]");
    Options along = Options.none().with("vary", "r=2.8:3.2");

    assertThat(
            Runner.run(new ContinuationAnalyzer(), logistic, along.with("cycles", "true"))
                .findings())
        .anyMatch(finding -> finding.contains("never stable"));
    assertThat(Runner.run(new ContinuationAnalyzer(), logistic, along).findings())
        .noneMatch(finding -> finding.contains("never stable"));
  }

  @Test
  void theSolidLineEndsExactlyAtTheHopfPoint() {
    Figure figure = run(ENRICHED, "K=2:5").figures().get(1);

    double[] solid =
        figure.layers().stream()
            .filter(
                layer -> layer.kind() == Layer.Kind.LINE && layer.look().dash() == Look.Dash.SOLID)
            .flatMapToDouble(layer -> Arrays.stream(layer.arrays().getFirst()))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    assertThat(figure.name()).isEqualTo("bifurcation-y");
    assertThat(solid[0]).isEqualTo(2);
    assertThat(solid[solid.length - 1]).isCloseTo(3, within(1e-9));
    assertThat(figure.layers().getLast().texts()).containsExactly("H");
  }

  /** The places are those of the example in MatCont's manual, which prints six decimals. */
  @Test
  void catalyticOxidationHasFivePointsOfCodimensionTwo() {
    Table points =
        run(
                "z = 1 - x - y - s; x' = 5*z^2 - 2*x^2 - 10*x*y; y' = q*z - 0.1*y - 10*x*y"
                    + "; s' = 0.0675*(z - k*s); param q = 1, k = 0.4"
                    + "; state x = 0.1 in [0, 1]; state y = 0.1 in [0, 1]; state s = 0.1 in [0, 1]",
                "q=0.5:2",
                "k=0.1:1.2")
            .table("points");

    assertThat(texts(points, "type"))
        .containsExactly(
            "generalized-hopf", "generalized-hopf", "cusp", "bogdanov-takens", "bogdanov-takens");
    assertThat(points.variable("q").toArray())
        .containsExactly(
            new double[] {0.891319, 0.924255, 1.006408, 1.161199, 1.417627}, within(1e-6));
  }

  @Test
  void aSeasonalMapIsFollowedThroughItsPeriod() {
    Table points =
        run("x(n+1) = r*(1 + 0.6*cos(pi*n))*x/(1 + x); param r = 1; state x = 0.3", "r=0.5:2")
            .table("points");

    // The growth over two steps is r^2 (1 - 0.36).
    assertThat(points.variable("r").toArray()).containsExactly(new double[] {1.25}, within(1e-9));
    assertThat(points.column("period").toArray()).containsExactly(2);
  }

  @Test
  void aTrendInTimeIsExplained() {
    Result result = run("x(n+1) = x*exp(r + 0.01*n - x); param r = 1; state x = 0.3", "r=0:2");

    assertThat(result.isComplete()).isFalse();
    assertThat(result.warnings()).extracting(Warning::code).containsExactly("time-dependent");
  }

  @Test
  void theWindowHoldsAStockThatSurvivesOnlyAtTheStartOfTheRange() {
    Table points =
        run("N' = 0.4*N*(1 - N/8e8) - H; param H = 0; state N = 1", "H=0:1e10").table("points");

    assertThat(points.variable("H").toArray()).containsExactly(new double[] {8e7}, within(1e-3));
  }

  @Test
  void aBranchThatOutgrowsTheWindowIsMentioned() {
    Model model = Model.parse("x' = x*(K - x)\nparam K = 1\nstate x = 1");
    Options options = Options.none().with("vary", "K=1:5").with("window", "x=0:3");

    Result result = Runner.run(new ContinuationAnalyzer(), model, options);

    assertThat(result.findings()).anyMatch(text -> text.contains("at K = 3, where x reaches 3."));
  }

  @Test
  void aSingleValueIsRefused() {
    assertThatThrownBy(() -> run(ENRICHED, "K=2"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("K=0:1");
  }
}
