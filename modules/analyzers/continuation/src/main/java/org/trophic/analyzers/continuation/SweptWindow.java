package org.trophic.analyzers.continuation;

import java.util.ArrayList;
import java.util.List;
import org.trophic.api.analysis.Window;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.numerics.Scales;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.equilibria.DefaultWindow;

/** The default window for a model whose parameters sweep whole ranges. */
final class SweptWindow {
  private static final double[] INNER_SHARES = {0.0213, 0.2531, 0.5077, 0.7493, 0.9787};
  private static final double AT_THE_END = 0.000731;
  private static final double NEAR_THE_END = 0.00517;

  private SweptWindow() {}

  static DefaultWindow of(
      Model model, List<String> names, List<Range> ranges, Window given, Runnable checkpoint) {
    List<Model> variants = List.of(model);
    for (int i = 0; i < names.size(); i++) {
      var more = new ArrayList<Model>();
      for (int k = 0; k < INNER_SHARES.length; k += names.size()) {
        for (Model variant : variants) {
          more.add(variant.with(names.get(i), ranges.get(i).at(INNER_SHARES[k])));
        }
      }
      variants = more;
    }
    Model middle = variants.get(variants.size() / 2);
    var all = new ArrayList<>(variants);
    for (int i = 0; i < names.size(); i++) {
      for (int end = 0; end <= 1; end++) {
        Model last = middle.with(names.get(i), ranges.get(i).at(Math.abs(end - AT_THE_END)));
        Model near = middle.with(names.get(i), ranges.get(i).at(Math.abs(end - NEAR_THE_END)));
        double[] atLast = Scales.of(DefaultWindow.of(last, given, checkpoint).ranges());
        double[] atNear = Scales.of(DefaultWindow.of(near, given, checkpoint).ranges());
        // An equilibrium that runs off to infinity as a rate vanishes would dwarf all others.
        if (Vectors.distance(atLast, atNear, atNear) < 2) {
          all.add(last);
        }
      }
    }
    return DefaultWindow.of(all, given, checkpoint);
  }
}
