package org.trophic.analyzers.continuation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.api.model.Variable;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.continuation.diagram.Bifurcation;
import org.trophic.continuation.diagram.Branch;
import org.trophic.continuation.diagram.Criticality;
import org.trophic.continuation.diagram.Diagram;
import org.trophic.continuation.diagram.DiagramScope;
import org.trophic.continuation.diagram.Solution;
import org.trophic.numerics.Stability;

/**
 * Draws a diagram in the usual way: stable branches solid, unstable ones dashed, and special points
 * labelled.
 */
final class DiagramFigures {
  private static final int MOST_STATES = 12;
  private static final int MOST_LETTERED = 24;
  private static final int MOST_LETTERED_WITH_CYCLES = 10;
  private static final List<String> CURVE_COLOURS =
      List.of("fold", "hopf", "neimark-sacker", "branch-point", "flip", "homoclinic", "cycle-fold");

  private final Diagram diagram;
  private final DiagramScope scope;

  private DiagramFigures(Diagram diagram) {
    this.diagram = diagram;
    this.scope = diagram.study();
  }

  /** Draws a diagram, over any figures that have the same state on their vertical axis. */
  static List<Figure> of(Diagram diagram, List<Figure> backgrounds) {
    var diagramFigures = new DiagramFigures(diagram);
    if (diagram.study().parameters().size() == 2) {
      return List.of(diagramFigures.plane());
    }
    List<Variable> states = diagram.study().model().states();
    return IntStream.range(0, Math.min(states.size(), MOST_STATES))
        .filter(i -> !states.get(i).isLag())
        .mapToObj(i -> diagramFigures.alongParameter(i, backgrounds))
        .toList();
  }

  private Figure alongParameter(int index, List<Figure> backgrounds) {
    Variable state = scope.model().states().get(index);
    var layers = new ArrayList<Layer>();
    backgrounds.stream()
        .filter(figure ->
            figure.y().role() == Axis.Role.STATE && figure.y().name().equals(state.name()))
        .limit(1)
        .flatMap(figure -> figure.layers().stream())
        .forEach(layer ->
            layers.add(layer.with(Look.plain().coloured(Look.INK).with(Look.Weight.FAINT))));
    var branchLayers = new BranchLayers();
    for (Branch branch : diagram.branches()) {
      // An absent species' two envelopes coincide, and their dashes would fill each other's gaps.
      boolean flat =
          branch.samples().stream()
              .map(sample -> sample.solution().extremes())
              .allMatch(ends -> !ends.isEmpty() && ends.get(0)[index] == ends.get(1)[index]);
      int lines = flat ? 1 : branch.samples().getFirst().solution().outline().size();
      for (int k = 0; k < lines; k++) {
        int line = k;
        branchLayers.add(
            branch, sample -> branchLook(branch, sample), at -> at.outline().get(line)[index]);
      }
    }
    layers.addAll(branchLayers.layers());
    layers.addAll(
        marks(at ->
            (at.extremes().isEmpty() ? at.states().getFirst() : at.extremes().getLast())[index]));
    Axis along = Axes.parameter(diagram, 0);
    return Figure.of(
        "bifurcation-" + state.name(),
        "Bifurcation diagram",
        along,
        Axes.state(diagram, index, along),
        layers);
  }

  private static BranchLayers.LineStyle branchLook(Branch branch, Branch.Sample sample) {
    boolean cycle = branch.object().equals(Branch.CYCLE);
    boolean sliding = branch.object().equals(Branch.SLIDING);
    boolean stable = sample.stability() == Stability.STABLE;
    boolean neutral = sample.stability() == Stability.NON_HYPERBOLIC;
    // The many lines of long unstable cycles would hide everything else.
    boolean crowd = !stable && sample.solution().states().size() > 4;
    return new BranchLayers.LineStyle(
        (neutral ? "neutral " : stable ? "stable " : "unstable ")
            + (sliding ? "on a threshold" : branch.object()),
        cycle ? 1 : sliding ? 2 : 0,
        neutral ? Look.Dash.DOTTED : stable ? Look.Dash.SOLID : Look.Dash.DASHED,
        crowd ? Look.Weight.FAINT : Look.Weight.NORMAL,
        neutral);
  }

  private Figure plane() {
    var branchLayers = new BranchLayers();
    for (Branch branch : diagram.branches()) {
      branchLayers.add(branch, sample -> curveLook(branch, sample), at -> at.parameters()[1]);
    }
    var layers = new ArrayList<>(branchLayers.layers());
    layers.addAll(marks(at -> at.parameters()[1]));
    return Figure.of(
        "curves",
        "Bifurcation curves",
        Axes.parameter(diagram, 0),
        Axes.parameter(diagram, 1),
        layers);
  }

  private static BranchLayers.LineStyle curveLook(Branch branch, Branch.Sample sample) {
    String name =
        branch.object().replace("hopf", "Hopf").replace("neimark-sacker", "Neimark-Sacker");
    boolean subcritical = sample.criticality() == Criticality.SUBCRITICAL;
    boolean cycle = sample.solution().states().size() > 1;
    int colour = CURVE_COLOURS.indexOf(branch.object());
    return new BranchLayers.LineStyle(
        name.replace("branch-point", "branch point").replace("cycle-fold", "fold of cycles")
            + (cycle ? " of a cycle" : subcritical ? ", subcritical" : ""),
        colour < 0 ? 3 : colour < 2 ? colour : colour - 1,
        subcritical && !cycle ? Look.Dash.DASHED : Look.Dash.SOLID,
        cycle ? Look.Weight.FAINT : Look.Weight.NORMAL,
        sample.criticality() == Criticality.DEGENERATE || sample.criticality() == Criticality.NONE);
  }

  /**
   * Returns the markers. If there are too many to label, those of the shortest cycles are labelled.
   */
  private List<Layer> marks(ToDoubleFunction<Solution> height) {
    List<Diagram.Entry> entries =
        diagram.entries().stream().sorted(Comparator.comparingInt(DiagramFigures::rank)).toList();
    List<Bifurcation> points = entries.stream().map(Diagram.Entry::point).toList();
    int lettered = 0;
    for (int i = 1; i <= Math.min(points.size(), MOST_LETTERED); i++) {
      int rank = rank(entries.get(i - 1));
      boolean lastOfItsRank = i == points.size() || rank(entries.get(i)) > rank;
      lettered = rank == 1 || (lastOfItsRank && i <= MOST_LETTERED_WITH_CYCLES) ? i : lettered;
    }
    Look ink = Look.plain().coloured(Look.INK);
    List<Bifurcation> first = points.subList(0, lettered);
    return Stream.of(
            markers(points.subList(lettered, points.size()), height).with(ink),
            markers(first, height)
                .with(ink.with(Look.Marker.DIAMOND))
                .withTexts(first.stream().map(point -> point.type().label()).toList()))
        .filter(layer -> layer.arrays().getFirst().length > 0)
        .toList();
  }

  /** A map's cycles are ranked by period, and a flow's in the order found, parents first. */
  private static int rank(Diagram.Entry entry) {
    Solution at = entry.point().solution();
    return at.extremes().isEmpty() || Double.isInfinite(at.period())
        ? at.states().size()
        : 1 + entry.branch();
  }

  private static Layer markers(List<Bifurcation> points, ToDoubleFunction<Solution> height) {
    return Layer.points(
        points.stream().mapToDouble(point -> point.solution().parameters()[0]).toArray(),
        points.stream().map(Bifurcation::solution).mapToDouble(height).toArray());
  }
}
