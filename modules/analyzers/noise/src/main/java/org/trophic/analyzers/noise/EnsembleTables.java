package org.trophic.analyzers.noise;

import java.util.Arrays;
import java.util.List;
import org.trophic.analyzers.noise.Distribution.Histogram;
import org.trophic.analyzers.noise.Sample.Estimates;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.result.Table;
import org.trophic.api.result.TableBuilder;
import org.trophic.orbits.paths.StepSchedule;

/** The rows of each sample. */
final class EnsembleTables {
  private final EnsembleDesign design;
  private final List<String> varied;
  private final TableBuilder moments;
  private final TableBuilder covariance;
  private final TableBuilder histogram;
  private final TableBuilder escapes;
  private final TableBuilder bursts;

  EnsembleTables(EnsembleDesign design) {
    this.design = design;
    varied =
        design.settings.pool()
            ? List.of()
            : design.grid.sweeps().stream().map(Sweep::parameter).toList();
    moments =
        table("moments")
            .texts("variable")
            .numbers("mean", "median", "sd", "skewness", "kurtosis", "min", "max")
            .numbers("mean_error", "sd_error", "skewness_error", "kurtosis_error", "median_within")
            .numbers("q05", "q25", "q75", "q95")
            .texts("among")
            .integers("paths", "samples");
    covariance = table("covariance").texts("row", "column").numbers("value", "error");
    histogram =
        table("histogram")
            .texts("variable")
            .numbers("from", "to")
            .integers("count")
            .numbers("density");
    escapes =
        table("escapes")
            .texts("fate", "variable")
            .integers("count", "paths")
            .numbers(
                "share",
                "lower",
                "upper",
                "time_mean",
                "time_error",
                "time_median",
                "time_min",
                "time_max");
    bursts =
        table("bursts")
            .texts("variable")
            .integers("count")
            .numbers("share", "burst_mean", "quiet_mean", "quiet_max", "threshold", "watched");
  }

  private TableBuilder table(String name) {
    return Table.builder(name).variables(varied);
  }

  private TableBuilder row(TableBuilder table, int cell) {
    table.row();
    for (int axis = 0; axis < varied.size(); axis++) {
      table.setVariable(varied.get(axis), design.grid.value(axis, cell));
    }
    return table;
  }

  private String name(int variable) {
    return design.variables.get(variable).name();
  }

  void add(SampleStatistics statistics, int cell, Ensemble ensemble) {
    Estimates estimates = statistics.sample.estimates();
    for (int v = 0; v < design.size(); v++) {
      addMoments(statistics, estimates, cell, v);
      addCovariances(estimates, cell, v);
      addHistogram(statistics.sample.distribution(v).histogram(design.settings.bins()), cell, v);
      addBursts(statistics.bursts.get(v), ensemble, cell, v);
    }
    // A model with one population has no need of rows that name it.
    boolean several = statistics.escapes.all().size() > Escapes.Fate.values().length + 2;
    for (Escapes.Times times : statistics.escapes.all()) {
      if (times.state == Escapes.ANY || (several && times.moments.count() > 0)) {
        addEscapes(statistics.escapes, times, ensemble.table(), cell);
      }
    }
  }

  private void addMoments(SampleStatistics statistics, Estimates estimates, int cell, int v) {
    Moments whole = estimates.whole();
    Distribution distribution = statistics.sample.distribution(v);
    Distribution.Quantile median = distribution.quantile(0.5);
    row(moments, cell)
        .set("variable", name(v))
        .set("mean", whole.mean(v))
        .set("median", median.value())
        .set("sd", whole.sd(v))
        .set("skewness", whole.skewness(v))
        .set("kurtosis", whole.kurtosis(v))
        .set("min", whole.min(v))
        .set("max", whole.max(v))
        .set("mean_error", estimates.error(part -> part.mean(v)))
        .set("sd_error", estimates.error(part -> part.sd(v)))
        .set("skewness_error", estimates.error(part -> part.skewness(v)))
        .set("kurtosis_error", estimates.error(part -> part.kurtosis(v)))
        .set("median_within", median.within())
        .set("q05", distribution.quantile(0.05).value())
        .set("q25", distribution.quantile(0.25).value())
        .set("q75", distribution.quantile(0.75).value())
        .set("q95", distribution.quantile(0.95).value())
        .set(
            "among", design.settings.among() == NoiseAnalyzer.Among.FINITE ? "finite" : "survivors")
        .set("paths", (double) statistics.covered)
        .set("samples", whole.count());
  }

  private void addCovariances(Estimates estimates, int cell, int v) {
    for (int w = 0; w < design.size(); w++) {
      int other = w;
      row(covariance, cell)
          .set("row", name(v))
          .set("column", name(w))
          .set("value", estimates.whole().covariance(v, w))
          .set("error", estimates.error(part -> part.covariance(v, other)));
    }
  }

  private void addHistogram(Histogram bars, int cell, int v) {
    double all = Arrays.stream(bars.counts()).sum();
    for (int bar = 0; bar < bars.counts().length; bar++) {
      double from = bars.edges()[bar];
      double to = bars.edges()[bar + 1];
      row(histogram, cell)
          .set("variable", name(v))
          .set("from", from)
          .set("to", to)
          .set("count", bars.counts()[bar])
          .set("density", bars.counts()[bar] / all / (to - from));
    }
  }

  private void addBursts(Bursts found, Ensemble ensemble, int cell, int v) {
    if (found.watched == 0) {
      return;
    }
    double unit = ensemble.table().time((double) ensemble.burstStride());
    row(bursts, cell)
        .set("variable", name(v))
        .set("count", found.count)
        .set("share", found.bursting / found.watched)
        .set("quiet_max", unit * found.longestQuiet)
        .set("threshold", found.threshold)
        .set("watched", unit * found.watched);
    if (found.count > 0) {
      bursts
          .set("burst_mean", unit * found.bursting / found.count)
          .set("quiet_mean", unit * (found.watched - found.bursting) / found.count);
    }
  }

  private void addEscapes(Escapes all, Escapes.Times times, StepSchedule table, int cell) {
    Moments steps = times.moments;
    double[] interval = all.interval(steps.count());
    row(escapes, cell)
        .set("fate", times.fate.word())
        .set("count", steps.count())
        .set("paths", (double) all.paths())
        .set("share", steps.count() / (double) all.paths())
        .set("lower", interval[0])
        .set("upper", interval[1])
        .set("time_mean", table.time(steps.mean(0)))
        .set("time_error", table.dt() * steps.sd(0) / Math.sqrt(steps.count()))
        .set("time_median", table.time(Math.rint(times.distribution.quantile(0.5).value())))
        .set("time_min", table.time(steps.min(0)))
        .set("time_max", table.time(steps.max(0)));
    if (times.state != Escapes.ANY) {
      escapes.set("variable", design.model.states().get(times.state).name());
    }
  }

  List<Table> build() {
    return List.of(
        moments.build(), covariance.build(), histogram.build(), escapes.build(), bursts.build());
  }
}
