package org.trophic.workbench.shell;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.trophic.api.model.Model;
import org.trophic.api.model.Variable;

/**
 * A model with values, under a name. It is immutable, and safe on any thread.
 *
 * @param name what lists and legends call it
 * @param declared the model with the values that its text gives
 * @param model the same model with this scenario's values
 * @param scales the sliders' ranges that the user edited, by parameter or state
 */
public record Scenario(String name, Model declared, Model model, Map<String, SliderScale> scales) {
  /** Copies the scales. */
  public Scenario {
    scales = Collections.unmodifiableMap(new TreeMap<>(scales));
  }

  /** Returns a scenario of a model as it was read. */
  public static Scenario of(String name, Model declared) {
    return new Scenario(name, declared, declared, Map.of());
  }

  /** Returns this scenario under another name. */
  public Scenario named(String newName) {
    return new Scenario(newName, declared, model, scales);
  }

  /** Returns this scenario with the values of another model of the same text. */
  public Scenario with(Model values) {
    return new Scenario(name, declared, values, scales);
  }

  /** Returns this scenario with another range for one slider. */
  public Scenario withScale(String variable, SliderScale scale) {
    var edited = new TreeMap<>(scales);
    edited.put(variable, scale);
    return new Scenario(name, declared, model, edited);
  }

  /** Returns this scenario with one slider's range as the model declares it. */
  public Scenario withoutScale(String variable) {
    var edited = new TreeMap<>(scales);
    edited.remove(variable);
    return new Scenario(name, declared, model, edited);
  }

  /** Returns the parameters whose values differ from the text's, in the order of declaration. */
  public Map<String, Double> changedValues() {
    return differences(model.parameters(), model.values(), declared.values());
  }

  /**
   * Returns the start values that differ from the text's. A lag that follows its state is left out.
   */
  public Map<String, Double> changedStarts() {
    var changed = new LinkedHashMap<String, Double>();
    double[] start = model.start();
    // A written start may use parameters, and is then unchanged while it follows them.
    Model reached = declared;
    for (var set : changedValues().entrySet()) {
      reached = reached.with(set.getKey(), set.getValue());
    }
    for (int i = 0; i < start.length; i++) {
      if (start[i] != reached.start()[i]) {
        String state = model.states().get(i).name();
        changed.put(state, start[i]);
        reached = reached.withStart(state, start[i]);
      }
    }
    return changed;
  }

  /**
   * Returns this scenario for an edited text. A value that was set stays, unless the edit itself
   * changed or removed it.
   */
  public Scenario following(Model edited) {
    Model kept = edited;
    Map<String, Double> oldValues = byName(declared.parameters(), declared.values());
    Map<String, Double> newValues = byName(edited.parameters(), edited.values());
    for (var set : changedValues().entrySet()) {
      if (untouched(set.getKey(), oldValues, newValues)) {
        kept = kept.with(set.getKey(), set.getValue());
      }
    }
    Map<String, Double> oldStart = byName(declared.states(), declared.start());
    Map<String, Double> newStart = byName(edited.states(), edited.start());
    for (var set : changedStarts().entrySet()) {
      if (untouched(set.getKey(), oldStart, newStart)) {
        kept = kept.withStart(set.getKey(), set.getValue());
      }
    }
    return new Scenario(name, edited, kept, scales);
  }

  private static boolean untouched(String key, Map<String, Double> old, Map<String, Double> now) {
    Double value = now.get(key);
    return value != null && value.equals(old.get(key));
  }

  private static Map<String, Double> byName(List<Variable> variables, double[] values) {
    var named = new LinkedHashMap<String, Double>();
    for (int i = 0; i < values.length; i++) {
      named.put(variables.get(i).name(), values[i]);
    }
    return named;
  }

  private static Map<String, Double> differences(
      List<Variable> variables, double[] values, double[] usual) {
    var changed = new LinkedHashMap<String, Double>();
    for (int i = 0; i < values.length; i++) {
      if (values[i] != usual[i]) {
        changed.put(variables.get(i).name(), values[i]);
      }
    }
    return changed;
  }
}
