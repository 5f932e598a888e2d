package org.trophic.api.model;

import java.util.Optional;
import java.util.Set;
import org.trophic.api.InputException;

/** A service that derives a text from a model: most often another model, such as its Euler map. */
public interface Transform {
  /** Returns the word that follows {@code derive --as}. */
  String id();

  /** Returns a short title for menus. */
  String title();

  /** Tells whether the transform applies to this model. */
  boolean accepts(Model model);

  /**
   * Returns the features that the transform can handle. A model that uses any other is refused
   * before it gets here.
   */
  default Set<Feature> supported() {
    return Set.of();
  }

  /** Tells whether the derived text is model text, and not another notation such as LaTeX. */
  default boolean givesModel() {
    return true;
  }

  /**
   * Returns the derived text, with the model's present values as its defaults.
   *
   * @param parameterName what to call the new parameter, if not by its usual name
   * @throws InputException if the transform does not apply; the message says why
   */
  String derive(Model model, Optional<String> parameterName);
}
