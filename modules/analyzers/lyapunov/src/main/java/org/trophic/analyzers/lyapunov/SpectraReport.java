package org.trophic.analyzers.lyapunov;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Range;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Column;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.api.result.Table;
import org.trophic.numerics.Words;
import org.trophic.orbits.sweeps.ParameterGrid;

/** The figures and the sentences of a table of spectra. */
record SpectraReport(Model model, ParameterGrid grid, Table table, int count) {
  private static final int MOST_DRAWN = 6;
  private static final double ERRORS_FROM_ZERO = 4;

  /**
   * On an invariant curve the averaging blocks may resonate with the rotation, which hides the
   * error.
   */
  private static final double MAP_RESOLUTION = 2e-4;

  private static final Layer ZERO =
      Layer.of(Layer.Kind.HORIZONTAL, new double[] {0})
          .with(Look.plain().coloured(Look.INK).with(Look.Dash.DOTTED));

  List<Figure> figures() {
    return switch (grid.sweeps().size()) {
      case 0 -> List.of(spectrum());
      case 1 -> alongParameter();
      default -> table.size() <= grid.size() ? List.of(plane()) : List.of();
    };
  }

  private double[] exponent(int number) {
    return table.column("lambda" + number).toArray();
  }

  private static Axis exponentAxis(String symbol, String label) {
    return Axis.of(Axis.Role.QUANTITY, symbol, label);
  }

  private Figure spectrum() {
    double[] numbers = IntStream.rangeClosed(1, count).asDoubleStream().toArray();
    var layers = new ArrayList<>(List.of(ZERO));
    for (int row = 0; row < table.size(); row++) {
      var values = new double[count];
      for (int j = 0; j < count; j++) {
        values[j] = table.column("lambda" + (j + 1)).number(row);
      }
      Layer points =
          Layer.points(numbers, values).with(Look.plain().coloured(row).with(Look.Marker.FILLED));
      layers.add(
          count > MOST_DRAWN
              ? points
              : points.withTexts(Arrays.stream(values).mapToObj(Words::number).toList()));
    }
    Axis place = Axis.of(Axis.Role.QUANTITY, "i", "number").within(new Range(0, count + 1));
    return Figure.of(
        "spectrum", "Lyapunov spectrum", place, exponentAxis("lambda", "exponent"), layers);
  }

  private List<Figure> alongParameter() {
    var figures = new ArrayList<Figure>();
    double[] x = table.columns().getFirst().toArray();
    double[] largest = exponent(1);
    Axis largestAxis =
        withoutDeepDips(exponentAxis("lambda1", "largest exponent"), largest, largest);
    figures.add(
        Figure.of(
            "largest",
            "Largest Lyapunov exponent",
            grid.axis(0),
            largestAxis,
            List.of(ZERO, curve(x, largest, Look.plain()))));
    if (count > 1) {
      var layers = new ArrayList<>(List.of(ZERO));
      int drawn = Math.min(count, MOST_DRAWN);
      for (int j = 1; j <= drawn; j++) {
        double[] values = j == 1 ? largest : exponent(j);
        layers.add(curve(x, values, Look.plain().coloured(j - 1).labelled("lambda" + j)));
      }
      Axis all = withoutDeepDips(exponentAxis("lambda", "exponents"), exponent(drawn), largest);
      figures.add(Figure.of("spectrum", "Lyapunov spectrum", grid.axis(0), all, layers));
    }
    Layer dimension = curve(x, table.column("dimension").toArray(), Look.plain());
    Axis dimensionAxis = Axis.of(Axis.Role.QUANTITY, "D", "dimension");
    figures.add(
        Figure.of(
            "dimension",
            "Kaplan-Yorke dimension",
            grid.axis(0),
            dimensionAxis,
            List.of(dimension)));
    return figures;
  }

  private Layer curve(double[] x, double[] values, Look look) {
    boolean dense = grid.isDense(0);
    return dense && table.size() <= grid.size()
        ? Layer.line(x, values).with(look)
        : Layer.points(x, values).with(dense ? look : look.with(Look.Marker.FILLED));
  }

  /** At a superstable cycle an exponent dips to minus infinity, which must not set the scale. */
  private static Axis withoutDeepDips(Axis axis, double[] lowest, double[] highest) {
    double[] sorted = Arrays.stream(lowest).filter(Double::isFinite).sorted().toArray();
    double top = Math.max(0, Arrays.stream(highest).filter(Double::isFinite).max().orElse(0));
    if (sorted.length < 100) {
      return axis;
    }
    double span = top - sorted[sorted.length / 25];
    double bottom = top - 1.3 * span;
    return span > 0 && sorted[0] < bottom
        ? axis.within(new Range(bottom, top + 0.05 * span))
        : axis;
  }

  private Figure plane() {
    double[] cells = Arrays.copyOf(exponent(1), grid.size());
    Arrays.fill(cells, table.size(), cells.length, Double.NaN);
    Layer raster =
        Layer.of(
                Layer.Kind.RASTER,
                grid.sweeps().get(0).values(),
                grid.sweeps().get(1).values(),
                cells)
            .with(Look.plain().labelled("lambda1"));
    return Figure.of(
        "largest", "Largest Lyapunov exponent", grid.axis(0), grid.axis(1), List.of(raster));
  }

  List<String> findings() {
    Column exponents = table.column("lambda1");
    Column errors = table.column("error1");
    Column status = table.column("status");
    double resolution = model.kind() == ModelKind.MAP ? MAP_RESOLUTION : 0;
    int highest = -1;
    int firstPositive = -1;
    int positive = 0;
    for (int row = 0; row < table.size(); row++) {
      if (status.number(row) == 0) {
        highest = highest < 0 || exponents.number(row) > exponents.number(highest) ? row : highest;
        if (exponents.number(row)
            > Math.max(resolution, ERRORS_FROM_ZERO * errors.number(row) + 1e-9)) {
          firstPositive = positive++ == 0 ? row : firstPositive;
        }
      }
    }
    if (highest < 0) {
      return List.of();
    }
    String value = Words.number(exponents.number(highest));
    if (table.size() == 1) {
      return List.of(verdict(value, exponents.number(0), errors.number(0), positive > 0));
    }
    String extent =
        positive == 0
            ? "The largest exponent is nowhere clearly positive."
            : "The largest exponent is clearly positive on %s of %s orbits%s."
                .formatted(positive, table.size(), where(", first at ", firstPositive));
    return List.of(extent, "Its highest value is " + value + where(", at ", highest) + ".");
  }

  private String verdict(String value, double exponent, double error, boolean positive) {
    String meaning =
        positive
            ? "nearby orbits separate"
            : exponent < -ERRORS_FROM_ZERO * error - 1e-9
                ? "nearby orbits converge"
                : exponent > ERRORS_FROM_ZERO * error + 1e-9
                    ? "too small to distinguish from zero"
                    : "zero, within its error";
    return "The largest exponent is %s per %s%s: %s."
        .formatted(
            value,
            model.kind() == ModelKind.MAP ? "step" : "unit of time",
            error > 0 ? " (standard error " + Words.number(twoDigits(error)) + ")" : "",
            meaning);
  }

  private static double twoDigits(double number) {
    return new BigDecimal(number).round(new MathContext(2)).doubleValue();
  }

  private String where(String lead, int row) {
    var parts = new ArrayList<String>();
    for (Column varied : table.columns().subList(0, grid.sweeps().size())) {
      parts.add(varied.variableName().orElseThrow() + " = " + Words.number(varied.number(row)));
    }
    return parts.isEmpty() ? "" : lead + String.join(", ", parts);
  }
}
