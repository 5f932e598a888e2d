package org.trophic.continuation;

import org.trophic.numerics.Vectors;

/** The cubic through two neighbouring nodes and their tangents, at shares from 0 to 1. */
public final class Segment<T> {
  /** Well above the cubic's error, which is near 1e-7 on a bent step of length 0.02. */
  private static final double ON_THE_CURVE = 1e-5;

  private final Node<T> from;
  private final Node<T> to;
  private final double[] scales;
  private final double[] chord;
  private final double[] leaving;
  private final double[] arriving;
  private final double length;

  /** Joins two nodes with the same unknowns, whose tangents may point either way. */
  public Segment(Node<T> from, Node<T> to) {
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

  public Node<T> from() {
    return from;
  }

  public Node<T> to() {
    return to;
  }

  public double length() {
    return length;
  }

  public double[] at(double share) {
    double rest = 1 - share;
    return combined(from.u(), share, share * rest * rest, -share * share * rest);
  }

  public double[] direction(double share) {
    return combined(
        new double[chord.length], 1, (1 - share) * (1 - 3 * share), share * (3 * share - 2));
  }

  private double[] combined(double[] base, double ofChord, double ofLeaving, double ofArriving) {
    var sum = new double[base.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = base[i] + (ofChord * chord[i] + ofLeaving * leaving[i] + ofArriving * arriving[i]);
    }
    return sum;
  }

  /** Examines a point of the cubic, with no correction. */
  public Node<T> node(double share) {
    return Node.at(from.system(), at(share), direction(share));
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
    double share = 0.5;
    for (int count = 0; count < 4; count++) {
      double[] along = direction(share);
      double ahead = Metric.dot(Vectors.minus(u, at(share)), along, scales);
      share = Math.clamp(share + ahead / Metric.dot(along, along, scales), 0, 1);
    }
    return Metric.distance(u, at(share), scales) < ON_THE_CURVE * Math.max(1, length / 0.02)
        ? Metric.dot(Metric.unit(direction, scales), Metric.unit(direction(share), scales), scales)
        : 0;
  }
}
