package org.trophic.analyzers.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Op;
import org.trophic.api.model.Variable;
import org.trophic.api.result.Warning;
import org.trophic.language.print.ModelText;
import org.trophic.numerics.Words;

/**
 * The flow that a map is a step of, recognised by the map's form.
 *
 * @param form how the map steps, in words
 */
record UnderlyingFlow(String form, List<Expr> rates) {
  /** Warns if a map, which is chaotic at its present values, is a step of a flow that is not. */
  static void check(Model map, String varied, SurveyReport report) {
    if (map.kind() != ModelKind.MAP || map.states().stream().anyMatch(Variable::isLag)) {
      return;
    }
    Optional<UnderlyingFlow> origin = euler(map).or(() -> exponential(map));
    String at = Words.number(map.value(varied));
    origin
        .flatMap(found ->
            report.probe(
                "orbit",
                found.flow(map),
                Options.none().with("vary", varied + "=" + map.value(varied))))
        .map(result -> result.table("regimes").column("regime").text(0))
        .filter(List.of("fixed", "periodic")::contains)
        .ifPresent(regime ->
            report.caution(
                new Warning(
                    "discretisation-chaos",
                    ("The map has the form of %s. At %s = %s the map is chaotic, but that flow %s."
                            + " If the flow is the intended model, the chaos is an artefact of the"
                            + " discretisation.")
                        .formatted(
                            origin.orElseThrow().form,
                            varied,
                            at,
                            regime.equals("fixed")
                                ? "converges to an equilibrium"
                                : "settles on a cycle"))));
  }

  /** An Euler step is linear in some parameter, and is the identity where that is zero. */
  private static Optional<UnderlyingFlow> euler(Model map) {
    List<Expr> equations = map.withoutNoise(map.equations());
    List<Expr> states = map.states().stream().map(Variable::expr).toList();
    for (Variable step : map.parameters()) {
      List<Expr> rates = Graphs.derivatives(equations, Map.of(step.expr(), Expr.ONE));
      if (Graphs.substitute(equations, Map.of(step.expr(), Expr.ZERO)).equals(states)
          && !Graphs.nodes(rates).contains(step.expr())) {
        return Optional.of(
            new UnderlyingFlow("an Euler step, of size " + step.name() + ", of a flow", rates));
      }
    }
    return Optional.empty();
  }

  private static Optional<UnderlyingFlow> exponential(Model map) {
    var rates = new ArrayList<Expr>();
    for (Expr next : map.withoutNoise(map.equations())) {
      Expr state = map.states().get(rates.size()).expr();
      if (next.op() != Op.MULTIPLY
          || !next.operand(0).equals(state)
          || next.operand(1).op() != Op.EXP) {
        return Optional.empty();
      }
      rates.add(state.times(next.operand(1).operand(0)));
    }
    return Optional.of(
        new UnderlyingFlow("a step of a flow whose per-capita rates are held constant", rates));
  }

  private Model flow(Model map) {
    var text = new StringBuilder();
    map.parameters()
        .forEach(
            each -> text.append("param " + each.name() + " = " + map.value(each.name()) + "\n"));
    for (int i = 0; i < rates.size(); i++) {
      String state = map.states().get(i).name();
      text.append(
          state
              + "' = "
              + ModelText.of(map, rates.get(i))
              + "\nstate "
              + state
              + " = "
              + map.start()[i]
              + "\n");
    }
    return Model.parse("the flow of " + map.name(), text.toString());
  }
}
