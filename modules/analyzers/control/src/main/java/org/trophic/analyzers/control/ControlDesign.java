package org.trophic.analyzers.control;

import java.util.List;
import java.util.function.DoubleFunction;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.TableBuilder;
import org.trophic.text.CanonicalNames;

/** The result of applying a control method to a target. */
sealed interface ControlDesign {
  /** The method cannot stabilise the target, for a reason given in a sentence. */
  record Impossible(String reason) implements ControlDesign {}

  /**
   * A controlled map.
   *
   * @param gain the name of a new parameter that sets the strength of the control
   * @param on its value while control is on
   * @param off its value that gives the uncontrolled map
   * @param shown the gains that the orbit diagram covers
   * @param limits the largest inputs to try in turn, until one brings the orbit to the target
   * @param controlled the map for each limit
   * @param analysis the tables, figures and sentences on the stable gains
   */
  record Law(
      String gain,
      double on,
      double off,
      Range shown,
      List<Double> limits,
      DoubleFunction<Controlled> controlled,
      Result analysis)
      implements ControlDesign {}

  /** The equations of a controlled map, and the input that they apply. */
  record Controlled(List<Expr> equations, Expr input) {}

  static TableBuilder stableTable() {
    return Table.builder("stable").texts("gain").numbers("from", "to");
  }

  /** Returns a name that the model does not use. */
  static String freeName(Model model, String wanted) {
    return CanonicalNames.free(
        wanted,
        name ->
            model.parameters().stream().anyMatch(each -> each.name().equals(name))
                || model.states().stream().anyMatch(each -> each.name().equals(name)));
  }
}
