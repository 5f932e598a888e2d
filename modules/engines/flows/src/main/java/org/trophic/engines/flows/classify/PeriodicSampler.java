package org.trophic.engines.flows.classify;

import org.trophic.engines.flows.integrate.Discontinuities;

/** Samples an orbit at the multiples of a period. With no period, it never does. */
public final class PeriodicSampler {
  public final SectionPoints passages;
  private final double period;
  private double count;

  public PeriodicSampler(double period, int variables, int capacity) {
    this.period = period > 0 ? period : Double.POSITIVE_INFINITY;
    passages = new SectionPoints(variables, capacity);
  }

  /** Skips the sampling times up to a given time. */
  public void startAt(double time) {
    count = Math.floor((time + Discontinuities.slack(time)) / period) + 1;
  }

  public double next() {
    return count * period;
  }

  /** Takes a sample if one is due. */
  public void offer(double time, double[] variables) {
    if (next() <= time + Discontinuities.slack(time)) {
      passages.add(next(), variables);
      count++;
    }
  }
}
