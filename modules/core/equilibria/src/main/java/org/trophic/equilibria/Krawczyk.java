package org.trophic.equilibria;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trophic.numerics.LinearSolver;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.interval.Interval;

/**
 * Krawczyk's operator on a box X with centre m: K = m - Y f(m) + (I - Y J(X)) (X - m), where Y is
 * the inverse of the midpoint of J(X). Every root in X lies in K, and if K lies inside X, then X
 * holds exactly one. It is computed in midpoint-radius form, with a bound on each rounding error.
 *
 * <p>Source: Krawczyk, Computing 4 (1969), 187-201; Rump, Acta Numerica 19 (2010), section 13.
 *
 * @param image K
 * @param isInside whether K lies in the interior of X
 * @param spread the largest ratio of the last term's radius to that of X: below 1 near a simple
 *     root
 * @param isInNoise whether rounding hides both the residual at m and where in X a root would be
 */
record Krawczyk(Interval[] image, boolean isInside, double spread, boolean isInNoise) {
  private static final int MOST_INFLATIONS = 4;
  private static final int MOST_REFINEMENTS = 40;

  /** Applies the operator, or gives null where the Jacobian is unbounded or singular. */
  static @Nullable Krawczyk on(Subsystem system, Interval[] box) {
    if (!system.isSquare()) {
      return null;
    }
    int size = system.free().length;
    double rounding = (size + 4) * Math.ulp(1.0);
    Interval[] centre = Boxes.at(Boxes.centre(box));
    var radii = new double[size];
    Arrays.setAll(radii, k -> box[system.free()[k]].radius());
    var middle = new double[size][size];
    var residual = new double[size];
    var noise = new double[size];
    var variation = new double[size];
    boolean hidden = true;
    for (int i = 0; i < size; i++) {
      Constraint row = system.rows().get(i);
      Interval[] derivatives = row.derivatives(box);
      if (derivatives == null) {
        return null;
      }
      for (int k = 0; k < derivatives.length; k++) {
        int place = system.placeOf(row.columns()[k]);
        if (place >= 0) {
          middle[i][place] = derivatives[k].mid();
          variation[i] +=
              (derivatives[k].radius() + rounding * derivatives[k].magnitude()) * radii[place];
        }
      }
      Interval value = row.value(centre);
      residual[i] = value.mid();
      noise[i] = value.radius() + rounding * value.magnitude();
      hidden &= Math.abs(residual[i]) <= 4 * noise[i];
      if (!Double.isFinite(variation[i] + noise[i])) {
        return null;
      }
    }
    if (size == 0) {
      return new Krawczyk(box, true, 0, false);
    }
    system.budget().spendOnMatrix(size);
    system.budget().spendOnMatrix(size);
    double[][] inverse = LinearSolver.of(middle).inverse();
    if (!Matrices.isFinite(inverse)) {
      return null;
    }
    double[][] defect = Matrices.shifted(Matrices.times(inverse, middle), 1);
    Interval[] image = box.clone();
    boolean inside = true;
    boolean blurred = false;
    double spread = 0;
    for (int k = 0; k < size; k++) {
      int unknown = system.free()[k];
      double blur = absoluteDot(inverse[k], noise);
      double reach = absoluteDot(inverse[k], variation) + absoluteDot(defect[k], radii);
      double radius = (blur + reach) * (1 + 4 * rounding) + Double.MIN_NORMAL;
      double step = Vectors.dot(inverse[k], residual);
      if (!Double.isFinite(step + radius)) {
        return null;
      }
      image[unknown] = centre[unknown].minus(Interval.around(step, radius));
      inside &= box[unknown].lo() < image[unknown].lo() && image[unknown].hi() < box[unknown].hi();
      spread = Math.max(spread, reach / radii[k]);
      blurred |= blur > radii[k] / 2;
    }
    return new Krawczyk(image, inside, spread, hidden && blurred);
  }

  private static double absoluteDot(double[] row, double[] positive) {
    double sum = 0;
    for (int i = 0; i < row.length; i++) {
      sum += Math.abs(row[i]) * positive[i];
    }
    return sum;
  }

  /**
   * Applies the operator to a box a little larger than the given one, so that a root on its edge
   * can be proven, and enlarges it further while only rounding prevents the proof.
   */
  static @Nullable Krawczyk around(Subsystem system, Interval[] box) {
    Interval[] trial = inflated(system, box, box);
    Krawczyk first = on(system, trial);
    Krawczyk last = first;
    for (int count = 0; count < MOST_INFLATIONS && last != null && !last.isInside; count++) {
      boolean promising = last.spread < 0.5 || Boxes.relativeWidth(trial, system.scales()) < 1e-9;
      if (!promising || Boxes.intersect(box, last.image) == null) {
        break;
      }
      trial = inflated(system, box, last.image);
      last = on(system, trial);
    }
    return last != null && last.isInside ? last : first;
  }

  private static Interval[] inflated(Subsystem system, Interval[] box, Interval[] also) {
    Interval[] larger = box.clone();
    for (int unknown : system.free()) {
      Interval side = box[unknown].hull(also[unknown]);
      double margin = 1e-15 * side.magnitude() + 1e-30 * system.scales()[unknown];
      larger[unknown] = Interval.around(side.mid(), 1.1 * side.radius() + margin);
    }
    return larger;
  }

  /** Returns the tightest enclosure of the one root that this image is known to hold. */
  Interval[] refined(Subsystem system) {
    Interval[] box = image;
    for (int count = 0; count < MOST_REFINEMENTS; count++) {
      Krawczyk next = on(system, box);
      Interval[] smaller = next == null ? null : Boxes.intersect(box, next.image);
      if (smaller == null) {
        break;
      }
      double before = Boxes.relativeWidth(box, system.scales());
      double after = Boxes.relativeWidth(smaller, system.scales());
      box = smaller;
      if (after < 1e-30 || (after > 0.5 * before && after < 1e-7)) {
        break;
      }
    }
    return box;
  }
}
