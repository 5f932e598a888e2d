package org.trophic.orbits.sweeps;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.trophic.api.analysis.Context;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.equilibria.Scales;
import org.trophic.orbits.Fate;
import org.trophic.orbits.Launch;
import org.trophic.orbits.OrbitEngines;
import org.trophic.orbits.OrbitPlan;
import org.trophic.orbits.Regime;
import org.trophic.orbits.RunSettings;
import org.trophic.orbits.SolverSettings;
import org.trophic.orbits.Trace;

/**
 * Records an orbit on the attractor that it was found to reach.
 *
 * <p>It resumes from the last state where that decides the future. With forcing, events or delays
 * it starts again, and drops ever longer transients until the states span what they did before.
 */
final class AttractorTraces {
  private static final int ATTEMPTS = 4;
  private static final int GROWTH = 6;

  /** The mismatch allowed in the extremes of a cycle's states, as a fraction of their span. */
  private static final double SAME_CYCLE = 1e-3;

  /** A flow's cycle is recorded for long enough to hold one whole period from its lowest point. */
  private static final double PERIODS = 2.05;

  private static final double MAP_STEPS = 4096;

  /** An irregular flow is recorded for this many times the length of a plain trajectory. */
  private static final double FLOW_LENGTHS = 4;

  private static final double NOISY_LENGTHS = 16;

  /** Its extremes are those of a sample, whose scatter far exceeds the error of such steps. */
  private static final double IRREGULAR_RTOL = 1e-6;

  private final Model model;
  private final OrbitPlan plan;
  private final Context context;
  private final boolean resumable;
  private final double[] scales;

  AttractorTraces(Model model, OrbitPlan plan, boolean usesTime, Context context) {
    this.model = model;
    this.plan = plan;
    this.context = context;
    resumable =
        !usesTime
            && !isExact()
            && !model.dependsOnTime()
            && model.features().isEmpty()
            && model.events().isEmpty();
    scales = Scales.of(model);
  }

  /** Tells whether the user fixed the segment, so that the results must come from it. */
  boolean isExact() {
    return plan.dropped().isPresent() && plan.used().isPresent();
  }

  /** Tells whether the trace of a fate consists of a few periods of its cycle. */
  boolean spansPeriods(Fate fate) {
    return !isExact() && Double.isFinite(fate.period());
  }

  /** Returns the launch that continues an orbit, if its last state is enough for that. */
  Optional<Launch> resumed(Launch launch, Fate fate) {
    double[] point = fate.point();
    boolean underflowed =
        IntStream.range(0, point.length)
            .anyMatch(i -> Math.abs(point[i]) < 1e-300 && !fate.attractor().lost()[i]);
    return resumable && !underflowed ? Optional.of(launch.from(point)) : Optional.empty();
  }

  /** Returns nothing if the orbit could not be brought onto its attractor again. */
  Optional<Trace> of(Launch launch, Fate fate) {
    if (isExact()) {
      return trace(plan, launch, plan.dropped().orElseThrow(), plan.used().orElseThrow());
    }
    Optional<Launch> resumed = resumed(launch, fate);
    double length = length(resumed.orElse(launch), fate);
    if (!(length > 0)) {
      return Optional.empty();
    }
    OrbitPlan tuned =
        fate.regime() == Regime.CHAOTIC || fate.regime() == Regime.UNDECIDED ? loosened() : plan;
    Optional<Trace> found =
        resumed.flatMap(each -> trace(tuned, each, 0, length)).filter(trace -> spans(trace, fate));
    boolean isMap = model.kind() == ModelKind.MAP;
    double dropped =
        Math.max(
            plan.dropped().orElse(0), isMap ? MAP_STEPS : fate.loops() > 0 ? 32 * length : length);
    for (int attempt = 0; attempt < (isDraft() ? 1 : ATTEMPTS) && found.isEmpty(); attempt++) {
      found = trace(tuned, launch, dropped, length).filter(trace -> spans(trace, fate));
      dropped *= GROWTH;
    }
    return found;
  }

  private OrbitPlan loosened() {
    if (model.kind() == ModelKind.MAP
        || !model.noises().isEmpty()
        || !plan.solver().equals(SolverSettings.DEFAULTS)) {
      return plan;
    }
    OptionalDouble none = OptionalDouble.empty();
    var solver =
        new SolverSettings(
            Optional.empty(), OptionalDouble.of(IRREGULAR_RTOL), none, none, false, none);
    return OrbitPlan.of(
        new RunSettings(none, OptionalLong.empty(), none, plan.seed(), solver), plan.effort());
  }

  private boolean isDraft() {
    return plan.effort() == OrbitPlan.Effort.DRAFT;
  }

  private double length(Launch launch, Fate fate) {
    double share = isDraft() ? 1.0 / 16 : plan.effort() == OrbitPlan.Effort.GRID ? 0.25 : 1;
    if (model.kind() == ModelKind.MAP) {
      return resumable && fate.loops() > 0 ? fate.period() : plan.used().orElse(share * MAP_STEPS);
    }
    if (spansPeriods(fate)) {
      return PERIODS * fate.period();
    }
    return plan.used()
        .orElseGet(() -> {
          OrbitPlan plain = OrbitPlan.of(RunSettings.DEFAULTS, OrbitPlan.Effort.DRAFT);
          double[] times = OrbitEngines.of(model, plain, context).trace(launch).times();
          return times.length == 0
              ? 0
              : Math.max(0.5, share * (model.noises().isEmpty() ? FLOW_LENGTHS : NOISY_LENGTHS))
                  * Math.abs(times[times.length - 1]);
        });
  }

  private Optional<Trace> trace(OrbitPlan tuned, Launch launch, double dropped, double length) {
    Trace trace = OrbitEngines.of(model, tuned.timed(dropped, length), context).trace(launch);
    context.checkpoint();
    return trace.stop().isEmpty() && trace.times().length > 1
        ? Optional.of(trace)
        : Optional.empty();
  }

  /**
   * Tells whether a trace lies on a fate's cycle or equilibrium. Other attractors are not tested.
   */
  private boolean spans(Trace trace, Fate fate) {
    // Where the user fixed a length, the states' extremes may be those of a transient.
    // Those of an oscillation with memory keep drifting.
    boolean limit =
        plan.dropped().isEmpty() && plan.used().isEmpty() && fate.regime() != Regime.OSCILLATING;
    for (int i = 0; i < scales.length && fate.loops() > 0 && limit && !isDraft(); i++) {
      var curve = new SampledCurve(trace.times(), trace.states()[i], false);
      double min = fate.attractor().min()[i];
      double max = fate.attractor().max()[i];
      double allowed = SAME_CYCLE * (max - min) + 1e-6 * scales[i];
      if (!(Math.abs(curve.min() - min) <= allowed && Math.abs(curve.max() - max) <= allowed)) {
        return false;
      }
    }
    return true;
  }
}
