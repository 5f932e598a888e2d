package org.trophic.space;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.trophic.api.internal.Space;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.api.model.Term;
import org.trophic.api.model.Variable;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.text.NumberText;

/** Draws fields. A variable is the index of a state, or of an output after the states. */
public final class FieldFigures {
  /** The start of the names of the figures that an animation shows. */
  public static final String SNAPSHOT = "snapshot-";

  private final Model model;
  private final List<String> names;

  public FieldFigures(Model model) {
    this.model = model;
    names =
        Stream.concat(
                model.states().stream().map(Variable::name),
                model.outputs().stream().map(Term::name))
            .toList();
  }

  /** Returns the names of the states and then of the outputs. */
  public List<String> names() {
    return names;
  }

  /** Returns a variable's label and name, such as "prey u". */
  public String words(int variable) {
    return (variable < model.states().size() ? model.states().get(variable).label() + " " : "")
            .stripLeading()
        + names.get(variable);
  }

  public Axis axis(Grid grid, int dimension) {
    return Axis.of(
            Axis.Role.QUANTITY,
            Space.of(model).orElseThrow().coordinates().get(dimension).name(),
            "")
        .within(grid.extents().get(dimension));
  }

  /** Returns the axis of the density of some variables. */
  public Axis densities(List<Integer> variables) {
    int first = variables.getFirst();
    return variables.size() > 1
        ? Axis.of(Axis.Role.QUANTITY, "", "density")
        : Axis.of(
            Axis.Role.QUANTITY,
            names.get(first),
            first < model.states().size() ? model.states().get(first).label() : "");
  }

  /** Returns some variables along a line, or the first of them on a rectangle. */
  public Figure snapshot(String name, Fields fields, List<Integer> variables) {
    Grid grid = fields.grid();
    String title = "t = " + NumberText.BRIEF.rounded(fields.time(), 4);
    if (grid.dimensions() == 2) {
      int shown = variables.getFirst();
      return Figure.of(
          name,
          title,
          axis(grid, 0),
          axis(grid, 1),
          List.of(raster(grid.centres(0), grid.centres(1), fields.values().get(shown), shown)));
    }
    return Figure.of(
        name,
        title,
        axis(grid, 0),
        densities(variables),
        variables.stream()
            .map(each ->
                line(grid.centres(0), fields.values().get(each), each, variables.size() > 1))
            .toList());
  }

  /** Returns a variable's line, in its own colour. */
  public Layer line(double[] x, double[] values, int variable, boolean labelled) {
    return Layer.line(x, values)
        .withId(names.get(variable))
        .with(Look.plain().coloured(variable).labelled(labelled ? words(variable) : ""));
  }

  /** Returns a variable along a line and through time. */
  public Figure spaceTime(String name, List<Fields> frames, int variable) {
    Grid grid = frames.getFirst().grid();
    double[] times = frames.stream().mapToDouble(Fields::time).toArray();
    double[] values =
        frames.stream()
            .flatMapToDouble(frame -> DoubleStream.of(frame.values().get(variable)))
            .toArray();
    Axis time = Axis.of(Axis.Role.QUANTITY, "t", "time");
    double end = times[times.length - 1];
    return Figure.of(
        name,
        words(variable) + " in space and time",
        axis(grid, 0),
        end > times[0] ? time.within(new Range(times[0], end)) : time,
        List.of(raster(grid.centres(0), times, values, variable)));
  }

  public Layer raster(double[] x, double[] y, double[] values, int variable) {
    return Layer.of(Layer.Kind.RASTER, x, y, values)
        .withId(names.get(variable))
        .with(Look.plain().labelled(words(variable)));
  }
}
