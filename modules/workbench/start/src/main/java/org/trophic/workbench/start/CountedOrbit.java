package org.trophic.workbench.start;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.trophic.api.internal.Rates;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Model;

/** A short path of a model of individuals, for a {@link Sketch}. */
final class CountedOrbit {
  private static final int POINTS = 600;

  /** The path has this many events for each individual at its start, up to a limit. */
  private static final int TURNOVERS = 60;

  private static final int MOST_EVENTS_A_POINT = 40;

  private CountedOrbit() {}

  /** Returns the last count against the first, or a single one against time. */
  static double[] of(Model model) {
    List<Rates.Reaction> events = Rates.of(model).reactions();
    Evaluator rates = model.evaluator(Rates.of(model).values());
    List<Evaluator> after = events.stream().map(event -> model.evaluator(event.after())).toList();
    var random = new Random(1);
    var path = DoubleStream.builder();
    double[] state = model.start();
    int stride =
        Math.clamp(
            (long) (TURNOVERS * Arrays.stream(state).sum() / POINTS), 1, MOST_EVENTS_A_POINT);
    double time = 0;
    for (int n = 0; n < POINTS * stride; n++) {
      if (n % stride == 0) {
        path.add(state.length == 1 ? time : state[0]).add(state[state.length - 1]);
      }
      double[] sums = rates.at(model.inputs(state, time));
      for (int k = 1; k < sums.length; k++) {
        sums[k] += sums[k - 1];
      }
      double total = sums[sums.length - 1];
      if (!(total > 0 && Double.isFinite(total))) {
        break;
      }
      double level = total * random.nextDouble();
      int event =
          (int) Arrays.stream(sums, 0, sums.length - 1).takeWhile(sum -> sum <= level).count();
      state = after.get(event).at(model.inputs(state, time));
      time += 1 / total;
    }
    return path.build().toArray();
  }
}
