package org.trophic.orbits;

import java.util.List;
import java.util.Optional;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.api.model.Term;
import org.trophic.api.model.Variable;
import org.trophic.language.Expressions;

/**
 * What a harvest brings in, per step or unit of time: a yield or a profit.
 *
 * @param text its name or expression, as the user would type it
 */
public record HarvestGain(String text, Expr expr) {
  /**
   * Reads an option that names a term or gives an expression. If the option is not given, uses one
   * of the model's outputs.
   *
   * @param preferred the outputs to take first, if the model has one of these names
   * @throws InputException if there is no output to use
   */
  public static HarvestGain of(
      Model model, String option, Optional<String> given, List<String> preferred) {
    List<String> outputs = model.outputs().stream().map(Term::name).toList();
    String text =
        given
            .or(() -> outputs.stream().filter(preferred::contains).findFirst())
            .or(() -> outputs.stream().findFirst())
            .orElseThrow(() ->
                new InputException(
                    "The model has no output to use as the %s. Give an expression, as in --%s \"E*x\", or add a line such as: output catch = E*x"
                        .formatted(option, option)));
    return new HarvestGain(text, Expressions.parse(model, "--" + option, text));
  }

  /**
   * Returns the effort, where the user named none: the first parameter of this expression that also
   * enters the equations and has a range, or else the last such without one.
   *
   * @throws InputException if there is no such parameter
   */
  public Sweep defaultEffort(Model model, String option) {
    List<Expr> used = Graphs.nodes(List.of(expr));
    List<Expr> acting = Graphs.nodes(model.equations());
    List<Variable> efforts =
        model.parameters().stream()
            .filter(p -> used.contains(p.expr()) && acting.contains(p.expr()))
            .toList();
    if (efforts.isEmpty()) {
      throw new InputException(
          "No parameter of %s acts on the model, so the effort is not known. Add --%s NAME=FROM:TO."
              .formatted(text, option));
    }
    Variable effort =
        efforts.stream().filter(p -> p.range().isPresent()).findFirst().orElse(efforts.getLast());
    double value = model.value(effort.name());
    return Sweep.over(
        effort.name(), effort.range().orElse(new Range(0, value > 0 ? 4 * value : 1)));
  }
}
