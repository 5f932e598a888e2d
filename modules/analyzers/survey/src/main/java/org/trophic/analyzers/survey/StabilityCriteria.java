package org.trophic.analyzers.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.api.internal.Rates;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.result.Table;
import org.trophic.api.result.TableBuilder;
import org.trophic.numerics.Complex;
import org.trophic.numerics.LinearSolver;
import org.trophic.numerics.Stability;
import org.trophic.numerics.totals.ConservedTotals;

/**
 * The Routh-Hurwitz or Jury conditions at each equilibrium: all are positive where it is stable.
 * They are those within the level of any conserved totals.
 */
final class StabilityCriteria {
  private static final int MOST_STATES = 6;

  private StabilityCriteria() {}

  static String explanation(Model model) {
    return model.kind() == ModelKind.MAP
        ? "Jury's conditions on the characteristic polynomial p, of degree n. A fixed point is stable where all are positive. The numbers k are the ratios of last to first entry in the rows of Jury's table; in the plane, k1 is the determinant."
        : "The Routh-Hurwitz conditions. An equilibrium is stable where all are positive. H1, H2, … are the leading minors of Hurwitz's matrix, and a the constant term of the characteristic polynomial; in the plane, H1 is minus the trace and a the determinant.";
  }

  static Table of(Model model, Table equilibria) {
    int totals = ConservedTotals.of(model).count();
    int size = model.states().size() - totals;
    List<String> names = names(model.kind(), size);
    TableBuilder table =
        Table.builder("criteria")
            .states(model)
            .numbers(names.toArray(new String[0]))
            .booleans("all_hold");
    // With delays or fractional order there is no characteristic polynomial.
    boolean applies =
        size > 0 && size <= MOST_STATES && Rates.meanField(model).features().isEmpty();
    var neutral = new Complex(model.kind() == ModelKind.MAP ? 1 : 0, 0);
    for (int row = 0; row < equilibria.size() && applies; row++) {
      List<Complex> eigenvalues =
          eigenvalues(model, equilibria, row).stream()
              .sorted(Comparator.comparingDouble(each -> each.minus(neutral).abs()))
              .skip(totals)
              .toList();
      if (equilibria.column("kind").text(row).equals("sliding")
          || !eigenvalues.stream().allMatch(each -> Double.isFinite(each.abs()))) {
        continue; // No Jacobian decides the stability of these.
      }
      double[] polynomial = Complex.polynomial(eigenvalues);
      double[] values = model.kind() == ModelKind.MAP ? jury(polynomial) : routhHurwitz(polynomial);
      table
          .row()
          .setStates(equilibria.state(model, row))
          .set(
              "all_hold",
              Arrays.stream(values).allMatch(value -> value > 0)
                  && !equilibria
                      .column("stability")
                      .text(row)
                      .equals(Stability.NON_HYPERBOLIC.word()));
      for (int k = 0; k < values.length; k++) {
        table.set(names.get(k), values[k]);
      }
    }
    return table.build();
  }

  /** Reads the eigenvalues in a row of a table of equilibria or of bifurcations. */
  static List<Complex> eigenvalues(Model model, Table table, int row) {
    // With delays there are more roots than states, and their number differs from row to row.
    return IntStream.iterate(
            1,
            j -> table.columns().stream().anyMatch(column -> column.name().equals("re" + j)),
            j -> j + 1)
        .filter(
            j -> j <= model.states().size() || !Double.isNaN(table.column("re" + j).number(row)))
        .mapToObj(j ->
            new Complex(table.column("re" + j).number(row), table.column("im" + j).number(row)))
        .toList();
  }

  private static List<String> names(ModelKind kind, int size) {
    var names =
        new ArrayList<String>(kind == ModelKind.MAP ? List.of("p(1)", "(-1)^n p(-1)") : List.of());
    for (int k = 1; k < size; k++) {
      names.add(kind == ModelKind.MAP ? "1 - k" + k + "^2" : "H" + k);
    }
    names.addAll(kind == ModelKind.MAP ? List.of() : List.of("a"));
    return names;
  }

  /** Takes the coefficients from the leading one down. */
  static double[] jury(double[] polynomial) {
    int degree = polynomial.length - 1;
    var values = new double[degree + 1];
    for (int k = 0; k <= degree; k++) {
      values[0] += polynomial[k];
      values[1] += k % 2 == 0 ? polynomial[k] : -polynomial[k];
    }
    double[] row = polynomial;
    for (int last = degree; last > 1; last--) {
      double ratio = row[last] / row[0];
      values[degree - last + 2] = 1 - ratio * ratio;
      var next = new double[last];
      for (int k = 0; k < last; k++) {
        next[k] = row[k] - ratio * row[last - k];
      }
      row = next;
    }
    return values;
  }

  static double[] routhHurwitz(double[] polynomial) {
    int degree = polynomial.length - 1;
    var values = new double[degree];
    for (int order = 1; order < degree; order++) {
      var minor = new double[order][order];
      for (int k = 0; k < order * order; k++) {
        int place = 2 * (k % order) - k / order + 1;
        minor[k / order][k % order] = place >= 0 && place <= degree ? polynomial[place] : 0;
      }
      values[order - 1] = LinearSolver.of(minor).determinant();
    }
    values[degree - 1] = polynomial[degree];
    return values;
  }
}
