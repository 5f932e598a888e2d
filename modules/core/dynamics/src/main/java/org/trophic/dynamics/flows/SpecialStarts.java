package org.trophic.dynamics.flows;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trophic.api.model.ModelKind;
import org.trophic.dynamics.Regime;
import org.trophic.numerics.Eigenvalues;
import org.trophic.numerics.Matrices;

/**
 * Finds the equilibria and cycles that an orbit reached only because its start was special. Two
 * equal patches that start alike stay alike, even if the least difference between them would grow.
 * A species that starts at zero is another matter: the orbit is then judged without it.
 */
final class SpecialStarts {
  /** Two states whose ratio has changed by less than this fraction have kept it. */
  private static final double SAME_RATIO = 1e-6;

  /** A multiplier from one period of a simulated orbit is only about this accurate. */
  private static final double CLEARLY_UNSTABLE = 1.01;

  /** Beside the largest eigenvalue, a real part this small may be rounding. */
  private static final double ROUNDING = 1e-7;

  private SpecialStarts() {}

  /** Tells whether an orbit has settled on an equilibrium or a cycle that is unstable. */
  static boolean leadToRepeller(Integrator integrator, Settling course, Verdict verdict) {
    Field field = course.field;
    double[] point = verdict.point();
    if (verdict.regime() == Regime.FIXED && verdict.linear()) {
      double[][] jacobian = field.jacobian(0, point);
      return Matrices.isFinite(jacobian)
          && Rest.growth(jacobian, free(course)) > ROUNDING * Field.spectralRadius(jacobian);
    }
    if (verdict.regime() != Regime.PERIODIC || !isSpecial(course)) {
      return false;
    }
    double from = course.resumeTime();
    Orbit orbit = integrator.start(field, from, point, new Tangents(point.length, true));
    if (!orbit.advance(from + verdict.period())) {
      return false;
    }
    double[][] monodromy = Rest.part(orbit.monodromy(), free(course));
    return Matrices.isFinite(monodromy)
        && Eigenvalues.of(monodromy, ModelKind.MAP).getFirst().abs() > CLEARLY_UNSTABLE;
  }

  /** Returns the states other than the populations that have been absent throughout. */
  private static int[] free(Settling course) {
    double[] end = course.state();
    boolean[] positive = course.field.flow.positivity.from(course.start, course.field.parameters);
    return IntStream.range(0, end.length)
        .filter(i -> course.start[i] != 0 || end[i] != 0 || !positive[i])
        .toArray();
  }

  /** Tells whether two states have kept their ratio, as they do under a symmetry. */
  private static boolean isSpecial(Settling course) {
    double[] end = course.state();
    double[] growth =
        IntStream.range(0, end.length)
            .filter(i -> course.start[i] != 0 && end[i] != 0)
            .mapToDouble(i -> end[i] / course.start[i])
            .toArray();
    Arrays.sort(growth);
    return IntStream.range(1, growth.length)
        .anyMatch(k -> growth[k] - growth[k - 1] <= SAME_RATIO * Math.abs(growth[k]));
  }
}
