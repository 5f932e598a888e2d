package org.trophic.project.spec;

import java.util.Map;
import java.util.Optional;

/**
 * A model of a project.
 *
 * @param derivation how its text follows from another model's; empty if a file holds it
 */
public record ModelSpec(String name, Optional<Derivation> derivation, Map<String, Slider> ranges) {
  /**
   * The arguments of {@code trophic derive}.
   *
   * @param from the source model's name
   * @param transform the word that follows {@code --as}
   * @param parameter what to call the new parameter
   */
  public record Derivation(String from, String transform, Optional<String> parameter) {}
}
