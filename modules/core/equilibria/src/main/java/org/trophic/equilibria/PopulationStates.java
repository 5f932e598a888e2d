package org.trophic.equilibria;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.trophic.api.model.Model;
import org.trophic.numerics.boundary.NonNegativeStates;

/**
 * The states whose negative values have no meaning, so that no search need go there.
 *
 * <p>They are those that cannot turn negative. In a model where some state is a factor of its own
 * equation, they are also those that turn negative only by a fault of the model: a map that
 * overshoots, or a fixed quota that is taken from an empty stock. A state whose change at zero can
 * have either sign, as a trait's does, is not among them.
 */
final class PopulationStates {
  private static final int SAMPLES = 64;

  private PopulationStates() {}

  static boolean[] of(DeterministicModel deterministic) {
    Model model = deterministic.model();
    boolean[] proven = NonNegativeStates.of(model);
    double[] start = model.start();
    var signs = NonNegativeStates.under(model, model.withoutNoise(model.equations()));
    if (IntStream.range(0, start.length).noneMatch(i -> signs.isFactor(i) && start[i] >= 0)) {
      return proven;
    }
    var populations = new boolean[start.length];
    for (int i = 0; i < start.length; i++) {
      populations[i] = start[i] >= 0;
    }
    for (boolean changed = true; changed; ) {
      changed = false;
      List<double[]> samples = samples(deterministic, populations);
      for (int i = 0; i < start.length; i++) {
        if (populations[i]
            && !proven[i]
            && !signs.isFactor(i)
            && isSigned(deterministic, samples, i)) {
          populations[i] = false;
          changed = true;
        }
      }
    }
    return populations;
  }

  /** Returns points over eight orders of magnitude about the states' scales. */
  private static List<double[]> samples(DeterministicModel deterministic, boolean[] populations) {
    double[] scales = deterministic.startScales().states();
    var random = new Random(1);
    return IntStream.range(0, SAMPLES)
        .mapToObj(k -> {
          var point = new double[scales.length];
          double decades = k % 2 == 0 ? 2 : 8;
          Arrays.setAll(
              point,
              i ->
                  (populations[i] || random.nextBoolean() ? 1 : -1)
                      * scales[i]
                      * StrictMath.pow(10, decades * (random.nextDouble() - 0.5)));
          return point;
        })
        .toList();
  }

  private static boolean isSigned(
      DeterministicModel deterministic, List<double[]> samples, int state) {
    boolean fed = false;
    boolean drained = false;
    boolean grows = false;
    for (double[] sample : samples) {
      double[] empty = sample.clone();
      empty[state] = 0;
      double atZero = deterministic.at(empty, 0)[state];
      fed |= atZero > 0;
      drained |= atZero < 0;
      grows |= deterministic.at(sample, 0)[state] > (deterministic.isMap() ? sample[state] : 0);
    }
    return drained && (fed || !grows || deterministic.model().start()[state] == 0);
  }
}
