package org.trophic.engines.cycles;

/**
 * The time at each phase of a cycle. Mostly the two are in proportion. Under a forcing that
 * switches, each smooth spell gets an equal share of the phase, so that the switches stay on the
 * same nodes while a parameter moves them.
 */
final class PhaseTimes {
  private final CollocationLayout grid;
  private final double period;
  private final double[] spells;

  PhaseTimes(CollocationLayout grid, double period, double[] fractions) {
    this.grid = grid;
    this.period = period;
    spells = grid.chart.problem.spells(fractions);
  }

  /** Returns the time at a phase, or NaN where the forcing has gained or lost a switch. */
  double time(double phase) {
    int each = spells.length - 1;
    if (each != grid.chart.problem.spellCount) {
      return Double.NaN;
    }
    if (each == 1) {
      return phase * period;
    }
    int piece = Math.min((int) (phase * grid.pieces()), grid.pieces() - 1);
    int spell = piece % each;
    double within =
        spells[spell] + (phase * grid.pieces() - piece) * (spells[spell + 1] - spells[spell]);
    return (Math.floorDiv(piece, each) + within) * period / grid.seasons;
  }

  double time(int interval, double place) {
    return time(grid.phase(interval, place));
  }

  double duration(int interval) {
    return grid.chart.problem.spellCount == 1
        ? grid.width(interval) * period
        : time(interval, 1) - time(interval, 0);
  }
}
