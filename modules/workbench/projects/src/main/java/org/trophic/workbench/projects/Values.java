package org.trophic.workbench.projects;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.trophic.api.model.Model;
import org.trophic.api.model.Variable;
import org.trophic.project.spec.Slider;
import org.trophic.text.CanonicalNames;
import org.trophic.workbench.shell.Scenario;
import org.trophic.workbench.shell.SliderScale;

/** Values of parameters and start values, by name: most often those in which two models differ. */
record Values(Map<String, Double> set, Map<String, Double> start) {
  /** Returns the values of a model that differ from those of another of the same text. */
  static Values between(Model base, Model changed) {
    var both = new Scenario("", base, changed, Map.of());
    return new Values(both.changedValues(), both.changedStarts());
  }

  static Values all(Model model) {
    return new Values(
        byName(model.parameters(), model.values()), byName(model.states(), model.start()));
  }

  private static Map<String, Double> byName(List<Variable> variables, double[] values) {
    var named = new LinkedHashMap<String, Double>();
    variables.forEach(variable -> named.put(variable.name(), values[named.size()]));
    return named;
  }

  /** Returns these values laid over others, whose spelling of a name stays. */
  Values over(Values base) {
    return new Values(merged(base.set, set), merged(base.start, start));
  }

  private static Map<String, Double> merged(Map<String, Double> base, Map<String, Double> changes) {
    var merged = new LinkedHashMap<>(base);
    changes.forEach((name, value) ->
        merged.put(
            base.keySet().stream()
                .filter(k -> CanonicalNames.canonical(k).equals(name))
                .findFirst()
                .orElse(name),
            value));
    return merged;
  }

  /** Sets the values that a model has names for. */
  Model appliedTo(Model model) {
    Model changed = model;
    for (var value : set.entrySet()) {
      changed =
          has(model.parameters(), value.getKey())
              ? changed.with(value.getKey(), value.getValue())
              : changed;
    }
    for (var value : start.entrySet()) {
      changed =
          has(model.states(), value.getKey())
              ? changed.withStart(value.getKey(), value.getValue())
              : changed;
    }
    return changed;
  }

  /** Returns the values that a model has no names for. */
  Values lackingIn(Model model) {
    var lackingSet = new LinkedHashMap<>(set);
    var lackingStart = new LinkedHashMap<>(start);
    lackingSet.keySet().removeIf(name -> has(model.parameters(), name));
    lackingStart.keySet().removeIf(name -> has(model.states(), name));
    return new Values(lackingSet, lackingStart);
  }

  boolean isEmpty() {
    return set.isEmpty() && start.isEmpty();
  }

  private static boolean has(List<Variable> variables, String name) {
    return variables.stream().anyMatch(variable -> variable.name().equals(name));
  }

  static Map<String, SliderScale> scales(Map<String, Slider> sliders) {
    var scales = new LinkedHashMap<String, SliderScale>();
    sliders.forEach((name, s) ->
        scales.put(CanonicalNames.canonical(name), new SliderScale(s.range(), s.logarithmic())));
    return scales;
  }

  /** Returns the scales that differ from those which would hold anyway. */
  static Map<String, Slider> sliders(
      Map<String, SliderScale> scales, Map<String, SliderScale> inherited) {
    var sliders = new LinkedHashMap<String, Slider>();
    scales.forEach((name, scale) -> {
      if (!Objects.equals(scale, inherited.get(name))) {
        sliders.put(name, new Slider(scale.range(), scale.logarithmic()));
      }
    });
    return sliders;
  }
}
