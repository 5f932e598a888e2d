package org.trophic.engines.individuals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trophic.numerics.interval.Interval;
import org.trophic.orbits.Launch;

/**
 * An exact path of counts whose rates may depend on time.
 *
 * <p>Method: candidates come at a constant rate that bounds the sum of the true ones, and each is
 * kept with the chance that the true rates give it. The bound is proven for a window of time and a
 * box of counts, so no short season is missed, and is renewed when the path leaves either.
 *
 * <p>Source: Lewis and Shedler, Naval Research Logistics Quarterly 26 (1979), 403-413; Thanh,
 * Priami and Zunino, Journal of Chemical Physics 141 (2014), 134116.
 */
class ThinnedPath extends EventPath {
  /** The box reaches this fraction of each count to either side. */
  private static final double REACH = 0.1;

  /** A window may waste about this many candidates. */
  private static final double WASTED = 8;

  final RateBounds bounds;

  private final double[] least;
  private final double[] most;
  private double width = 1;
  private double windowEnd;
  private double bound;
  private double candidate;
  private boolean stale = true;

  ThinnedPath(Shared shared, RateBounds bounds, Launch launch) {
    super(shared, launch);
    this.bounds = bounds;
    least = state.clone();
    most = state.clone();
  }

  @Override
  final void restart() {
    stale = true;
  }

  @Override
  boolean move(double until, boolean pauses) {
    while (Double.isNaN(stoppedAt)) {
      checkpoint();
      if (stale) {
        renew();
      }
      if (Math.min(candidate, windowEnd) > until) {
        time = until;
        return false;
      }
      time = Math.min(candidate, windowEnd);
      stale = candidate > windowEnd;
      if (!stale && tryCandidate() && pauses) {
        return true;
      }
    }
    return false;
  }

  private boolean tryCandidate() {
    reactions.at(state, parameters, time, rates);
    int event = Reactions.pick(rates, random.nextDouble() * bound);
    if (event >= 0) {
      fire(event);
      for (int i = 0; i < state.length; i++) {
        stale |= state[i] < least[i] || state[i] > most[i];
      }
    }
    candidate = time + exponential() / bound;
    return event >= 0;
  }

  private void renew() {
    double total = reactions.at(state, parameters, time, rates);
    width = Math.min(2 * width, 1e300);
    for (boolean boxed = true; ; boxed = !boxed) {
      for (int i = 0; i < state.length; i++) {
        double reach = boxed && state[i] > 1 ? Math.ceil(REACH * state[i]) : 0;
        least[i] = state[i] - reach;
        most[i] = state[i] + reach;
      }
      windowEnd = Math.max(time + width, Math.nextUp(time));
      Interval[] ranges = bounds.over(least, most, parameters, time, windowEnd);
      bound = Arrays.stream(ranges).mapToDouble(range -> range.hi() > 0 ? range.hi() : 0).sum();
      boolean shortest = !boxed && windowEnd == Math.nextUp(time);
      if (bound <= 3 * total || bound * width <= WASTED || (shortest && Double.isFinite(bound))) {
        break;
      }
      if (shortest) {
        int event =
            IntStream.range(0, ranges.length)
                .filter(k -> !ranges[k].isBounded())
                .findFirst()
                .orElse(0);
        throw reactions
            .rates
            .reactions()
            .get(event)
            .badRate(Double.NaN, reactions.where(state, parameters, time));
      }
      width /= boxed ? 1 : 4;
    }
    candidate = time + exponential() / bound;
    stale = false;
  }
}
