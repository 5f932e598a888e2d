package org.trophic.equilibria;

import java.util.List;
import java.util.stream.IntStream;
import org.trophic.numerics.Equations;
import org.trophic.numerics.interval.Interval;

/**
 * The system that results from choosing one factor of each equation, such as "prey present,
 * predator absent". Unknowns that it pins to zero are left out of its Jacobian.
 */
final class Subsystem {
  private static final int MOST_SWEEPS = 12;

  private final List<Constraint> all;
  private final List<Constraint> rows;
  private final int[] free;
  private final int[] placeOf;
  private final double[] scales;
  private final SearchBudget budget;

  Subsystem(List<Constraint> chosen, double[] scales, SearchBudget budget) {
    this.all = List.copyOf(chosen);
    this.scales = scales;
    this.budget = budget;
    rows = all.stream().filter(c -> !c.pinsToZero() && !c.holdsEverywhere()).distinct().toList();
    placeOf = new int[scales.length];
    for (Constraint constraint : all) {
      if (constraint.pinsToZero()) {
        placeOf[constraint.columns()[0]] = -1;
      }
    }
    free = IntStream.range(0, scales.length).filter(i -> placeOf[i] == 0).toArray();
    for (int k = 0; k < free.length; k++) {
      placeOf[free[k]] = k;
    }
  }

  List<Constraint> rows() {
    return rows;
  }

  /** Returns the unknowns that are not pinned to zero. */
  int[] free() {
    return free;
  }

  /** Returns an unknown's place in {@link #free}, or -1. */
  int placeOf(int unknown) {
    return placeOf[unknown];
  }

  double[] scales() {
    return scales;
  }

  SearchBudget budget() {
    return budget;
  }

  boolean isSquare() {
    return rows.size() == free.length;
  }

  /**
   * Shrinks a box, in place, for as long as that makes enough progress. Returns false if it holds
   * no solution.
   */
  boolean narrow(Interval[] box) {
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      Interval[] before = box.clone();
      for (int i = 0; i < all.size(); i++) {
        // Sweeps alternate, so that bounds propagate both ways along a cycle or a chain.
        if (!all.get(sweep % 2 == 0 ? i : all.size() - 1 - i).narrow(box)) {
          return false;
        }
      }
      if (!Boxes.hasShrunk(before, box, 0.7)) {
        break;
      }
    }
    return true;
  }

  boolean narrowByDerivatives(Interval[] box) {
    for (Constraint row : rows) {
      if (!row.narrowByDerivatives(box)) {
        return false;
      }
    }
    return true;
  }

  boolean isContinuousOn(Interval[] box) {
    return rows.stream().allMatch(row -> row.isContinuousOn(box));
  }

  /** Tells whether a point solves the equations as nearly as rounding can tell. */
  boolean vanishesAt(double[] x) {
    Interval[] point = Boxes.at(x);
    Interval[] near = Boxes.around(x, 1e-14, scales, 0);
    for (Constraint constraint : all) {
      Interval value = constraint.value(point);
      boolean zero = value.isBounded() && Math.abs(value.mid()) <= 4 * value.width();
      if (!zero && !(constraint.isContinuousOn(near) && constraint.value(near).contains(0))) {
        return false;
      }
    }
    return true;
  }

  double[] freePart(double[] x) {
    var part = new double[free.length];
    for (int k = 0; k < free.length; k++) {
      part[k] = x[free[k]];
    }
    return part;
  }

  double[] whole(double[] freePart) {
    var x = new double[scales.length];
    for (int k = 0; k < free.length; k++) {
      x[free[k]] = freePart[k];
    }
    return x;
  }

  /** Returns the equations in the free unknowns, for Newton's method. */
  Equations.Linear linearAt(double[] freePart) {
    budget.spendOnMatrix(free.length);
    double[] x = whole(freePart);
    var value = new double[rows.size()];
    var jacobian = new double[rows.size()][free.length];
    for (int i = 0; i < value.length; i++) {
      double[] entries = rows.get(i).valueAndGradient(x);
      int[] columns = rows.get(i).columns();
      value[i] = entries[0];
      for (int k = 0; k < columns.length; k++) {
        if (placeOf[columns[k]] >= 0) {
          jacobian[i][placeOf[columns[k]]] = entries[k + 1];
        }
      }
    }
    return new Equations.Linear(value, jacobian);
  }
}
