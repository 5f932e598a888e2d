package org.trophic.engines.maps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.api.analysis.Context;
import org.trophic.numerics.Vectors;
import org.trophic.orbits.BoundaryApproach;
import org.trophic.orbits.GrowthRecord;
import org.trophic.orbits.Launch;
import org.trophic.orbits.LyapunovSpectrum;
import org.trophic.orbits.OrbitPlan;

/**
 * Follows orbits in logarithms to find which populations die out. The run doubles in length until,
 * over its second half, each population either shows no trend, or is rare and still falling.
 */
final class PopulationTrends {
  private static final long SHORTEST = 1024;
  private static final int STRETCHES = GrowthRecord.STRETCHES;

  /** The depth (the logarithm of scale over size) of a population at 1e-12 of its scale. */
  static final double VANISHING = 27.6;

  /**
   * A trend counts if it exceeds this many standard errors, and amounts to more than one e-fold.
   */
  private static final double SIGNIFICANT = 3;

  /** How a run ended. */
  enum Outcome {
    /** A state became negative, zero, undefined or infinite. */
    UNDEFINED,
    STATIONARY,
    /** A population is recovering, or the orbit is nearing the boundary, when time runs out. */
    OPEN,
    HETEROCLINIC
  }

  /**
   * The trends of one orbit's populations.
   *
   * @param lost the populations that die out
   * @param undefined the populations that first became zero, negative or undefined
   * @param rates each coordinate's mean change per step
   * @param end the last coordinates, at the given step
   */
  record Trend(
      Outcome outcome,
      BitSet lost,
      BitSet undefined,
      double[] rates,
      double[] end,
      long step,
      BoundaryApproach approach) {}

  private final LogarithmicMap map;
  private final int[] populations;
  private final MapBlock orbits;
  private final long usual;
  private final long longest;

  PopulationTrends(LogarithmicMap map, OrbitPlan plan, boolean noisy, Context context) {
    this.map = map;
    populations = IntStream.range(0, map.coordinates.size()).filter(map::isLogarithm).toArray();
    MapKernel kernel = MapKernel.of(map.model, new MapKernel.Needs(noisy, 0, false, List.of()));
    orbits = new MapBlock(kernel, plan.seed(), context);
    RunLengths durations = RunLengths.of(plan, 0, kernel.operations());
    usual = durations.dropped() + durations.used();
    for (int round = 1; !durations.isLast(); round++) {
      durations = RunLengths.of(plan, round, kernel.operations());
    }
    longest = durations.dropped() + durations.used();
  }

  /**
   * Follows orbits.
   *
   * @param expected for each, the populations that seemed to die out without logarithms. If exactly
   *     these are soon seen to die out, the run ends early.
   */
  List<Trend> follow(List<Launch> launches, List<BitSet> expected) {
    var trends = new ArrayList<Trend>();
    for (int from = 0; from < launches.size(); from += orbits.block.lanes()) {
      int to = Math.min(launches.size(), from + orbits.block.lanes());
      trends.addAll(followBlock(launches.subList(from, to), expected.subList(from, to)));
    }
    return trends;
  }

  private List<Trend> followBlock(List<Launch> launches, List<BitSet> expected) {
    orbits.load(launches.stream().map(map::launch).toList(), 0);
    List<DepthRecord> records = launches.stream().map(_ -> new DepthRecord()).toList();
    var trends = new Trend[launches.size()];
    long length = Math.min(SHORTEST, 2 * STRETCHES * Math.ceilDiv(longest, 2 * STRETCHES));
    for (; Arrays.asList(trends).contains(null); length *= 2) {
      advance(records, length / 2);
      records.forEach(DepthRecord::beginHalf);
      for (int stretch = 0; stretch <= STRETCHES; stretch++) {
        advance(records, length / 2 + stretch * length / 2 / STRETCHES);
        for (DepthRecord record : records) {
          record.endStretch(stretch);
        }
      }
      for (int lane = 0; lane < trends.length; lane++) {
        if (trends[lane] == null) {
          Trend trend = records.get(lane).trend(orbits.state(lane), length);
          if (isFinal(trend, records.get(lane), expected.get(lane))) {
            trends[lane] = trend;
          }
        }
      }
    }
    return List.of(trends);
  }

  private boolean isFinal(Trend trend, DepthRecord record, BitSet expected) {
    boolean confirms = !expected.isEmpty() && trend.lost.equals(expected) && record.steady;
    return trend.outcome == Outcome.UNDEFINED
        || trend.step >= longest
        || (trend.outcome == Outcome.HETEROCLINIC && trend.approach.isConclusive())
        || (trend.outcome == Outcome.STATIONARY
            && !record.declining
            && (confirms || trend.step >= usual));
  }

  private void advance(List<DepthRecord> records, long until) {
    var row = new double[orbits.block.lanes()];
    while (orbits.step() < until && !orbits.allDiverged()) {
      orbits.advance(orbits.compiled.step, 1);
      for (int state : populations) {
        orbits.block.read(orbits.compiled.rows.states().get(state), row, 0);
        for (int lane = 0; lane < records.size(); lane++) {
          records.get(lane).note(state, LogarithmicMap.depth(row[lane]));
        }
      }
      for (DepthRecord record : records) {
        record.endStep();
      }
    }
  }

  /** One orbit's depths over the second half of the run so far. */
  private final class DepthRecord {
    private final int size = map.coordinates.size();
    private final BoundaryApproach approach = new BoundaryApproach(size);
    private final double[] depths = new double[size];
    private final double[] shallowest = new double[size];
    private final double[][] atStretchEnds = new double[size][STRETCHES + 1];

    /** Whether a population falls but is not rare yet. */
    private boolean declining;

    /** Whether the populations that die out do so at constant rates. */
    private boolean steady;

    private final BitSet undefined = new BitSet();

    /** Whether a population has overflowed, or grows steadily far beyond its scale. */
    private boolean escaping;

    void note(int state, double depth) {
      depths[state] = depth;
      shallowest[state] = depth < shallowest[state] ? depth : shallowest[state];
    }

    void endStep() {
      approach.observe(depths);
      if (undefined.isEmpty() && !Vectors.isFinite(depths)) {
        Arrays.stream(populations).filter(i -> !Double.isFinite(depths[i])).forEach(undefined::set);
      }
    }

    void beginHalf() {
      for (int state : populations) {
        escaping |= Double.isInfinite(map.value(state, LogarithmicMap.depth(shallowest[state])));
      }
      System.arraycopy(depths, 0, shallowest, 0, size);
    }

    void endStretch(int stretch) {
      for (int state : populations) {
        atStretchEnds[state][stretch] = -depths[state];
      }
    }

    Trend trend(double[] end, long step) {
      var lost = new BitSet();
      var rates = new double[size];
      double[] times = IntStream.rangeClosed(0, STRETCHES).asDoubleStream().toArray();
      boolean recovering = false;
      declining = false;
      steady = true;
      for (int state : populations) {
        LyapunovSpectrum growth =
            GrowthRecord.spectrum(times, new double[][] {atStretchEnds[state]});
        double change = growth.exponents()[0] * STRETCHES;
        double noticeable = Math.max(1, SIGNIFICANT * growth.errors()[0] * STRETCHES);
        boolean atFloor = end[state] < LogarithmicMap.FLOOR / 2;
        boolean rare = shallowest[state] > VANISHING;
        rates[state] = 2 * change / (double) step;
        // A crash within the half hides the rise that follows it, so the last segment decides.
        boolean rising =
            rare && atStretchEnds[state][STRETCHES] > atStretchEnds[state][STRETCHES - 1] + 1;
        escaping |= depths[state] < -VANISHING && change > noticeable && growth.settled();
        if (change < -noticeable || (atFloor && !rising && change < noticeable)) {
          lost.set(state, rare);
          declining |= !rare;
          steady &= growth.settled();
        } else {
          recovering |= change > noticeable || rising || atFloor || (rare && change < -1);
        }
      }
      beginHalf();
      return new Trend(outcome(end, recovering), lost, undefined, rates, end, step, approach);
    }

    private Outcome outcome(double[] end, boolean recovering) {
      if (escaping || !Vectors.isFinite(end)) {
        return Outcome.UNDEFINED;
      }
      if (approach.isHeteroclinic()) {
        return Outcome.HETEROCLINIC;
      }
      return recovering || approach.isDeepening() ? Outcome.OPEN : Outcome.STATIONARY;
    }
  }
}
