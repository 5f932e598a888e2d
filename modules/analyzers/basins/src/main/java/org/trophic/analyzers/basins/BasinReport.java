package org.trophic.analyzers.basins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophic.analyzers.basins.BasinAssignment.Basin;
import org.trophic.analyzers.basins.Shocks.Shock;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.result.Column;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.TableBuilder;
import org.trophic.api.result.Warning;
import org.trophic.numerics.Words;
import org.trophic.orbits.Fate;
import org.trophic.orbits.Populations;
import org.trophic.orbits.Regime;
import org.trophic.orbits.sweeps.ParameterGrid;

/** The tables, findings and warnings for orbits that have been assigned to attractors. */
record BasinReport(Model model, ParameterGrid values, Slice slice, BasinAssignment assignment) {
  private static final int MOST_DESCRIBED = 8;

  Result result(List<Shock> shocks) {
    List<Basin> basins = assignment.basins();
    var least = new double[model.states().size()];
    for (Basin basin : basins) {
      double[] min = basin.entry().fate().attractor().min();
      Arrays.setAll(least, i -> i < min.length ? Math.min(least[i], min[i]) : least[i]);
    }
    Result result =
        Result.of(attractors(basins, shocks), cells(basins))
            .withFigures(new BasinFigures(model, values, slice, assignment).all(false))
            .withFindings(
                values.sweeps().isEmpty() ? findings(basins, shocks) : findingsAlong(basins))
            .withFindings(totals())
            .withWarnings(Populations.negative(model, least));
    int unplaced = assignment.unplaced();
    if (unplaced == 0) {
      return result;
    }
    String starts =
        unplaced + " of " + assignment.starts() + " initial states were assigned to no attractor";
    if (assignment.catalogues().stream().anyMatch(AttractorCatalogue::sawNeutralOrbits)) {
      return result.incomplete(
          new Warning(
              "continuum",
              starts + ": their orbits repeat without attracting, as in a conservative system."));
    }
    return result.incomplete(
        assignment.catalogues().stream().anyMatch(AttractorCatalogue::overflowed)
            ? new Warning(
                "too-many-attractors",
                starts + ", because there were too many distinct attractors to list.")
            : new Warning(
                "undecided",
                starts
                    + ": their orbits had not settled, or lie on the boundary of a basin. Try a"
                    + " longer --transient."));
  }

  private Table attractors(List<Basin> basins, List<Shock> shocks) {
    List<String> varied = values.sweeps().stream().map(Sweep::parameter).toList();
    TableBuilder table =
        Table.builder("attractors").variables(varied).integers("id").texts("regime");
    (model.kind() == ModelKind.MAP ? table.integers("period") : table.numbers("period"))
        .states(model)
        .texts("extinct")
        .numbers("share", "shock");
    model.states().forEach(state -> table.numbers("shock_" + state.name()));
    for (Basin basin : basins) {
      Fate fate = basin.entry().fate();
      table
          .row()
          .set("id", basin.id())
          .set("regime", fate.regime().word())
          .set("period", fate.period());
      table.set("share", assignment.fraction(basin));
      varied.forEach(name -> table.setVariable(name, values.value(0, basin.value())));
      if (!fate.diverged()) {
        table.setStates(fate.point()).set("extinct", fate.attractor().lostNames(model));
      }
      shock(basin, shocks)
          .ifPresent(shock -> {
            table.set("shock", shock.size());
            for (int i = 0; i < shock.to().length; i++) {
              table.set("shock_" + model.states().get(i).name(), shock.to()[i] - shock.from()[i]);
            }
          });
    }
    return table.build();
  }

  private static Optional<Shock> shock(Basin basin, List<Shock> shocks) {
    return shocks.stream().filter(shock -> shock.place() == basin.place()).findFirst();
  }

  private Table cells(List<Basin> basins) {
    int rows = assignment.orbits();
    var columns = new ArrayList<>(values.columns(rows, orbit -> orbit / slice.size()));
    for (int i = 0; i < model.states().size(); i++) {
      int state = i;
      columns.add(
          Column.variable(model.states().get(state).name(), new double[0])
              .withCells(rows, orbit -> slice.start(orbit)[state]));
    }
    columns.add(Column.integers("id", new double[0]).withCells(rows, assignment.ids(basins)));
    return Table.of("basins", columns);
  }

  private List<String> findings(List<Basin> basins, List<Shock> shocks) {
    var findings = new ArrayList<String>();
    long bounded = basins.stream().filter(basin -> !basin.entry().fate().diverged()).count();
    findings.add(
        "The orbits reach "
            + Words.count(bounded, "attractor", "attractors")
            + (bounded < basins.size() ? ", or escape." : "."));
    for (Basin basin : basins.subList(0, Math.min(basins.size(), MOST_DESCRIBED))) {
      Fate fate = basin.entry().fate();
      String where = fate.regime() == Regime.FIXED ? " at " + Words.state(model, fate.point()) : "";
      String leaving =
          shock(basin, shocks)
              .map(shock ->
                  " A perturbation of "
                      + Words.percent(shock.size())
                      + " of the window is enough to leave its basin.")
              .orElse("");
      findings.add(
          "Attractor %s, %s%s, attracts %s of the initial states.%s"
              .formatted(
                  basin.id(),
                  fate.describe(model),
                  where,
                  Words.percent(assignment.fraction(basin)),
                  leaving));
    }
    if (model.states().size() - slice.totalCount() > slice.states().length) {
      findings.add(
          "The initial states form a slice"
              + (slice.levels().isEmpty()
                  ? ", with the other states at their start values."
                  : " of the level set of the conserved totals.")
              + " The slice may miss an attractor.");
    }
    return findings;
  }

  private List<String> totals() {
    var findings = new ArrayList<String>();
    slice.levels().ifPresent(levels -> findings.addAll(levels.totals().findings()));
    int outside = assignment.orbits() - assignment.starts();
    if (outside > 0) {
      findings.add(
          ("%s of the %s cells are not counted, because they leave nothing of a conserved"
                  + " total for the other states.")
              .formatted(outside, assignment.orbits()));
    }
    return findings;
  }

  private List<String> findingsAlong(List<Basin> basins) {
    var counts = new int[values.size()];
    basins.stream()
        .filter(basin -> !basin.entry().fate().diverged())
        .forEach(basin -> counts[basin.value()]++);
    int[] several = IntStream.range(0, counts.length).filter(value -> counts[value] > 1).toArray();
    return List.of(
        several.length == 0
            ? "No parameter value was found at which attractors coexist."
            : "Attractors coexist at %s of %s values, first at %s and last at %s."
                .formatted(
                    several.length,
                    counts.length,
                    values.describe(several[0]),
                    values.describe(several[several.length - 1])));
  }
}
