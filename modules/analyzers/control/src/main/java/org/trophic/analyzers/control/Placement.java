package org.trophic.analyzers.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trophic.api.InputException;
import org.trophic.language.Expressions;
import org.trophic.numerics.Complex;
import org.trophic.numerics.LinearSolver;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Vectors;

/**
 * Places the multipliers of A - b K by the choice of the gains K.
 *
 * <p>Method: Ackermann's formula, in states divided by their sizes. It loses digits as the states
 * grow in number, so a pair that is badly conditioned counts as uncontrollable.
 */
record Placement(Target target, double[] input, double[][] scaled, double[] lastRow) {
  private static final double WORST_CONDITION = 1e10;
  private static final Pattern COMPLEX =
      Pattern.compile("(?:(.*[^eE])(?=[-+]))?([-+]?[0-9.eE+-]*?)i");

  /**
   * Returns the pole placement for an input with this effect on the next state, if the system is
   * controllable.
   */
  static Optional<Placement> of(Target target, double[] effect) {
    double[] input = target.inCoordinates(effect);
    int size = input.length;
    double[] scales = target.inCoordinates(target.scales());
    double[][] jacobian = target.jacobian();
    var scaled = new double[size][size];
    var reached = new double[size][size];
    for (int i = 0; i < size; i++) {
      reached[0][i] = input[i] / scales[i];
      for (int j = 0; j < size; j++) {
        scaled[i][j] = jacobian[i][j] * scales[j] / scales[i];
      }
    }
    for (int k = 1; k < size; k++) {
      reached[k] = Matrices.times(scaled, reached[k - 1]);
    }
    LinearSolver solver = LinearSolver.of(reached);
    return Matrices.largest(solver.inverse()) * Matrices.largest(reached) < WORST_CONDITION
        ? Optional.of(
            new Placement(target, input, scaled, solver.solve(Vectors.axis(size, size - 1))))
        : Optional.empty();
  }

  /** Returns the gains that give these multipliers, which come in conjugate pairs. */
  double[] gains(List<Complex> poles) {
    var gains = new double[input.length];
    for (double coefficient : Complex.polynomial(poles)) {
      gains =
          Vectors.plus(Matrices.times(Matrices.transposed(scaled), gains), coefficient, lastRow);
    }
    for (int i = 0; i < gains.length; i++) {
      gains[i] /= target.scales()[target.coordinates()[i]];
    }
    return gains;
  }

  /** Returns the largest modulus of a multiplier under these gains. */
  double radius(double[] gains) {
    var closed = target.jacobian();
    for (int i = 0; i < gains.length; i++) {
      closed[i] = Vectors.plus(closed[i], -input[i], gains);
    }
    return Target.radius(closed);
  }

  /** Reads the option {@code poles}. */
  static List<Complex> poles(String text, int count) {
    var poles = new ArrayList<Complex>();
    for (String part : text.replace(" ", "").split(",", -1)) {
      Matcher complex = COMPLEX.matcher(part);
      poles.add(
          complex.matches()
              ? new Complex(
                  complex.group(1) == null ? 0 : number(complex.group(1)), number(complex.group(2)))
              : Complex.real(number(part)));
    }
    if (poles.size() != count) {
      throw new InputException(
          "--poles %s: give one for each of the %s states.".formatted(text, count));
    }
    for (Complex pole : poles) {
      if (!(pole.abs() < 1)) {
        throw new InputException(
            "--poles " + text + ": each multiplier must lie inside the unit circle.");
      }
      if (pole.im() != 0
          && poles.stream().filter(pole::equals).count()
              != poles.stream().filter(pole.conjugate()::equals).count()) {
        throw new InputException(
            "--poles "
                + text
                + ": complex multipliers must come in conjugate pairs, such as 0.1+0.4i,0.1-0.4i.");
      }
    }
    return poles;
  }

  private static double number(String text) {
    return Expressions.constant("--poles", text);
  }
}
