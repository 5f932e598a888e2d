package org.trophic.cycles;

import java.util.List;
import java.util.stream.Stream;
import org.trophic.api.analysis.Context;
import org.trophic.api.result.Warning;
import org.trophic.continuation.diagram.Bifurcation;
import org.trophic.continuation.diagram.BifurcationType;
import org.trophic.continuation.diagram.Diagram;
import org.trophic.continuation.diagram.Study;
import org.trophic.numerics.Scales;

/**
 * Adds a flow's cycles to a diagram that holds its equilibria: along one parameter their branches
 * and bifurcations, and in two the curves of those bifurcations. A periodically forced flow gives
 * its periodic responses.
 *
 * <p>Method: orthogonal collocation at six Gauss points on an adaptive mesh, and pseudo-arclength
 * continuation, from Hopf points, from other cycles' bifurcations and from simulated attractors.
 *
 * <p>Source: Doedel, Keller and Kernévez, International Journal of Bifurcation and Chaos 1 (1991),
 * 745-772.
 *
 * <p>Misses a branch that no bifurcation in the range leads to, unless it attracts at one of the
 * simulated values.
 */
public final class CycleContinuation {

  /** Past this many states one cycle takes minutes. */
  private static final int MOST_STATES = 40;

  /** The most that a state's scale may exceed its size where cycles are born. */
  private static final double ROOM = 16;

  private CycleContinuation() {}

  /** Adds the cycles, or the reason why they cannot be followed. */
  public static void addTo(Diagram diagram, Context context) {
    Study study = diagram.study().in(diagram.covered());
    int states = study.window().size();
    if (!study.model().events().isEmpty()) {
      refuse(
          diagram,
          "Cycles that pass through events are not followed. The orbit diagram shows those that attract.");
      return;
    }
    if (states > MOST_STATES) {
      refuse(diagram, "Cycles are followed in models of up to " + MOST_STATES + " states.");
      return;
    }
    var scope =
        new Scope(study, new Effort(context, states), scales(study, diagram), study.totals());
    if (scope.timetable.hasJumps) {
      refuse(
          diagram,
          "Cycles are not followed where the rates jump with a state. Smooth the jump, as with tanh, or write a kink with min or max.");
    } else if (scope.forced && Double.isNaN(scope.season(scope.everywhere(0.618)))) {
      refuse(
          diagram,
          "The equations change with time in a way that never repeats, so they have no cycles to follow.");
    } else if (study.parameters().size() == 2 && (scope.forced || scope.dimension() > 1)) {
      new Plane(scope, diagram).fill();
    } else if (scope.forced || scope.dimension() > 1) {
      alongOne(scope, diagram);
    }
  }

  /**
   * Returns the states' scales: those of the window, unless cycles are born at a far smaller size,
   * as they may be on a wide range. A cycle that outgrows its scale is measured by its own size.
   */
  private static double[] scales(Study study, Diagram diagram) {
    List<double[]> births =
        Stream.concat(
                diagram.points().stream()
                    .filter(point -> point.type() == BifurcationType.HOPF)
                    .map(Bifurcation::solution),
                diagram.branches().stream()
                    .filter(curve -> curve.object().equals(BifurcationType.HOPF.word()))
                    .map(curve -> curve.samples().get(curve.samples().size() / 2).solution()))
            .map(solution -> solution.states().getFirst())
            .toList();
    double[] scales = Scales.of(study.window());
    for (int i = 0; i < scales.length; i++) {
      int state = i;
      double typical = study.region().sizes()[i];
      double born =
          births.stream()
              .mapToDouble(each -> Math.abs(each[state]))
              .filter(size -> size > 0)
              .min()
              .orElse(typical);
      // A state that may change its sign can be near zero there by chance.
      double size = study.window().get(i).from() < 0 ? Math.max(born, typical) : born;
      scales[i] = Math.min(Math.max(scales[i], typical), ROOM * size);
    }
    return scales;
  }

  private static void alongOne(Scope scope, Diagram diagram) {
    Study study = scope.study;
    var atlas = new Atlas(scope, diagram);
    scope.effort.context.progress("Following cycles", 0);
    atlas.addFrom(
        diagram.points().stream()
            .filter(point -> point.type() == BifurcationType.HOPF)
            .map(Bifurcation::solution)
            .toList());
    if (!study.draft() || scope.forced) {
      scope.effort.context.progress("Following cycles", 0.5);
      atlas.addSimulated(Math.max(2, study.seeds() / 2));
    }
  }

  private static void refuse(Diagram diagram, String reason) {
    diagram.addGap(new Warning("cycles-not-followed", reason));
  }
}
