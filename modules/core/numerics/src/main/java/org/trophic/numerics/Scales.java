package org.trophic.numerics;

import java.util.List;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;

/** The size of each state, to which tolerances are relative. Every scale is positive and finite. */
public final class Scales {
  private Scales() {}

  /**
   * Returns what a model's text says of its states' sizes, with nothing computed: the farther end
   * of the range, else the start value, else the largest size among the other states, else 1.
   */
  public static double[] of(Model model) {
    double[] scales = model.start();
    for (int i = 0; i < scales.length; i++) {
      scales[i] = model.states().get(i).range().map(Scales::of).orElse(Math.abs(scales[i]));
    }
    double largest = Vectors.largest(scales);
    for (int i = 0; i < scales.length; i++) {
      if (!(scales[i] >= Double.MIN_NORMAL)) {
        scales[i] = largest >= Double.MIN_NORMAL ? largest : 1;
      }
    }
    return scales;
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
