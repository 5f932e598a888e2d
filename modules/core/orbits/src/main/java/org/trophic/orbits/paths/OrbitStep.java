package org.trophic.orbits.paths;

import java.util.function.ToDoubleFunction;

/**
 * A smooth piece of an orbit, one step long. It is valid only while a {@link StepObserver} sees it.
 */
public interface OrbitStep {
  double from();

  double to();

  /** Returns the states at the start. The array is reused. */
  double[] start();

  /** Returns the states at the end. The array is reused. */
  double[] end();

  /** Returns the states at a time within the step. */
  double[] at(double time);

  /** Shortens the step, so that the orbit goes on, or stops, from a time within it. */
  void endAt(double time);

  /** Returns the time at which a function of the states rises above zero, or NaN if it does not. */
  double rise(ToDoubleFunction<double[]> function);

  /** Returns the time of a state's maximum (sign 1) or minimum (-1), or NaN if it has none here. */
  double turn(int state, int sign);
}
