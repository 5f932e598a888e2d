package org.trophic.orbits.paths;

import java.util.ArrayList;
import org.trophic.api.model.Model;
import org.trophic.orbits.NoiseSwitch;

/** What to tell a user who asks about the noise of a model that has none. */
public final class NoNoiseAdvice {
  private NoNoiseAdvice() {}

  /** Says that there is no noise, and how to get some. */
  public static String advice(Model model) {
    String derive =
        "\"trophic derive %s --as environmental-noise\" prints this model with noise; the other kinds are additive-noise and demographic-noise."
            .formatted(model.name());
    if (model.noises().isEmpty()) {
      return "This model has no noise, so all its paths are the same. " + derive;
    }
    var noise = new NoiseSwitch(model);
    var switches = new ArrayList<String>();
    for (int i = 0; i < model.parameters().size(); i++) {
      double[] values = model.values();
      values[i] = 1;
      if (!noise.isOn(model.values()) && noise.isOn(values)) {
        switches.add(model.parameters().get(i).name());
      }
    }
    return switches.isEmpty()
        ? "This model's noise enters no equation at these values, so all its paths are the same. "
            + derive
        : "The noise is switched off by %s = 0, so all paths are the same. Give it a value, as in --set %s=0.001. For another kind of noise: %s"
            .formatted(String.join(" = ", switches), switches.getFirst(), derive);
  }
}
