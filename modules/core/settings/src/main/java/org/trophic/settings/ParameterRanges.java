package org.trophic.settings;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.api.model.Variable;
import org.trophic.text.NumberText;

/** Which parameter is varied, and over which range, where the user did not say. */
public final class ParameterRanges {
  private ParameterRanges() {}

  /** Returns a parameter's declared range, or else the one {@link #around} its value. */
  public static Range of(Model model, Variable parameter) {
    return parameter.range().orElseGet(() -> around(model.value(parameter.name())));
  }

  /**
   * Returns the range from a tenth of a value to ten times it, which keeps its sign and does not
   * depend on its unit. Zero has no size to go by, and gets the range from 0 to 1.
   */
  public static Range around(double value) {
    if (value == 0 || !Double.isFinite(value)) {
      return new Range(0, 1);
    }
    // Moving the decimal point gives 0.07 for 0.7, where a division gives 0.06999999999999999.
    var decimal = BigDecimal.valueOf(value);
    double near = decimal.movePointLeft(1).doubleValue();
    double far =
        Math.clamp(decimal.movePointRight(1).doubleValue(), -Double.MAX_VALUE, Double.MAX_VALUE);
    return new Range(Math.min(near, far), Math.max(near, far));
  }

  /**
   * Returns the parameters, those most worth varying first: the ones with a declared range, then
   * the ones in the equations, and of each group the ones that are not zero.
   */
  public static List<Variable> byPreference(Model model) {
    var acting = new HashSet<>(Graphs.nodes(model.withoutNoise(model.equations())));
    return model.parameters().stream()
        .sorted(
            Comparator.comparingInt(parameter ->
                parameter.range().isPresent()
                    ? 0
                    : (acting.contains(parameter.expr()) ? 1 : 3)
                        + (model.value(parameter.name()) == 0 ? 1 : 0)))
        .toList();
  }

  /** Says which range a parameter was given, and why. */
  public static String explanation(Model model, Variable parameter) {
    Range range = of(model, parameter);
    String name = parameter.name();
    String ends =
        NumberText.OPTION.exact(range.from()) + " to " + NumberText.OPTION.exact(range.to());
    if (parameter.range().isPresent()) {
      return name + " varies over its declared range, " + ends;
    }
    return model.value(name) == 0
        ? name + " has no range and is zero, so it varies from " + ends
        : name + " has no range, so it varies from a tenth to ten times its value, " + ends;
  }
}
