package org.trophic.orbits;

import org.trophic.api.model.Model;

/**
 * The parameters and the initial state of one orbit, at time 0.
 *
 * @param parameters the value of each of the model's parameters
 * @param start the value of each state
 * @param path which of the seed's independent streams of noise drives it
 */
@SuppressWarnings("ArrayRecordComponent")
public record Launch(double[] parameters, double[] start, long path) {
  /** Returns the launch with a model's own parameters and initial state. */
  public static Launch of(Model model) {
    return new Launch(model.values(), model.start(), 0);
  }

  /** Returns this launch with another value of one parameter. */
  public Launch with(int parameter, double value) {
    double[] changed = parameters.clone();
    changed[parameter] = value;
    return new Launch(changed, start, path);
  }

  /** Returns this launch from another start. */
  public Launch from(double[] state) {
    return new Launch(parameters, state, path);
  }
}
