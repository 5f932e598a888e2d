package org.trophic.analyzers.portrait;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.api.internal.Delays;
import org.trophic.api.model.Model;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.TableBuilder;
import org.trophic.api.result.Warning;
import org.trophic.equilibria.Scales;
import org.trophic.language.print.ModelText;
import org.trophic.numerics.Stability;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.Words;
import org.trophic.orbits.Fate;
import org.trophic.orbits.Launch;
import org.trophic.orbits.NoiseSwitch;
import org.trophic.orbits.OrbitEngines;
import org.trophic.orbits.OrbitPlan;
import org.trophic.orbits.Populations;
import org.trophic.orbits.Regime;
import org.trophic.orbits.Trace;
import org.trophic.orbits.sweeps.DistinctAttractors;

/**
 * The orbits and equilibria of a flow with delays. Its present state does not decide its rate, so
 * it has no field, nullclines or separatrices, and its orbits may cross.
 */
final class DelayPortrait {
  private static final int MOST_DELAYED_FIGURES = 4;

  /** An orbit that returns this near to itself, in window widths, is drawn as its cycle. */
  private static final double CLOSED = 5e-3;

  private final PortraitSetup setup;
  private final Model model;
  private final List<Delays.Value> delayed;

  /** Each point holds the states, the time, and then the earlier values. */
  private final List<PortraitCurve> curves = new ArrayList<>();

  DelayPortrait(PortraitSetup setup) {
    this.setup = setup;
    model = setup.model;
    delayed = Delays.of(model).values();
  }

  Result result() {
    List<Fate> fates = fates();
    var warnings = new ArrayList<Warning>();
    var cycles = new ArrayList<PortraitCurve>();
    double[] least = new double[setup.size];
    for (int k = 0; k < setup.traces.size(); k++) {
      Trace trace = setup.traces.get(k);
      List<double[]> points = points(trace);
      curves.add(new PortraitCurve("orbit", PortraitCurve.ORBIT.labelled("orbit"), points));
      if (k < fates.size() && isCycle(fates.get(k))) {
        lastTurn(points, fates.get(k).period()).ifPresent(cycles::add);
      }
      points.forEach(point -> Arrays.setAll(least, i -> Math.min(least[i], point[i])));
      trace.stop().ifPresent(warnings::add);
    }
    curves.addAll(cycles);
    warnings.addAll(Populations.negative(model, least));
    List<Fate> attracting =
        DistinctAttractors.of(
            fates.stream().filter(DelayPortrait::isCycle).toList(),
            Scales.of(setup.window.ranges()));
    setup.gaps.add(
        new Warning(
            "cycles-unproven",
            "With delays, only the cycles that these orbits reach are listed, so there may be others."));
    return Result.of(
            cycleTable(attracting),
            setup.equilibriumTable(),
            PortraitCurve.table(model, curves),
            delayedTable())
        .withFigures(figures())
        .withFindings(setup.findings())
        .withFindings(
            attracting.stream()
                .map(cycle ->
                    "A stable cycle with period %s passes through %s."
                        .formatted(Words.number(cycle.period()), Words.state(model, cycle.end())))
                .toList())
        .withFindings(
            List.of(
                "With delays the present state does not decide the rate, so orbits may cross, and there are no nullclines."))
        .withWarnings(warnings);
  }

  private List<Fate> fates() {
    if (setup.context.isDraft() || new NoiseSwitch(model).isOn(model.values())) {
      return List.of();
    }
    OrbitPlan plan = OrbitPlan.of(setup.settings.run(), OrbitPlan.Effort.SWEEP).classifying(0);
    return OrbitEngines.of(model, plan, setup.context)
        .follow(
            IntStream.range(0, setup.starts.size())
                .mapToObj(k -> new Launch(model.values(), setup.starts.get(k).start(), k))
                .toList());
  }

  private static boolean isCycle(Fate fate) {
    return fate.regime() == Regime.PERIODIC && !fate.unstable();
  }

  private static List<double[]> points(Trace trace) {
    List<double[]> columns =
        Stream.of(trace.states(), new double[][] {trace.times()}, trace.delayed())
            .flatMap(Arrays::stream)
            .toList();
    return IntStream.range(0, trace.times().length)
        .mapToObj(row -> columns.stream().mapToDouble(column -> column[row]).toArray())
        .toList();
  }

  private Optional<PortraitCurve> lastTurn(List<double[]> points, double period) {
    double[] end = points.getLast();
    double from = end[setup.size] - period;
    int first = (int) points.stream().filter(point -> point[setup.size] <= from).count() - 1;
    if (first < 0) {
      return Optional.empty();
    }
    double[] before = points.get(first);
    double[] after = points.get(first + 1);
    double[] start =
        Vectors.plus(
            before,
            (from - before[setup.size]) / (after[setup.size] - before[setup.size]),
            Vectors.minus(after, before));
    return Optional.of(
            new PortraitCurve(
                "stable cycle",
                PortraitCurve.CYCLE.labelled("stable cycle"),
                points.subList(first, points.size())))
        .filter(_ -> setup.distance(start, end) < CLOSED);
  }

  private Table cycleTable(List<Fate> cycles) {
    TableBuilder table = FlowPortrait.cycleColumns(setup);
    for (Fate cycle : cycles) {
      table
          .row()
          .set("period", cycle.period())
          .set("stability", Stability.STABLE.word())
          .setStates(cycle.end());
      for (int i = 0; i < setup.size; i++) {
        table
            .set("min_" + setup.name(i), cycle.attractor().min()[i])
            .set("max_" + setup.name(i), cycle.attractor().max()[i]);
      }
    }
    return table.build();
  }

  private String name(int value) {
    return ModelText.of(model, delayed.get(value).variable());
  }

  private Table delayedTable() {
    TableBuilder table = Table.builder("delayed").integers("curve").numbers("t");
    List<String> names = IntStream.range(0, delayed.size()).mapToObj(this::name).toList();
    names.forEach(table::numbers);
    for (int k = 0; k < curves.size(); k++) {
      for (double[] point : curves.get(k).points()) {
        table.row().set("curve", k + 1).set("t", point[setup.size]);
        IntStream.range(0, delayed.size())
            .forEach(value -> table.set(names.get(value), point[setup.size + 1 + value]));
      }
    }
    return table.build();
  }

  private List<Figure> figures() {
    var figures = new ArrayList<Figure>(setup.size > 1 ? setup.views(curves) : List.of());
    for (int value = 0; value < Math.min(delayed.size(), MOST_DELAYED_FIGURES); value++) {
      figures.add(againstEarlier(figures.isEmpty() ? "portrait" : "delayed-" + (value + 1), value));
    }
    return figures;
  }

  private Figure againstEarlier(String figure, int value) {
    int state = delayed.get(value).state();
    int earlier = setup.size + 1 + value;
    var layers = new ArrayList<>(PortraitCurve.layers(curves, earlier, state));
    layers.addAll(setup.marks(PortraitCurve.entries(state, state)));
    return Figure.of(
        figure,
        setup.name(state) + " against its earlier value",
        Axis.of(Axis.Role.QUANTITY, "", name(value)).within(setup.frame(state)),
        setup.axis(state),
        layers);
  }
}
