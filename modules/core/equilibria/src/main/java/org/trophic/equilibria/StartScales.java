package org.trophic.equilibria;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.trophic.api.model.Model;
import org.trophic.numerics.Vectors;

/**
 * The sizes of the states and the speed of change, as the start and the equations there show them.
 * They follow the units of the states and of time.
 *
 * <p>Method: a state's size is its start value. One that starts at zero gets what flows into it
 * within the turnover time of the others, or else the amount of it that would change some equation
 * by the size of its terms.
 *
 * @param states each positive and finite
 * @param rate the fastest turnover of a flow's states, per unit of time; 1 in a map
 */
record StartScales(double[] states, double rate) {
  /** After this many links from the states that are present, an inflow says little about a size. */
  private static final int SHORT_CHAIN = 2;

  static StartScales of(DeterministicModel deterministic) {
    Model model = deterministic.model();
    double[] sizes = model.start();
    Arrays.setAll(sizes, i -> isSize(Math.abs(sizes[i])) ? Math.abs(sizes[i]) : 0);
    for (int round = 0;
        round < sizes.length && Arrays.stream(sizes).anyMatch(s -> s == 0);
        round++) {
      if (round == SHORT_CHAIN) {
        addExchanging(deterministic, sizes);
      }
      if (!addFed(deterministic, sizes) && !addAbsent(deterministic, sizes)) {
        break;
      }
    }
    // The equations give no size for the remaining states.
    double largest = Vectors.largest(sizes);
    for (int i = 0; i < sizes.length; i++) {
      if (sizes[i] == 0) {
        sizes[i] = model.states().get(i).range().map(Scales::of).orElse(largest > 0 ? largest : 1);
      }
    }
    double rate = rate(deterministic, sizes);
    return new StartScales(sizes, isSize(rate) ? rate : 1);
  }

  private static double rate(DeterministicModel deterministic, double[] sizes) {
    if (deterministic.isMap()) {
      return 1;
    }
    double[] terms = deterministic.termSizes(sizes, 0);
    double rate = 0;
    for (int i = 0; i < sizes.length; i++) {
      rate = isSize(terms[i] / sizes[i]) ? Math.max(rate, terms[i] / sizes[i]) : rate;
    }
    if (rate == 0) {
      double[][] derivatives = deterministic.jacobianTermSizes(sizes, 0);
      for (int i = 0; i < sizes.length; i++) {
        for (int j = 0; j < sizes.length; j++) {
          double mutual = Math.sqrt(derivatives[i][j]) * Math.sqrt(derivatives[j][i]);
          rate = isSize(mutual) ? Math.max(rate, mutual) : rate;
        }
      }
    }
    return rate;
  }

  private static boolean addFed(DeterministicModel deterministic, double[] sizes) {
    double[] inflow = deterministic.termSizes(sizes, 0);
    double rate = rate(deterministic, sizes);
    boolean added = false;
    for (int i = 0; i < sizes.length; i++) {
      if (sizes[i] == 0 && isSize(inflow[i] / rate)) {
        sizes[i] = inflow[i] / rate;
        added = true;
      }
    }
    return added;
  }

  /**
   * Gives a state that exchanges individuals with another the size at which the two rates are
   * alike. The inflow would shrink at each link of a chain of patches, whatever they come to hold.
   */
  private static void addExchanging(DeterministicModel deterministic, double[] sizes) {
    double[][] rates = deterministic.jacobianTermSizes(sizes, 0);
    var known = new ArrayDeque<Integer>();
    IntStream.range(0, sizes.length).filter(i -> sizes[i] > 0).forEach(known::add);
    while (!known.isEmpty()) {
      int j = known.remove();
      for (int i = 0; i < sizes.length; i++) {
        double size = sizes[j] * Math.sqrt(rates[i][j] / rates[j][i]);
        if (sizes[i] == 0 && isSize(size)) {
          sizes[i] = size;
          known.add(i);
        }
      }
    }
  }

  private static boolean addAbsent(DeterministicModel deterministic, double[] sizes) {
    double[] known = sizes.clone();
    double[] terms = deterministic.termSizes(known, 0);
    double[][] derivatives = deterministic.jacobianTermSizes(known, 0);
    for (int j = 0; j < sizes.length; j++) {
      if (known[j] == 0) {
        double least = selfLimitation(deterministic, known, j, derivatives[j][j]);
        for (int i = 0; i < sizes.length; i++) {
          least =
              isSize(terms[i] / derivatives[i][j])
                  ? Math.min(least, terms[i] / derivatives[i][j])
                  : least;
        }
        sizes[j] = isSize(least) ? least : 0;
      }
    }
    return !Arrays.equals(known, sizes);
  }

  /** Returns about how much of a state it takes for its equation to be no longer linear in it. */
  private static double selfLimitation(
      DeterministicModel deterministic, double[] known, int state, double derivative) {
    double[] point = known.clone();
    for (point[state] = 0x1p-200; derivative > 0 && point[state] < 0x1p200; point[state] *= 4) {
      double ratio = deterministic.termSizes(point, 0)[state] / (derivative * point[state]);
      if (ratio > 2 || ratio < 0.5) {
        return point[state] > 0x1p-200 ? point[state] : Double.POSITIVE_INFINITY;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private static boolean isSize(double value) {
    return value >= Double.MIN_NORMAL && value < 1e300;
  }
}
