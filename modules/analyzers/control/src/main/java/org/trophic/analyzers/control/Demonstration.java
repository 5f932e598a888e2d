package org.trophic.analyzers.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.api.analysis.Context;
import org.trophic.api.analysis.Options;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Model;
import org.trophic.api.model.Variable;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Column;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.Warning;
import org.trophic.language.print.ModelText;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.Words;
import org.trophic.orbits.Populations;

/**
 * Demonstrates a control law: the orbit before and after it is switched on, and the orbit diagram
 * along its gain.
 */
record Demonstration(Target target, ControlDesign.Law law, int on, Context context) {
  /** The orbit diagram starts at this relative distance from the target, since control is local. */
  private static final double NEAR = 1e-3;

  Result result() {
    Model model = target.model();
    SwitchedOrbit orbit = SwitchedOrbit.of(target, law, on, context);
    int size = model.states().size();
    int steps = orbit.rows().size();
    double[] times = IntStream.range(0, steps).asDoubleStream().toArray();
    var columns = new ArrayList<>(List.of(Column.numbers("t", times)));
    var figures = new ArrayList<Figure>();
    var least = new double[size];
    for (int i = 0; i < size; i++) {
      Variable state = model.states().get(i);
      double[] series = orbit.series(i, 0, steps);
      columns.add(Column.variable(state.name(), series));
      least[i] = Arrays.stream(series).min().orElse(0);
      if (!state.isLag()) {
        figures.add(series("controlled-" + state.name(), Axis.state(state), times, series));
      }
    }
    columns.add(
        Column.booleans(
            "on", IntStream.range(0, steps).mapToDouble(n -> n < on ? 0 : 1).toArray()));
    if (!law.controlled().apply(orbit.limit()).input().equals(Expr.ZERO)) {
      columns.add(Column.numbers("input", orbit.series(size, 0, steps)));
      figures.add(
          series(
              "input",
              Axis.of(Axis.Role.QUANTITY, "u", "input"),
              times,
              orbit.series(size, 0, steps)));
    }
    if (size > 1) {
      figures.add(phase(orbit));
    }
    Result analysis = law.analysis();
    figures.addAll(analysis.figures());
    figures.addAll(context.isDraft() ? List.of() : diagrams(orbit.limit()));
    String limited =
        Double.isInfinite(orbit.limit())
            ? ""
            : ", with inputs of at most " + Words.number(orbit.limit());
    Result result =
        Result.of(analysis.tables().toArray(new Table[0]))
            .withTables(List.of(Table.of("controlled", columns)))
            .withFigures(figures)
            .withFindings(analysis.findings())
            .withSettings(analysis.settings())
            .withSettings(
                Double.isInfinite(orbit.limit())
                    ? Options.none()
                    : Options.none().with("limit", orbit.limit()))
            .withWarnings(Populations.negative(model, least));
    return orbit.arrival() >= 0
        ? result.withFindings(
            List.of(
                "Switched on at step "
                    + on
                    + limited
                    + ", control brings the orbit to the target by step "
                    + orbit.arrival()
                    + "."))
        : result.withWarnings(
            List.of(
                new Warning(
                    "not-captured",
                    "Switched on at step "
                        + on
                        + limited
                        + ", control did not bring the orbit from the start values to the target.")));
  }

  private Figure series(String name, Axis axis, double[] times, double[] values) {
    return Figure.of(
        name,
        "Before and after control: " + axis.name(),
        Axis.of(Axis.Role.TIME, "t", "step"),
        axis,
        List.of(
            Layer.of(Layer.Kind.VERTICAL, new double[] {on})
                .with(
                    Look.plain().coloured(Look.INK).with(Look.Dash.DASHED).labelled("control on")),
            Layer.line(times, values).with(Look.plain().with(Look.Weight.FAINT)),
            Layer.points(times, values)));
  }

  private Figure phase(SwitchedOrbit orbit) {
    int steps = orbit.rows().size();
    List<Variable> states = target.model().states();
    return Figure.of(
        "phase",
        "Before and after control",
        Axis.state(states.get(0)),
        Axis.state(states.get(1)),
        List.of(
            Layer.points(orbit.series(0, 0, on), orbit.series(1, 0, on))
                .with(Look.plain().labelled("before")),
            Layer.points(orbit.series(0, on, steps), orbit.series(1, on, steps))
                .with(Look.plain().coloured(1).labelled("after")),
            Layer.points(new double[] {target.point()[0]}, new double[] {target.point()[1]})
                .with(Look.plain().coloured(Look.INK).with(Look.Marker.CROSS).labelled("target"))));
  }

  private List<Figure> diagrams(double limit) {
    Options vary = Options.none().with("vary", Sweep.over(law.gain(), law.shown(), 600).toString());
    var figures = new ArrayList<Figure>();
    for (Figure figure : context.run("orbit", controlledModel(limit), vary).figures()) {
      // The gain is not a parameter of the user's model, so a click must not try to set it.
      Axis gain = Axis.of(Axis.Role.QUANTITY, law.gain(), "").within(law.shown());
      figures.add(
          Figure.of(
              figure.name(), figure.title() + " under control", gain, figure.y(), figure.layers()));
    }
    return figures;
  }

  private Model controlledModel(double limit) {
    Model model = target.model();
    List<Expr> equations = law.controlled().apply(limit).equations();
    String time = ControlDesign.freeName(model, "n").equals("n") ? "n" : "t";
    double[] start = Vectors.generic(equations.size());
    for (int i = 0; i < start.length; i++) {
      double size = target.point()[i] == 0 ? target.scales()[i] : target.point()[i];
      start[i] = target.point()[i] + NEAR * size * Math.abs(start[i]);
    }
    start = target.level().completed(start);
    var text = new StringBuilder("param " + law.gain() + " = 1\n");
    model
        .parameters()
        .forEach(p -> text.append("param " + p.name() + " = " + model.value(p.name()) + "\n"));
    for (int i = 0; i < equations.size() && !model.states().get(i).isLag(); i++) {
      Variable state = model.states().get(i);
      text.append(
          state.name() + "(" + time + "+1) = " + ModelText.of(model, equations.get(i)) + "\n");
      text.append("state " + state.name() + " = " + start[i]);
      text.append(" \"" + state.label().replace('"', '\'') + "\"\n");
    }
    return Model.parse("controlled " + model.name(), text.toString());
  }
}
