package org.trophic.engines.flows.lanes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.trophic.api.model.Expr;
import org.trophic.engines.flows.classify.MeasurementObserver;
import org.trophic.engines.flows.classify.OrbitMeasurement;
import org.trophic.engines.flows.equations.VariationalEquations;
import org.trophic.engines.flows.integrate.FlowIntegrator;
import org.trophic.engines.flows.integrate.FlowOrbit;
import org.trophic.engines.flows.integrate.IntegrationFailure;

/**
 * Runs measurements to completion: in vector lanes where it can, and otherwise one by one. An orbit
 * that turns out to need more than the lanes offer is restarted outside them.
 */
public final class MeasurementRunner {
  private final FlowIntegrator integrator;
  private final VariationalEquations tangents;
  private final Optional<Expr> surface;
  private final boolean useLanes;

  public MeasurementRunner(
      FlowIntegrator integrator,
      VariationalEquations tangents,
      Optional<Expr> surface,
      boolean useLanes) {
    this.integrator = integrator;
    this.tangents = tangents;
    this.surface = surface;
    this.useLanes = useLanes;
  }

  public <C extends OrbitMeasurement> List<C> run(List<Supplier<C>> makers) {
    var measurements = new ArrayList<C>(makers.stream().map(Supplier::get).toList());
    boolean[] finished =
        useLanes && !measurements.isEmpty()
            ? new Lanes(integrator, tangents, surface).run(measurements)
            : new boolean[measurements.size()];
    for (int i = 0; i < finished.length; i++) {
      if (!finished[i]) {
        measurements.set(i, useLanes ? makers.get(i).get() : measurements.get(i));
        runAlone(measurements.get(i));
      }
    }
    return measurements;
  }

  private void runAlone(OrbitMeasurement measurement) {
    FlowOrbit orbit =
        integrator.start(measurement.field, measurement.time, measurement.variables, tangents);
    var observer =
        new MeasurementObserver(
            measurement, orbit.position, surface.map(s -> integrator.flow.evaluator(List.of(s))));
    do {
      orbit.limitSteps(measurement.stepLimit);
      orbit.advance(measurement.until, observer);
      orbit.restoreFrame();
      measurement.time = orbit.time();
      measurement.steps = orbit.steps();
      measurement.slides = orbit.slides();
      orbit.position.decode(orbit.position.coded, measurement.variables);
      orbit.position.depths(measurement.depths);
      measurement.diverged = orbit.failure().filter(IntegrationFailure::isDivergence).isPresent();
      measurement.abandoned = orbit.failure().isPresent() && !measurement.diverged;
    } while (orbit.failure().isEmpty() && measurement.arrive(orbit.frame.takeGrowth()));
  }
}
