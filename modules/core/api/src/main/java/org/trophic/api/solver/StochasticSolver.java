package org.trophic.api.solver;

import java.util.List;
import org.trophic.api.model.Expr;

/**
 * A service that integrates Ito equations dy = a dt + b dW in fixed steps. It gives its step as a
 * graph, which is compiled with the model and runs on vector lanes. Trophic adds the rest: the
 * noise, switches, events, tangents and absorption at zero.
 */
public interface StochasticSolver {
  /** Returns the word that follows {@code --solver}. A plug-in's ids are {@code vendor.name}. */
  String id();

  /** Returns the method's name, for people. */
  String title();

  /**
   * Returns the strong order p: a path's error is proportional to h^p for a step h, if the noises
   * commute.
   */
  double strongOrder();

  /**
   * Returns the weak order p: the error of an expected value is proportional to h^p for a step h.
   */
  int weakOrder();

  /**
   * Tells whether the method is to be given equations that keep populations positive: those of the
   * logarithm, for a state that is a factor of its own equation. If not, it gets them as written.
   */
  default boolean keepsPositive() {
    return false;
  }

  /** Returns the change of each variable over one step. */
  List<Expr> change(NoisyStep step);
}
