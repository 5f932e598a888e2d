package org.trophic.analyzers.fit;

import org.trophic.api.model.Variable;

/**
 * A parameter or a start value that is estimated. It is searched by a coordinate: its logarithm if
 * it keeps its sign, and otherwise its value in units of its size.
 *
 * @param treatment the one in which it holds, or -1 for all
 * @param index of the parameter or of the state
 * @param unit the value at the coordinate 0 if it is logarithmic, and else at 1
 * @param lower its bound, which may be infinite
 * @param upper likewise
 */
record Unknown(
    Variable variable,
    boolean isState,
    int index,
    int treatment,
    boolean logarithmic,
    double unit,
    double lower,
    double upper) {
  /** How far a logarithm may go. It stands for zero or infinity. */
  static final double FARTHEST = 60;

  String name() {
    return variable.name();
  }

  boolean holdsIn(int other) {
    return treatment < 0 || treatment == other;
  }

  double value(double coordinate) {
    return Math.clamp(unit * (logarithmic ? StrictMath.exp(coordinate) : coordinate), lower, upper);
  }

  /** Returns the derivative of the value with respect to the coordinate. */
  double rate(double coordinate) {
    return logarithmic ? value(coordinate) : unit;
  }

  /** Returns the coordinate of a value, which is NaN for one of the wrong sign. */
  double coordinate(double value) {
    return logarithmic ? StrictMath.log(value / unit + 0.0) : value / unit;
  }

  /** Returns the bound that the coordinate meets on one side: -1 or 1. */
  double bound(int side) {
    return side * unit > 0 ? upper : lower;
  }

  /** Tells whether a search can reach that bound, as it cannot infinity or a logarithm's zero. */
  boolean isBounded(int side) {
    return Double.isFinite(coordinate(bound(side)));
  }

  /** Returns the last coordinate on one side. */
  double edge(int side) {
    return isBounded(side) ? coordinate(bound(side)) : side * (logarithmic ? FARTHEST : 1e26);
  }
}
