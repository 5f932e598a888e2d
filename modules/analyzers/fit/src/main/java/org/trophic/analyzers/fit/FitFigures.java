package org.trophic.analyzers.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Range;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.numerics.Vectors;
import org.trophic.observations.DataLayers;
import org.trophic.observations.Series;
import org.trophic.quantities.Quantity;

/** Draws the fit with its band, the residuals and the profiles. */
final class FitFigures {
  private static final int MOST_IN_LEGEND = 12;
  private static final Range DROPS = new Range(0, 3);

  private final FitProblem problem;

  FitFigures(FitProblem problem) {
    this.problem = problem;
  }

  List<Figure> all(List<Curve> curves, Residuals residuals, List<Estimated> estimated) {
    var figures = new ArrayList<Figure>();
    List<Quantity> observed = problem.data.observed();
    figures.add(
        fit(
            "fit",
            "Fit",
            observed.size() == 1
                ? axis(observed.getFirst())
                : Axis.of(Axis.Role.QUANTITY, "", "observed"),
            curves,
            curves));
    figures.add(residuals(curves, residuals));
    List<Estimated> profiled = estimated.stream().filter(each -> !each.sides().isEmpty()).toList();
    if (!profiled.isEmpty()) {
      figures.add(profiles(profiled));
    }
    for (int j = 0; j < observed.size() && observed.size() > 1; j++) {
      int own = j;
      Quantity each = observed.get(j);
      figures.add(
          fit(
              "fit-" + each.figureName(),
              "Fit of " + each.name(),
              axis(each),
              curves.stream().filter(curve -> curve.series() == own).toList(),
              curves));
    }
    profiled.forEach(each -> figures.add(alone(each)));
    return figures;
  }

  private Axis axis(Quantity quantity) {
    return problem.model.states().stream()
        .filter(state -> state.expr().equals(quantity.expr()))
        .findFirst()
        .map(Axis::state)
        .orElse(quantity.axis(""));
  }

  private Look look(Curve curve, List<Curve> all) {
    int colour =
        IntStream.range(0, all.size())
            .filter(k -> label(all.get(k)).equals(label(curve)))
            .findFirst()
            .orElseThrow();
    return Look.plain()
        .coloured(colour)
        .labelled(all.size() > 1 && all.size() <= MOST_IN_LEGEND ? label(curve) : "");
  }

  private String label(Curve curve) {
    return problem.label(problem.data.observed().get(curve.series()).name(), curve.treatment());
  }

  private Figure fit(String name, String title, Axis y, List<Curve> shown, List<Curve> all) {
    var bands = new ArrayList<Layer>();
    var lines = new ArrayList<Layer>();
    for (Curve curve : shown) {
      Look look = look(curve, all);
      Series series = problem.data.treatments().get(curve.treatment()).series().get(curve.series());
      bands.add(
          Layer.of(Layer.Kind.BAND, curve.times(), curve.lower(), curve.upper())
              .with(look.labelled(all.size() == 1 ? "95% band" : ""))
              .withId("band-" + label(curve)));
      lines.add(
          Layer.line(curve.times(), curve.values())
              .with(all.size() == 1 ? look.labelled("fit") : look)
              .withId("fit-" + label(curve)));
      lines.add(
          DataLayers.points(series, look.colour(), all.size() == 1 ? "data" : "")
              .withId("data-" + label(curve)));
    }
    bands.addAll(lines);
    return Figure.of(name, title, problem.data.timeAxis(), y, bands);
  }

  private Figure residuals(List<Curve> curves, Residuals residuals) {
    var layers = new ArrayList<>(List.of(guide(0)));
    for (Curve curve : curves) {
      int[] own =
          residuals.where(
              datum -> datum.series() == curve.series() && datum.treatment() == curve.treatment());
      layers.add(
          Layer.points(
                  Arrays.stream(own).mapToDouble(i -> residuals.data.get(i).time()).toArray(),
                  Arrays.stream(own).mapToDouble(i -> residuals.scores.residuals()[i]).toArray())
              .with(look(curve, curves).with(Look.Marker.OPEN))
              .withId("residuals-" + label(curve)));
    }
    return Figure.of(
        "residuals",
        "Residuals",
        problem.data.timeAxis(),
        Axis.of(Axis.Role.QUANTITY, "", "standardized residual"),
        layers);
  }

  private static Layer guide(double height) {
    return Layer.of(Layer.Kind.HORIZONTAL, new double[] {height})
        .with(Look.plain().coloured(Look.INK).with(Look.Dash.DOTTED));
  }

  /** Returns a profile's values in order, and the drops at them. */
  static double[][] profile(Estimated each) {
    var points = new TreeMap<Double, Double>();
    for (Profile side : each.sides()) {
      IntStream.range(0, side.values().length)
          .forEach(i -> points.put(side.values()[i], side.drops()[i]));
      points.put(each.value(), 0.0);
    }
    return new double[][] {
      points.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
      points.values().stream().mapToDouble(Double::doubleValue).toArray()
    };
  }

  /** Fills in a profile linearly in the root of the drop, in which it is nearly straight. */
  private static double[][] smooth(Estimated each) {
    double[][] points = profile(each);
    int parts = 8;
    var filled = new double[2][parts * (points[0].length - 1) + 1];
    for (int i = 0; i < filled[0].length; i++) {
      int from = i / parts;
      int to = Math.min(from + 1, points[0].length - 1);
      double share = (double) (i % parts) / parts;
      double root =
          (1 - share) * Math.sqrt(Math.max(0, points[1][from]))
              + share * Math.sqrt(Math.max(0, points[1][to]));
      filled[0][i] = (1 - share) * points[0][from] + share * points[0][to];
      filled[1][i] = root * root;
    }
    return filled;
  }

  private static Axis drops() {
    return Axis.of(Axis.Role.QUANTITY, "", "fall in log-likelihood").within(DROPS);
  }

  private Figure profiles(List<Estimated> profiled) {
    var layers = new ArrayList<>(List.of(guide(Profile.THRESHOLD)));
    double least = 1;
    double most = 1;
    for (Estimated each : profiled.stream().filter(one -> one.value() != 0).toList()) {
      double[][] points = smooth(each);
      double[] ratios = Vectors.times(1 / each.value(), points[0]);
      least = Math.min(least, Arrays.stream(ratios).min().orElseThrow());
      most = Math.max(most, Arrays.stream(ratios).max().orElseThrow());
      String label = problem.label(each.name(), each.treatment());
      layers.add(
          Layer.line(ratios, points[1])
              .with(
                  Look.plain()
                      .coloured(layers.size() - 1)
                      .labelled(profiled.size() > MOST_IN_LEGEND ? "" : label))
              .withId("profile-" + label));
    }
    Axis x = Axis.of(Axis.Role.QUANTITY, "", "multiple of the estimate");
    boolean wide = least > 0 && most / least > 20;
    if (most > least) {
      x =
          x.logarithmic(wide)
              .within(
                  new Range(Math.max(least, wide ? 0.01 : -10), Math.min(most, wide ? 100 : 12)));
    }
    return Figure.of("profiles", "Profiles", x, drops(), layers);
  }

  private Figure alone(Estimated each) {
    double[][] points = smooth(each);
    String label = problem.label(each.name(), each.treatment());
    double[] limits =
        DoubleStream.of(each.lower(), each.upper()).filter(Double::isFinite).toArray();
    double first = points[0][0];
    Axis x =
        new Quantity(label, Expr.ZERO)
            .axis("")
            .logarithmic(first > 0 && points[0][points[0].length - 1] > 30 * first);
    return Figure.of(
        "profile-" + label.replace(" (", "-").replaceAll("[\\s,]|(?<=-.{1,80})\\)$", ""),
        "Profile of " + label,
        x,
        drops(),
        List.of(
            guide(Profile.THRESHOLD),
            Layer.of(Layer.Kind.VERTICAL, limits)
                .with(Look.plain().coloured(Look.INK).with(Look.Dash.DOTTED)),
            Layer.line(points[0], points[1]).withId("profile")));
  }
}
