package org.trophic.analyzers.harvest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.trophic.analyzers.harvest.HarvestThresholds.Threshold;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.api.model.Variable;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.orbits.Regime;

/** Draws the yield, the profit and the stocks along the effort. */
record HarvestFigures(
    Model model,
    Axis effort,
    List<EffortOutcomes> levels,
    List<Mark> marks,
    List<Threshold> thresholds) {
  /** An outcome that the figures point out. */
  record Mark(String label, Outcome outcome) {}

  List<Figure> all(Optional<Market> market) {
    var figures = new ArrayList<Figure>();
    figures.add(
        figure("yield", "Yield curve", Axis.of(Axis.Role.QUANTITY, "", "yield"), Outcome::yield));
    market.ifPresent(prices ->
        figures.add(
            figure("profit", "Profit", Axis.of(Axis.Role.QUANTITY, "", "profit"), prices::profit)));
    for (int i = 0; i < model.states().size(); i++) {
      int place = i;
      Variable state = model.states().get(i);
      if (!state.isLag()) {
        figures.add(
            figure(
                "stock-" + state.name(),
                "Stock of " + state.name(),
                Axis.state(state),
                each -> each.state()[place]));
      }
    }
    return figures;
  }

  private Figure figure(String name, String title, Axis axis, ToDoubleFunction<Outcome> measure) {
    var layers = new ArrayList<Layer>();
    double[] losses =
        thresholds.stream()
            .filter(each -> each.event().equals("lost"))
            .mapToDouble(Threshold::effort)
            .toArray();
    if (losses.length > 0) {
      layers.add(
          Layer.of(Layer.Kind.VERTICAL, losses)
              .with(
                  Look.plain().coloured(Look.INK).with(Look.Dash.DOTTED).labelled("species lost")));
    }
    curves(
            level -> level.equilibria().stream().filter(each -> !each.isSustainable()).toList(),
            measure)
        .ifPresent(layer ->
            layers.add(layer.with(Look.plain().with(Look.Dash.DASHED).labelled("unstable"))));
    curves(level -> level.equilibria().stream().filter(Outcome::isSustainable).toList(), measure)
        .ifPresent(layer ->
            layers.add(layer.with(Look.plain().with(Look.Weight.STRONG).labelled("stable"))));
    List<Outcome> moving =
        levels.stream()
            .filter(level -> level.orbit().regime() != Regime.FIXED || level.equilibria().isEmpty())
            .map(EffortOutcomes::orbit)
            .filter(Outcome::isSustainable)
            .toList();
    if (!moving.isEmpty()) {
      layers.add(points(moving, measure).with(Look.plain().coloured(1).labelled("long-run mean")));
    }
    layers.add(
        points(marks.stream().map(Mark::outcome).toList(), measure)
            .withTexts(marks.stream().map(Mark::label).toList())
            .with(Look.plain().coloured(Look.INK).with(Look.Marker.DIAMOND)));
    return Figure.of(name, title, effortAxis(), axis, layers);
  }

  /** Returns a logarithmic axis if a linear one would squeeze the optimum against zero. */
  private Axis effortAxis() {
    double last = levels.getLast().effort();
    double least =
        DoubleStream.concat(
                marks.stream().mapToDouble(mark -> mark.outcome().effort()),
                thresholds.stream().mapToDouble(Threshold::effort))
            .filter(value -> value > 0)
            .min()
            .orElse(last);
    if (levels.getFirst().effort() < 0 || least >= last / 100) {
      return effort;
    }
    double from =
        levels.stream()
            .mapToDouble(EffortOutcomes::effort)
            .filter(value -> value > 0)
            .min()
            .orElseThrow();
    return effort.within(new Range(Math.max(from, least / 1000), last)).logarithmic(true);
  }

  private static Layer points(List<Outcome> outcomes, ToDoubleFunction<Outcome> measure) {
    return Layer.points(
        outcomes.stream().mapToDouble(Outcome::effort).toArray(),
        outcomes.stream().mapToDouble(measure).toArray());
  }

  /**
   * Joins equilibria at neighbouring efforts that have the same species and are each other's
   * nearest.
   */
  private Optional<Layer> curves(
      Function<EffortOutcomes, List<Outcome>> chosen, ToDoubleFunction<Outcome> measure) {
    var chains = new ArrayList<List<Outcome>>();
    List<Outcome> before = List.of();
    for (EffortOutcomes level : levels) {
      List<Outcome> earlier = before;
      List<Outcome> now = chosen.apply(level);
      for (Outcome each : now) {
        Optional<Outcome> previous =
            nearest(earlier, each).filter(found -> nearest(now, found).equals(Optional.of(each)));
        chains.stream()
            .filter(chain -> previous.equals(Optional.of(chain.getLast())))
            .findFirst()
            .ifPresentOrElse(
                chain -> chain.add(each), () -> chains.add(new ArrayList<>(List.of(each))));
      }
      before = now;
    }
    return chains.isEmpty()
        ? Optional.empty()
        : Optional.of(Layer.line(joined(chains, Outcome::effort), joined(chains, measure)));
  }

  private static Optional<Outcome> nearest(List<Outcome> among, Outcome to) {
    return among.stream()
        .filter(each -> Arrays.equals(each.lost(), to.lost()))
        .min(Comparator.comparingDouble(each -> relativeGap(each.state(), to.state())));
  }

  private static double relativeGap(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] == b[i] ? 0 : Math.abs(a[i] - b[i]) / (Math.abs(a[i]) + Math.abs(b[i]));
    }
    return sum;
  }

  private static double[] joined(List<List<Outcome>> chains, ToDoubleFunction<Outcome> measure) {
    return chains.stream()
        .flatMapToDouble(chain ->
            DoubleStream.concat(chain.stream().mapToDouble(measure), DoubleStream.of(Double.NaN)))
        .toArray();
  }
}
