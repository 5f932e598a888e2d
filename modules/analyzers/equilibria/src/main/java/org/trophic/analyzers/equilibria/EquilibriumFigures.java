package org.trophic.analyzers.equilibria;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Range;
import org.trophic.api.model.Variable;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.equilibria.DefaultWindow;
import org.trophic.equilibria.DeterministicModel;
import org.trophic.equilibria.Equilibria;
import org.trophic.equilibria.Equilibrium;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Stability;

/** The figures: where the equilibria lie, and where their eigenvalues do. */
final class EquilibriumFigures {
  private static final int SAMPLES = 400;
  private static final int MOST_NUMBERED = 12;
  private static final Look GUIDE = Look.plain().coloured(Look.INK).with(Look.Dash.DOTTED);

  private EquilibriumFigures() {}

  static List<Figure> of(
      DeterministicModel deterministic, DefaultWindow window, Equilibria equilibria) {
    Model model = deterministic.model();
    Figure places =
        model.states().size() == 1
            ? graph(deterministic, window.ranges().getFirst(), equilibria)
            : plane(model, window, equilibria);
    return List.of(
        places,
        FractionalStability.of(deterministic)
            .map(sector -> sector.figure(roots(equilibria, sector::deciding)))
            .orElseGet(() -> spectrum(model, equilibria)));
  }

  private static Figure plane(Model model, DefaultWindow window, Equilibria equilibria) {
    return Figure.of(
        "equilibria",
        "Equilibria",
        Axis.state(model.states().get(0)).within(withMargin(window.ranges().get(0))),
        Axis.state(model.states().get(1)).within(withMargin(window.ranges().get(1))),
        marks(equilibria, point -> point[1]));
  }

  /**
   * Draws a model with one state: its rate against zero, or the iterated map against the diagonal.
   */
  private static Figure graph(
      DeterministicModel deterministic, Range range, Equilibria equilibria) {
    boolean map = deterministic.model().kind() == ModelKind.MAP;
    int steps = equilibria.found().isEmpty() ? 1 : equilibria.found().getFirst().points().size();
    var x = new double[SAMPLES * Math.min(steps, 8) + 1];
    var y = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = range.at(i / (x.length - 1.0));
      double[] image = {x[i]};
      for (int step = 0; step < steps; step++) {
        image = deterministic.at(image, step);
      }
      y[i] = image[0];
    }
    double[] ends = {range.from(), range.to()};
    var layers = new ArrayList<Layer>();
    layers.add(Layer.line(ends, map ? ends : new double[2]).with(GUIDE));
    layers.add(Layer.line(x, y).with(Look.plain().coloured(Look.INK)));
    layers.addAll(marks(equilibria, point -> map ? point[0] : 0));
    Variable state = deterministic.model().states().getFirst();
    String label = !map ? "rate of change" : steps == 1 ? "next value" : steps + " steps later";
    Axis vertical = Axis.of(Axis.Role.QUANTITY, state.name(), label);
    return Figure.of(
        "equilibria",
        "Equilibria",
        Axis.state(state).within(withMargin(range)),
        map ? vertical.within(withMargin(range)) : vertical,
        layers);
  }

  /** Adds a margin, so that the markers of equilibria on the window's edge are not clipped. */
  private static Range withMargin(Range range) {
    return new Range(range.at(-0.03), range.at(1.03));
  }

  private static List<Layer> marks(Equilibria equilibria, ToDoubleFunction<double[]> height) {
    var layers = new ArrayList<Layer>();
    if (!equilibria.continuum().isEmpty()) {
      Look look = Look.plain().coloured(3).labelled("continuum");
      layers.add(points(equilibria.continuum(), height).with(look));
    }
    layers.addAll(byStability(equilibria, Equilibrium::points, height));
    return layers;
  }

  private static Figure spectrum(Model model, Equilibria equilibria) {
    ModelKind kind = model.kind();
    var layers = new ArrayList<Layer>();
    if (kind == ModelKind.MAP) {
      List<double[]> circle =
          IntStream.rangeClosed(0, SAMPLES)
              .mapToObj(i -> coordinates(Complex.unit(2 * Math.PI * i / SAMPLES)))
              .toList();
      layers.add(Layer.line(column(circle, p -> p[0]), column(circle, p -> p[1])).with(GUIDE));
    } else {
      layers.add(Layer.of(Layer.Kind.VERTICAL, new double[] {0}).with(GUIDE));
    }
    layers.addAll(roots(equilibria, each -> each.linearization().eigenvalues()));
    return Figure.of(
        "eigenvalues",
        kind == ModelKind.MAP
            ? "Multipliers"
            : model.features().contains(Feature.DELAYS) ? "Characteristic roots" : "Eigenvalues",
        Axis.of(Axis.Role.QUANTITY, "", "real part"),
        Axis.of(Axis.Role.QUANTITY, "", "imaginary part"),
        layers);
  }

  private static List<Layer> roots(
      Equilibria equilibria, Function<Equilibrium, List<Complex>> rootsOf) {
    return byStability(
        equilibria,
        each ->
            rootsOf.apply(each).stream()
                .filter(Complex::isFinite)
                .map(EquilibriumFigures::coordinates)
                .toList(),
        point -> point[1]);
  }

  /** Returns a layer for each stability, with the table's cycle numbers where they are few. */
  private static List<Layer> byStability(
      Equilibria equilibria,
      Function<Equilibrium, List<double[]>> pointsOf,
      ToDoubleFunction<double[]> height) {
    List<Equilibrium> found = equilibria.found();
    long total = found.stream().mapToLong(each -> pointsOf.apply(each).size()).sum();
    var layers = new ArrayList<Layer>();
    for (Stability stability : Stability.values()) {
      var points = new ArrayList<double[]>();
      var numbers = new ArrayList<String>();
      for (int i = 0; i < found.size(); i++) {
        if (found.get(i).stability() == stability && !found.get(i).onContinuum()) {
          List<double[]> own = pointsOf.apply(found.get(i));
          points.addAll(own);
          numbers.addAll(Collections.nCopies(own.size(), Integer.toString(i + 1)));
        }
      }
      if (!points.isEmpty()) {
        Layer layer = points(points, height).with(look(stability).labelled(stability.word()));
        layers.add(total <= MOST_NUMBERED ? layer.withTexts(numbers) : layer);
      }
    }
    return layers;
  }

  static Look look(Stability stability) {
    return switch (stability) {
      case STABLE -> Look.plain().with(Look.Marker.FILLED);
      case UNSTABLE -> Look.plain().coloured(1).with(Look.Marker.OPEN);
      case SADDLE -> Look.plain().coloured(2).with(Look.Marker.HALF);
      case NON_HYPERBOLIC -> Look.plain().coloured(3).with(Look.Marker.DIAMOND);
      case UNDEFINED -> Look.plain().coloured(Look.INK).with(Look.Marker.CROSS);
    };
  }

  private static double[] coordinates(Complex value) {
    return new double[] {value.re(), value.im()};
  }

  private static Layer points(List<double[]> points, ToDoubleFunction<double[]> height) {
    return Layer.points(column(points, point -> point[0]), column(points, height));
  }

  private static double[] column(List<double[]> points, ToDoubleFunction<double[]> coordinate) {
    return points.stream().mapToDouble(coordinate).toArray();
  }
}
