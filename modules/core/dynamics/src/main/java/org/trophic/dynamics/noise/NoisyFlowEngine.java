package org.trophic.dynamics.noise;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.trophic.api.analysis.Context;
import org.trophic.api.model.Model;
import org.trophic.api.solver.StochasticSolver;
import org.trophic.dynamics.Fate;
import org.trophic.dynamics.Launch;
import org.trophic.dynamics.NoiseSwitch;
import org.trophic.dynamics.OrbitEngine;
import org.trophic.dynamics.Plan;
import org.trophic.dynamics.SolverSettings;
import org.trophic.dynamics.Trace;
import org.trophic.dynamics.flows.FlowEngine;

/**
 * Follows the orbits of a flow that has noise. Those whose noise is off go to the usual solvers.
 */
public final class NoisyFlowEngine implements OrbitEngine {
  private final Model model;
  private final Plan plan;
  private final Context context;
  private final NoiseSwitch noise;
  private @Nullable FlowEngine quiet;
  private @Nullable NoisyOrbits noisy;

  /** Prepares for a model. Whether the solver fits shows only when the launches come. */
  public NoisyFlowEngine(Model model, Plan plan, Context context) {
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
        ? NoisyTracer.trace(walk(), plan, launch, context)
        : quiet().trace(launch);
  }

  private boolean isNoisy(Launch launch) {
    return noise.isOn(launch.parameters());
  }

  private Walk walk() {
    return Walk.of(model, plan.solver(), context.catalogue());
  }

  private NoisyOrbits noisy() {
    if (noisy == null) {
      noisy = new NoisyOrbits(walk(), plan, context);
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
  private Plan withDefaultSolver() {
    SolverSettings given = plan.solver();
    var solver =
        new SolverSettings(
            Optional.empty(),
            given.rtol(),
            given.atol(),
            OptionalDouble.empty(),
            given.backward(),
            given.extinction());
    return new Plan(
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
