package org.trophic.analyzers.portrait;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.trophic.api.internal.Orders;
import org.trophic.api.model.Model;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.TableBuilder;
import org.trophic.api.result.Warning;
import org.trophic.numerics.Vectors;
import org.trophic.orbits.Fate;
import org.trophic.orbits.Launch;
import org.trophic.orbits.OrbitEngine;
import org.trophic.orbits.OrbitEngines;
import org.trophic.orbits.OrbitPlan;
import org.trophic.orbits.Populations;
import org.trophic.orbits.Regime;
import org.trophic.orbits.Trace;
import org.trophic.text.NumberText;

/**
 * The orbits and equilibria of a flow of fractional order. Its past steers it, so it has no field
 * or separatrices, and its orbits may cross. The nullclines still meet at its equilibria.
 */
final class FractionalPortrait {
  private static final int SAMPLE_ORBITS = 6;

  private final PortraitSetup setup;
  private final Model model;
  private final List<PortraitCurve> curves = new ArrayList<>();

  FractionalPortrait(PortraitSetup setup) {
    this.setup = setup;
    model = setup.model;
  }

  Result result() {
    var warnings = new ArrayList<Warning>();
    double[] least = new double[setup.size];
    addSampleOrbits();
    if (setup.size == 2 && setup.autonomous) {
      curves.addAll(Nullclines.of(setup, 0));
      curves.addAll(Nullclines.of(setup, 1));
    }
    for (Trace trace : setup.traces) {
      curves.add(new PortraitCurve("orbit", PortraitCurve.ORBIT.labelled("orbit"), points(trace)));
      Arrays.setAll(
          least, i -> Math.min(least[i], Arrays.stream(trace.states()[i]).min().orElse(0)));
      trace.stop().ifPresent(warnings::add);
      warnings.addAll(trace.warnings());
    }
    warnings.addAll(Populations.negative(model, least));
    List<Fate> oscillations = oscillations();
    return Result.of(
            FlowPortrait.cycleColumns(setup).build(),
            setup.equilibriumTable(),
            PortraitCurve.table(model, curves),
            table(oscillations))
        .withFigures(figures())
        .withFindings(setup.findings())
        .withFindings(
            oscillations.stream()
                .map(fate ->
                    "An orbit tends to an oscillation with a period of about %s."
                        .formatted(NumberText.BRIEF.rounded(fate.period(), 4)))
                .toList())
        .withFindings(Orders.noCycles(model, List.of()))
        .withFindings(
            List.of(
                "The present state does not decide the rate, so orbits may cross, and need not turn on the nullclines."))
        .withWarnings(warnings);
  }

  private void addSampleOrbits() {
    OrbitEngine engine =
        OrbitEngines.of(
            model, OrbitPlan.of(setup.settings.run(), OrbitPlan.Effort.DRAFT), setup.context);
    int count =
        setup
            .settings
            .orbits()
            .orElse(setup.size <= 2 && setup.settings.start().isEmpty() ? SAMPLE_ORBITS : 0);
    for (double[] seed : setup.seeds(count)) {
      curves.add(
          new PortraitCurve(
              "sample orbit",
              PortraitCurve.SAMPLE,
              points(engine.trace(Launch.of(model).from(seed)))));
    }
  }

  private static List<double[]> points(Trace trace) {
    return IntStream.range(0, trace.times().length)
        .mapToObj(row ->
            Vectors.join(
                Arrays.stream(trace.states()).mapToDouble(series -> series[row]).toArray(),
                trace.times()[row]))
        .toList();
  }

  private List<Fate> oscillations() {
    if (setup.context.isDraft()) {
      return List.of();
    }
    OrbitPlan plan =
        OrbitPlan.of(setup.settings.run(), OrbitPlan.Effort.SWEEP)
            .lasting(OptionalDouble.empty())
            .classifying(0);
    var distinct = new ArrayList<Fate>();
    for (Fate fate :
        OrbitEngines.of(model, plan, setup.context)
            .follow(setup.starts.stream().map(Launch::of).toList())) {
      if (fate.regime() == Regime.OSCILLATING
          && distinct.stream()
              .noneMatch(other ->
                  setup.distance(other.attractor().max(), fate.attractor().max()) < 0.02)) {
        distinct.add(fate);
      }
    }
    return distinct;
  }

  private Table table(List<Fate> oscillations) {
    TableBuilder table = Table.builder("oscillations").numbers("period");
    IntStream.range(0, setup.size)
        .forEach(i -> table.numbers("min_" + setup.name(i), "max_" + setup.name(i)));
    for (Fate fate : oscillations) {
      table.row().set("period", fate.period());
      for (int i = 0; i < setup.size; i++) {
        table
            .set("min_" + setup.name(i), fate.attractor().min()[i])
            .set("max_" + setup.name(i), fate.attractor().max()[i]);
      }
    }
    return table.build();
  }

  private List<Figure> figures() {
    return setup.size == 1 ? List.of(againstTime()) : setup.views(curves);
  }

  private Figure againstTime() {
    var layers = new ArrayList<>(PortraitCurve.layers(curves, 1, 0));
    layers.addAll(setup.marks(List.of(_ -> 0, point -> point[0])));
    return Figure.of("portrait", "Orbits and equilibria", Axis.time(), setup.axis(0), layers);
  }
}
