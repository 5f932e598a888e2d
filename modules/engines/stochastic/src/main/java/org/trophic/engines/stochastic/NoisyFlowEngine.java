package org.trophic.engines.stochastic;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.trophic.api.analysis.Context;
import org.trophic.api.model.Model;
import org.trophic.api.solver.StochasticSolver;
import org.trophic.engines.flows.FlowEngine;
import org.trophic.orbits.Fate;
import org.trophic.orbits.Launch;
import org.trophic.orbits.NoiseSwitch;
import org.trophic.orbits.OrbitEngine;
import org.trophic.orbits.OrbitPlan;
import org.trophic.orbits.SolverSettings;
import org.trophic.orbits.Trace;

/**
 * Follows the orbits of a flow that has noise. Those whose noise is off go to the usual solvers.
 */
public final class NoisyFlowEngine implements OrbitEngine {
  private final Model model;
  private final OrbitPlan plan;
  private final Context context;
  private final NoiseSwitch noise;
  private @Nullable FlowEngine quiet;
  private @Nullable NoisyOrbits noisy;

  /** Prepares for a model. Whether the solver fits shows only when the launches come. */
  public NoisyFlowEngine(Model model, OrbitPlan plan, Context context) {
    this.model = model;
    this.plan = plan;
    this.context = context;
    this.noise = new NoiseSwitch(model);
  }

  @Override
  public List<Fate> follow(List<Launch> launches) {
    List<Launch> on = launches.stream().filter(this::isNoisy).toList();
    List<Launch> off = launches.stream().filter(launch -> !isNoisy(launch)).toList();
    Iterator<Fate> noisyFates =
        on.isEmpty() ? Collections.emptyIterator() : noisy().follow(on).iterator();
    Iterator<Fate> quietFates =
        off.isEmpty() ? Collections.emptyIterator() : quiet().follow(off).iterator();
    return launches.stream()
        .map(launch -> (isNoisy(launch) ? noisyFates : quietFates).next())
        .toList();
  }

  @Override
  public Trace trace(Launch launch) {
    return isNoisy(launch)
        ? NoisyTracer.trace(stepped(), plan, launch, context)
        : quiet().trace(launch);
  }

  private boolean isNoisy(Launch launch) {
    return noise.isOn(launch.parameters());
  }

  private StochasticMap stepped() {
    return StochasticMap.of(model, plan.solver(), context.catalogue());
  }

  private NoisyOrbits noisy() {
    if (noisy == null) {
      noisy = new NoisyOrbits(stepped(), plan, context);
    }
    return noisy;
  }

  private FlowEngine quiet() {
    if (quiet == null) {
      quiet = new FlowEngine(model, namesStochasticSolver() ? withDefaultSolver() : plan, context);
    }
    return quiet;
  }

  private boolean namesStochasticSolver() {
    return context.catalogue().all(StochasticSolver.class).stream()
        .anyMatch(solver -> plan.solver().solver().equals(Optional.of(solver.id())));
  }

  /** A sweep or a slider may take the noise down to zero without a change of solver. */
  private OrbitPlan withDefaultSolver() {
    SolverSettings given = plan.solver();
    var solver =
        new SolverSettings(
            Optional.empty(),
            given.rtol(),
            given.atol(),
            OptionalDouble.empty(),
            given.backward(),
            given.extinction());
    return new OrbitPlan(
        plan.dropped(),
        plan.used(),
        plan.effort(),
        plan.exponents(),
        plan.classify(),
        plan.keep(),
        plan.averages(),
        plan.section(),
        plan.every(),
        solver,
        plan.seed(),
        plan.testsForChaos());
  }
}
