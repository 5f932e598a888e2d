package org.trophic.continuation;

import org.trophic.numerics.Vectors;

/** The cubic through two neighbouring points and their tangents, parametrised from 0 to 1. */
public final class CurveSegment<T> {
  /** Well above the cubic's error, which is near 1e-7 on a bent step of length 0.02. */
  private static final double ON_THE_CURVE = 1e-5;

  private final CurvePoint<T> from;
  private final CurvePoint<T> to;
  private final double[] scales;
  private final double[] chord;
  private final double[] leaving;
  private final double[] arriving;
  private final double length;

  /** Joins two points with the same unknowns, whose tangents may point either way. */
  public CurveSegment(CurvePoint<T> from, CurvePoint<T> to) {
    this.from = from;
    this.to = to;
    scales = from.system().scales();
    chord = Vectors.minus(to.u(), from.u());
    double[] first = forward(from.tangent());
    double[] second = forward(to.tangent());
    double turn = Metric.distance(first, second, scales);
    length = Metric.norm(chord, scales) * (1 + turn * turn / 24);
    leaving = Vectors.plus(Vectors.times(length, first), -1, chord);
    arriving = Vectors.plus(Vectors.times(length, second), -1, chord);
  }

  private double[] forward(double[] tangent) {
    double sign = Metric.dot(tangent, chord, scales) < 0 ? -1 : 1;
    return Vectors.times(sign / Metric.norm(tangent, scales), tangent);
  }

  public CurvePoint<T> from() {
    return from;
  }

  public CurvePoint<T> to() {
    return to;
  }

  public double length() {
    return length;
  }

  public double[] at(double fraction) {
    double rest = 1 - fraction;
    return combined(from.u(), fraction, fraction * rest * rest, -fraction * fraction * rest);
  }

  public double[] direction(double fraction) {
    return combined(
        new double[chord.length],
        1,
        (1 - fraction) * (1 - 3 * fraction),
        fraction * (3 * fraction - 2));
  }

  private double[] combined(double[] base, double ofChord, double ofLeaving, double ofArriving) {
    var sum = new double[base.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = base[i] + (ofChord * chord[i] + ofLeaving * leaving[i] + ofArriving * arriving[i]);
    }
    return sum;
  }

  /** Examines a point of the cubic, with no correction. */
  public CurvePoint<T> node(double fraction) {
    return CurvePoint.at(from.system(), at(fraction), direction(fraction));
  }

  /** Returns the cosine of the angle to a direction at a point of the segment, or 0 off it. */
  public double alignment(double[] u, double[] direction) {
    if (u.length != chord.length) {
      return 0;
    }
    for (int i = u.length - 1; i >= 0; i--) {
      if (Math.abs(u[i] - from.u()[i]) > (1.1 * length + ON_THE_CURVE) * scales[i]) {
        return 0;
      }
    }
    double fraction = 0.5;
    for (int count = 0; count < 4; count++) {
      double[] along = direction(fraction);
      double ahead = Metric.dot(Vectors.minus(u, at(fraction)), along, scales);
      fraction = Math.clamp(fraction + ahead / Metric.dot(along, along, scales), 0, 1);
    }
    return Metric.distance(u, at(fraction), scales) < ON_THE_CURVE * Math.max(1, length / 0.02)
        ? Metric.dot(
            Metric.unit(direction, scales), Metric.unit(direction(fraction), scales), scales)
        : 0;
  }
}
