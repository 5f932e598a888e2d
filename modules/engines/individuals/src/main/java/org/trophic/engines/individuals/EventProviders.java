package org.trophic.engines.individuals;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.analysis.Context;
import org.trophic.api.internal.ModelService;
import org.trophic.api.internal.Rates;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.api.model.Op;
import org.trophic.numerics.boundary.BoundaryLimits;
import org.trophic.orbits.Fate;
import org.trophic.orbits.Launch;
import org.trophic.orbits.OrbitEngine;
import org.trophic.orbits.OrbitEngineProvider;
import org.trophic.orbits.OrbitEngines;
import org.trophic.orbits.OrbitPlan;
import org.trophic.orbits.SolverSettings;
import org.trophic.orbits.Trace;
import org.trophic.orbits.paths.SamplePathProvider;
import org.trophic.orbits.paths.SteppedModel;

/** Registers models with rate lines with the services that provide orbits and random paths. */
public final class EventProviders {
  private EventProviders() {}

  /** Records single paths. Their long-run behaviour is taken to be that of the mean field. */
  @ServiceProvider(service = OrbitEngineProvider.class, position = 500)
  public static final class Orbits implements OrbitEngineProvider {
    @Override
    public Set<Feature> features() {
      return Set.of(Feature.RATES);
    }

    @Override
    public boolean accepts(Model model) {
      return !Rates.of(model).isEmpty();
    }

    @Override
    public OrbitEngine create(Model model, OrbitPlan plan, Context context) {
      return new OrbitEngine() {
        @Override
        public List<Fate> follow(List<Launch> launches) {
          return OrbitEngines.of(Rates.meanField(model), plan, context).follow(launches);
        }

        @Override
        public Trace trace(Launch launch) {
          return new EventTracer(
                  new RandomEvents(model, plan.solver(), context), plan, launch, context)
              .trace();
        }
      };
    }
  }

  /** Draws many paths. */
  @ServiceProvider(service = SamplePathProvider.class, position = 500)
  public static final class Samplers implements SamplePathProvider {
    @Override
    public Set<Feature> features() {
      return Set.of(Feature.RATES);
    }

    @Override
    public boolean accepts(Model model) {
      return !Rates.of(model).isEmpty();
    }

    @Override
    public SteppedModel stepped(Model model, SolverSettings settings, Context context) {
      return new RandomEvents(model, settings, context);
    }

    /**
     * Returns each event's change times the root of its rate, as in the linear-noise approximation.
     */
    @Override
    public List<List<Expr>> noiseAmplitudes(Model model) {
      return Rates.of(model).reactions().stream()
          .map(reaction -> {
            Expr root =
                Expr.of(
                    Op.SQRT,
                    Expr.of(Op.MAX, BoundaryLimits.of(model).removed(reaction.rate()), Expr.ZERO));
            return reaction.changes().stream().map(change -> change.times(root)).toList();
          })
          .toList();
    }

    @Override
    public boolean hasJumpingRates(Model model) {
      return ofMeanField(model).hasJumpingRates(Rates.meanField(model));
    }

    @Override
    public OptionalDouble forcingPeriod(Model model) {
      return ofMeanField(model).forcingPeriod(Rates.meanField(model));
    }

    private static SamplePathProvider ofMeanField(Model model) {
      return ModelService.require(
          SamplePathProvider.class, Rates.meanField(model), "draw random paths of");
    }
  }
}
