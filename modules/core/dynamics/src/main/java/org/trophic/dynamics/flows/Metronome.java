package org.trophic.dynamics.flows;

/** Samples an orbit at the multiples of a period. With no period, it never does. */
final class Metronome {
  final Passages passages;
  private final double period;
  private double count;

  Metronome(double period, int variables, int capacity) {
    this.period = period > 0 ? period : Double.POSITIVE_INFINITY;
    passages = new Passages(variables, capacity);
  }

  /** Skips the beats up to a time. */
  void startAt(double time) {
    count = Math.floor((time + Discontinuities.slack(time)) / period) + 1;
  }

  double next() {
    return count * period;
  }

  /** Takes a sample if a beat is due. */
  void offer(double time, double[] variables) {
    if (next() <= time + Discontinuities.slack(time)) {
      passages.add(next(), variables);
      count++;
    }
  }
}
