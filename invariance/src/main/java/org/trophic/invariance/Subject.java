package org.trophic.invariance;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.trophic.api.Catalogue;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelProvider;
import org.trophic.api.model.Range;
import org.trophic.api.model.Variable;

/**
 * A model to be tried, and the parameter to vary. An output named {@link #YIELD} is a harvest whose
 * effort is that parameter.
 */
public record Subject(String name, Model model, String parameter, Range range) {
  static final String YIELD = "landed";

  /**
   * Returns the installed maps, flows and delay equations, each with its first parameter that has a
   * range.
   */
  public static List<Subject> bundled() {
    return Catalogue.installed().all(ModelProvider.class).stream()
        .flatMap(provider -> provider.models().stream())
        .flatMap(source -> of(source.id(), Model.parse(source.id(), source.text())).stream())
        .filter(subject -> Set.of(Feature.DELAYS).containsAll(subject.model().features()))
        .toList();
  }

  /** Returns a seeded random model, with no ranges. The families of models take turns. */
  public static Subject generated(int seed) {
    return new Families(seed).subject();
  }

  /** Returns a seeded random model with delays. */
  public static Subject delayed(int seed) {
    return new Families(seed).delayed();
  }

  private static Optional<Subject> of(String name, Model model) {
    for (Variable parameter : model.parameters()) {
      if (parameter.range().isPresent()) {
        return Optional.of(new Subject(name, model, parameter.name(), parameter.range().get()));
      }
    }
    return Optional.empty();
  }
}
