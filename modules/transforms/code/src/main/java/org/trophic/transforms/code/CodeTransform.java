package org.trophic.transforms.code;

import java.util.Optional;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;
import org.trophic.api.model.Transform;
import org.trophic.text.NamedText;

/** Writes a map or a flow as functions in another language, with its exact Jacobian. */
abstract class CodeTransform implements Transform {
  @Override
  public final boolean accepts(Model model) {
    return model.events().isEmpty();
  }

  @Override
  public final boolean givesModel() {
    return false;
  }

  @Override
  public final String derive(Model model, Optional<String> parameterName) {
    if (!accepts(model)) {
      throw new InputException(
          "%s has the event %s, and events cannot be written as %s. Remove it to write the equations alone."
              .formatted(model.name(), NamedText.quote(model.events().getFirst().text()), title()));
    }
    return code(model);
  }

  abstract String code(Model model);
}
