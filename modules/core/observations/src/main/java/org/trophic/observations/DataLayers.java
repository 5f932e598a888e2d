package org.trophic.observations;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.api.model.Range;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.api.result.Result;

/** Draws observations over the figures of any analysis whose axes show what was observed. */
public final class DataLayers {
  private DataLayers() {}

  /** Returns a series' points against time. */
  public static Layer points(Series series, int colour, String label) {
    return Layer.points(series.times(), series.values())
        .with(Look.plain().coloured(colour).with(Look.Marker.OPEN).labelled(label))
        .withId("data-" + series.quantity().figureName());
  }

  /**
   * Adds the points to each figure of a result that has time or states on its axes.
   *
   * @param widens whether a plane with fixed limits grows to hold them
   */
  public static Result over(Result result, Dataset data, boolean widens) {
    Treatment treatment = data.treatments().getFirst();
    return replaced(
            result,
            figure ->
                figure.x().role() == Axis.Role.TIME
                    ? overTime(figure, treatment)
                    : inPlane(figure, treatment, widens))
        .withFindings(data.findings())
        .withWarnings(data.warnings());
  }

  /** Returns a result with each figure replaced. */
  public static Result replaced(Result result, UnaryOperator<Figure> change) {
    Result copy =
        Result.of()
            .withTables(result.tables())
            .withFigures(result.figures().stream().map(change).toList())
            .withFindings(result.findings())
            .withSettings(result.settings());
    return copy.restingOn(result);
  }

  private static Figure overTime(Figure figure, Treatment data) {
    return withLayers(
        figure,
        data.series().stream()
            .filter(series ->
                series
                    .name()
                    .equals(figure.y().name().isEmpty() ? figure.y().label() : figure.y().name()))
            .map(series -> points(series, Look.INK, "data"))
            .toList());
  }

  /** Adds the points of the rows that give both of a figure's axes, if it has two such axes. */
  private static Figure inPlane(Figure figure, Treatment data, boolean widens) {
    Optional<Series> x = on(figure.x(), data);
    Optional<Series> y = on(figure.y(), data);
    if (figure.axes().size() > 2 || x.isEmpty() || y.isEmpty()) {
      return figure;
    }
    var byRow = new HashMap<Integer, Double>();
    IntStream.range(0, y.get().size())
        .forEach(i -> byRow.put(y.get().rows()[i], y.get().values()[i]));
    Series paired = x.get().filtered(i -> byRow.containsKey(x.get().rows()[i]));
    double[] heights =
        Arrays.stream(paired.rows())
            .mapToDouble(row -> byRow.getOrDefault(row, Double.NaN))
            .toArray();
    return withLayers(
        widens
            ? figure.withAxes(
                List.of(widened(figure.x(), paired.values()), widened(figure.y(), heights)))
            : figure,
        List.of(
            Layer.points(paired.values(), heights)
                .with(Look.plain().coloured(Look.INK).with(Look.Marker.CROSS).labelled("data"))
                .withId("data")));
  }

  /** Returns a figure with more layers on top. */
  public static Figure withLayers(Figure figure, List<Layer> more) {
    return figure.withLayers(Stream.concat(figure.layers().stream(), more.stream()).toList());
  }

  /** Widens an axis with fixed ends until it holds the points. */
  private static Axis widened(Axis axis, double[] values) {
    if (axis.limits().isEmpty() || values.length == 0) {
      return axis;
    }
    Range range = axis.limits().get();
    double least = Arrays.stream(values).min().orElseThrow();
    double most = Arrays.stream(values).max().orElseThrow();
    double margin = 0.04 * (Math.max(most, range.to()) - Math.min(least, range.from()));
    return axis.within(
        new Range(
            least < range.from() ? least - margin : range.from(),
            most > range.to() ? most + margin : range.to()));
  }

  private static Optional<Series> on(Axis axis, Treatment data) {
    return data.series().stream()
        .filter(series -> axis.role() == Axis.Role.STATE && series.name().equals(axis.name()))
        .findFirst();
  }
}
