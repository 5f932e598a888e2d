package org.trophic.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.trophic.api.InputException;
import org.trophic.api.format.ExportSettings;
import org.trophic.api.model.Range;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Column;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;

class FiguresTest {
  private static final ExportSettings DEFAULTS = ExportSettings.defaults();
  private static final Axis PREY = Axis.of(Axis.Role.STATE, "x", "prey");
  private static final Result RESULT =
      Result.of(
              Table.of(
                  "trajectory",
                  List.of(
                      Column.numbers("t", new double[] {0, 1}),
                      Column.variable("x", new double[] {3, 4}),
                      Column.variable("y", new double[] {5, 6}))))
          .withFigures(List.of(series(3, 4)));

  private static Figure series(double... values) {
    var times = new double[values.length];
    Arrays.setAll(times, i -> i);
    return Figure.of("series", "Series", Axis.time(), PREY, List.of(Layer.line(times, values)));
  }

  @Test
  void axesPickAFigureOrElseColumns() {
    assertThat(Figures.choose(RESULT, DEFAULTS.withAxes(List.of("t", "x"))).name())
        .isEqualTo("series");

    Figure made = Figures.choose(RESULT, DEFAULTS.withAxes(List.of("y", "x")));

    assertThat(made.y().label()).isEqualTo("prey");
    assertThat(made.layers().getFirst().kind()).isEqualTo(Layer.Kind.POINTS);
    assertThat(made.layers().getFirst().arrays().getFirst()).containsExactly(5, 6);
  }

  @Test
  void whatIsMissingIsRefusedWithWhatThereIs() {
    refused(DEFAULTS.withFigure("orbit"), "The figures are: series");
    refused(DEFAULTS.withAxes(List.of("t", "z")), "trajectory (t, x, y)");
    refused(DEFAULTS.withLimits("y", new Range(0, 1)), "(axes t, x) has no axis \"y\"");
    refused(DEFAULTS.withLogarithmic(List.of("x")).withLimits("x", new Range(0, 1)), "positive");
  }

  private static void refused(ExportSettings settings, String message) {
    assertThatThrownBy(() -> Figures.choose(RESULT, settings))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aValueNearOverflowIsOffScaleButALargeStockThatDiesOutIsNot() {
    var values = new double[100];
    values[0] = 3e8;
    values[50] = 1e250;
    values[51] = Double.NEGATIVE_INFINITY;

    Extent extent = Extent.of(series(values), 1);

    assertThat(extent.range().to()).isBetween(3e8, 3.3e8);
    assertThat(extent.offScale()).isEqualTo(1);
    assertThat(Extent.of(series(1e20, 3e20), 1).range().contains(3e20)).isTrue();
  }

  @Test
  void sharedAxesHoldTheDataOfAllPanelsAndIgnoreEmptyOnes() {
    List<Figure> shared = Figures.shareAxes(List.of(series(3, 4), series(7, 9), series()));

    assertThat(shared)
        .extracting(f -> f.y().limits().orElseThrow())
        .containsOnly(new Range(2.96, 9.08));
  }

  @Test
  void anOverlayGivesEachSeriesOfEachSourceItsOwnColourAndEntry() {
    Layer line = series(1, 2).layers().getFirst();
    Figure two =
        Figure.of(
            "series",
            "",
            Axis.time(),
            PREY,
            List.of(
                line.with(Look.plain().labelled("x")),
                line.with(Look.plain().coloured(1).labelled("y"))));

    Figure both = Overlay.of(List.of(two, series(5, 6)), List.of("flow", "map"));

    assertThat(both.layers()).extracting(l -> l.look().colour()).containsExactly(0, 1, 2);
    assertThat(both.layers())
        .extracting(l -> l.look().label())
        .containsExactly("flow: x", "flow: y", "map");
  }

  @Test
  void unlikeAxesAreNotOverlaid() {
    Figure plane = Figure.of("phase", "", PREY, PREY, List.of());
    assertThatThrownBy(() -> Overlay.of(List.of(series(1), plane), List.of("a", "b")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("incompatible axes");
  }
}
