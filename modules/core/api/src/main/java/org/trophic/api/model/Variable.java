package org.trophic.api.model;

import java.util.Optional;

/** A state or a parameter, as its model declares it. Trophic implements it. */
public interface Variable {
  /** Returns the name, with Greek letters spelled out. */
  String name();

  /** Returns the label, such as "prey", or the empty text. */
  String label();

  /** Returns the declared range: a hint for sliders, plots and searches, and never a limit. */
  Optional<Range> range();

  /**
   * Tells whether this is an earlier value of another state, which a lagged map carries along. Such
   * a state has a name like {@code x_lag1}, and its own state's range and start value.
   */
  boolean isLag();

  /** Returns the node that stands for this variable in the model's expressions. */
  default Expr expr() {
    return Expr.variable(name());
  }
}
