package org.trophic.orbits;

import java.util.Optional;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Range;
import org.trophic.api.model.Variable;

/** A parameter of a {@link RewrittenModel} that the model's text does not have. */
public record AddedParameter(String name, String label, Optional<Range> range, boolean isLag)
    implements Variable {
  public AddedParameter(Expr variable) {
    this(variable.name(), "", Optional.empty(), false);
  }
}
