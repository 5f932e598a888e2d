package org.trophic.analyzers.continuation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.trophic.api.analysis.Window;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.continuation.diagram.ParameterScale;
import org.trophic.continuation.diagram.Region;
import org.trophic.equilibria.DefaultWindow;
import org.trophic.equilibria.Scales;
import org.trophic.numerics.interval.Interval;

/**
 * The region of state space used while parameters sweep whole ranges. Branches are sought in a
 * window that suits several values, and followed beyond it on every side that is not a hard limit.
 */
final class SweptRegion {
  private static final double[] FRACTIONS = {0.0113, 0.2531, 0.5077, 0.7493, 0.9887};

  /** A branch that grows to this many decades beyond the window is taken to grow without bound. */
  private static final int FAR_DECADES = 4;

  private SweptRegion() {}

  static DefaultWindow window(
      Model model, List<ParameterScale> varied, Window given, Runnable checkpoint) {
    List<Model> variants = List.of(model);
    for (ParameterScale scale : varied) {
      var more = new ArrayList<Model>();
      for (int k = 0; k < FRACTIONS.length; k += varied.size()) {
        double value = scale.valueAt(FRACTIONS[k] * scale.extent());
        variants.forEach(variant -> more.add(variant.with(scale.name(), value)));
      }
      variants = more;
    }
    return DefaultWindow.of(variants, given, checkpoint);
  }

  static Region of(DefaultWindow window, double[] sizes) {
    var limits = new ArrayList<Range>();
    double[] within = sizes.clone();
    for (int i = 0; i < sizes.length; i++) {
      Range range = window.ranges().get(i);
      double far =
          Math.min(
              1e300,
              BigDecimal.valueOf(Scales.of(range)).scaleByPowerOfTen(FAR_DECADES).doubleValue());
      Interval limit = window.limits().get(i);
      boolean limited = limit.isBounded();
      limits.add(limited ? range : new Range(Math.max(limit.lo(), -far), far));
      within[i] = limited ? Math.min(sizes[i], Scales.of(range)) : sizes[i];
    }
    return new Region(window.ranges(), limits, within);
  }
}
