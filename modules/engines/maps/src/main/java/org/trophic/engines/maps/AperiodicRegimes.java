package org.trophic.engines.maps;

import java.util.Arrays;
import org.trophic.engines.maps.BlockMeasurement.Watched;
import org.trophic.numerics.Matrices;
import org.trophic.orbits.Attractor;
import org.trophic.orbits.LyapunovSpectrum;
import org.trophic.orbits.Regime;

/**
 * Determines the regime of an orbit that is on no cycle, from its largest exponent and its extent.
 */
final class AperiodicRegimes {
  /** A population that stays this small, relative to its scale, counts as extinct. */
  private static final double LOST = 1e-12;

  /** An orbit that is still growing this far beyond its scale has escaped. */
  private static final double ESCAPED = 1e12;

  /** Shear alone segments a tangent in proportion to time. Chaos must exceed this many e-folds. */
  private static final double CHAOTIC_E_FOLDS = 16;

  private static final double CHAOTIC_ERRORS = 4;

  /**
   * Along a smooth closed curve a tangent's length stays bounded, mostly within this many e-folds.
   */
  private static final double NEUTRAL_E_FOLDS = 4;

  /**
   * An orbit on a closed curve keeps finding closer returns, and one that slowly approaches a cycle
   * does not. The closest must come after this fraction of the steps.
   */
  private static final double LATE_RETURN = 1.0 / 64;

  /**
   * If the closest return comes at a multiple of the first constant, the run is lengthened. At a
   * multiple of the second, no verdict is given.
   */
  private static final int DOUBLED = 8;

  private static final int DOUBLED_OFTEN = 64;

  private final double[] scales;

  AperiodicRegimes(double[] scales) {
    this.scales = scales;
  }

  /** Returns the regime, or {@code UNDECIDED} where a longer run might show another. */
  Regime regime(LyapunovSpectrum spectrum, Watched watched, RunLengths durations, Driver drive) {
    double exponent = spectrum.exponents()[0];
    double error = spectrum.errors()[0];
    double overlap = overlap(watched);
    if (overlap < 0.01 && durations.isLast() && hasEscaped(watched)) {
      return Regime.DIVERGED;
    }
    boolean stationary = overlap >= (durations.isLast() ? 0.01 : 0.5);
    double eFolds = exponent * (double) durations.used();
    if (exponent > CHAOTIC_ERRORS * error && eFolds > CHAOTIC_E_FOLDS) {
      return stationary && spectrum.settled() && !leavesCycle(watched)
          ? Regime.CHAOTIC
          : Regime.UNDECIDED;
    }
    if (drive == Driver.NOISE) {
      return exponent + 2 * error <= 0 || (durations.isLast() && exponent <= 0)
          ? Regime.NOISY
          : Regime.UNDECIDED;
    }
    boolean neutral =
        Math.abs(exponent) <= 3 * error
            && (durations.isLast()
                ? Math.abs(eFolds) < CHAOTIC_E_FOLDS
                : Math.abs(eFolds) < NEUTRAL_E_FOLDS && durations.resolvesWeakChaos());
    boolean recurs = watched.closest().steps() > LATE_RETURN * (double) durations.used();
    // At the end of a cascade of doublings the exponent is zero too, but the returns are at powers
    // of 2.
    recurs &= watched.closest().steps() % (durations.isLast() ? DOUBLED_OFTEN : DOUBLED) != 0;
    // A slow spiral shows only in its extent.
    boolean steady = overlap >= (durations.isLast() ? 0.99 : 0.999) && moves(watched);
    return (neutral || (drive == Driver.TIME && exponent < 0)) && recurs && steady
        ? Regime.QUASIPERIODIC
        : Regime.UNDECIDED;
  }

  /** An orbit that slowly leaves a cycle has a positive exponent, but returns at once. */
  private boolean leavesCycle(Watched watched) {
    double extent = 0;
    for (int i = 0; i < scales.length; i++) {
      extent =
          Math.max(
              extent, (max(watched, i) - min(watched, i)) / Math.max(scales[i], size(watched, i)));
    }
    return watched.closest().steps() <= RunLengths.LONGEST_PERIOD
        && watched.closest().distance() < 1e-7 * extent;
  }

  /**
   * Returns the least fraction of a state's extent that both halves of the run cover, among the
   * states that move.
   */
  private double overlap(Watched watched) {
    double least = 1;
    for (int i = 0; i < scales.length; i++) {
      if (moves(watched, i)) {
        double shared =
            Math.min(watched.early().max()[i], watched.late().max()[i])
                - Math.max(watched.early().min()[i], watched.late().min()[i]);
        least = Math.min(least, shared / (max(watched, i) - min(watched, i)));
      }
    }
    return least;
  }

  private boolean moves(Watched watched) {
    for (int i = 0; i < scales.length; i++) {
      if (moves(watched, i)) {
        return true;
      }
    }
    return false;
  }

  private boolean moves(Watched watched, int state) {
    double size = size(watched, state);
    return size >= LOST * scales[state] && max(watched, state) - min(watched, state) > 1e-10 * size;
  }

  private boolean hasEscaped(Watched watched) {
    for (int i = 0; i < scales.length; i++) {
      double late = Math.max(-watched.late().min()[i], watched.late().max()[i]);
      double early = Math.max(-watched.early().min()[i], watched.early().max()[i]);
      if (late > ESCAPED * scales[i] && late > early) {
        return true;
      }
    }
    return false;
  }

  /** Returns what was seen over the steps used. */
  Attractor attractor(Watched watched) {
    var min = new double[scales.length];
    var max = new double[scales.length];
    var lost = new boolean[scales.length];
    for (int i = 0; i < scales.length; i++) {
      min[i] = min(watched, i);
      max[i] = max(watched, i);
      lost[i] = Math.max(-watched.late().min()[i], watched.late().max()[i]) < LOST * scales[i];
    }
    return new Attractor(min, max, lost, watched.samples(), watched.means());
  }

  /** Returns the attractor that consists of the points of one period. */
  Attractor attractor(double[][] points, double[] means, int keep) {
    var samples = new double[scales.length][points.length];
    var min = new double[scales.length];
    var max = new double[scales.length];
    var lost = new boolean[scales.length];
    Arrays.fill(min, Double.POSITIVE_INFINITY);
    Arrays.fill(max, Double.NEGATIVE_INFINITY);
    for (int i = 0; i < scales.length; i++) {
      for (int k = 0; k < points.length; k++) {
        samples[i][k] = points[k][i];
        min[i] = Math.min(min[i], points[k][i]);
        max[i] = Math.max(max[i], points[k][i]);
      }
      samples[i] = Arrays.copyOf(samples[i], Math.min(keep, points.length));
      lost[i] = Math.max(-min[i], max[i]) < LOST * scales[i];
    }
    return new Attractor(min, max, lost, samples, means);
  }

  /** Tells whether a state passed through infinity, as at a pole, even if it came back. */
  static boolean overflowed(Watched watched) {
    return !Matrices.isFinite(
        new double[][] {
          watched.early().min(), watched.early().max(), watched.late().min(), watched.late().max()
        });
  }

  private static double size(Watched watched, int state) {
    return Math.max(-min(watched, state), max(watched, state));
  }

  private static double min(Watched watched, int state) {
    return Math.min(watched.early().min()[state], watched.late().min()[state]);
  }

  private static double max(Watched watched, int state) {
    return Math.max(watched.early().max()[state], watched.late().max()[state]);
  }
}
