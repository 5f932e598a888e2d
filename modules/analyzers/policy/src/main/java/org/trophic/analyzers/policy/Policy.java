package org.trophic.analyzers.policy;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Analyzer;
import org.trophic.api.analysis.Context;
import org.trophic.api.analysis.Declaration;
import org.trophic.api.analysis.Options;
import org.trophic.api.analysis.Setting;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.numerics.totals.ConservedTotals;
import org.trophic.orbits.HarvestGain;

/** The effort over time, within its bounds, that makes the discounted profit largest. */
@ServiceProvider(service = Analyzer.class, position = 1300)
public final class Policy implements Analyzer<Policy.Settings> {
  private static final int MOST_STAGES = 5000;

  /** The options. */
  public record Settings(
      @Setting(
              label = "Effort",
              help = "A parameter that may change over time, with its bounds, such as E=0:1.",
              range = "[0, 8]")
          List<Sweep> effort,
      @Setting(
              label = "Profit",
              help =
                  "The profit per step or unit of time, as a named term or an expression. By"
                      + " default, an output.")
          Optional<String> profit,
      @Setting(
              label = "Discount rate",
              help =
                  "The discount rate D. Profit at time t is weighted by exp(-D t) in a flow, and"
                      + " by (1 + D)^-t in a map.",
              byDefault = "0.05",
              range = "[0, 1e300]")
          double discount,
      @Setting(
              label = "Horizon",
              help = "The planning horizon, as a time or a number of steps. By default 100.",
              range = "(0, 1e15]")
          OptionalDouble time,
      @Setting(
              label = "Decisions",
              help = "The effort is constant on each of this many equal intervals.",
              byDefault = "200",
              range = "[2, 5000]",
              kinds = ModelKind.FLOW)
          int intervals) {}

  @Override
  public Declaration<Settings> declaration() {
    return Declaration.of("policy", "Optimal policy", Settings.class)
        .describedAs(
            "The effort over time that maximises discounted profit, and the optimal equilibrium.")
        .suiting(model -> !model.outputs().isEmpty() && model.events().isEmpty());
  }

  @Override
  public Result analyze(Model model, Settings settings, Context context) {
    if (!model.events().isEmpty()) {
      throw new InputException("A policy needs smooth equations, and this model has events.");
    }
    HarvestGain profit =
        HarvestGain.of(model, "profit", settings.profit(), List.of("profit", "rent"));
    List<Sweep> efforts =
        settings.effort().isEmpty()
            ? List.of(profit.defaultEffort(model, "effort"))
            : settings.effort();
    double horizon = settings.time().orElse(100);
    Options chosen = Options.none().with("profit", profit.text()).with("time", horizon);
    for (Sweep effort : efforts) {
      if (effort.count().isPresent()) {
        throw new InputException(
            "--effort %s: give only the two bounds, as in %s=0:1."
                .formatted(effort, effort.parameter()));
      }
      chosen = chosen.with("effort", effort.toString());
    }
    var problem =
        new ControlProblem(
            model,
            efforts,
            profit.expr(),
            settings.discount(),
            horizon,
            stages(model, settings, horizon, context));
    Optional<PolicySearch.Plans> plans = new PolicySearch(problem, context).plan();
    return plans
        .map(found -> new PolicyReport(problem, found).result())
        .orElseGet(() ->
            Result.of(
                    Table.builder("policy").build(),
                    Table.builder("turnpike").build(),
                    Table.builder("value").build())
                .withFindings(
                    List.of(
                        "No policy was found: under every constant effort tried, the profit is"
                            + " undefined, or the orbit diverges or is too stiff to follow.")))
        .withFindings(problem.totals().map(ConservedTotals::findings).orElse(List.of()))
        .withSettings(chosen);
  }

  private static int stages(Model model, Settings settings, double horizon, Context context) {
    if (model.kind() == ModelKind.FLOW) {
      return context.isDraft() ? Math.min(settings.intervals(), 40) : settings.intervals();
    }
    if (horizon != Math.rint(horizon) || horizon > MOST_STAGES) {
      throw new InputException(
          "--time counts a map's steps, so it must be a whole number up to " + MOST_STAGES + ".");
    }
    return (int) horizon;
  }
}
