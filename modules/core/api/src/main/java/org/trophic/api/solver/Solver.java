package org.trophic.api.solver;

import java.util.Optional;
import java.util.function.Predicate;

/**
 * A service that integrates smooth differential equations forward in time. It keeps no state
 * between calls. Trophic adds the rest: switches, events, tangents and backward time.
 *
 * <p>An explicit Runge-Kutta method gives only its {@link #tableau}, which sweeps compile with the
 * model and run on vector lanes. Any other method overrides {@link #integrate}.
 */
public interface Solver {
  /** Returns the word that follows {@code --solver}. A plug-in's ids are {@code vendor.name}. */
  String id();

  /** Returns the method's name, for people. */
  String title();

  /** Returns the order p: the error over a fixed time is proportional to h^p, for a step h. */
  int order();

  /** Returns the coefficients, if this is an explicit Runge-Kutta method. */
  default Optional<Tableau> tableau() {
    return Optional.empty();
  }

  /** Tells whether the method chooses its own steps to meet the tolerances. */
  default boolean isAdaptive() {
    return tableau().map(method -> method.errorWeights().length > 0).orElse(true);
  }

  /**
   * Integrates a problem, and passes each accepted step to the listener. It returns when a step has
   * ended exactly at {@link Problem#to}, when the listener returns false, or when no step as long
   * as {@link Problem#shortestStep} can be taken. Trophic explains the last case to the user.
   */
  default void integrate(Problem problem, Predicate<Step> listener) {
    Tableau method =
        tableau().orElseThrow(() -> new IllegalStateException(id() + " has no tableau"));
    new ExplicitSteps(method, order(), problem).run(listener);
  }
}
