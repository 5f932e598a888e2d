package org.trophic.continuation.diagram;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.trophic.api.model.Range;
import org.trophic.equilibria.Scales;

/**
 * The part of state space that a diagram covers.
 *
 * @param window where branches are sought
 * @param limits how far they are followed; these contain the window
 * @param sizes the typical size of each state, which may be far below the window's
 */
@SuppressWarnings("ArrayRecordComponent")
public record Region(List<Range> window, List<Range> limits, double[] sizes) {
  /** Returns the region of a window that no branch may leave. */
  public static Region within(List<Range> window) {
    return new Region(window, window, Scales.of(window));
  }

  /** Returns the region whose window also contains the given states, as far as the limits allow. */
  public Region holding(List<double[]> states) {
    var grown = new ArrayList<Range>();
    for (int i = 0; i < window.size(); i++) {
      double from = window.get(i).from();
      double to = window.get(i).to();
      for (double[] state : states) {
        from = state[i] < from ? Math.max(limits.get(i).from(), -above(-state[i])) : from;
        to = state[i] > to ? Math.min(limits.get(i).to(), above(state[i])) : to;
      }
      grown.add(new Range(from, to));
    }
    return new Region(grown, limits, sizes);
  }

  /** Returns a round number a little above a value. */
  private static double above(double value) {
    return BigDecimal.valueOf(Math.min(1e300, value + 0.1 * Math.abs(value)))
        .round(new MathContext(2, RoundingMode.CEILING))
        .doubleValue();
  }
}
