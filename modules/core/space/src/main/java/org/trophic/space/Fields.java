package org.trophic.space;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.trophic.api.internal.Space;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Model;
import org.trophic.api.model.Term;
import org.trophic.numerics.Vectors;

/**
 * The densities in every cell at one time. Do not change the arrays.
 *
 * @param values for each state, a number for each cell
 */
public record Fields(Grid grid, double time, List<double[]> values) {
  /** Returns an evaluator whose inputs are a model's states, parameters, time and coordinates. */
  public static Evaluator evaluator(Model model, List<Expr> expressions) {
    var inputs = new ArrayList<Expr>();
    model.states().forEach(state -> inputs.add(state.expr()));
    model.parameters().forEach(parameter -> inputs.add(parameter.expr()));
    inputs.add(Expr.TIME);
    inputs.addAll(Space.of(model).orElseThrow().coordinates());
    return Evaluator.of(model.withoutNoise(expressions), inputs);
  }

  /** Returns the states in a cell. */
  public double[] state(int cell) {
    return values.stream().mapToDouble(field -> field[cell]).toArray();
  }

  /** Returns the values of expressions in every cell. They may use the coordinates. */
  public List<double[]> evaluate(Model model, List<Expr> expressions) {
    Evaluator evaluator = evaluator(model, expressions);
    List<double[]> results = expressions.stream().map(_ -> new double[grid.cells()]).toList();
    double[] inputs =
        Vectors.join(model.inputs(model.start(), time), new double[grid.dimensions()]);
    var found = new double[expressions.size()];
    for (int cell = 0; cell < grid.cells() && found.length > 0; cell++) {
      for (int i = 0; i < values.size(); i++) {
        inputs[i] = values.get(i)[cell];
      }
      for (int d = 0; d < grid.dimensions(); d++) {
        inputs[inputs.length - grid.dimensions() + d] = grid.coordinate(d, cell);
      }
      evaluator.evaluate(inputs, found);
      for (int k = 0; k < found.length; k++) {
        results.get(k)[cell] = found[k];
      }
    }
    return results;
  }

  /** Returns these fields followed by those of the model's outputs. */
  public Fields withOutputs(Model model) {
    List<Expr> outputs = Space.of(model).orElseThrow().outputs().stream().map(Term::expr).toList();
    return new Fields(
        grid, time, Stream.concat(values.stream(), evaluate(model, outputs).stream()).toList());
  }

  /**
   * Returns the fields on at most so many cells a side. Each is the mean over the area that it
   * covers.
   */
  public Fields coarsened(int most) {
    var coarse =
        new Grid(grid.extents(), Math.min(most, grid.columns()), Math.min(most, grid.rows()));
    return coarse.equals(grid)
        ? this
        : new Fields(
            coarse,
            time,
            values.stream()
                .map(field ->
                    averaged(
                        averaged(field, grid.columns(), grid.rows(), coarse.rows()),
                        1,
                        grid.columns(),
                        coarse.columns()))
                .toList());
  }

  /** Averages along an index of some length, whose neighbours lie a stride apart. */
  private static double[] averaged(double[] field, int stride, int length, int fewer) {
    int lines = field.length / (stride * length);
    var means = new double[lines * fewer * stride];
    for (int k = 0; k < fewer; k++) {
      long from = (long) k * length;
      for (long j = from / fewer; j * fewer < from + length; j++) {
        double share =
            (Math.min((j + 1) * fewer, from + length) - Math.max(j * fewer, from))
                / (double) length;
        for (int line = 0; line < lines; line++) {
          int source = (line * length + (int) j) * stride;
          int target = (line * fewer + k) * stride;
          for (int i = 0; i < stride; i++) {
            means[target + i] += share * field[source + i];
          }
        }
      }
    }
    return means;
  }
}
