package org.trophic.orbits.paths;

import java.util.Optional;
import java.util.function.Function;
import org.trophic.api.analysis.Context;
import org.trophic.api.model.Model;
import org.trophic.api.solver.StochasticSolver;
import org.trophic.orbits.Launch;

/**
 * A noisy model that moves in steps of one length: a map as it is, or a flow as a solver steps it.
 */
public interface SteppedModel {
  /** Returns the model as it was given. */
  Model model();

  /** Returns the solver, if time is continuous. */
  Optional<StochasticSolver> solver();

  /** Tells whether populations are set to zero below a threshold. */
  boolean hasThreshold();

  /** Tells whether a state counts as a population. */
  boolean isPopulation(int state);

  /** Returns an empty block of paths. */
  SamplePaths paths(long seed, Context context);

  /**
   * Returns a function that estimates the time scales from an initial state, if time is continuous.
   *
   * @param thorough false if there are many starts, each of which gets a short run
   */
  Function<Launch, TimeScales> timeScales(boolean thorough);
}
