package org.trophic.language;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Model;
import org.trophic.language.syntax.ModelSyntax.Quantity;

/** A model's start values as functions of its parameters, as in {@code state B = K}. */
public final class WrittenStarts {
  private WrittenStarts() {}

  /**
   * Returns an expression for the start of each state. A start follows its text only while it has
   * the value that the text gives, so that models with equal values give equal expressions.
   */
  public static List<Expr> of(Model model) {
    ModelEquations equations = ParsedModel.equationsOf(model);
    double[] start = model.start();
    double[] written = equations.startAt(model.values());
    List<Expr> starts = new ArrayList<>(Arrays.stream(start).mapToObj(Expr::constant).toList());
    for (Quantity state : equations.text.syntax().states()) {
      var names = new ArrayList<>(List.of(state.name()));
      names.addAll(equations.meanings.lagsOf(state.name()));
      for (String name : names) {
        int i = model.stateIndex(name);
        if (start[i] == written[i]) {
          starts.set(i, Expressions.lower(model, state.value()));
        }
      }
    }
    return List.copyOf(starts);
  }

  /** Returns the index of a state, followed by those of its lags, which share its start. */
  public static int[] withLags(Model model, String state) {
    return Stream.concat(
            Stream.of(state), ParsedModel.equationsOf(model).meanings.lagsOf(state).stream())
        .mapToInt(model::stateIndex)
        .toArray();
  }
}
