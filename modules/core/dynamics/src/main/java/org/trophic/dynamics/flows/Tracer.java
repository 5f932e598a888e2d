package org.trophic.dynamics.flows;

import java.util.ArrayList;
import java.util.List;
import org.trophic.api.analysis.Options;
import org.trophic.api.result.Warning;
import org.trophic.dynamics.Launch;
import org.trophic.dynamics.Plan;
import org.trophic.dynamics.Trace;

/** Records one orbit of a flow. */
final class Tracer {
  private static final double PILOT_RTOL = 1e-6;

  private Tracer() {}

  static Trace trace(Integrator integrator, Plan plan, Launch launch) {
    double from = plan.dropped().orElse(0);
    Options chosen = Options.none();
    double span = plan.used().orElse(0);
    if (plan.used().isEmpty()) {
      Integrator rough = integrator.loosenedTo(PILOT_RTOL);
      span =
          Pilot.duration(
              rough.start(launch),
              rough.method,
              plan.effort() == Plan.Effort.DRAFT ? 3000 : 30_000);
      chosen = chosen.with("time", span);
    }
    Orbit orbit = integrator.start(launch);
    Method method = integrator.method;
    if (!method.adaptive()) {
      chosen = chosen.with("dt", method.fixedStep(orbit.timeScale()));
    }
    List<Warning> warnings = dormantEvents(orbit);
    var recorder =
        new TraceRecorder(from, from + span, plan.every(), method, launch.start().length);
    if (orbit.advance(from)) {
      recorder.begin(orbit.state());
      orbit.advance(from + span, recorder);
    }
    recorder.end(orbit.time(), orbit.state());
    if (recorder.stride() > 1) {
      warnings.add(
          new Warning(
              "thinned",
              "The run is long, so only one step in %s is listed. Use --every to choose the spacing."
                  .formatted(recorder.stride())));
    }
    if (!Double.isNaN(orbit.pace.stiffSince())) {
      warnings.add(
          new Warning(
              "stiff",
              "The equations are stiff, so the solver %s took over, first at t = %s."
                  .formatted(
                      method.stiff().orElseThrow().id(),
                      RoundNumbers.text(orbit.pace.stiffSince()))));
    }
    return new Trace(
        recorder.times(integrator.flow.backward),
        recorder.states(),
        orbit.failure().map(Failure::warning),
        warnings,
        chosen);
  }

  private static List<Warning> dormantEvents(Orbit orbit) {
    var warnings = new ArrayList<Warning>();
    Flow flow = orbit.field.flow;
    for (Jump jump : flow.jumps.subList(0, flow.model.events().size())) {
      if (!jump.timed()
          && orbit.position.evaluate(flow.evaluator(List.of(jump.trigger())))[0] > 0) {
        warnings.add(
            new Warning(
                "event-holds-at-start",
                "The condition of \"%s\" holds at the start. The event fires only when it becomes true."
                    .formatted(jump.text())));
      }
    }
    return warnings;
  }
}
