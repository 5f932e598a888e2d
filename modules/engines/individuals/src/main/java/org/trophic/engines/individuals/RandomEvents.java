package org.trophic.engines.individuals;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Context;
import org.trophic.api.internal.Rates;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.api.result.Warning;
import org.trophic.api.solver.Solver;
import org.trophic.api.solver.StochasticSolver;
import org.trophic.engines.flows.integrate.RoundNumbers;
import org.trophic.equilibria.Scales;
import org.trophic.numerics.Words;
import org.trophic.orbits.Launch;
import org.trophic.orbits.Populations;
import org.trophic.orbits.SolverSettings;
import org.trophic.orbits.paths.EventProcess;
import org.trophic.orbits.paths.SamplePaths;
import org.trophic.orbits.paths.TimeScales;
import org.trophic.text.NamedText;
import org.trophic.text.NumberText;

/** A model with rate lines, and the method that is to simulate it. One thread at a time. */
final class RandomEvents implements EventProcess {
  private static final String EXACT = "gillespie";

  /** An exact path stops where a count passes this, or a multiple of its own scale. */
  private static final double LEAST_LIMIT = 1e6;

  private static final double LIMIT_IN_SCALES = 20;
  private static final double MOST_EVENTS = 1e10;

  /** A leap, or a solver's step, costs about as much as this many events in lanes. */
  private static final double LEAP_COST = 100;

  /** An event outside the lanes costs about as much as this many in them. */
  private static final double SEPARATE_COST = 20;

  final SolverSettings settings;
  final boolean leaps;
  final boolean dependsOnTime;

  /** The solver of the differential equations between events, if there are any. */
  final Optional<Solver> integrator;

  /** A population below this is set to zero. */
  final double threshold;

  /** For each state, the size that counts as zero. */
  final double[] negligible;

  /** Whether each state is a count that acts on the rates, and so may explode. */
  final boolean[] limited;

  /** Whether each event always makes the same change. */
  final boolean[] constant;

  private final Model model;
  private final Rates rates;
  private final Context context;
  private final double[] scales;
  private final boolean[] populations;
  private final RunEstimates estimates;
  private final boolean inLanes;
  private final Map<List<Double>, Double> limits = new HashMap<>();

  /**
   * Chooses the method.
   *
   * @throws InputException if the settings do not fit, or a count does not start at a whole number
   */
  RandomEvents(Model model, SolverSettings settings, Context context) {
    this.model = model;
    this.settings = settings;
    this.context = context;
    rates = Rates.of(model);
    rates.checkStart(model, model.start());
    if (settings.backward()) {
      throw new InputException(
          "Random events cannot run backward in time, so leave out --backward.");
    }
    var reactions = new Reactions(model);
    estimates = new RunEstimates(reactions, context);
    boolean hybrid = rates.counts().size() < reactions.size;
    integrator =
        hybrid ? Optional.of(integrator(settings.solver().orElse("dopri5"))) : Optional.empty();
    leaps = settings.solver().equals(Optional.of(LEAPING));
    if (!hybrid && !leaps && !settings.solver().orElse(EXACT).equals(EXACT)) {
      throw new InputException(
          "Individuals are simulated by --solver %s, which is exact, or by %s, and not by %s."
              .formatted(EXACT, LEAPING, NamedText.quote(settings.solver().orElseThrow())));
    }
    dependsOnTime = Graphs.nodes(reactions.expressions).contains(Expr.TIME);
    threshold = settings.extinction().orElse(Double.NEGATIVE_INFINITY);
    scales = Scales.of(model);
    negligible =
        IntStream.range(0, scales.length)
            .mapToDouble(i -> rates.isCount(i) ? 0 : SamplePaths.LOST * scales[i])
            .toArray();
    limited = reactions.actsOnRates();
    populations = hybrid ? Populations.of(Rates.meanField(model)) : new boolean[scales.length];
    for (int i = 0; i < scales.length; i++) {
      populations[i] |= rates.isCount(i) && limited[i];
      limited[i] &= rates.isCount(i);
    }
    constant = new boolean[reactions.count];
    IntStream.range(0, constant.length).forEach(k -> constant[k] = reactions.isConstant(k));
    inLanes =
        !hybrid
            && !leaps
            && !dependsOnTime
            && !hasThreshold()
            && model.events().isEmpty()
            && IntStream.range(0, constant.length).allMatch(k -> constant[k]);
  }

  private Solver integrator(String id) {
    List<Solver> adaptive =
        context.catalogue().all(Solver.class).stream().filter(Solver::isAdaptive).toList();
    return adaptive.stream()
        .filter(solver -> solver.id().equals(id))
        .findFirst()
        .orElseThrow(() ->
            new InputException(
                "%s has differential equations between its random events, so --solver is one of %s, and not %s."
                    .formatted(
                        model.name(),
                        String.join(", ", adaptive.stream().map(Solver::id).toList()),
                        NamedText.quote(id))));
  }

  @Override
  public Model model() {
    return model;
  }

  @Override
  public Optional<StochasticSolver> solver() {
    return Optional.empty();
  }

  @Override
  public boolean hasThreshold() {
    return settings.extinction().isPresent();
  }

  @Override
  public boolean isPopulation(int state) {
    return populations[state];
  }

  @Override
  public EventPaths paths(long seed, Context running) {
    return inLanes ? new DirectPaths(this, seed, running) : new SeparatePaths(this, seed, running);
  }

  @Override
  public Function<Launch, TimeScales> timeScales(boolean thorough) {
    return estimates.timeScales(thorough);
  }

  @Override
  public String method() {
    return integrator.map(Solver::id).orElse(leaps ? LEAPING : EXACT);
  }

  @Override
  public String describe() {
    return integrator
        .map(solver -> "event by event, with " + solver.id() + " in between")
        .orElse(
            leaps
                ? "approximately, by tau-leaping"
                : inLanes
                    ? "exactly, by Gillespie's direct method"
                    : "exactly, by Gillespie's method with thinning");
  }

  @Override
  public List<Warning> warnings() {
    return leaps
        ? List.of(
            new Warning(
                "approximate",
                "The paths are approximate: tau-leaping fires many events at once. Leave out --solver for exact ones."))
        : List.of();
  }

  @Override
  public String describeLimit(Launch launch) {
    String overflow = integrator.isPresent() ? "where its differential equations blow up" : "";
    if (rates.counts().isEmpty()) {
      return "A path stops " + overflow + ".";
    }
    return "A path stops where a count passes the limit of %s%s.%s"
        .formatted(
            Words.number(limit(launch)),
            overflow.isEmpty() ? "" : ", or " + overflow,
            leaps
                ? ""
                : " To raise the limit, give the state a larger range"
                    + (overflow.isEmpty() ? ", or use --solver " + LEAPING + "." : "."));
  }

  /** Returns the count at which a path is stopped as exploding. */
  double limit(Launch launch) {
    if (leaps) {
      return Rates.LARGEST_COUNT;
    }
    return limits.computeIfAbsent(
        Arrays.stream(launch.parameters()).boxed().toList(),
        _ -> exactLimit(launch.from(model.start())));
  }

  private double exactLimit(Launch launch) {
    double[] sizes = rates.counts().isEmpty() ? new double[0] : estimates.sizesInTheLongRun(launch);
    double limit = LEAST_LIMIT;
    for (int i = 0; i < sizes.length; i++) {
      double range = model.states().get(i).range().map(Range::to).orElse(0.0);
      double usual = Math.max(scales[i], Math.max(sizes[i], launch.start()[i]));
      limit = limited[i] ? Math.max(limit, Math.max(range, LIMIT_IN_SCALES * usual)) : limit;
    }
    return limit == LEAST_LIMIT ? limit : Math.min(RoundNumbers.above(limit), Rates.LARGEST_COUNT);
  }

  @Override
  public double farFromLimitUntil(Launch launch, double time) {
    return estimates.forecast(launch, time, 2 * limit(launch) / LIMIT_IN_SCALES, limited).until();
  }

  @Override
  public double work(Launch launch, double time) {
    double events = estimates.forecast(launch, time, limit(launch), limited).events();
    double steps = LEAP_COST * time / estimates.roughScales(launch).step();
    return inLanes
        ? events
        : leaps
            ? Math.min(SEPARATE_COST * events, 4 * steps)
            : integrator.isPresent() ? LEAP_COST * events : SEPARATE_COST * events;
  }

  @Override
  public void checkWork(Launch launch, double time) {
    double events = leaps ? 0 : estimates.forecast(launch, time, limit(launch), limited).events();
    if (events > MOST_EVENTS) {
      throw new InputException(
          "A path to t = %s has about %s events, and an exact one may have at most %s. Shorten the time%s."
              .formatted(
                  Words.number(time),
                  NumberText.BRIEF.rounded(events, 2),
                  Words.number(MOST_EVENTS),
                  integrator.isPresent() ? "" : ", or use --solver " + LEAPING));
    }
  }

  /** Returns a state with each count at the nearest whole number. */
  double[] counted(double[] state) {
    return IntStream.range(0, state.length)
        .mapToDouble(i -> rates.isCount(i) ? Math.max(0, Math.rint(state[i])) : state[i])
        .toArray();
  }
}
