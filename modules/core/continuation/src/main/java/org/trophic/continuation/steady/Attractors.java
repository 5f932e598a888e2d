package org.trophic.continuation.steady;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.trophic.continuation.diagram.Study;
import org.trophic.numerics.Vectors;

/** Finds a map's stable cycles by iteration: those of periodic windows and tongues. */
final class Attractors {
  private static final int TRANSIENT = 600;
  private static final double RETURNED = 1e-4;

  /** A rough cycle: the unknowns of an orbit that nearly closes. */
  record Guess(Layout layout, double[] u) {}

  private Attractors() {}

  /** Follows the start, the last attractor and a point of the window at each of many values. */
  static List<Guess> of(Family family, int values) {
    Study study = family.study();
    var single = new Layout(family, 1);
    var random = new Random(1);
    var guesses = new ArrayList<Guess>();
    double[] carried = study.model().start();
    for (double share : Study.shares(values)) {
      study.checkpoint().run();
      double[] parameter = {study.ranges().getFirst().at(share)};
      double[] anywhere =
          study.window().stream().mapToDouble(range -> range.at(random.nextDouble())).toArray();
      for (double[] start : List.of(anywhere, study.model().start(), carried)) {
        double[] point = single.unknowns(List.of(start), parameter);
        int steps = Math.ceilDiv(TRANSIENT, family.forcing()) * family.forcing();
        double[] end = family.iterated(point, 0, steps);
        if (Vectors.isFinite(end)) {
          cycleThrough(family, end, point[end.length]).ifPresent(guesses::add);
          // The nudge lets an orbit leave an equilibrium that has turned unstable under it.
          carried =
              IntStream.range(0, end.length)
                  .mapToDouble(i -> 1.001 * end[i] * family.unit(i))
                  .toArray();
        }
      }
    }
    guesses.sort(Comparator.comparingInt(guess -> guess.layout().steps()));
    return guesses;
  }

  private static Optional<Guess> cycleThrough(Family family, double[] first, double parameter) {
    double[] orbit = first;
    double[] state = first;
    for (int steps = 1; steps <= family.study().longestPeriod() * family.forcing(); steps++) {
      state = family.iterated(Vectors.join(state, parameter), steps - 1, 1);
      if (steps % family.forcing() == 0
          && Vectors.largest(Vectors.minus(state, first)) < RETURNED) {
        return Optional.of(new Guess(new Layout(family, steps), Vectors.join(orbit, parameter)));
      }
      orbit = Vectors.join(orbit, state);
    }
    return Optional.empty();
  }
}
