package org.trophic.analyzers.portrait;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.api.Catalogue;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.jobs.Priority;
import org.trophic.jobs.Runner;

class PortraitTest {
  private static Model model(String text) {
    return text.contains("=")
        ? Model.parse(text.replaceAll("; *", "\n"))
        : Catalogue.installed().model(text);
  }

  private static Result portrait(Model model, String... options) {
    Options all = Options.none();
    for (int k = 0; k < options.length; k += 2) {
      all = all.with(options[k], options[k + 1]);
    }
    return Runner.run(new Portrait(), model, all);
  }

  private static List<double[]> points(Result result, Model model, String kind) {
    Table curves = result.table("curves");
    return IntStream.range(0, curves.size())
        .filter(row -> curves.column("kind").text(row).equals(kind))
        .mapToObj(row -> curves.state(model, row))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " in [0, 1e7]", " in [0, 0.2]"})
  void aDeclaredRangeHidesNoCycle(String range) {
    // In polar coordinates about (2, 2), r' = r (1 - r^2) and the angle turns at the rate 1.
    Result result =
        portrait(
            model(
                "u = x - 2; v = y - 2; x' = u*(1 - u^2 - v^2) - v; y' = v*(1 - u^2 - v^2) + u; state x = 2.1%s, y = 2%s"
                    .formatted(range, range)));

    assertThat(result.table("cycles").column("period").toArray())
        .containsExactly(new double[] {2 * Math.PI}, within(1e-7));
  }

  private static List<String> legend(Figure figure) {
    return figure.layers().stream().map(layer -> layer.look().label()).toList();
  }

  @Test
  void unstableCycleHasThePeriodAndMultiplierOfItsReturnMap() {
    Model model = model("lg-predator-harvest").with("alpha", 0.481);
    Result result = portrait(model);
    Table cycles = result.table("cycles");
    assertThat(cycles.size()).isEqualTo(1);
    assertThat(cycles.column("stability").text(0)).isEqualTo("unstable");
    assertThat(cycles.column("period").number(0)).isCloseTo(78.83509132194, withinPercentage(1e-4));
    assertThat(cycles.column("multiplier").number(0))
        .isCloseTo(4.110927997242, withinPercentage(1e-3));
    assertThat(result.isComplete()).isTrue();
    assertThat(legend(result.figures().getFirst()))
        .contains("x nullcline", "stable manifold", "unstable cycle", "stable focus", "saddle");

    Result draft =
        Runner.builder()
            .priority(Priority.DRAFT)
            .build()
            .execute(new Portrait(), model, Options.none());
    assertThat(draft.table("cycles").column("period").toArray())
        .containsExactly(new double[] {78.835}, within(0.05));
  }

  @Test
  void cyclePastTwoSaddlesIsFoundOnce() {
    Table cycles =
        portrait(
                model(
                    "N' = 0.8*N*(1 - N/15) - 2.5*N*P/(N + 1); P' = 1.25*N*P/(N + 1) - 0.4*P; state N = 5 in [0, 16], P = 1 in [0, 10]"))
            .table("cycles");
    assertThat(cycles.column("period").toArray())
        .containsExactly(new double[] {83.58266}, within(1e-4));
    assertThat(cycles.column("stability").text(0)).isEqualTo("stable");
  }

  @Test
  void relaxationOscillatorGetsAWindowThatHoldsItsCycle() {
    Result result = portrait(model("x' = y; y' = 1000*(1 - x^2)*y - x; state x = 2, y = 0"));
    // Dorodnitsyn's series: (3 - 2 ln 2) mu + 7.0143 mu^(-1/3) - (2/3) ln(mu)/mu - 1.32/mu.
    assertThat(result.table("cycles").column("period").toArray())
        .containsExactly(new double[] {1614.4011}, within(1e-3));
    double top = result.table("cycles").column("max_y").number(0);
    assertThat(result.figures().getFirst().y().limits().orElseThrow().contains(top)).isTrue();
  }

  @Test
  void separatricesAreTheLevelCurveOfTheSaddle() {
    Model duffing = model("x' = y; y' = x - x^3; state x = 0.5 in [-2, 2], y = 0 in [-1, 1]");
    Result result = portrait(duffing);
    for (String kind : List.of("stable manifold", "unstable manifold")) {
      assertThat(points(result, duffing, kind))
          .allSatisfy(p ->
              assertThat(p[1] * p[1] - p[0] * p[0] + Math.pow(p[0], 4) / 2)
                  .isCloseTo(0, within(1e-5)))
          .anyMatch(p -> p[0] > 1.41)
          .anyMatch(p -> p[0] < -1.41);
    }
    assertThat(result.table("cycles").size()).isZero();
    assertThat(result.findings()).anyMatch(sentence -> sentence.contains("closed orbits"));
  }

  @Test
  void nullclinesIncludeTheAxesAndLeaveOutPoles() {
    Model model =
        model(
            "x' = x*(1 - x - y); y' = (y - x^2)/(x - 0.7); state x = 0.1 in [0, 1], y = 0.1 in [0, 1]");
    Result result = portrait(model, "orbits", "0");
    assertThat(points(result, model, "x nullcline"))
        .allMatch(p -> p[0] == 0 || Math.abs(1 - p[0] - p[1]) < 1e-6)
        .anyMatch(p -> p[0] == 0 && p[1] == 1)
        .anyMatch(p -> p[0] > 0.99);
    assertThat(points(result, model, "y nullcline"))
        .hasSizeGreaterThan(100)
        .allMatch(p -> Math.abs(p[1] - p[0] * p[0]) < 1e-6);
  }

  @Test
  void eachStartGivesAnOrbit() {
    Model model = model("lg-predator-harvest");
    Result result = portrait(model, "start", "x=0.05,y=0.9", "start", "x=1,y=0.5", "time", "2000");
    assertThat(points(result, model, "orbit"))
        .anyMatch(p -> Math.hypot(p[0], p[1] - 0.25) < 1e-6)
        .anyMatch(p -> Math.hypot(p[0] - 0.5, p[1] - 2.0 / 3) < 1e-6);
  }

  @Test
  void threeStatesGetAViewInSpaceAndTheShortestCycleOfTheChaos() {
    Result result = portrait(model("lorenz"));
    assertThat(result.figures())
        .extracting(Figure::name)
        .containsExactly("portrait", "portrait-x-y", "portrait-x-z", "portrait-y-z");
    assertThat(result.figures().getFirst().axes()).hasSize(3);
    // Viswanath, Nonlinearity 16 (2003), 1035-1056.
    assertThat(result.table("cycles").column("period").number(0))
        .isCloseTo(1.558652210716, within(1e-7));
    assertThat(result.table("cycles").column("multiplier").number(0))
        .isCloseTo(4.71295, within(1e-4));
    assertThat(result.isComplete()).isFalse();
  }

  @Test
  void statesOnTheAxesCanBeChosen() {
    Model chain =
        model("a' = -a; b' = a - b; c' = b - c; d' = c - d; state a = 1, b = 0, c = 0, d = 0");
    List<Figure> figures = portrait(chain, "states", "d,b").figures();
    assertThat(figures).hasSize(1);
    assertThat(figures.getFirst().x().name()).isEqualTo("d");
    assertThatThrownBy(() -> portrait(chain, "states", "a,a")).isInstanceOf(InputException.class);
  }

  @Test
  void phaseLinePointsAwayFromTheAlleeThreshold() {
    Figure line =
        portrait(model("x' = x*(x - 0.3)*(1 - x); state x = 0.5 in [0, 1.2]")).figures().getFirst();
    Layer arrows =
        line.layers().stream()
            .filter(layer -> layer.kind() == Layer.Kind.ARROWHEADS)
            .findFirst()
            .orElseThrow();
    assertThat(Arrays.stream(arrows.arrays().get(2)).map(Math::signum))
        .containsExactly(-1.0, 1.0, -1.0);
  }

  @Test
  void cobwebShowsTheTwoCycleOfTheLogisticMap() {
    Result result = portrait(model("logistic").with("r", 3.2));
    assertThat(result.table("cycles").column("period").toArray()).containsExactly(2);
    // The multiplier is 4 + 2r - r².
    assertThat(result.table("cycles").column("multiplier").number(0)).isCloseTo(0.16, within(1e-9));
    assertThat(legend(result.figures().getFirst())).contains("2-cycle", "first steps", "map");
  }

  @Test
  void henonAttractorHasItsKnownExtent() {
    Table attractor = portrait(model("henon")).table("attractor");
    var x = Arrays.stream(attractor.column("x").toArray()).summaryStatistics();
    assertThat(x.getCount()).isEqualTo(20_000);
    assertThat(x.getMin()).isCloseTo(-1.2847, within(1e-3));
    assertThat(x.getMax()).isCloseTo(1.2730, within(1e-3));
  }
}
