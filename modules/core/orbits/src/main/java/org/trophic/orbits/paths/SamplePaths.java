package org.trophic.orbits.paths;

import java.util.List;
import org.trophic.orbits.Launch;

/**
 * Some paths of a {@link SteppedModel}, computed side by side and all at the same step. A path's
 * digits depend on its launch and the seed alone. A method that returns the step of an event
 * returns NaN if the event did not happen.
 */
public interface SamplePaths {
  /** A population below this fraction of its scale counts as zero. */
  double LOST = 1e-12;

  /** Returns how many paths fit. */
  int lanes();

  /** Starts paths at step 0, with the given step size. */
  void load(List<Launch> launches, double dt);

  /** Returns the step number. */
  long step();

  /** Advances to a given step, or stops earlier if no path is still finite. */
  void advanceTo(long end);

  /** Tells whether every path has overflowed or become undefined. */
  boolean allDiverged();

  /** Copies a state of every path into an array. The outputs are numbered after the states. */
  void read(int variable, double[] into, int position);

  /** Returns one path's state. */
  double[] state(int lane);

  /** Returns the step at which a path overflowed or became undefined. */
  double divergedAt(int lane);

  /** Returns the first step at which a population was negative. */
  double negativeAt(int population, int lane);

  /** Returns the step since which a population has been zero. */
  double extinctAt(int population, int lane);
}
