package org.trophic.engines.space;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.trophic.api.internal.Space;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Model;
import org.trophic.api.model.Op;
import org.trophic.space.Simulation;

/**
 * Steps for any transport: cross-diffusion, taxis, drift and coefficients that vary.
 *
 * <p>Method: Runge-Kutta-Chebyshev, an explicit method whose stable step grows with the square of
 * its number of stages. That number follows from a bound on the diffusion in every cell.
 *
 * <p>Source: Sommeijer, Shampine and Verwer, J. Comput. Appl. Math. 88 (1997), 315-326.
 */
final class ChebyshevStepper implements Stepper {
  /** More stages would lose digits to rounding. */
  private static final int MOST_STAGES = 250;

  /** This estimate is of a higher order than the other method's, and so less cautious. */
  private static final double CAUTION = 20;

  private final Mesh mesh;
  private final FieldRates rates;
  private final CellProgram limits;
  private final double[][][] bounds;
  private final double[][][] initial;
  private final double[][][][] stages;
  private double radius;
  private Optional<Simulation.Failure> illPosed = Optional.empty();

  ChebyshevStepper(Model model, Mesh mesh, FieldRates rates, BitSet nonNegative) {
    this.mesh = mesh;
    this.rates = rates;
    Space space = Space.of(model).orElseThrow();
    int size = mesh.states;
    var expressions = new ArrayList<Expr>();
    for (int d = 0; d < mesh.grid.dimensions(); d++) {
      List<Expr> matrix = space.diffusion(d, model.states());
      Expr largest = Expr.ZERO;
      for (int i = 0; i < size; i++) {
        Expr sum = Expr.ZERO;
        for (int j = 0; j < size; j++) {
          sum =
              sum.plus(
                  Expr.of(
                      Op.SQRT,
                      Expr.of(Op.ABS, matrix.get(i * size + j).times(matrix.get(j * size + i)))));
        }
        largest = Expr.of(Op.MAX, largest, sum);
      }
      Expr speed = Expr.ZERO;
      for (Space.Transport term : space.transport()) {
        Expr carried =
            term.factor()
                .times(term.coefficient().derivative(model.states().get(term.state()).expr()));
        speed =
            term.dimension() == d
                ? speed.plus(
                    Expr.of(
                        Op.ABS,
                        carried.times(term.potential().derivative(space.coordinates().get(d)))))
                : speed;
      }
      expressions.addAll(List.of(largest, speed));
    }
    List<Expr> matrix = space.diffusion(0, model.states());
    for (int i = 0; i < size; i++) {
      expressions.add(margin(matrix, size, i));
    }
    limits = new CellProgram(model, mesh, expressions, nonNegative);
    bounds = mesh.newFields(expressions.size());
    initial = mesh.newFields(size);
    stages = new double[][][][] {mesh.newFields(size), mesh.newFields(size)};
  }

  /**
   * Returns what is negative where a state's diffusion is ill-posed. Only for two states is that
   * exact.
   */
  private static Expr margin(List<Expr> matrix, int size, int state) {
    Expr self = matrix.get(state * size + state);
    return size != 2
        ? self
        : Expr.of(
            Op.MIN,
            self,
            matrix
                .get(0)
                .times(matrix.get(3))
                .times(1 + 1e-9)
                .minus(matrix.get(1).times(matrix.get(2))));
  }

  @Override
  public int order() {
    return 3;
  }

  @Override
  public double prepare(double[][][] values, double time, double reactionRate) {
    for (int row = 0; row < mesh.grid.rows(); row++) {
      limits.evaluate(values, time, row, bounds);
    }
    radius = reactionRate;
    double crossings = 0;
    int dimensions = mesh.grid.dimensions();
    for (int d = 0; d < dimensions; d++) {
      double spacing = mesh.grid.spacing(d);
      radius += 1.2 * 4 * largest(bounds[2 * d]) / (spacing * spacing);
      crossings += largest(bounds[2 * d + 1]) / spacing;
    }
    radius += 2 * crossings;
    illPosed = Optional.empty();
    for (int i = 0; i < mesh.states; i++) {
      for (int row = 0; row < mesh.grid.rows(); row++) {
        double[] margins = bounds[2 * dimensions + i][row];
        for (int k = 0; k < margins.length; k++) {
          if (margins[k] < 0) {
            illPosed =
                Optional.of(
                    new Simulation.Failure(
                        Simulation.Cause.ILL_POSED, i, row * margins.length + k));
          }
        }
      }
    }
    rates.evaluate(values, time, initial);
    // The method damps oscillations only weakly, so a drift must not cross a cell in one step.
    return Math.min(MOST_STAGES * MOST_STAGES / (1.54 * radius), 0.8 / crossings);
  }

  private double largest(double[][] field) {
    double largest = 0;
    for (int row = 0; row < mesh.grid.rows(); row++) {
      for (double value : field[row]) {
        largest = value > largest && value < Double.POSITIVE_INFINITY ? value : largest;
      }
    }
    return largest;
  }

  @Override
  public Optional<Simulation.Failure> illPosed() {
    return illPosed;
  }

  @Override
  public void attempt(
      double[][][] values, double time, double step, double[][][] next, double[][][] errors) {
    int count = Math.max(2, 1 + (int) Math.sqrt(1 + 1.54 * step * radius));
    double w0 = 1 + 2.0 / (13.0 * count * count);
    // The Chebyshev polynomials at w0, with their first and second derivatives.
    var z = new double[count + 1];
    var dz = new double[count + 1];
    var b = new double[count + 1];
    var d2z = new double[count + 1];
    z[0] = dz[1] = 1;
    z[1] = w0;
    for (int j = 2; j <= count; j++) {
      z[j] = 2 * w0 * z[j - 1] - z[j - 2];
      dz[j] = 2 * w0 * dz[j - 1] - dz[j - 2] + 2 * z[j - 1];
      d2z[j] = 2 * w0 * d2z[j - 1] - d2z[j - 2] + 4 * dz[j - 1];
      b[j] = d2z[j] / (dz[j] * dz[j]);
    }
    b[0] = b[1] = b[2];
    double w1 = dz[count] / d2z[count];
    double[][][] older = values;
    double[][][] old = stages[1];
    combine(old, new double[] {0, 0, step * w1 * b[1], 0}, values, values, values, initial);
    for (int j = 2; j <= count; j++) {
      rates.evaluate(old, time + step * w1 * b[j - 1] * dz[j - 1], errors);
      double mu = 2 * w0 * b[j] / b[j - 1];
      double slope = step * mu * w1 / w0;
      double[][][] stage = j == count ? next : stages[j % 2];
      combine(
          stage,
          new double[] {mu, -b[j] / b[j - 2], -slope * (1 - z[j - 1] * b[j - 1]), slope},
          values,
          old,
          older,
          errors);
      older = old;
      old = stage;
    }
    rates.evaluate(next, time + step, errors);
    for (int i = 0; i < mesh.states; i++) {
      for (int row = 0; row < mesh.grid.rows(); row++) {
        estimate(errors[i][row], values[i][row], next[i][row], initial[i][row], step);
      }
    }
  }

  private void combine(
      double[][][] into,
      double[] weights,
      double[][][] values,
      double[][][] old,
      double[][][] older,
      double[][][] slopes) {
    double a = weights[0];
    double b = weights[1];
    double c = weights[2];
    double d = weights[3];
    for (int i = 0; i < mesh.states; i++) {
      for (int row = 0; row < mesh.grid.rows(); row++) {
        double[] result = into[i][row];
        double[] y = values[i][row];
        double[] p = old[i][row];
        double[] q = older[i][row];
        double[] f = initial[i][row];
        double[] g = slopes[i][row];
        for (int k = 0; k < result.length; k++) {
          result[k] = y[k] + (a * (p[k] - y[k]) + b * (q[k] - y[k]) + c * f[k] + d * g[k]);
        }
      }
    }
  }

  private static void estimate(
      double[] slopes, double[] before, double[] after, double[] initial, double step) {
    for (int k = 0; k < slopes.length; k++) {
      slopes[k] = CAUTION * (0.8 * (before[k] - after[k]) + 0.4 * step * (initial[k] + slopes[k]));
    }
  }
}
