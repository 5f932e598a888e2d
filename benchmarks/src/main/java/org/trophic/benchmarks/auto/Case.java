package org.trophic.benchmarks.auto;

import java.util.List;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.jobs.Request;

/**
 * One diagram: with cycles along one parameter, or of equilibria in two. The model's text gives the
 * parameters' ranges and the window.
 *
 * @param step AUTO's longest step, which has to suit the model's units
 * @param endless the period at which AUTO's branch is taken to have become a homoclinic or
 *     heteroclinic orbit
 * @param periodWeight the weight of the period in AUTO's steps: 0 where it grows without bound, and
 *     more where the branch would otherwise turn too sharply to be followed
 */
record Case(
    String name,
    Model model,
    List<String> varied,
    double step,
    double endless,
    double periodWeight) {
  /** Both programs follow a doubled cycle, and stop at that one's doublings. */
  private static final int LONGEST_PERIOD = 2;

  /**
   * Returns the intervals of AUTO's mesh. With fewer, it labels spurious bifurcations in food
   * chains.
   */
  int mesh() {
    return model.states().size() == 2 ? 80 : 120;
  }

  Range range(int index) {
    return model.parameters().get(model.parameterIndex(varied.get(index))).range().orElseThrow();
  }

  Range window(int state) {
    return model.states().get(state).range().orElseThrow();
  }

  Request request(boolean cycles) {
    Options options =
        Options.none().with("cycles", Boolean.toString(cycles)).with("max-period", LONGEST_PERIOD);
    for (int k = 0; k < varied.size(); k++) {
      options = options.with("vary", varied.get(k) + "=" + range(k).from() + ":" + range(k).to());
    }
    return new Request("continue", model, options);
  }
}
