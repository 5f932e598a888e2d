package org.trophic.jobs;

import java.time.Duration;
import java.util.Optional;

/**
 * How far a run has come in its present stage. How many stages follow is not known.
 *
 * @param stage the stage's name, such as "Following orbits"; empty before the first
 * @param fraction the fraction of the stage that is done, from 0 to 1
 * @param left the time that the stage still needs, once it can be estimated
 */
public record Progress(String stage, double fraction, Optional<Duration> left) {
  /** Where every run starts. */
  public static final Progress NONE = new Progress("", 0, Optional.empty());
}
