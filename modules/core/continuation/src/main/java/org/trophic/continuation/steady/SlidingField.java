package org.trophic.continuation.steady;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Variable;
import org.trophic.numerics.SwitchingSurface;
import org.trophic.numerics.TermSizes;
import org.trophic.numerics.boundary.BoundaryLimits;

/**
 * A flow's motion along one switching surface, as smooth equations whose equilibria are the
 * pseudo-equilibria on it. One thread at a time.
 *
 * <p>Method: with the rates f₀ below the surface h = 0 and f₁ above, and their speeds s₀ and s₁
 * across it, the motion is (s₀ f₁ - s₁ f₀)/(s₀ - s₁). It has a meaning where those speeds have
 * opposite signs. The further term k h (f₁ - f₀)/(s₀ - s₁) vanishes on the surface, and makes it
 * attract at the rate k.
 *
 * <p>Source: Filippov, Differential Equations with Discontinuous Righthand Sides (1988).
 */
final class SlidingField {
  /** A branch stops this near to a jump, as a fraction of the surface's terms, or nearer. */
  private static final double NEAR = 1e-5;

  private final Expr height;
  private final List<Expr> below;
  private final List<Expr> above;
  private final Expr speedBelow;
  private final Expr speedAbove;
  private final Evaluator heightAndTerms;

  private SlidingField(Model model, SwitchingSurface surface) {
    List<Expr> written = model.withoutNoise(model.equations());
    height = surface.value();
    below = BoundaryLimits.removed(model, Graphs.substitute(written, surface.below()));
    above = BoundaryLimits.removed(model, Graphs.substitute(written, surface.above()));
    List<Expr> normal = Graphs.jacobian(List.of(height), states(model));
    speedBelow = dot(normal, below);
    speedAbove = dot(normal, above);
    heightAndTerms = model.evaluator(List.of(height, TermSizes.of(List.of(height)).getFirst()));
  }

  /** Returns one for each switching surface of a flow. A map has none. */
  static List<SlidingField> of(Model model) {
    return model.kind() == ModelKind.MAP
        ? List.of()
        : SwitchingSurface.in(model.withoutNoise(model.equations()), states(model)).stream()
            .map(surface -> new SlidingField(model, surface))
            .toList();
  }

  private static List<Expr> states(Model model) {
    return model.states().stream().map(Variable::expr).toList();
  }

  private static Expr dot(List<Expr> a, List<Expr> b) {
    return IntStream.range(0, a.size())
        .mapToObj(i -> a.get(i).times(b.get(i)))
        .reduce(Expr.ZERO, Expr::plus);
  }

  /** Returns the equations, in which the surface attracts at a given rate. */
  List<Expr> equations(Expr rate) {
    var equations = new ArrayList<Expr>();
    Expr pull = rate.times(height);
    for (int i = 0; i < below.size(); i++) {
      Expr mixed =
          speedBelow
              .plus(pull)
              .times(above.get(i))
              .minus(speedAbove.plus(pull).times(below.get(i)));
      equations.add(
          below.get(i).equals(above.get(i))
              ? below.get(i)
              : mixed.over(speedBelow.minus(speedAbove)));
    }
    return equations;
  }

  /**
   * Returns the speeds across the surface, below it and above, and then the sizes of their terms.
   */
  List<Expr> speeds() {
    var speeds = new ArrayList<>(List.of(speedBelow, speedAbove));
    speeds.addAll(TermSizes.of(speeds));
    return speeds;
  }

  /**
   * Tells whether a state lies on the surface, given the model's inputs there and the states'
   * sizes.
   */
  boolean holds(double[] inputs, double[] sizes) {
    double[] here = heightAndTerms.at(inputs);
    // A surface such as x = 0 has no terms that cancel, so it is judged by the states' sizes.
    double[] moved = inputs.clone();
    System.arraycopy(sizes, 0, moved, 0, sizes.length);
    double terms = Math.abs(here[0]) < here[1] ? here[1] : heightAndTerms.at(moved)[1];
    return Math.abs(here[0]) <= NEAR * terms;
  }
}
