package org.trophic.analyzers.basins;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.trophic.api.analysis.Context;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.orbits.Fate;
import org.trophic.orbits.Launch;
import org.trophic.orbits.OrbitEngines;
import org.trophic.orbits.OrbitPlan;
import org.trophic.orbits.OrbitPlan.Effort;
import org.trophic.orbits.Regime;
import org.trophic.orbits.RunSettings;
import org.trophic.orbits.Trace;

/**
 * Follows orbits for one of three run lengths: the first pass over all cells, a retry of a slowly
 * converging cell, or the confirmation of a new attractor.
 *
 * @param totals how many totals the model conserves, each of which has a zero exponent
 */
record BasinOrbits(Model model, RunSettings run, int totals, Context context) {
  private static final int CELL_SAMPLES = 24;
  private static final int CLOUD_SAMPLES = 8192;
  private static final long SLOW_STEPS = 32_768;
  private static final long CONFIRMING_STEPS = 1_048_576;
  private static final int OUTLINE_POINTS = 2000;

  /** Tells whether the run may be lengthened. A transient that the user gave is used exactly. */
  boolean canGoLonger() {
    return run.dropped().isEmpty() && !context.isDraft();
  }

  private boolean isMap() {
    return model.kind() == ModelKind.MAP;
  }

  List<Fate> follow(List<Launch> launches, boolean longer) {
    if (launches.isEmpty()) {
      return List.of();
    }
    Effort effort = context.isDraft() ? Effort.DRAFT : longer ? Effort.SWEEP : Effort.GRID;
    RunSettings chosen = longer && isMap() ? dropping(SLOW_STEPS, run.steps()) : run;
    return OrbitEngines.of(model, OrbitPlan.of(chosen, effort).classifying(CELL_SAMPLES), context)
        .follow(launches);
  }

  /** Follows once more, with its exponents, an orbit that seemed to reach a new attractor. */
  Fate confirm(Launch launch, Fate seemed) {
    boolean wanders = seemed.regime() != Regime.FIXED && seemed.regime() != Regime.PERIODIC;
    RunSettings chosen =
        isMap() && wanders && canGoLonger()
            ? dropping(CONFIRMING_STEPS, OptionalLong.of(4L * CLOUD_SAMPLES))
            : run;
    OrbitPlan plan =
        OrbitPlan.of(chosen, context.isDraft() ? Effort.DRAFT : Effort.SWEEP)
            .withExponents(Math.min(model.states().size(), totals + (isMap() ? 2 : 3)))
            .classifying(CLOUD_SAMPLES);
    return OrbitEngines.of(model, plan, context).follow(List.of(launch)).getFirst();
  }

  private RunSettings dropping(long steps, OptionalLong used) {
    return new RunSettings(
        OptionalDouble.of((double) steps), used, run.time(), run.seed(), run.solver());
  }

  /**
   * Returns points on an attractor. For a flow that depends on time, only the orbit's final state
   * is returned.
   */
  List<double[]> outline(Launch launch, Fate fate) {
    if (fate.diverged()) {
      return List.of();
    }
    double[][] series = fate.attractor().samples();
    if (!isMap()) {
      if (fate.regime() == Regime.FIXED || model.dependsOnTime()) {
        return List.of(fate.point());
      }
      OptionalDouble time =
          fate.regime() == Regime.PERIODIC
              ? OptionalDouble.of(fate.period())
              : OptionalDouble.empty();
      var once =
          new RunSettings(
              OptionalDouble.empty(), OptionalLong.empty(), time, run.seed(), run.solver());
      Trace trace =
          OrbitEngines.of(model, OrbitPlan.of(once, Effort.of(1, context.isDraft())), context)
              .trace(launch.from(fate.end()));
      series = trace.states();
    }
    int count =
        isMap() && fate.loops() > 0 ? Math.min(fate.loops(), series[0].length) : series[0].length;
    int gap = isMap() ? 1 : Math.ceilDiv(count, OUTLINE_POINTS);
    var points = new ArrayList<double[]>();
    for (int k = 0; k < count && points.size() < OUTLINE_POINTS; k += gap) {
      var point = new double[series.length];
      for (int i = 0; i < point.length; i++) {
        point[i] = series[i][k];
      }
      points.add(point);
    }
    return points;
  }
}
