package org.trophic.analyzers.control;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Range;
import org.trophic.api.model.Variable;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Column;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.TableBuilder;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Eigenvalues;
import org.trophic.numerics.Words;

/**
 * Hybrid control: the map F becomes theta F + (1 - theta) x, which has the same fixed points.
 *
 * <p>A multiplier m becomes 1 + theta (m - 1), which is inside the unit circle for theta below 2 (1
 * - Re m) / |m - 1|^2. Lags are not mixed, so a lagged map's intervals are found by bisection.
 */
final class Hybrid {
  private static final int DRAWN = 200;

  private Hybrid() {}

  static ControlDesign design(Target given, Control.Settings settings) {
    // Lags are not mixed, so a total that holds one is not conserved.
    Target target = hasLags(given) ? given.withoutTotals() : given;
    List<Range> stable = target.isSmooth() ? stable(target) : List.of();
    if (stable.isEmpty()) {
      return new ControlDesign.Impossible(
          "No theta in (0, 1] makes the target stable: hybrid control cannot move a multiplier whose real part is 1 or more. Try --method feedback.");
    }
    String gain = ControlDesign.freeName(target.model(), "theta");
    double[] thetas =
        IntStream.rangeClosed(1, DRAWN).mapToDouble(k -> (double) k / DRAWN).toArray();
    double[] radii =
        IntStream.range(0, DRAWN).mapToDouble(k -> radius(target, thetas[k])).toArray();
    int quickest =
        IntStream.range(0, DRAWN)
            .boxed()
            .min(Comparator.comparingDouble(k -> radii[k]))
            .orElseThrow();
    double theta =
        settings.theta().orElse(radii[quickest] < 1 ? thetas[quickest] : stable.getFirst().at(0.5));
    TableBuilder table = ControlDesign.stableTable();
    stable.forEach(
        range -> table.row().set("gain", "theta").set("from", range.from()).set("to", range.to()));
    Table region =
        Table.of(
            "region", List.of(Column.numbers("theta", thetas), Column.numbers("modulus", radii)));
    Figure figure =
        Figure.of(
            "region",
            "Largest multiplier along theta",
            Axis.of(Axis.Role.QUANTITY, "theta", ""),
            Axis.of(Axis.Role.QUANTITY, "", "largest modulus"),
            List.of(
                Layer.of(Layer.Kind.HORIZONTAL, new double[] {1})
                    .with(Look.plain().coloured(Look.INK).with(Look.Dash.DOTTED)),
                Layer.line(thetas, radii)));
    String intervals =
        stable.stream()
            .map(range -> "from " + Words.number(range.from()) + " to " + Words.number(range.to()))
            .collect(Collectors.joining(", and "));
    Result analysis =
        Result.of(table.build(), region)
            .withFigures(List.of(figure))
            .withFindings(
                List.of("Hybrid control makes the target stable for theta " + intervals + "."))
            .withSettings(Options.none().with("theta", theta));
    var controlled =
        new ControlDesign.Controlled(mixed(target.model(), Expr.variable(gain)), Expr.ZERO);
    return new ControlDesign.Law(
        gain,
        theta,
        1,
        new Range(0.02, 1),
        List.of(Double.POSITIVE_INFINITY),
        _ -> controlled,
        analysis);
  }

  private static boolean hasLags(Target target) {
    return target.model().states().stream().anyMatch(Variable::isLag);
  }

  private static List<Range> stable(Target target) {
    if (hasLags(target)) {
      return Intervals.within(new Range(0, 1), theta -> radius(target, theta) < 1);
    }
    double most = 1;
    for (Complex multiplier : Eigenvalues.of(target.jacobian(), ModelKind.MAP)) {
      double distance = multiplier.minus(Complex.ONE).abs();
      most = Math.min(most, 2 * (1 - multiplier.re()) / (distance * distance));
    }
    return most > 0 ? List.of(new Range(0, most)) : List.of();
  }

  private static double radius(Target target, double theta) {
    double[][] matrix = target.jacobian();
    for (int i = 0; i < matrix.length && !target.model().states().get(i).isLag(); i++) {
      for (int j = 0; j < matrix.length; j++) {
        matrix[i][j] = theta * matrix[i][j] + (i == j ? 1 - theta : 0);
      }
    }
    return Target.radius(matrix);
  }

  private static List<Expr> mixed(Model model, Expr theta) {
    var equations = new ArrayList<Expr>();
    for (Expr next : model.withoutNoise(model.equations())) {
      Variable state = model.states().get(equations.size());
      equations.add(
          state.isLag() ? next : theta.times(next).plus(Expr.ONE.minus(theta).times(state.expr())));
    }
    return equations;
  }
}
