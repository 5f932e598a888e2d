package org.trophic.engines.maps;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trophic.engines.maps.WatchRows.Extent;
import org.trophic.engines.maps.WatchRows.Return;
import org.trophic.kernel.Routine;
import org.trophic.orbits.GrowthRecord;
import org.trophic.orbits.LyapunovSpectrum;

/** Measures the orbits of one block over the steps that are used. */
final class BlockMeasurement {
  /** The last steps of the transient turn the tangents towards their long-run directions. */
  static final int ALIGNMENT = 32;

  /**
   * The measurements of one orbit.
   *
   * @param leftRange whether a tangent came near overflow or underflow
   * @param lostDigits whether two tangents came too close
   * @param end the last state
   * @param watched null unless the kernel records returns and extremes
   */
  record Reading(
      LyapunovSpectrum spectrum,
      boolean leftRange,
      boolean lostDigits,
      double[] end,
      @Nullable Watched watched) {}

  /**
   * The extremes, returns and samples of one orbit.
   *
   * @param early its extent in the first half of the steps
   * @param late its extent in the second half
   * @param closest its closest return to where the steps began
   * @param samples each state's last values
   */
  record Watched(Extent early, Extent late, Return closest, double[] means, double[][] samples) {}

  private final MapBlock orbits;
  private final MapKernel compiled;
  private final boolean watches;
  private final double[] scales;
  private final int stride;

  /** Prepares a measurement. A careful one renormalises after every step. */
  BlockMeasurement(MapBlock orbits, boolean watches, double[] scales, boolean careful) {
    this.orbits = orbits;
    this.compiled = orbits.compiled;
    this.watches = watches;
    this.scales = scales;
    this.stride = careful ? 1 : compiled.tangents().stride();
  }

  /**
   * Aligns the tangents for some steps, and then measures.
   *
   * @param keep how many of the last states are sampled
   * @param absent for each lane, the states in which the tangents have no component; it may be
   *     empty
   */
  List<Reading> run(long aligning, long used, int keep, boolean[][] absent) {
    int lanes = orbits.block.used();
    MapTangents.Frame frame = compiled.tangents().start(orbits.block, scales, absent);
    if (compiled.tangents().stride() > 1) {
      frame.renormalise();
    }
    orbits.advance(compiled.watch, aligning, frame, stride);
    if (watches) {
      compiled.watchRows().anchor(orbits.block, scales);
      compiled.watchRows().clearExtremes(orbits.block);
    }
    int stretches = (int) Math.min(used, GrowthRecord.STRETCHES);
    var times = new double[stretches + 1];
    var growth = new double[stretches + 1][compiled.directions][lanes];
    var samples = new double[keep][scales.length][lanes];
    var early = new Extent[lanes];
    long first = orbits.step();
    frame.readGrowth(growth[0]);
    for (int stretch = 1; stretch <= stretches; stretch++) {
      long end = used * stretch / stretches;
      if (!orbits.allDiverged()) {
        advanceSampling(frame, first + end, first + used - keep, samples);
      }
      times[stretch] = (double) end;
      frame.readGrowth(growth[stretch]);
      if (watches && stretch == (stretches + 1) / 2) {
        for (int lane = 0; lane < lanes; lane++) {
          early[lane] = compiled.watchRows().extent(orbits.block, lane);
        }
        if (stretch < stretches) {
          compiled.watchRows().clearExtremes(orbits.block);
        }
      }
    }
    var readings = new ArrayList<Reading>(lanes);
    var logs = new double[compiled.directions][stretches + 1];
    for (int lane = 0; lane < lanes; lane++) {
      gather(growth, lane, logs);
      readings.add(
          new Reading(
              GrowthRecord.spectrum(times, logs),
              frame.leftRange(lane),
              frame.lostDigits(lane),
              orbits.state(lane),
              watches ? watched(lane, early[lane], used, samples) : null));
    }
    return readings;
  }

  private void advanceSampling(
      MapTangents.Frame frame, long end, long sampledFrom, double[][][] samples) {
    Routine routine = compiled.watch;
    orbits.advance(routine, Math.min(end, sampledFrom) - orbits.step(), frame, stride);
    while (orbits.step() < end) {
      double[][] sample = samples[(int) (orbits.step() - sampledFrom)];
      orbits.advance(routine, 1);
      for (int i = 0; i < sample.length; i++) {
        orbits.block.read(compiled.rows.states().get(i), sample[i], 0);
      }
      if ((end - orbits.step()) % stride == 0) {
        frame.renormalise();
      }
    }
  }

  private Watched watched(int lane, Extent early, long used, double[][][] samples) {
    WatchRows rows = compiled.watchRows();
    double[] means = rows.sums(orbits.block, lane);
    for (int i = 0; i < means.length; i++) {
      means[i] /= (double) used;
    }
    var own = new double[scales.length][samples.length];
    gather(samples, lane, own);
    return new Watched(
        early, rows.extent(orbits.block, lane), rows.closestReturn(orbits.block, lane), means, own);
  }

  /** Picks one lane's series out of readings by time, then row, then lane. */
  private static void gather(double[][][] readings, int lane, double[][] series) {
    for (int time = 0; time < readings.length; time++) {
      for (int row = 0; row < series.length; row++) {
        series[row][time] = readings[time][row][lane];
      }
    }
  }
}
