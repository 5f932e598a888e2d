package org.trophic.analyzers.harvest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.trophic.analyzers.harvest.HarvestThresholds.Threshold;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.TableBuilder;
import org.trophic.api.result.Warning;
import org.trophic.numerics.Words;
import org.trophic.orbits.Populations;
import org.trophic.orbits.Regime;

/** The tables and sentences of a yield curve. */
record HarvestReport(
    Model model,
    Axis effort,
    List<EffortOutcomes> levels,
    Optima optima,
    List<Threshold> thresholds,
    Optional<Market> market) {
  /** A yield this small, relative to what the model could give, counts as zero. */
  private static final double NOTHING = 1e-10;

  Result result() {
    Optional<Outcome> optimum = optima.best(Outcome::yield).filter(this::takesSomething);
    var marked = new ArrayList<HarvestFigures.Mark>();
    var findings = new ArrayList<String>();
    TableBuilder best = outcomes("optimum").numbers("collapse", "margin");
    if (optimum.isEmpty()) {
      findings.add(
          "No effort in this range gives a sustainable harvest: no attractor has a"
              + " positive yield.");
    } else {
      marked.add(new HarvestFigures.Mark("MSY", optimum.get()));
      describe(optimum.get(), add(best, optimum.get()), findings);
    }
    var tables = new ArrayList<>(List.of(curve(), thresholdTable()));
    market.ifPresent(prices -> tables.add(economics(prices, marked, findings)));
    thresholds.stream().limit(6).map(this::sentence).forEach(findings::add);
    Result result =
        Result.of(best.build())
            .withTables(tables)
            .withFigures(new HarvestFigures(model, effort, levels, marked, thresholds).all(market))
            .withFindings(findings)
            .withWarnings(warnings());
    long unsettled =
        levels.stream()
            .filter(level ->
                !level.isDecided()
                    && List.of(Regime.UNDECIDED, Regime.HETEROCLINIC)
                        .contains(level.orbit().regime()))
            .count();
    if (unsettled > thresholds.size() + 1) {
      result =
          result.incomplete(
              new Warning(
                  "not-settled",
                  "At "
                      + unsettled
                      + " of "
                      + levels.size()
                      + " efforts the yield is not known, so the optimum or a threshold may lie among them. Try a longer run."));
    }
    long unproven = levels.stream().filter(level -> !level.proven()).count();
    // Completeness cannot be proven exactly at a bifurcation, so the neighbouring efforts decide.
    return unproven <= thresholds.size()
        ? result
        : result.incomplete(
            new Warning(
                "search-incomplete",
                "At "
                    + unproven
                    + " of "
                    + levels.size()
                    + " efforts, an equilibrium may be missing."));
  }

  private boolean takesSomething(Outcome outcome) {
    double largest =
        levels.stream()
            .flatMap(level -> level.equilibria().stream())
            .filter(Outcome::isSustainable)
            .mapToDouble(Outcome::yield)
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    return outcome.yield() > Math.max(0, NOTHING * largest);
  }

  private void describe(Outcome optimum, TableBuilder row, List<String> findings) {
    boolean regular = optimum.regime() == Regime.FIXED || optimum.regime() == Regime.PERIODIC;
    findings.add(
        "The maximum sustainable yield is %s%s, at %s, %s."
            .formatted(
                regular ? "" : "about ",
                Words.number(optimum.yield()),
                at(optimum.effort()),
                optimum.regime() == Regime.FIXED
                    ? optimum.isSliding()
                        ? "where the stock stays on a switching threshold"
                        : "on a stable equilibrium"
                    : "as the mean of a " + optimum.regime().word() + " orbit"));
    if (optimum.effort() == levels.getLast().effort()
        || optimum.effort() == levels.getFirst().effort()) {
      findings.add(
          "That effort is at the end of the range, so a wider range may give a larger" + " yield.");
    }
    if (optima.isNearSaddleConnection(optimum)) {
      findings.add(
          "That cycle is about to end in a homoclinic or heteroclinic orbit, and may"
              + " yield a little more just before it does.");
    }
    double slack = 1e-6 * Math.abs(optimum.effort());
    thresholds.stream()
        .filter(each ->
            each.event().equals("lost")
                && each.effort() + each.tolerance() >= optimum.effort() - slack)
        .findFirst()
        .ifPresent(collapse -> {
          double margin =
              Math.max(0, collapse.effort() - optimum.effort()) / Math.abs(optimum.effort());
          row.set("collapse", collapse.effort()).set("margin", margin);
          findings.add(
              margin < 1e-4
                  ? "It lies on the edge of collapse: any more effort leads to the loss of "
                      + collapse.species()
                      + "."
                  : Words.percent(margin)
                      + " more effort leads to the loss of "
                      + collapse.species()
                      + ".");
        });
    for (int i = 0; i < optimum.lost().length; i++) {
      if (optimum.lost()[i] && !model.states().get(i).isLag()) {
        findings.add("At that effort, " + model.states().get(i).name() + " is absent.");
      }
    }
    levels.stream()
        .flatMap(level -> level.equilibria().stream())
        .filter(each -> each.yield() > 1.001 * optimum.yield())
        .max(Comparator.comparingDouble(Outcome::yield))
        .ifPresent(better ->
            findings.add(
                "An equilibrium near %s would yield %s, but it is not stable."
                    .formatted(at(better.effort()), Words.number(better.yield()))));
  }

  private Table economics(Market prices, List<HarvestFigures.Mark> marked, List<String> findings) {
    TableBuilder table = outcomes("economics").texts("point");
    Optional<Outcome> optimum =
        optima.best(prices::profit).filter(best -> prices.profit(best) > 0 && takesSomething(best));
    if (optimum.isEmpty()) {
      findings.add("No effort makes a profit at this price and cost.");
      return table.build();
    }
    add(table, optimum.get()).set("point", "optimum");
    marked.add(new HarvestFigures.Mark("MEY", optimum.get()));
    findings.add(
        "The largest profit is "
            + Words.number(prices.profit(optimum.get()))
            + ", at "
            + at(optimum.get().effort())
            + ".");
    Optional<Outcome> open = optima.openAccess(optimum.get(), prices);
    open.ifPresent(last -> {
      add(table, last).set("point", "open-access");
      marked.add(new HarvestFigures.Mark("open access", last));
    });
    findings.add(
        open.map(last ->
                "Under open access the effort rises to "
                    + at(last.effort())
                    + (prices.profit(last) > 0.01 * prices.profit(optimum.get())
                        ? ", where the stock collapses while harvesting is still profitable."
                        : ", where the profit falls to zero."))
            .orElse(
                "Every larger effort in the range makes a profit, so the open-access effort"
                    + " lies beyond the range."));
    return table.build();
  }

  private String at(double value) {
    return effort.name() + " = " + Words.number(value);
  }

  private TableBuilder outcomes(String name) {
    TableBuilder table =
        Table.builder(name)
            .variables(List.of(effort.name()))
            .numbers("yield")
            .states(model)
            .texts("stability", "regime");
    return market.isPresent() ? table.numbers("profit") : table;
  }

  private TableBuilder add(TableBuilder table, Outcome outcome) {
    table
        .row()
        .setVariable(effort.name(), outcome.effort())
        .set("yield", outcome.yield())
        .setStates(outcome.state());
    market.ifPresent(prices -> table.set("profit", prices.profit(outcome)));
    return table
        .set("stability", outcome.stability().word())
        .set("regime", outcome.regime().word());
  }

  private Table curve() {
    TableBuilder table = outcomes("curve").texts("object");
    for (EffortOutcomes level : levels) {
      level.equilibria().forEach(each -> add(table, each).set("object", "equilibrium"));
      add(table, level.orbit()).set("object", "orbit");
    }
    return table.build();
  }

  private Table thresholdTable() {
    TableBuilder table =
        Table.builder("thresholds")
            .variables(List.of(effort.name()))
            .texts("event", "species", "type")
            .numbers("tolerance");
    for (Threshold each : thresholds) {
      table.row().setVariable(effort.name(), each.effort()).set("event", each.event());
      table
          .set("species", each.species())
          .set("type", each.type())
          .set("tolerance", each.tolerance());
    }
    return table.build();
  }

  private String sentence(Threshold threshold) {
    String what =
        switch (threshold.event()) {
          case "lost" -> threshold.species() + " is lost";
          case "returns" -> threshold.species() + " can persist";
          case "lost-from-start" ->
              threshold.species()
                  + " is lost from the start values, though not from every initial state";
          case "stability-lost" -> "there is one stable equilibrium fewer";
          default -> "there is one more stable equilibrium";
        };
    return "Above "
        + at(threshold.effort())
        + ", "
        + what
        + (threshold.type().isEmpty() ? "." : " (" + threshold.type() + ").");
  }

  private List<Warning> warnings() {
    var least = new double[model.states().size()];
    for (EffortOutcomes level : levels) {
      for (int i = 0; i < level.least().length; i++) {
        least[i] = Math.min(least[i], level.least()[i]);
      }
    }
    var warnings = new ArrayList<>(Populations.negative(model, least));
    long unsettled = levels.stream().filter(level -> !level.isDecided()).count();
    if (unsettled > 0) {
      warnings.add(
          new Warning(
              "undecided",
              "At "
                  + unsettled
                  + " of "
                  + levels.size()
                  + " efforts no attractor was found: the orbit diverged or had not settled."));
    }
    if (model.kind() == ModelKind.FLOW && !model.events().isEmpty()) {
      warnings.add(
          new Warning(
              "events",
              "The yield is the mean of an expression between events. It does not include"
                  + " what an event removes."));
    }
    return warnings;
  }
}
