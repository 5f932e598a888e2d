package org.trophic.engines.cycles;

/**
 * The time at each phase of a cycle. Usually the two are proportional. Under a forcing that
 * switches, each smooth interval gets an equal fraction of the phase, so that the switches stay on
 * the same nodes while a parameter moves them.
 */
final class PhaseTimes {
  private final CollocationLayout grid;
  private final double period;
  private final double[] smoothIntervals;

  PhaseTimes(CollocationLayout grid, double period, double[] fractions) {
    this.grid = grid;
    this.period = period;
    smoothIntervals = grid.coordinates.problem.smoothIntervals(fractions);
  }

  /** Returns the time at a phase, or NaN where the forcing has gained or lost a switch. */
  double time(double phase) {
    int each = smoothIntervals.length - 1;
    if (each != grid.coordinates.problem.smoothIntervalCount) {
      return Double.NaN;
    }
    if (each == 1) {
      return phase * period;
    }
    int piece = Math.min((int) (phase * grid.pieces()), grid.pieces() - 1);
    int smoothInterval = piece % each;
    double within =
        smoothIntervals[smoothInterval]
            + (phase * grid.pieces() - piece)
                * (smoothIntervals[smoothInterval + 1] - smoothIntervals[smoothInterval]);
    return (Math.floorDiv(piece, each) + within) * period / grid.forcingPeriods;
  }

  double time(int interval, double place) {
    return time(grid.phase(interval, place));
  }

  double duration(int interval) {
    return grid.coordinates.problem.smoothIntervalCount == 1
        ? grid.width(interval) * period
        : time(interval, 1) - time(interval, 0);
  }
}
