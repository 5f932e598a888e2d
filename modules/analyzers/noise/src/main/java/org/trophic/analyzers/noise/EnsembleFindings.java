package org.trophic.analyzers.noise;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.trophic.analyzers.noise.Escapes.Fate;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.Warning;
import org.trophic.numerics.Words;
import org.trophic.orbits.RunSettings;
import org.trophic.orbits.paths.EventProcess;
import org.trophic.orbits.paths.StepSchedule;
import org.trophic.text.NumberText;

/** The findings and warnings of an ensemble. */
final class EnsembleFindings {
  private static final int MOST_NAMED = 6;

  /** Fewer bursts than this may be chance, or one transient. */
  private static final int FEWEST_BURSTS = 2 * Bursts.PATHS;

  private final Ensemble ensemble;
  private final EnsembleDesign design;
  private final Set<String> drifting = new LinkedHashSet<>();
  private final Set<String> negative = new LinkedHashSet<>();
  private long paths;
  private long covered;
  private long diverged;
  private long extinct;
  private long underflowed;
  private int firstDrifting = -1;

  EnsembleFindings(Ensemble ensemble) {
    this.ensemble = ensemble;
    design = ensemble.design();
  }

  void add(SampleStatistics statistics, int cell) {
    paths += statistics.escapes.paths();
    covered += statistics.covered;
    underflowed += statistics.escapes.underflowed();
    diverged += (long) statistics.escapes.of(Fate.DIVERGED).moments.count();
    extinct += (long) statistics.escapes.of(Fate.EXTINCT).moments.count();
    Moments whole = statistics.sample.whole();
    for (int v = 0; v < design.size(); v++) {
      if (statistics.sample.drifts(v, whole.sd(v))) {
        firstDrifting = drifting.isEmpty() ? cell : firstDrifting;
        drifting.add(design.variables.get(v).name());
      }
    }
    for (Escapes.Times times : statistics.escapes.all()) {
      if (times.fate == Fate.NEGATIVE && times.state != Escapes.ANY && times.moments.count() > 0) {
        negative.add(design.model.states().get(times.state).name());
      }
    }
  }

  /** Returns the result with the findings and warnings. */
  Result on(Result rows) {
    Result described = rows.withFindings(findings(rows)).withWarnings(warnings());
    return underflowed == 0
        ? described
        : described.incomplete(
            new Warning(
                "underflow",
                ("On %s of %s paths a population fell below 1e-308 and was rounded to zero, though it would"
                        + " have grown back. That is not counted as extinction, and the moments are too low."
                        + " Use --extinction, or write the model for the population's logarithm.")
                    .formatted(underflowed, paths)));
  }

  private List<Warning> warnings() {
    var warnings = new ArrayList<>(ensemble.events().map(EventProcess::warnings).orElse(List.of()));
    if (diverged > 0) {
      warnings.add(
          new Warning(
              "diverged",
              "%s of %s paths diverged, and the moments leave them out.%s"
                  .formatted(
                      diverged,
                      paths,
                      design.isMap()
                          ? ""
                          : ensemble
                              .events()
                              .map(process -> " " + process.describeLimit(design.launch(0)))
                              .orElse(
                                  " If the equations do not blow up, try a shorter step with --dt."))));
    }
    if (!negative.isEmpty()) {
      warnings.add(
          new Warning(
              "negative-population",
              "A population becomes negative, which has no biological meaning: %s."
                  .formatted(named(negative))));
    }
    if (!drifting.isEmpty()) {
      warnings.add(
          new Warning(
              "not-stationary",
              ("The statistics of %s differ between the two halves of the time used%s, so"
                      + " they are not those of the long run. "
                      + (extinct > 0 && Survivors.isWanted(design)
                          ? "Paths keep dying out, and the table survivors leaves those out."
                          : "Try a longer --transient."))
                  .formatted(
                      named(drifting),
                      design.isOneSample()
                          ? ""
                          : ", first at " + design.grid.describe(firstDrifting))));
    }
    return warnings;
  }

  private static String named(Set<String> names) {
    return String.join(", ", names.stream().limit(MOST_NAMED).toList())
        + (names.size() > MOST_NAMED ? ", …" : "");
  }

  private List<String> findings(Result rows) {
    var findings = new ArrayList<String>();
    Table moments = rows.table("moments");
    for (int v = 0; v < Math.min(design.size(), MOST_NAMED) && covered > 0; v++) {
      findings.add(design.isOneSample() ? ofVariable(moments, v) : ofVariableAlong(moments, v));
    }
    findings.add(coverage());
    findings.addAll(addedTransient());
    int before = findings.size();
    for (Fate fate : Fate.values()) {
      addEscape(rows.table("escapes"), fate, findings);
    }
    if (findings.size() == before) {
      findings.add("No path went extinct, turned negative or diverged.");
    }
    if (Survivors.isWanted(design) && design.isOneSample() && extinct > 0) {
      Table survivors = rows.table("survivors");
      for (int v = 0;
          v < Math.min(design.size(), MOST_NAMED) && survivors.column("samples").number(v) > 1;
          v++) {
        findings.add("Among the survivors at each time, " + ofVariable(survivors, v));
      }
    }
    addBursts(rows.table("bursts"), findings);
    return findings;
  }

  /**
   * Points out an added transient, since a user who gives a run length may take it for the total.
   */
  private List<String> addedTransient() {
    RunSettings run = design.settings.run();
    StepSchedule table = ensemble.table();
    if (run.dropped().isPresent()
        || table.dropped() == 0
        || (run.time().isEmpty() && run.steps().isEmpty())) {
      return List.of();
    }
    String dropped = Words.number(table.time((double) table.dropped()));
    return List.of(
        "A transient of %s comes before the --%s that you gave, and escapes are counted over both. To measure from the start, add --transient 0."
            .formatted(
                design.isMap() ? dropped + " steps" : dropped + " time units",
                design.isMap() ? "steps" : "time"));
  }

  private String coverage() {
    if (covered == 0) {
      return "No path is left from which to compute the moments.";
    }
    StepSchedule table = ensemble.table();
    String which =
        covered == paths
            ? "all " + Words.count(paths, "path", "paths")
            : "the %s of %s paths that %s"
                .formatted(
                    covered,
                    paths,
                    design.settings.among() == NoiseAnalyzer.Among.FINITE
                        ? "never diverged"
                        : "never escaped");
    String when =
        design.isMap()
            ? table.used() == 1
                ? "at step " + table.total()
                : "over steps %s to %s".formatted(table.dropped() + 1, table.total())
            : (ensemble.events().isPresent()
                    ? "from t = %s to %s, sampled every %s and simulated %s"
                    : "from t = %s to %s, in steps of %s by %s")
                .formatted(
                    Words.number(table.time((double) table.dropped())),
                    Words.number(table.time((double) table.total())),
                    Words.number(table.dt()),
                    ensemble
                        .events()
                        .map(EventProcess::describe)
                        .orElseGet(() -> ensemble.stepped().solver().orElseThrow().id()));
    String varied =
        String.join(" and ", design.grid.sweeps().stream().map(Sweep::parameter).toList());
    String over =
        design.grid.size() == 1
            ? ""
            : ", %s %s values of %s"
                .formatted(
                    design.settings.pool() ? "pooled over" : "shared among",
                    design.grid.size(),
                    varied);
    return "The moments cover %s%s, %s."
        .formatted(paths == 1 && covered == 1 ? "one path" : which, over, when);
  }

  private String ofVariable(Table moments, int row) {
    double sd = moments.column("sd").number(row);
    String name = moments.column("variable").text(row);
    return sd > 0
        ? "%s has mean %s and sd %s; 90%% of its values lie between %s and %s."
            .formatted(
                name,
                withError(moments, "mean", "mean_error", row),
                withError(moments, "sd", "sd_error", row),
                Words.number(moments.column("q05").number(row)),
                Words.number(moments.column("q95").number(row)))
        : Double.isNaN(moments.column("mean").number(row))
            ? name + " is undefined somewhere on the paths."
            : "%s is %s.".formatted(name, Words.number(moments.column("mean").number(row)));
  }

  private String ofVariableAlong(Table moments, int v) {
    int least = v;
    int most = v;
    for (int row = v; row < moments.size(); row += design.size()) {
      double sd = moments.column("sd").number(row);
      if (!Double.isNaN(sd)) {
        least = sd >= moments.column("sd").number(least) ? least : row;
        most = sd <= moments.column("sd").number(most) ? most : row;
      }
    }
    return "The sd of %s is least%s (%s) and greatest%s (%s)."
        .formatted(
            design.variables.get(v).name(),
            place(moments, least),
            digits(moments.column("sd").number(least), 3),
            place(moments, most),
            digits(moments.column("sd").number(most), 3));
  }

  private void addEscape(Table escapes, Fate fate, List<String> findings) {
    int worst = -1;
    for (int row = 0; row < escapes.size(); row++) {
      if (escapes.column("fate").text(row).equals(fate.word())
          && escapes.column("share").number(row)
              > (worst < 0 ? 0 : escapes.column("share").number(worst))) {
        worst = row;
      }
    }
    if (worst >= 0) {
      String did =
          switch (fate) {
            case EXTINCT -> "lost a population";
            case NEGATIVE -> "turned negative";
            case DIVERGED -> "diverged";
          };
      findings.add(
          "%s%s of the paths %s (95%% interval %s to %s), at a mean time of %s."
              .formatted(
                  design.isOneSample()
                      ? ""
                      : "The fraction is largest" + place(escapes, worst) + ", where ",
                  percent(escapes, "share", worst),
                  did,
                  percent(escapes, "lower", worst),
                  percent(escapes, "upper", worst),
                  withError(escapes, "time_mean", "time_error", worst)));
    }
  }

  private void addBursts(Table bursts, List<String> findings) {
    int most = 0;
    for (int row = 0; row < bursts.size(); row++) {
      most = bursts.column("count").number(row) > bursts.column("count").number(most) ? row : most;
    }
    if (bursts.size() == 0) {
      return;
    }
    double count = bursts.column("count").number(most);
    if (count < Math.min(FEWEST_BURSTS, Math.max(5, 2L * design.paths))) {
      findings.add(
          "There is no sign of intermittency: %s seen."
              .formatted(count == 0 ? "no burst was" : "few bursts were"));
      return;
    }
    findings.add(
        "%s is intermittent%s: bursts of mean length %s fill %s of the time, between quiet phases of mean length %s."
            .formatted(
                bursts.column("variable").text(most),
                design.isOneSample() ? "" : ", most of all" + place(bursts, most),
                digits(bursts.column("burst_mean").number(most), 3),
                percent(bursts, "share", most),
                digits(bursts.column("quiet_mean").number(most), 3)));
  }

  private String place(Table table, int row) {
    return " at "
        + String.join(
            ", ",
            design.grid.sweeps().stream()
                .map(sweep ->
                    sweep.parameter()
                        + " = "
                        + Words.number(table.variable(sweep.parameter()).number(row)))
                .toList());
  }

  private static String percent(Table table, String column, int row) {
    double fraction = table.column(column).number(row);
    return digits(100 * fraction, fraction > 0.999 ? 6 : 3) + "%";
  }

  /** Writes a number to the second digit of its error. */
  private static String withError(Table table, String column, String errors, int row) {
    double value = table.column(column).number(row);
    double error = table.column(errors).number(row);
    if (!(error > 0) || !Double.isFinite(value / error)) {
      return Words.number(value);
    }
    double known =
        Math.floor(StrictMath.log10(Math.abs(value))) - Math.floor(StrictMath.log10(error)) + 2;
    return digits(value, (int) Math.clamp(known, 1, 6)) + " ± " + digits(error, 2);
  }

  private static String digits(double value, int count) {
    return NumberText.BRIEF.rounded(value, Math.min(count, 6));
  }
}
