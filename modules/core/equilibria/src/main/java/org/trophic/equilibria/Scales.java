package org.trophic.equilibria;

import java.util.List;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;

/** The size of each state, to which tolerances are relative. Every scale is positive and finite. */
public final class Scales {
  private Scales() {}

  /**
   * Returns the sizes that the start, the equations and a rough orbit show: see {@link
   * ModelScales}.
   */
  public static double[] of(Model model) {
    return ModelScales.of(model).states();
  }

  /** Returns the sizes of states that fill a window. */
  public static double[] of(List<Range> window) {
    return window.stream().mapToDouble(Scales::of).toArray();
  }

  /** Returns the size of a state that fills a range. */
  public static double of(Range range) {
    return Math.max(Math.abs(range.from()), Math.abs(range.to()));
  }
}
