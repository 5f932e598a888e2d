package org.trophic.orbits;

import java.util.List;

/**
 * Follows the orbits of one model according to one plan. An engine is cheap to make, since compiled
 * kernels are cached, and belongs to one thread. No orbit's digits depend on the other orbits of
 * its batch.
 */
public interface OrbitEngine {
  /** Follows each orbit to its long-run behaviour. Batches of 64 or more fill the vector lanes. */
  List<Fate> follow(List<Launch> launches);

  /** Records one orbit, from the end of the plan's transient, if it gives one, to its end. */
  Trace trace(Launch launch);
}
