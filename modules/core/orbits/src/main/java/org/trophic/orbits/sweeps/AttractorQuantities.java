package org.trophic.orbits.sweeps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophic.api.analysis.Context;
import org.trophic.api.internal.Delays;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.orbits.Attractor;
import org.trophic.orbits.Attractor.Measured;
import org.trophic.orbits.Fate;
import org.trophic.orbits.Launch;
import org.trophic.orbits.NoiseSwitch;
import org.trophic.orbits.OrbitEngines;
import org.trophic.orbits.OrbitPlan;
import org.trophic.orbits.Regime;
import org.trophic.orbits.Trace;
import org.trophic.quantities.EquilibriumValues;
import org.trophic.quantities.Quantity;
import org.trophic.quantities.Statistics;

/**
 * Measures quantities on the attractors that orbits have reached.
 *
 * <p>Method: at an equilibrium a quantity is evaluated. Elsewhere the orbit is followed again: by
 * the engine, which integrates the quantity for its mean, and as a trace, for its extremes. So a
 * quantity that is undefined somewhere cannot disturb the regimes.
 */
public final class AttractorQuantities {
  /** What is wanted. Means and extremes each cost another pass. */
  public enum Detail {
    MEAN,
    EXTREMES,
    ALL
  }

  private final Model model;
  private final OrbitPlan plan;
  private final List<Quantity> quantities;
  private final Detail detail;
  private final Context context;

  /** The indices of the quantities that must be followed along an orbit. */
  private final List<Integer> changing;

  private final EquilibriumValues values;
  private final AttractorTraces traces;
  private final boolean usesTime;

  public AttractorQuantities(
      Model model, OrbitPlan plan, List<Quantity> quantities, Detail detail, Context context) {
    this.model = model;
    this.plan = plan;
    this.quantities = quantities;
    this.detail = detail;
    this.context = context;
    boolean exact = plan.dropped().isPresent() && plan.used().isPresent();
    changing =
        IntStream.range(0, quantities.size())
            .filter(k -> !quantities.get(k).isConstantOnOrbits(model))
            .filter(k -> exact || !hasOwnForcing(model, quantities.get(k)))
            .boxed()
            .toList();
    values = new EquilibriumValues(model, quantities);
    usesTime = changing.stream().map(quantities::get).anyMatch(Quantity::usesTime);
    traces = new AttractorTraces(model, plan, usesTime, context);
  }

  /**
   * Tells whether a quantity uses time other than through the forcing of the equations, as a
   * discounted profit does. The attractor then does not decide its long run.
   */
  private static boolean hasOwnForcing(Model model, Quantity quantity) {
    var shared = new HashSet<>(Graphs.nodes(Delays.of(model).equations()));
    var timed = new HashSet<>(List.of(Expr.TIME));
    for (Expr node : Graphs.nodes(List.of(quantity.expr()))) {
      if (!shared.contains(node) && node.operands().stream().anyMatch(timed::contains)) {
        timed.add(node);
      }
    }
    return timed.contains(quantity.expr());
  }

  /**
   * Tells whether a section samples each state at its own maxima, and not all at the same times.
   */
  public static boolean samplesMaxima(Model model, Optional<String> section) {
    return model.kind() == ModelKind.FLOW
        && section
            .map(text -> text.strip().equals("maxima"))
            .orElseGet(() -> !new NoiseSwitch(model).isOn(model.values()));
  }

  /** Tells whether the states at one instant, with the parameters, decide a quantity. */
  public static boolean followsFromStates(Model model, Quantity quantity) {
    return !quantity.usesTime()
        && Delays.of(model).variables().stream()
            .map(Expr::name)
            .noneMatch(quantity.variables()::contains);
  }

  /** Returns the fates with the quantities in their attractors. */
  public List<Fate> addTo(List<Launch> launches, List<Fate> fates) {
    var measured = new Measured[fates.size()][];
    var moving = new ArrayList<Integer>();
    for (int k = 0; k < fates.size(); k++) {
      Fate fate = fates.get(k);
      boolean rests = fate.regime() == Regime.FIXED && !usesTime && !traces.isExact();
      measured[k] = atPoint(launches.get(k), fate, rests);
      if (!rests
          && !changing.isEmpty()
          && !fate.attractor().isEmpty()
          && fate.regime() != Regime.HETEROCLINIC) {
        moving.add(k);
      }
    }
    if (detail != Detail.MEAN) {
      moving.forEach(k -> addExtremes(launches.get(k), fates.get(k), measured[k]));
    }
    if (detail != Detail.EXTREMES && !moving.isEmpty()) {
      List<Launch> again =
          moving.stream()
              .map(k -> traces.resumed(launches.get(k), fates.get(k)).orElse(launches.get(k)))
              .toList();
      for (int index : changing) {
        double[] means = means(again, quantities.get(index));
        for (int k = 0; k < means.length; k++) {
          Measured[] own = measured[moving.get(k)];
          Statistics extremes = own[index].statistics();
          own[index] =
              new Measured(
                  new Statistics(means[k], extremes.min(), extremes.max()), own[index].samples());
        }
      }
    }
    return IntStream.range(0, fates.size()).mapToObj(k -> with(fates.get(k), measured[k])).toList();
  }

  /**
   * Measures the quantities that are constant, as all are on an orbit at rest. One that uses time
   * gets NaN.
   */
  private Measured[] atPoint(Launch launch, Fate fate, boolean rests) {
    double[] here = values.at(fate.point(), launch.parameters(), Double.NaN);
    var measured = new Measured[here.length];
    for (int k = 0; k < here.length; k++) {
      var samples =
          new double
              [Arrays.stream(fate.attractor().samples())
                  .mapToInt(each -> each.length)
                  .max()
                  .orElse(0)];
      Arrays.fill(samples, here[k]);
      measured[k] =
          rests || !changing.contains(k)
              ? new Measured(Statistics.constant(here[k]), samples)
              : Measured.UNKNOWN;
    }
    return measured;
  }

  private double[] means(List<Launch> launches, Quantity quantity) {
    OrbitPlan averaging =
        plan.withExponents(0)
            .classifying(0)
            .testingForChaos(false)
            .averaging(List.of(quantity.expr()));
    return OrbitEngines.of(model, averaging, context).follow(launches).stream()
        .mapToDouble(fate -> fate.attractor().isEmpty() ? Double.NaN : fate.attractor().means()[0])
        .toArray();
  }

  private void addExtremes(Launch launch, Fate fate, Measured[] measured) {
    context.checkpoint();
    Optional<Trace> found = traces.of(launch, fate);
    if (found.isEmpty()) {
      return;
    }
    Trace trace = found.get();
    Model moved = at(launch);
    double[][] series =
        trace.values(moved, changing.stream().map(k -> quantities.get(k).expr()).toList());
    boolean noisy = new NoiseSwitch(model).isOn(launch.parameters());
    boolean flow = model.kind() == ModelKind.FLOW;
    boolean maxima = samplesMaxima(moved, plan.section());
    double[][] atSamples = maxima ? new double[0][] : atSamples(launch, fate.attractor());
    for (int k = 0; k < series.length; k++) {
      int index = changing.get(k);
      Quantity quantity = quantities.get(index);
      // The steps that a map uses are those after its first row.
      int first = flow ? 0 : 1;
      var curve =
          new SampledCurve(
              Arrays.copyOfRange(trace.times(), first, series[k].length),
              Arrays.copyOfRange(series[k], first, series[k].length),
              flow && !noisy && quantity.isSmooth());
      double[] samples =
          maxima
              ? curve.maxima(traces.spansPeriods(fate) ? fate.period() : Double.NaN, plan.keep())
              : followsFromStates(model, quantity)
                  ? Arrays.stream(atSamples).mapToDouble(row -> row[index]).toArray()
                  : new double[0];
      measured[index] = new Measured(new Statistics(Double.NaN, curve.min(), curve.max()), samples);
    }
  }

  private Model at(Launch launch) {
    Model moved = model;
    double[] own = model.values();
    for (int k = 0; k < own.length; k++) {
      moved =
          own[k] == launch.parameters()[k]
              ? moved
              : moved.with(model.parameters().get(k).name(), launch.parameters()[k]);
    }
    return moved;
  }

  /** A species that is lost may have one sample, which stands for all. */
  private double[][] atSamples(Launch launch, Attractor attractor) {
    double[][] byState = attractor.samples();
    var rows = new double[Arrays.stream(byState).mapToInt(each -> each.length).max().orElse(0)][];
    var state = new double[byState.length];
    for (int row = 0; row < rows.length; row++) {
      for (int i = 0; i < state.length; i++) {
        state[i] = row < byState[i].length ? byState[i][row] : attractor.lost()[i] ? 0 : Double.NaN;
      }
      rows[row] = values.at(state, launch.parameters(), Double.NaN);
    }
    return rows;
  }

  private static Fate with(Fate fate, Measured[] measured) {
    Attractor seen = fate.attractor();
    var attractor =
        new Attractor(
            seen.min(), seen.max(), seen.lost(), seen.samples(), seen.means(), List.of(measured));
    return fate.with(attractor);
  }
}
