package org.trophic.project.spec;

import java.util.List;
import java.util.Map;
import org.trophic.api.analysis.Options;

/**
 * A model with values and options, or a change to another setup. What is empty is left as it was.
 *
 * @param scenario the scenario to start from
 * @param model the model's name
 * @param set values of parameters
 * @param starts start values: more than one set of them for a portrait
 * @param options the analyzer's settings
 */
public record Setup(
    String scenario,
    String model,
    Map<String, Double> set,
    List<Map<String, Double>> starts,
    Options options) {
  /** No change at all. */
  public static final Setup NONE = ofModel("");

  /** Returns a model at the values of its text. */
  public static Setup ofModel(String name) {
    return new Setup("", name, Map.of(), List.of(), Options.none());
  }

  /** Returns a scenario as it is. */
  public static Setup ofScenario(String name) {
    return new Setup(name, "", Map.of(), List.of(), Options.none());
  }

  /** Returns a model or a scenario as it is. */
  public static Setup of(Item item) {
    return item.kind() == Item.Kind.MODEL ? ofModel(item.name()) : ofScenario(item.name());
  }

  /** Tells whether it leaves the model to another setup, or to a project that has only one. */
  public boolean namesNoModel() {
    return scenario.isEmpty() && model.isEmpty();
  }

  /** Replaces the values of parameters and the start values. */
  public Setup withValues(Map<String, Double> values, Map<String, Double> start) {
    return new Setup(
        scenario, model, values, start.isEmpty() ? List.of() : List.of(start), options);
  }

  /** Replaces the analyzer's settings. */
  public Setup with(Options settings) {
    return new Setup(scenario, model, set, starts, settings);
  }
}
