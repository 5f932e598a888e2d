package org.trophic.analyzers.survey;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.trophic.api.InputException;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.Term;
import org.trophic.api.model.Variable;
import org.trophic.equilibria.Scales;
import org.trophic.orbits.HarvestGain;

/**
 * Finds the output that is a harvest. Its form is not enough to decide, since deaths and infections
 * are losses too. So the output or its effort must have a name that suggests a harvest, and the
 * effort must remove something from the model, and not only move it to another state.
 */
final class HarvestOutput {
  private static final Pattern HARVEST =
      Pattern.compile("catch|yield|harvest|landed|landing|offtake|cull", Pattern.CASE_INSENSITIVE);
  private static final Pattern EFFORT =
      Pattern.compile("^E(_?\\d+)?\\b|(?i:effort|harvest|fishing|hunting|quota|cull)");

  private HarvestOutput() {}

  /** Returns the output's name, if the model has one. */
  static Optional<String> of(Model model) {
    return model.outputs().stream()
        .sorted(Comparator.comparing(output -> !HARVEST.matcher(output.name()).find()))
        .filter(output -> isHarvest(model, output))
        .map(Term::name)
        .findFirst();
  }

  private static boolean isHarvest(Model model, Term output) {
    Variable effort;
    try {
      String name =
          new HarvestGain(output.name(), output.expr()).defaultEffort(model, "vary").parameter();
      effort = model.parameters().get(model.parameterIndex(name));
    } catch (InputException _) {
      return false; // No parameter of the output acts on the model.
    }
    return (HARVEST.matcher(output.name()).find()
            || EFFORT.matcher(effort.name() + " " + effort.label()).find())
        && !addsToAnyState(model, effort);
  }

  private static boolean addsToAnyState(Model model, Variable effort) {
    List<Expr> responses =
        Graphs.derivatives(model.withoutNoise(model.equations()), Map.of(effort.expr(), Expr.ONE));
    double[] rare = Arrays.stream(Scales.of(model)).map(scale -> scale / 100).toArray();
    return Arrays.stream(model.evaluator(responses).at(model.inputs(rare, 0)))
        .anyMatch(response -> response > 0);
  }
}
