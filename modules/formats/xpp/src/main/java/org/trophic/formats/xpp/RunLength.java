package org.trophic.formats.xpp;

import java.util.List;
import java.util.OptionalDouble;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.language.Expressions;

/**
 * The run that a written file asks for: that of the model's defaults for {@code trajectory}.
 *
 * @param dropped the time or the steps of the transient
 * @param total the time or the steps of the whole run
 */
record RunLength(double dropped, double total, boolean backward) {
  private static final double USUAL = 100;

  static RunLength of(Model model) {
    Options run = model.defaults("trajectory");
    boolean map = model.kind() == ModelKind.MAP;
    double dropped = number(run, "transient").orElse(0);
    double used = number(run, map ? "steps" : "time").orElse(USUAL);
    if (map && run.get("steps").isEmpty() && !run.get("time").isEmpty()) {
      double step = stepTime(model, run);
      dropped = Math.rint(dropped / step);
      used = Math.max(1, Math.rint(number(run, "time").orElseThrow() / step));
    }
    return new RunLength(dropped, dropped + used, run.get("backward").contains("true"));
  }

  private static double stepTime(Model model, Options run) {
    List<String> given = run.get("step-time");
    return model.parameters().stream()
        .filter(parameter -> given.contains(parameter.name()))
        .mapToDouble(parameter -> model.value(parameter.name()))
        .findFirst()
        .orElseGet(() -> number(run, "step-time").orElse(1));
  }

  static OptionalDouble number(Options run, String option) {
    return run.get(option).stream()
        .mapToDouble(text -> Expressions.constant(option, text))
        .findFirst();
  }
}
