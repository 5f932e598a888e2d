package org.trophic.dynamics.flows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.trophic.api.analysis.Context;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Model;
import org.trophic.dynamics.Fate;
import org.trophic.dynamics.Launch;
import org.trophic.dynamics.OrbitEngine;
import org.trophic.dynamics.Plan;
import org.trophic.dynamics.Trace;

/**
 * Follows the orbits of a flow without noise, in two passes. The first carries no tangents, and
 * finds equilibria and cycles. The second measures exponents, for those orbits alone whose
 * exponents or regime are still open.
 */
public final class FlowEngine implements OrbitEngine {
  /** Exponents are averages, whose scatter dwarfs the error of steps this accurate. */
  private static final double EXPONENT_RTOL = 1e-7;

  /** Whether an orbit is chaotic shows even in steps this rough. */
  private static final double PROBE_RTOL = 1e-4;

  private final Plan plan;
  private final Integrator integrator;
  private final Section section;
  private final Budget budget;

  /**
   * Prepares for a model, whose noise is set to zero.
   *
   * @throws org.trophic.api.InputException if the plan does not fit the model
   */
  public FlowEngine(Model model, Plan plan, Context context) {
    this.plan = plan;
    Budget full = Budget.of(plan.effort());
    integrator = new Integrator(model, plan.averages(), plan.solver(), Integrator.FINE, context);
    section = Section.parse(plan.section(), integrator.flow);
    boolean slow = plan.effort() != Plan.Effort.SINGLE && !Lanes.suit(integrator, Tangents.NONE);
    budget = slow ? full.withoutLanes() : full;
  }

  @Override
  public Trace trace(Launch launch) {
    return Tracer.trace(
        plan.effort() == Plan.Effort.DRAFT ? atMost(1e-6) : integrator, plan, launch);
  }

  /** Returns the integrator at a default tolerance, which a given one overrides. */
  private Integrator atMost(double rtol) {
    return plan.solver().rtol().isPresent() ? integrator : integrator.loosenedTo(rtol);
  }

  @Override
  public List<Fate> follow(List<Launch> launches) {
    List<Field> fields =
        launches.stream().map(each -> integrator.field(each.parameters())).toList();
    boolean settles = plan.classify() || plan.dropped().isEmpty() || plan.exponents() == 0;
    List<Settling> settled = settles ? settle(launches, fields) : List.of();
    var open = new ArrayList<Integer>();
    var makers = new ArrayList<Supplier<Stretching>>();
    for (int i = 0; i < launches.size(); i++) {
      Supplier<Stretching> maker =
          stretching(launches.get(i), fields.get(i), settles ? settled.get(i) : null);
      if (maker != null) {
        open.add(i);
        makers.add(maker);
      }
    }
    var stretched = new Stretching[launches.size()];
    List<Stretching> measured = stretch(makers);
    for (int k = 0; k < open.size(); k++) {
      stretched[open.get(k)] = measured.get(k);
    }
    var fates = new Fate[launches.size()];
    Arrays.setAll(
        fates, i -> Fates.of(plan, integrator, settles ? settled.get(i) : null, stretched[i]));
    return List.of(fates);
  }

  private List<Settling> settle(List<Launch> launches, List<Field> fields) {
    Integrator tuned = atMost(budget.rtol());
    // Without a verdict to give, a given time belongs to the exponents alone.
    Plan watched =
        plan.classify() || plan.exponents() == 0 ? plan : plan.lasting(OptionalDouble.empty());
    long steps = plan.classify() ? budget.settling() : Math.min(budget.settling() / 4, 32_000);
    var makers = new ArrayList<Supplier<Settling>>();
    for (int i = 0; i < launches.size(); i++) {
      Launch launch = launches.get(i);
      Field field = fields.get(i);
      makers.add(() -> new Settling(field, launch, watched, section, tuned.method, steps));
    }
    Optional<Expr> surface =
        section instanceof Section.Surface(Expr height) ? Optional.of(height) : Optional.empty();
    return runner(tuned, Tangents.NONE, surface).run(makers);
  }

  /** Returns how to start an orbit's second pass, or null if it needs none. */
  private @Nullable Supplier<Stretching> stretching(
      Launch launch, Field field, @Nullable Settling settled) {
    Verdict verdict = settled == null ? null : settled.verdict();
    if (settled != null && (verdict == null || !Fates.needsTangents(plan, verdict, field))) {
      return null;
    }
    boolean hurried = plan.effort() == Plan.Effort.DRAFT;
    OptionalDouble none = OptionalDouble.empty();
    if (settled == null
        || verdict == null
        || (plan.exponents() > 0 && plan.dropped().isPresent())) {
      var span =
          new Stretching.Span(
              plan.dropped(),
              plan.used(),
              Double.NaN,
              budget.stretching(),
              budget.error(),
              hurried);
      return () -> new Stretching(field, 0, launch.start(), span);
    }
    long probe = Math.min(budget.stretching(), Math.max(settled.steps / 6, 1000));
    Stretching.Span span =
        plan.exponents() > 0
            ? new Stretching.Span(
                none, plan.used(), verdict.period(), budget.stretching(), budget.error(), hurried)
            : new Stretching.Span(none, none, Double.NaN, probe, Double.POSITIVE_INFINITY, hurried);
    return () -> new Stretching(field, settled.resumeTime(), verdict.point(), span);
  }

  private List<Stretching> stretch(List<Supplier<Stretching>> makers) {
    var tangents =
        Tangents.forExponents(Math.max(1, plan.exponents()), integrator.flow.stateCount());
    Integrator tuned =
        plan.exponents() > 0
            ? atMost(Math.max(budget.rtol(), EXPONENT_RTOL))
            : integrator.loosenedTo(PROBE_RTOL);
    return runner(tuned, tangents, Optional.empty()).run(makers);
  }

  private Runner runner(Integrator tuned, Tangents tangents, Optional<Expr> surface) {
    boolean onLanes = plan.effort() != Plan.Effort.SINGLE && Lanes.suit(tuned, tangents);
    return new Runner(tuned, tangents, surface, onLanes);
  }
}
