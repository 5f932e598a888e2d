package org.trophic.analyzers.harvest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.api.analysis.Context;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Range;
import org.trophic.equilibria.DefaultWindow;
import org.trophic.equilibria.DeterministicModel;
import org.trophic.equilibria.Equilibria;
import org.trophic.equilibria.Equilibrium;
import org.trophic.equilibria.EquilibriumSearch;
import org.trophic.equilibria.Scales;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Stability;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.interval.Interval;
import org.trophic.orbits.Fate;
import org.trophic.orbits.Launch;
import org.trophic.orbits.OrbitEngine;
import org.trophic.orbits.OrbitEngines;
import org.trophic.orbits.OrbitPlan;
import org.trophic.orbits.Populations;
import org.trophic.orbits.Regime;
import org.trophic.orbits.RunSettings;

/**
 * A harvested model, which gives the outcomes of any effort. It must be used by only one thread.
 */
final class HarvestedModel {
  private static final double SEARCH_EFFORT = 0.05;

  /**
   * Equilibria are sought this many times beyond a window, on each side that is not a hard limit.
   */
  private static final double BEYOND = 1e6;

  private final Model model;
  private final String effort;
  private final DefaultWindow window;
  private final double[] scales;
  private final Yield yield;
  private final OrbitEngine engine;
  private final Context context;

  HarvestedModel(
      Model model,
      String effort,
      Expr yield,
      DefaultWindow window,
      RunSettings run,
      Context context) {
    this.model = model;
    this.effort = effort;
    this.window = window;
    this.yield = new Yield(model, yield);
    scales = Scales.of(model);
    this.context = context;
    var averaged = new ArrayList<Expr>();
    model.states().forEach(state -> averaged.add(state.expr()));
    averaged.add(this.yield.expr());
    OrbitPlan plan =
        OrbitPlan.of(run, context.isDraft() ? OrbitPlan.Effort.DRAFT : OrbitPlan.Effort.SWEEP)
            .averaging(averaged);
    engine = OrbitEngines.of(model, plan, context);
  }

  /** Tells whether two states agree to a thousandth of their sizes. */
  boolean isSame(double[] a, double[] b) {
    var sizes = new double[scales.length];
    Arrays.setAll(sizes, i -> scales[i] + Math.abs(a[i]));
    return Vectors.distance(a, b, sizes) < 1e-3;
  }

  /** Tells whether rough answers will do. */
  boolean isDraft() {
    return context.isDraft();
  }

  List<EffortOutcomes> levels(double... efforts) {
    List<Fate> fates = fates(efforts);
    var levels = new ArrayList<EffortOutcomes>();
    for (int k = 0; k < efforts.length; k++) {
      var deterministic = new DeterministicModel(model.with(effort, efforts[k]));
      Equilibria found = search(deterministic);
      Fate fate = fates.get(k);
      levels.add(
          new EffortOutcomes(
              efforts[k],
              outcomes(deterministic, found),
              outcome(efforts[k], fate),
              fate.attractor().min(),
              collapses(efforts[k], fate),
              found.isComplete()));
    }
    return levels;
  }

  List<Outcome> equilibria(double value) {
    var deterministic = new DeterministicModel(model.with(effort, value));
    return outcomes(deterministic, search(deterministic));
  }

  List<Outcome> orbits(double... efforts) {
    List<Fate> fates = fates(efforts);
    var outcomes = new ArrayList<Outcome>();
    fates.forEach(fate -> outcomes.add(outcome(efforts[outcomes.size()], fate)));
    return outcomes;
  }

  /** Returns the period of the orbit at each effort, or NaN where it is no cycle. */
  double[] periods(double... efforts) {
    return fates(efforts).stream()
        .mapToDouble(fate -> fate.regime() == Regime.PERIODIC ? fate.period() : Double.NaN)
        .toArray();
  }

  boolean isMap() {
    return model.kind() == ModelKind.MAP;
  }

  private List<Fate> fates(double[] efforts) {
    int place = model.parameterIndex(effort);
    return engine.follow(
        Arrays.stream(efforts).mapToObj(value -> Launch.of(model).with(place, value)).toList());
  }

  /**
   * Searches for equilibria. A model with forcing or events has none that a stock could stay at.
   */
  private Equilibria search(DeterministicModel deterministic) {
    if (model.dependsOnTime() || !model.events().isEmpty()) {
      return new Equilibria(List.of(), List.of(), List.of(), List.of());
    }
    // The window suits a few efforts, and at the others an equilibrium may lie outside it.
    if (window.isExhaustive() && !window.limits().stream().allMatch(Interval::isBounded)) {
      Equilibria far = search(deterministic, widened());
      if (far.isComplete()
          && far.found().stream()
              .allMatch(each -> each.proven() || window.contains(each.state()))) {
        return far;
      }
    }
    return search(deterministic, window.ranges());
  }

  private List<Range> widened() {
    var ranges = new ArrayList<Range>();
    for (Interval limit : window.limits()) {
      Range range = window.ranges().get(ranges.size());
      double far = Math.min(1e300, BEYOND * Scales.of(range));
      ranges.add(limit.isBounded() ? range : new Range(Math.max(limit.lo(), -far), far));
    }
    return ranges;
  }

  private Equilibria search(DeterministicModel deterministic, List<Range> region) {
    return EquilibriumSearch.of(deterministic, region)
        .withSliding()
        .effort(SEARCH_EFFORT)
        .checkpoint(context::checkpoint)
        .run();
  }

  private List<Outcome> outcomes(DeterministicModel deterministic, Equilibria found) {
    double value = deterministic.model().value(effort);
    var outcomes = new ArrayList<Outcome>();
    for (Equilibrium each : found.found()) {
      double[] state = each.state();
      var lost = new boolean[state.length];
      for (int i = 0; i < lost.length; i++) {
        lost[i] = state[i] == 0;
      }
      double taken = yield.at(deterministic.model(), each);
      var eigenvalues = new ArrayList<>(each.linearization().eigenvalues());
      for (int k = 0; k < deterministic.totals().count() && eigenvalues.size() > 1; k++) {
        eigenvalues.remove(model.kind() == ModelKind.MAP ? Complex.ONE : Complex.ZERO);
      }
      outcomes.add(
          new Outcome(value, state, taken, Regime.FIXED, each.stability(), lost, eigenvalues));
    }
    return outcomes;
  }

  /** Tells whether the orbit takes a stock through zero, after which it means nothing. */
  private boolean collapses(double value, Fate fate) {
    if (!fate.diverged() && Arrays.stream(fate.attractor().min()).noneMatch(least -> least < 0)) {
      return false;
    }
    boolean[] drained =
        Populations.drained(new DeterministicModel(model.with(effort, value)), model.start());
    return IntStream.range(0, drained.length)
        .anyMatch(i -> drained[i] && (fate.diverged() || fate.attractor().min()[i] < 0));
  }

  private Outcome outcome(double value, Fate fate) {
    int size = model.states().size();
    var means = new double[size + 1];
    Arrays.setAll(
        means, i -> fate.attractor().isEmpty() ? Double.NaN : fate.attractor().means()[i]);
    boolean settled = fate.regime().isStationary() && !collapses(value, fate);
    boolean[] lost = fate.attractor().isEmpty() ? new boolean[size] : fate.attractor().lost();
    return new Outcome(
        value,
        Arrays.copyOf(means, size),
        means[size],
        fate.regime(),
        settled ? Stability.STABLE : Stability.UNDEFINED,
        lost,
        List.of());
  }
}
