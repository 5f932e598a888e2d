package org.trophic.analyzers.trajectory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Variable;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.orbits.Trace;
import org.trophic.quantities.Quantities;
import org.trophic.quantities.Quantity;

/** Draws one orbit: against time, and in the space of its states. */
final class TrajectoryFigures {
  private static final int MOST_IN_LEGEND = 12;

  /** Beyond this many steps, a line between a map's points would fill the figure. */
  private static final int MOST_JOINED = 1000;

  /** Beyond this many points, a map's orbit is shaded as a cloud. */
  private static final int MOST_MARKED = 20_000;

  private final RecordedOrbit orbit;
  private final Quantities quantities;
  private final Model model;
  private final Trace trace;

  TrajectoryFigures(RecordedOrbit orbit, Quantities quantities) {
    this.orbit = orbit;
    this.quantities = quantities;
    model = orbit.model();
    trace = orbit.trace();
  }

  /** Returns the figures, with those of the quantities that were asked for first. */
  List<Figure> all() {
    List<Variable> states = model.states();
    int[] own = IntStream.range(0, states.size()).filter(i -> !states.get(i).isLag()).toArray();
    var figures = new ArrayList<Figure>();
    if (own.length > 1) {
      figures.add(together(own));
    }
    for (int i : own) {
      String name = own.length > 1 ? "series-" + states.get(i).name() : "series";
      figures.add(alone(name, Axis.state(states.get(i)), trace.states()[i], i));
    }
    var asked = new ArrayList<Figure>();
    for (int i = 0; i < orbit.quantities().size(); i++) {
      Quantity each = orbit.quantities().get(i);
      (quantities.asked().contains(each) ? asked : figures)
          .add(
              alone(
                  "series-" + each.figureName(),
                  each.axis(""),
                  orbit.values()[i],
                  states.size() + i));
    }
    if (states.size() > 1) {
      figures.add(1, phase("phase", "Phase plot", 2));
    } else if (isMap() && trace.times().length > 1) {
      figures.add(1, returnMap());
    }
    if (states.size() > 2) {
      figures.add(2, phase("phase-3d", "Phase plot in three dimensions", 3));
    }
    figures.addAll(0, HeatMaps.of(orbit));
    figures.addAll(0, asked);
    return figures;
  }

  private boolean isMap() {
    return model.kind() == ModelKind.MAP;
  }

  static Axis timeAxis(RecordedOrbit orbit) {
    return orbit.model().kind() == ModelKind.MAP && orbit.stepTimes().isEmpty()
        ? Axis.of(Axis.Role.TIME, "t", "step")
        : Axis.time();
  }

  private Figure together(int[] states) {
    var layers = new ArrayList<Layer>();
    for (int i : states) {
      Variable state = model.states().get(i);
      String label =
          states.length > MOST_IN_LEGEND ? "" : (state.label() + " " + state.name()).strip();
      layers.addAll(series(trace.states()[i], Look.plain().coloured(i).labelled(label)));
    }
    return Figure.of(
        "series", "Time series", timeAxis(orbit), Axis.of(Axis.Role.QUANTITY, "", "state"), layers);
  }

  private Figure alone(String name, Axis axis, double[] values, int colour) {
    return Figure.of(
        name,
        "Time series of " + (axis.name().isEmpty() ? axis.label() : axis.name()),
        timeAxis(orbit),
        axis,
        series(values, Look.plain().coloured(colour)));
  }

  private List<Layer> series(double[] values, Look look) {
    double[] times = orbit.times();
    Layer line = Layer.line(times, values);
    if (!isMap()) {
      return List.of(line.with(look));
    }
    Layer points = Layer.points(times, values).with(look);
    return values.length > MOST_JOINED
        ? List.of(points)
        : List.of(line.with(look.labelled("").with(Look.Weight.FAINT)), points);
  }

  private Figure phase(String name, String title, int dimensions) {
    double[][] coordinates = Arrays.copyOf(trace.states(), dimensions);
    boolean cloud = dimensions == 2 && trace.times().length > MOST_MARKED;
    Layer.Kind kind = !isMap() ? Layer.Kind.LINE : cloud ? Layer.Kind.DENSITY : Layer.Kind.POINTS;
    List<Axis> axes = model.states().stream().limit(dimensions).map(Axis::state).toList();
    return new Figure(name, title, axes, List.of(Layer.of(kind, coordinates)));
  }

  private Figure returnMap() {
    double[] values = trace.states()[0];
    Layer points =
        Layer.points(
            Arrays.copyOf(values, values.length - 1), Arrays.copyOfRange(values, 1, values.length));
    Variable state = model.states().getFirst();
    Axis next = Axis.of(Axis.Role.QUANTITY, state.name(), "next");
    return Figure.of("phase", "Phase plot", Axis.state(state), next, List.of(points));
  }
}
