package org.trophic.dynamics.flows;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trophic.api.model.Expr;
import org.trophic.dynamics.Attractor;
import org.trophic.dynamics.Regime;

/**
 * Describes the attractor that an orbit has settled on. Where the plan gives a time, the extremes
 * are those of exactly that stretch. Otherwise they are the equilibrium's or the last period's.
 */
final class Attractors {
  private static final int RECENT_PEAKS = 2;

  private final Settling course;
  private final Verdict verdict;
  private final Stretch measured;
  private final int states;
  private final boolean asGiven;

  Attractors(Settling course, Verdict verdict) {
    this.course = course;
    this.verdict = verdict;
    measured = course.measured();
    states = verdict.lost().length;
    asGiven = course.plan.dropped().isPresent() || course.plan.used().isPresent();
  }

  Attractor attractor() {
    double[] min = measured.min().clone();
    double[] max = measured.max().clone();
    var samples = new double[states][];
    for (int i = 0; i < states; i++) {
      samples[i] = samples(i);
      if (verdict.regime() == Regime.HETEROCLINIC && course.approach.takesTurns(i)) {
        min[i] = 0;
        max[i] = Math.max(max[i], lastPeak(i));
        samples[i] = course.plan.keep() > 0 ? new double[] {max[i]} : new double[0];
      }
      if (asGiven) {
        continue;
      }
      if (verdict.regime() == Regime.FIXED || verdict.lost()[i]) {
        min[i] = verdict.lost()[i] ? 0 : verdict.point()[i];
        max[i] = min[i];
      } else if (verdict.regime() == Regime.PERIODIC) {
        Passages peaks = peaks(i);
        double last = course.variables[i];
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
    Passages peaks = Objects.requireNonNull(course.tally).peaks(state);
    return IntStream.range(Math.max(0, peaks.count() - RECENT_PEAKS), peaks.count())
        .mapToDouble(peaks::mark)
        .max()
        .orElse(0);
  }

  /** Returns how many loops make a period: of the forcing, the section or the slowest state. */
  int loops() {
    if (verdict.regime() != Regime.PERIODIC) {
      return verdict.regime() == Regime.FIXED ? 1 : 0;
    }
    Passages crossings = course.crossings;
    if (crossings != null && isAlive(crossings)) {
      return chosen(crossings, crossings::mark).length;
    }
    int fewest = verdict.repeat().orElseThrow().lag();
    for (int i = 0; i < states && !course.field.rhythm.isPeriodic(); i++) {
      Passages peaks = peaks(i);
      fewest = peaks == null ? fewest : Math.min(fewest, chosen(peaks, peaks::mark).length);
    }
    return fewest;
  }

  /** Returns a living state's maxima, unless it has stopped having any. */
  private @Nullable Passages peaks(int state) {
    Tally tally = course.tally;
    return tally != null && !verdict.lost()[state] && isAlive(tally.peaks(state))
        ? tally.peaks(state)
        : null;
  }

  private boolean isAlive(Passages passages) {
    double since =
        verdict.regime() == Regime.PERIODIC
            ? course.time - 2.5 * verdict.period()
            : measured.from();
    return passages.firstSince(since) < passages.count();
  }

  private double[] samples(int state) {
    int keep = course.plan.keep();
    double[] all = allSamples(state);
    return Arrays.copyOfRange(all, Math.max(0, all.length - keep), all.length);
  }

  private double[] allSamples(int state) {
    if (verdict.regime() == Regime.FIXED || verdict.lost()[state]) {
      return new double[] {verdict.lost()[state] ? 0 : verdict.point()[state]};
    }
    if (course.section instanceof Section.Maxima) {
      Passages peaks = peaks(state);
      return peaks == null ? new double[] {course.variables[state]} : chosen(peaks, peaks::mark);
    }
    Passages section = course.crossings != null ? course.crossings : course.strobe.passages;
    return isAlive(section)
        ? chosen(section, index -> section.variable(index, state))
        : new double[0];
  }

  /** Returns a value of each passage in the last period, or else in the measured stretch. */
  private double[] chosen(Passages passages, IntToDoubleFunction value) {
    int first =
        verdict.regime() == Regime.PERIODIC
            ? passages.firstOfLast(verdict.period())
            : passages.firstSince(measured.from());
    return IntStream.range(first, passages.count()).mapToDouble(value).toArray();
  }

  private double[] means() {
    Flow flow = course.field.flow;
    List<Expr> terms = flow.rates.subList(states, flow.size);
    if (verdict.regime() == Regime.FIXED && verdict.linear() && !terms.isEmpty()) {
      return course.field.evaluate(flow.evaluator(terms), course.time, verdict.point());
    }
    Stretch last = verdict.regime() == Regime.FIXED ? course.lastStretch() : measured;
    var means = new double[terms.size()];
    for (int k = 0; k < means.length; k++) {
      int integral = states + k;
      double overall =
          (course.variables[integral] - last.start()[integral]) / (last.to() - last.from());
      means[k] = verdict.repeat().map(repeat -> repeat.meanRate(integral)).orElse(overall);
    }
    return means;
  }
}
