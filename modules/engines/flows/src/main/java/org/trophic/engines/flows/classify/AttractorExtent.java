package org.trophic.engines.flows.classify;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.api.model.Expr;
import org.trophic.engines.flows.equations.FlowEquations;
import org.trophic.engines.flows.equations.PoincareSection;
import org.trophic.orbits.Attractor;
import org.trophic.orbits.Regime;

/**
 * Describes the attractor that an orbit has settled on. Where the plan gives a time, the extremes
 * are those of exactly that segment. Otherwise they are the equilibrium's or the last period's.
 */
final class AttractorExtent {
  private static final int RECENT_PEAKS = 2;

  private final RegimeMeasurement measurement;
  private final RegimeVerdict verdict;
  private final OrbitSegment measured;
  private final int states;
  private final boolean asGiven;

  AttractorExtent(RegimeMeasurement measurement, RegimeVerdict verdict) {
    this.measurement = measurement;
    this.verdict = verdict;
    measured = measurement.measured();
    states = verdict.lost().length;
    asGiven = measurement.plan.dropped().isPresent() || measurement.plan.used().isPresent();
  }

  Attractor attractor() {
    double[] min = measured.min().clone();
    double[] max = measured.max().clone();
    var samples = new double[states][];
    for (int i = 0; i < states; i++) {
      samples[i] = samples(i);
      if (verdict.regime() == Regime.HETEROCLINIC && measurement.approach.takesTurns(i)) {
        min[i] = 0;
        max[i] = Math.max(max[i], lastPeak(i));
        samples[i] = measurement.plan.keep() > 0 ? new double[] {max[i]} : new double[0];
      }
      if (asGiven) {
        continue;
      }
      if (verdict.regime() == Regime.FIXED || verdict.lost()[i]) {
        min[i] = verdict.lost()[i] ? 0 : verdict.point()[i];
        max[i] = min[i];
      } else if (verdict.regime() == Regime.PERIODIC) {
        SectionPoints peaks = peaks(i);
        double last = measurement.variables[i];
        min[i] =
            peaks == null ? last : Arrays.stream(chosen(peaks, peaks::trough)).min().orElse(last);
        max[i] =
            peaks == null ? last : Arrays.stream(chosen(peaks, peaks::mark)).max().orElse(last);
      }
    }
    var attractor = new Attractor(min, max, verdict.lost(), samples, means());
    return verdict.regime() == Regime.HETEROCLINIC ? attractor.withoutMeans() : attractor;
  }

  /** Returns a state's greatest recent maximum. Near a saddle the orbit may have none for long. */
  private double lastPeak(int state) {
    SectionPoints peaks = Objects.requireNonNull(measurement.extrema).peaks(state);
    return IntStream.range(Math.max(0, peaks.count() - RECENT_PEAKS), peaks.count())
        .mapToDouble(peaks::mark)
        .max()
        .orElse(0);
  }

  /**
   * Returns the number of loops in one period, counted by the forcing, the section or the slowest
   * state.
   */
  int loops() {
    if (verdict.regime() != Regime.PERIODIC) {
      return verdict.regime() == Regime.FIXED ? 1 : 0;
    }
    SectionPoints crossings = measurement.crossings;
    if (crossings != null && isAlive(crossings)) {
      return chosen(crossings, crossings::mark).length;
    }
    int fewest = verdict.repeat().orElseThrow().lag();
    for (int i = 0; i < states && !measurement.field.periods.isPeriodic(); i++) {
      SectionPoints peaks = peaks(i);
      fewest = peaks == null ? fewest : Math.min(fewest, chosen(peaks, peaks::mark).length);
    }
    return fewest;
  }

  /** Returns a living state's maxima, unless it has stopped having any. */
  private @Nullable SectionPoints peaks(int state) {
    Extrema extrema = measurement.extrema;
    return extrema != null && !verdict.lost()[state] && isAlive(extrema.peaks(state))
        ? extrema.peaks(state)
        : null;
  }

  private boolean isAlive(SectionPoints passages) {
    double since =
        verdict.regime() == Regime.PERIODIC
            ? measurement.time - 2.5 * verdict.period()
            : measured.from();
    return passages.firstSince(since) < passages.count();
  }

  private double[] samples(int state) {
    int keep = measurement.plan.keep();
    double[] all = allSamples(state);
    return Arrays.copyOfRange(all, Math.max(0, all.length - keep), all.length);
  }

  private double[] allSamples(int state) {
    if (verdict.regime() == Regime.FIXED || verdict.lost()[state]) {
      return new double[] {verdict.lost()[state] ? 0 : verdict.point()[state]};
    }
    if (measurement.section instanceof PoincareSection.Maxima) {
      SectionPoints peaks = peaks(state);
      return peaks == null
          ? new double[] {measurement.variables[state]}
          : chosen(peaks, peaks::mark);
    }
    SectionPoints section =
        measurement.crossings != null ? measurement.crossings : measurement.strobe.passages;
    return isAlive(section)
        ? chosen(section, index -> section.variable(index, state))
        : new double[0];
  }

  /** Returns a value of each passage in the last period, or else in the measured segment. */
  private double[] chosen(SectionPoints passages, IntToDoubleFunction value) {
    int first =
        verdict.regime() == Regime.PERIODIC
            ? passages.firstOfLast(verdict.period())
            : passages.firstSince(measured.from());
    return IntStream.range(first, passages.count()).mapToDouble(value).toArray();
  }

  private double[] means() {
    FlowEquations flow = measurement.field.flow;
    List<Expr> terms = flow.rates.subList(states, flow.size);
    if (verdict.regime() == Regime.FIXED && verdict.linear() && !terms.isEmpty()) {
      return measurement.field.evaluate(flow.evaluator(terms), measurement.time, verdict.point());
    }
    OrbitSegment last = verdict.regime() == Regime.FIXED ? measurement.lastStretch() : measured;
    var means = new double[terms.size()];
    for (int k = 0; k < means.length; k++) {
      int integral = states + k;
      double overall =
          (measurement.variables[integral] - last.start()[integral]) / (last.to() - last.from());
      means[k] = verdict.repeat().map(repeat -> repeat.meanRate(integral)).orElse(overall);
    }
    return means;
  }
}
