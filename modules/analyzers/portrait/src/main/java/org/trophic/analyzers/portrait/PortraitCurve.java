package org.trophic.analyzers.portrait;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.trophic.api.model.Model;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.api.result.Table;
import org.trophic.api.result.TableBuilder;

/**
 * A line in state space.
 *
 * @param kind what it is, as the table {@code curves} says
 * @param points each holds the states and, along an orbit, then the time; an orbit's run forward
 */
record PortraitCurve(String kind, Look look, List<double[]> points) {
  static final int FOCUS_COLOUR = 3;
  static final Look SAMPLE = Look.plain().coloured(Look.INK).with(Look.Weight.FAINT);
  static final Look ORBIT = Look.plain().coloured(0);
  static final Look STABLE_MANIFOLD = Look.plain().coloured(Look.INK).labelled("stable manifold");
  static final Look UNSTABLE_MANIFOLD = Look.plain().coloured(1).labelled("unstable manifold");
  static final Look CYCLE = Look.plain().coloured(3).with(Look.Weight.STRONG);

  static Look nullcline(int state, String name) {
    return Look.plain()
        .coloured(state == 0 ? 2 : 4)
        .with(Look.Dash.DOTTED)
        .with(Look.Weight.STRONG)
        .labelled(name + " nullcline");
  }

  /** Returns the functions that pick some entries of a point. */
  static List<ToDoubleFunction<double[]>> entries(int... places) {
    return Arrays.stream(places)
        .<ToDoubleFunction<double[]>>mapToObj(i -> point -> point[i])
        .toList();
  }

  static Layer layer(
      Layer.Kind kind, List<double[]> points, List<ToDoubleFunction<double[]>> coordinates) {
    return Layer.of(
        kind,
        coordinates.stream()
            .map(each -> points.stream().mapToDouble(each).toArray())
            .toArray(double[][]::new));
  }

  /** Returns one layer for each style, in the order in which the styles first appear. */
  static List<Layer> layers(List<PortraitCurve> curves, int... places) {
    var gap = new double[Arrays.stream(places).max().orElseThrow() + 1];
    Arrays.fill(gap, Double.NaN);
    var byLook = new LinkedHashMap<List<Object>, PortraitCurve>();
    for (PortraitCurve curve : curves) {
      List<Object> key = List.of(curve.look.label(), curve.look.colour(), curve.look.weight());
      PortraitCurve joined =
          byLook.computeIfAbsent(
              key, _ -> new PortraitCurve(curve.kind, curve.look, new ArrayList<>()));
      joined.points.addAll(curve.points);
      joined.points.add(gap);
    }
    return byLook.values().stream()
        .map(joined -> layer(Layer.Kind.LINE, joined.points, entries(places)).with(joined.look))
        .toList();
  }

  static Table table(Model model, List<PortraitCurve> curves) {
    TableBuilder table =
        Table.builder("curves").integers("curve").texts("kind").numbers("t").states(model);
    int size = model.states().size();
    for (int k = 0; k < curves.size(); k++) {
      for (double[] point : curves.get(k).points) {
        table.row().set("curve", k + 1).set("kind", curves.get(k).kind).setStates(point);
        table.set("t", point.length > size ? point[size] : Double.NaN);
      }
    }
    return table.build();
  }
}
