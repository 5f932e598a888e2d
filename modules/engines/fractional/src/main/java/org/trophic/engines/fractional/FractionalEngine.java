package org.trophic.engines.fractional;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Context;
import org.trophic.api.internal.Orders;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.orbits.Fate;
import org.trophic.orbits.Launch;
import org.trophic.orbits.OrbitEngine;
import org.trophic.orbits.OrbitEngineProvider;
import org.trophic.orbits.OrbitEngines;
import org.trophic.orbits.OrbitPlan;
import org.trophic.orbits.SolverSettings;
import org.trophic.orbits.Trace;

/**
 * Follows the orbits of a model of fractional order. Where every order is 1, it is a plain flow.
 */
public final class FractionalEngine implements OrbitEngine {
  /** Registers the engine. */
  @ServiceProvider(service = OrbitEngineProvider.class, position = 400)
  public static final class Provider implements OrbitEngineProvider {
    @Override
    public Set<Feature> features() {
      return Set.of(Feature.FRACTIONAL_ORDER);
    }

    @Override
    public boolean accepts(Model model) {
      return !Orders.of(model).isEmpty();
    }

    @Override
    public OrbitEngine create(Model model, OrbitPlan plan, Context context) {
      return new FractionalEngine(model, plan, context);
    }
  }

  private final CaputoSystem system;
  private final OrbitPlan plan;
  private final Context context;
  private @Nullable FractionalFates fates;
  private @Nullable OrbitEngine ordinary;

  private FractionalEngine(Model model, OrbitPlan plan, Context context) {
    system = new CaputoSystem(model);
    this.plan = plan;
    this.context = context;
  }

  @Override
  public List<Fate> follow(List<Launch> launches) {
    return launches.stream()
        .map(launch ->
            remembers(launch)
                ? fates().follow(launch)
                : ordinary().follow(List.of(launch)).getFirst())
        .toList();
  }

  @Override
  public Trace trace(Launch launch) {
    return remembers(launch)
        ? new FractionalTracer(system, plan, launch, context).trace()
        : ordinary().trace(launch);
  }

  /** Tells whether some order is below 1, and if so refuses the options that then cannot apply. */
  private boolean remembers(Launch launch) {
    context.checkpoint();
    if (Arrays.stream(system.orders(launch.parameters())).allMatch(order -> order == 1)) {
      return false;
    }
    SolverSettings solver = plan.solver();
    refuse(
        solver.solver().isPresent(), "--solver", "It has one method, whose accuracy --rtol sets.");
    refuse(
        solver.dt().isPresent(),
        "--dt",
        "Its steps adapt to --rtol. To space the rows, use --every.");
    refuse(solver.backward(), "--backward", "Its memory starts at t = 0.");
    refuse(
        solver.extinction().isPresent(),
        "--extinction",
        "Its memory would bring back a population that is set to zero.");
    refuse(
        plan.section().filter(text -> !text.strip().equals("maxima")).isPresent(),
        "--section",
        "Its orbits are sampled at their maxima.");
    return true;
  }

  private static void refuse(boolean given, String option, String reason) {
    if (given) {
      throw new InputException(
          option + " does not apply to a model of fractional order. " + reason);
    }
  }

  private FractionalFates fates() {
    if (fates == null) {
      fates = new FractionalFates(system, plan, context);
    }
    return fates;
  }

  private OrbitEngine ordinary() {
    if (ordinary == null) {
      ordinary = OrbitEngines.of(Orders.ofOrderOne(system.model), plan, context);
    }
    return ordinary;
  }
}
