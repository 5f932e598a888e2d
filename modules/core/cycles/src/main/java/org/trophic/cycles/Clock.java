package org.trophic.cycles;

/**
 * The time at each phase of a cycle. Mostly the two are in proportion. Under a forcing that
 * switches, each smooth spell gets an equal share of the phase, so that the switches stay on the
 * same nodes while a parameter moves them.
 */
final class Clock {
  private final Grid grid;
  private final double period;
  private final double[] spells;

  Clock(Grid grid, double period, double[] shares) {
    this.grid = grid;
    this.period = period;
    spells = grid.chart.scope.spells(shares);
  }

  /** Returns the time at a phase, or NaN where the forcing has gained or lost a switch. */
  double time(double phase) {
    int each = spells.length - 1;
    if (each != grid.chart.scope.spellCount) {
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
    return grid.chart.scope.spellCount == 1
        ? grid.width(interval) * period
        : time(interval, 1) - time(interval, 0);
  }
}
