package org.trophic.orbits.sweeps;

import org.trophic.api.analysis.Setting;
import org.trophic.api.analysis.Window;

/** Where the orbits of a sweep start. */
public record StartSettings(
    @Setting(
            label = "Start each orbit from",
            help =
                "The start values, a point near the interior equilibrium, the end of the orbit at the"
                    + " value before (up) or after (down), or many points of the window.",
            byDefault = "start")
        From from,
    @Setting(label = "Window", help = "Where the many starts, or the equilibrium, are sought.")
        Window window) {

  /** The choices of start. */
  public enum From {
    START,
    EQUILIBRIUM,
    UP,
    DOWN,
    MANY
  }
}
