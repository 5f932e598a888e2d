package org.trophic.workbench.parameters;

import org.trophic.api.internal.Rates;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.api.model.Variable;
import org.trophic.workbench.shell.Scenario;
import org.trophic.workbench.shell.SliderScale;

/** A number that a slider moves: a parameter's value, or a state's start value. */
record SliderValue(String name, boolean isStart) {
  Variable variable(Model model) {
    return isStart
        ? model.states().get(model.stateIndex(name))
        : model.parameters().get(model.parameterIndex(name));
  }

  double value(Model model) {
    return isStart ? model.start()[model.stateIndex(name)] : model.value(name);
  }

  Model set(Model model, double value) {
    return isStart ? model.withStart(name, value) : model.with(name, value);
  }

  /** Returns the value that a slider takes near a position. A count of individuals is whole. */
  double nearest(Model model, double value) {
    return isStart && Rates.of(model).isCount(model.stateIndex(name)) ? Math.rint(value) : value;
  }

  SliderScale scale(Scenario scenario) {
    Model declared = scenario.declared();
    SliderScale usual =
        isStart
            ? SliderScale.ofStart(variable(declared), value(declared))
            : SliderScale.ofParameter(variable(declared), value(declared));
    return scenario.scales().getOrDefault(name, usual);
  }

  /** Sets a value that was typed. A range is never a limit, so it grows to take the value in. */
  Scenario typed(Scenario scenario, double value) {
    Scenario changed = scenario.with(set(scenario.model(), value));
    SliderScale scale = scale(scenario);
    if (scale.range().contains(value)) {
      return changed;
    }
    var wider =
        new Range(Math.min(value, scale.range().from()), Math.max(value, scale.range().to()));
    return changed.withScale(name, new SliderScale(wider, scale.logarithmic() && value > 0));
  }
}
