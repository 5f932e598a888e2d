package org.trophic.continuation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.trophic.numerics.Bracket;

/**
 * Locates the zeros of the test functions, and the crossing of a limit, within one step.
 *
 * <p>Method: a zero is first found on the step's cubic. Two points just either side of it are then
 * corrected onto the curve, and the zero is found again on the far more accurate cubic between
 * them. Nothing is corrected at the zero itself, so a branch point, where the corrector is
 * singular, is located as well as any other.
 */
final class Locator<T> {
  /** A zero, and the fraction of the step at which it lies. */
  record Found<T>(double fraction, LocatedZero<T> zero) {}

  private static final int MOST_ITERATIONS = 40;

  private final CurveSegment<T> step;
  private final DefiningSystem<T> system;
  private boolean jumped;

  Locator(CurveSegment<T> step) {
    this.step = step;
    this.system = step.from().system();
  }

  /**
   * Tells whether a test changed sign without a zero, at a kink or in a step onto another curve.
   */
  boolean jumped() {
    return jumped;
  }

  /** Returns the zeros in the order met. */
  List<Found<T>> zeros() {
    var found = new ArrayList<Found<T>>();
    for (int k = 0; k < system.tests().size(); k++) {
      int test = k;
      double before = step.from().tests()[k];
      double after = step.to().tests()[k];
      double size = Math.max(Math.abs(before), Math.abs(after));
      if (system.tests().get(k).locates()
          && changesSign(before, after)
          && found.stream().noneMatch(f -> Math.abs(f.zero().node().tests()[test]) < 1e-4 * size)) {
        Optional<Found<T>> zero = zero(k, size);
        zero.ifPresent(found::add);
        jumped |= zero.isEmpty();
      }
    }
    found.sort(Comparator.comparingDouble(Found::fraction));
    return found;
  }

  static boolean changesSign(double before, double after) {
    return (before < 0 && after > 0) || (before > 0 && after < 0);
  }

  private Optional<Found<T>> zero(int test, double size) {
    double fraction = root(step, test, 1e-3);
    return around(fraction)
        .filter(near -> changesSign(near.from().tests()[test], near.to().tests()[test]))
        .map(near -> near.node(root(near, test, 1e-13 / near.length())))
        .filter(node -> Math.abs(node.tests()[test]) <= 1e-5 * size)
        .map(node -> new Found<>(fraction, new LocatedZero<>(system.tests().get(test), node)));
  }

  private Optional<CurveSegment<T>> around(double fraction) {
    double reach = Math.clamp(1e-5 / step.length(), 1.0 / 30, 0.5);
    return corrected(fraction - reach)
        .flatMap(from -> corrected(fraction + reach).map(to -> new CurveSegment<>(from, to)));
  }

  private Optional<CurvePoint<T>> corrected(double fraction) {
    double[] direction = step.direction(fraction);
    return Corrector.onto(system, step.at(fraction), direction, 0.05 * step.length())
        .filter(node -> Metric.turn(node.tangent(), direction, system.scales()) < 0.2);
  }

  /** Regula falsi with the Illinois rule, which keeps a bracket and converges superlinearly. */
  private static <T> double root(CurveSegment<T> segment, int test, double tolerance) {
    double far = 0;
    double near = 1;
    double atFar = segment.from().tests()[test];
    double atNear = segment.to().tests()[test];
    for (int count = 0; count < MOST_ITERATIONS; count++) {
      double next = near - atNear * (near - far) / (atNear - atFar);
      if (!Double.isFinite(next) || (count > 1 && Math.abs(next - near) < tolerance)) {
        return Double.isFinite(next) ? next : near;
      }
      double value = segment.node(next).tests()[test];
      if (value == 0) {
        return middleOfRounding(segment, test, next);
      }
      if (changesSign(value, atNear)) {
        far = near;
        atFar = atNear;
      } else {
        atFar /= 2;
      }
      near = next;
      atNear = value;
    }
    return near;
  }

  /**
   * Where rounding makes a test exactly 0 over a short interval, interpolates its zero from
   * outside.
   */
  private static <T> double middleOfRounding(CurveSegment<T> segment, int test, double fraction) {
    for (double reach = 1e-7; reach < 0.01; reach *= 8) {
      double before = segment.node(fraction - reach).tests()[test];
      double after = segment.node(fraction + reach).tests()[test];
      if (changesSign(before, after)) {
        return fraction + reach * (before + after) / (before - after);
      }
    }
    return fraction;
  }

  /** Returns the fraction of the step at which it crosses a limit. */
  double exitFraction() {
    return exitFraction(step);
  }

  /** Returns the point on the limit that the step crosses at this fraction. */
  CurvePoint<T> exit(double fraction) {
    CurveSegment<T> near =
        around(fraction).filter(s -> isInside(s.from().u()) && !isInside(s.to().u())).orElse(step);
    double exact = exitFraction(near);
    return CurvePoint.at(system, system.clamped(near.at(exact)), near.direction(exact));
  }

  private double exitFraction(CurveSegment<T> segment) {
    return new Bracket(0, 1).narrowed(MOST_ITERATIONS, at -> isInside(segment.at(at))).fails();
  }

  /**
   * A curve that runs along a limit, as a branch with an extinct species does, counts as inside.
   */
  boolean isInside(double[] u) {
    return system.margin(u).room() >= -1e-10;
  }
}
