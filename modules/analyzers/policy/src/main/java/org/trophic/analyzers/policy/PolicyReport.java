package org.trophic.analyzers.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.model.Model;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.TableBuilder;
import org.trophic.api.result.Warning;
import org.trophic.numerics.Words;
import org.trophic.orbits.Populations;

/** The tables, figures and sentences of a policy. */
record PolicyReport(ControlProblem problem, PolicySearch.Plans plans) {
  private static final double ACCURATE = 1e-4;

  Result result() {
    Model model = problem.model();
    PolicyPath path = plans.policy().path();
    Optional<Turnpike> turnpike = Turnpike.near(problem, path);
    TableBuilder policy =
        Table.builder("policy").numbers("t").variables(effortNames()).states(model);
    for (int stage = 0; stage <= problem.stages(); stage++) {
      fill(policy.row().set("t", problem.time(stage)), path.points()[stage])
          .setStates(path.points()[stage]);
    }
    TableBuilder value =
        Table.builder("value").texts("policy").numbers("value").variables(effortNames());
    value.row().set("policy", "optimal").set("value", path.value());
    fill(
        value.row().set("policy", "constant").set("value", plans.constant().value()),
        plans.constant().points()[0]);
    double[] least =
        IntStream.range(0, problem.stateCount())
            .mapToDouble(i -> Arrays.stream(path.series(i)).min().orElseThrow())
            .toArray();
    Result result =
        Result.of(policy.build(), table(turnpike), value.build())
            .withFigures(figures(turnpike))
            .withFindings(findings(turnpike))
            .withWarnings(Populations.negative(model, least));
    if (!(Math.abs(plans.blind() - path.value()) <= 0.01 * Math.abs(path.value()))) {
      result =
          result.withWarnings(
              List.of(
                  new Warning(
                      "needs-feedback",
                      "The policy holds the stock where it is unstable. It works only if the effort is corrected as the stock drifts.")));
    }
    if (!(plans.error() <= ACCURATE)) {
      result =
          result.incomplete(
              new Warning(
                  "inaccurate",
                  "The end of a stage moves by "
                      + Words.percent(plans.error())
                      + " of a state's size when the steps are halved. Give more --intervals, or a"
                      + " shorter --time."));
    }
    return plans.policy().converged()
        ? result
        : result.incomplete(
            new Warning(
                "not-converged",
                "The search did not converge, so a better policy may lie nearby. The value given is that of the policy shown."));
  }

  private List<String> effortNames() {
    return problem.efforts().stream().map(Sweep::parameter).toList();
  }

  private TableBuilder fill(TableBuilder row, double[] point) {
    for (int j = 0; j < problem.efforts().size(); j++) {
      row.setVariable(effortNames().get(j), point[problem.stateCount() + j]);
    }
    return row;
  }

  private Table table(Optional<Turnpike> turnpike) {
    Model model = problem.model();
    TableBuilder table =
        Table.builder("turnpike")
            .variables(effortNames())
            .states(model)
            .numbers("profit")
            .booleans("reached");
    model.states().forEach(state -> table.numbers("price_" + state.name()));
    turnpike.ifPresent(found -> {
      fill(table.row(), found.point())
          .setStates(found.point())
          .set("profit", found.profit())
          .set("reached", found.isReached());
      for (int i = 0; i < problem.stateCount(); i++) {
        table.set("price_" + model.states().get(i).name(), found.prices()[i]);
      }
    });
    return table.build();
  }

  private String efforts(double[] point) {
    var text = new StringJoiner(", ");
    for (int j = 0; j < problem.efforts().size(); j++) {
      text.add(effortNames().get(j) + " = " + Words.number(point[problem.stateCount() + j]));
    }
    return text.toString();
  }

  private List<String> findings(Optional<Turnpike> turnpike) {
    return List.of(
        "The best policy found is worth %s, and the best constant effort, %s, is worth %s."
            .formatted(
                Words.number(plans.policy().path().value()),
                efforts(plans.constant().points()[0]),
                Words.number(plans.constant().value())),
        turnpike
            .map(found ->
                "The optimal equilibrium is %s at %s%s"
                    .formatted(
                        Words.state(problem.model(), found.point()),
                        efforts(found.point()),
                        found.isReached()
                            ? ", and the policy stays near it."
                            : ", but the policy does not stay near it: either it harvests in pulses, or the"
                                + " horizon is too short."))
            .orElse("No optimal equilibrium was found near the policy."),
        "The optimum is local. Stock left at the horizon counts for nothing, so the policy runs it down towards the end.");
  }

  private List<Figure> figures(Optional<Turnpike> turnpike) {
    var figures = new ArrayList<Figure>();
    int states = problem.stateCount();
    for (int j = 0; j < problem.efforts().size(); j++) {
      Axis named = Axis.parameter(problem.model(), effortNames().get(j));
      figures.add(
          figure(states + j, Axis.of(Axis.Role.QUANTITY, named.name(), named.label()), turnpike));
    }
    for (int i = 0; i < states && !problem.model().states().get(i).isLag(); i++) {
      figures.add(figure(i, Axis.state(problem.model().states().get(i)), turnpike));
    }
    return figures;
  }

  private Figure figure(int unknown, Axis axis, Optional<Turnpike> turnpike) {
    var layers = new ArrayList<Layer>();
    layers.add(
        line(plans.constant(), unknown)
            .with(Look.plain().coloured(1).with(Look.Dash.DASHED).labelled("best constant")));
    layers.add(
        line(plans.policy().path(), unknown)
            .with(Look.plain().with(Look.Weight.STRONG).labelled("optimal")));
    turnpike.ifPresent(found ->
        layers.add(
            Layer.of(Layer.Kind.HORIZONTAL, new double[] {found.point()[unknown]})
                .with(
                    Look.plain().coloured(Look.INK).with(Look.Dash.DOTTED).labelled("turnpike"))));
    return Figure.of(
        "policy-" + axis.name(),
        "Optimal " + axis.name() + " over time",
        Axis.time(),
        axis,
        layers);
  }

  /** An effort is drawn in steps, since it is constant between decisions. */
  private Layer line(PolicyPath path, int unknown) {
    double[] values = path.series(unknown);
    int each = unknown < problem.stateCount() ? 1 : 2;
    int count = each * problem.stages() + 2 - each;
    return Layer.line(
        IntStream.range(0, count).mapToDouble(k -> problem.time((k + each - 1) / each)).toArray(),
        IntStream.range(0, count).mapToDouble(k -> values[k / each]).toArray());
  }
}
