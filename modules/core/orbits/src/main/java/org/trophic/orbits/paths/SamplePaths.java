package org.trophic.orbits.paths;

import java.util.List;
import org.trophic.orbits.Launch;

/**
 * Some paths of a {@link SteppedModel}, side by side and all at one step. A path's digits depend on
 * its launch and the seed alone. The step at which something happened is NaN where it did not.
 */
public interface SamplePaths {
  /** A population below this fraction of its scale counts as zero. */
  double LOST = 1e-12;

  /** Returns how many paths fit. */
  int lanes();

  /** Starts paths at step 0, with steps of a length. */
  void load(List<Launch> launches, double dt);

  /** Returns the step number. */
  long step();

  /** Moves on to a step, or only as far as any path is finite. */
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
