package org.trophic.analyzers.equilibria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trophic.api.internal.Orders;
import org.trophic.api.model.Model;
import org.trophic.api.result.Table;
import org.trophic.api.result.TableBuilder;
import org.trophic.equilibria.Equilibrium;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Stability;
import org.trophic.quantities.EquilibriumValues;
import org.trophic.quantities.Quantities;
import org.trophic.quantities.Quantity;

/**
 * The table of the equilibria that one search found, or one at each of several parameter values.
 */
final class EquilibriumTable {
  /**
   * An equilibrium, or one point of a cycle.
   *
   * @param search the index of the search that found it
   * @param cycle its number within that search, from 1
   * @param values those of the measured quantities at this point
   * @param means their means over its cycle
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Row(
      int search, int cycle, Equilibrium equilibrium, int phase, double[] values, double[] means) {
    double[] state() {
      return equilibrium.points().get(phase);
    }
  }

  private final Model model;
  private final List<String> varied;
  private final Quantities quantities;
  private final List<Quantity> measured;
  private final List<EquilibriumReport> reports;
  private final List<Row> rows = new ArrayList<>();

  EquilibriumTable(
      Model model,
      List<String> varied,
      Quantities quantities,
      List<Quantity> measured,
      List<EquilibriumReport> reports) {
    this.model = model;
    this.varied = varied;
    this.quantities = quantities;
    this.measured = measured;
    this.reports = reports;
    var evaluator = new EquilibriumValues(model, measured);
    for (int search = 0; search < reports.size(); search++) {
      addRows(search, evaluator);
    }
  }

  private void addRows(int search, EquilibriumValues evaluator) {
    EquilibriumReport report = reports.get(search);
    int cycle = 0;
    for (Equilibrium each : report.equilibria().found()) {
      cycle++;
      var values = new double[each.points().size()][];
      Arrays.setAll(
          values,
          step ->
              evaluator.at(
                  each.points().get(step),
                  report.model().values(),
                  report.isForced() ? step : Double.NaN));
      var means = new double[measured.size()];
      Arrays.setAll(
          means, k -> Arrays.stream(values).mapToDouble(at -> at[k]).average().orElseThrow());
      // A forced orbit may repeat sooner than its forcing, as a constant orbit does.
      for (int phase = 0; phase < each.period(); phase++) {
        if (report.lists(each.points().get(phase))) {
          rows.add(new Row(search, cycle, each, phase, values[phase], means));
        }
      }
    }
  }

  List<Row> rows() {
    return rows;
  }

  double value(Quantity quantity, Row row) {
    return row.values[measured.indexOf(quantity)];
  }

  double mean(Quantity quantity, Row row) {
    return row.means[measured.indexOf(quantity)];
  }

  /** Tells whether some row is a point of a cycle, along which a quantity may change. */
  boolean hasCycles() {
    return rows.stream().anyMatch(row -> row.equilibrium.points().size() > 1);
  }

  Table table() {
    TableBuilder table =
        Table.builder("equilibria").states(model).integers("cycle").texts("stability", "kind");
    int roots =
        rows.stream()
            .mapToInt(row -> row.equilibrium.linearization().eigenvalues().size())
            .max()
            .orElse(0);
    for (int i = 1; i <= Math.max(roots, model.states().size()); i++) {
      table.numbers("re" + i, "im" + i);
    }
    table.booleans("proven");
    if (!Orders.of(model).isEmpty()) {
      table.numbers("critical_order");
    }
    boolean forced = reports.stream().anyMatch(EquilibriumReport::isForced);
    if (forced) {
      table.integers("period", "phase");
    }
    List<Quantity> own = quantities.tabulated(model, varied);
    List<Quantity> averaged =
        hasCycles()
            ? quantities.measured().stream()
                .filter(each -> !each.isConstantOnOrbits(model))
                .toList()
            : List.of();
    table.variables(varied).variables(own.stream().map(Quantity::name).toList());
    averaged.forEach(each -> table.numbers("mean_" + each.name()));
    for (Row row : rows) {
      describe(table.row().setStates(row.state()).set("cycle", row.cycle), row.equilibrium);
      FractionalStability.of(reports.get(row.search).deterministic())
          .ifPresent(sector -> table.set("critical_order", sector.criticalOrder(row.equilibrium)));
      if (forced) {
        table.set("period", row.equilibrium.period()).set("phase", row.phase);
      }
      varied.forEach(name -> table.setVariable(name, reports.get(row.search).model().value(name)));
      own.forEach(each -> table.setVariable(each.name(), value(each, row)));
      averaged.forEach(each -> table.set("mean_" + each.name(), mean(each, row)));
    }
    return table.build();
  }

  private static void describe(TableBuilder row, Equilibrium each) {
    if (each.stability() != Stability.UNDEFINED) {
      row.set("stability", each.stability().word());
    }
    row.set("kind", each.onContinuum() ? "continuum" : each.linearization().kind());
    int index = 0;
    for (Complex value : each.linearization().eigenvalues()) {
      index++;
      row.set("re" + index, value.re()).set("im" + index, value.im());
    }
    row.set("proven", each.proven());
  }
}
