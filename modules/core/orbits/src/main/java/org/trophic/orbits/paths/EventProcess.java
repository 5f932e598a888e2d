package org.trophic.orbits.paths;

import java.util.List;
import org.trophic.api.result.Warning;
import org.trophic.orbits.Launch;

/**
 * A model that moves by random events. Its paths are only sampled at the steps, so the step at
 * which something happened need not be a whole number.
 */
public interface EventProcess extends SteppedModel {
  /** The word after {@code --solver} that asks for the approximate method. */
  String LEAPING = "tau-leap";

  /** Returns the word that follows {@code --solver}. */
  String method();

  /** Returns words such as "exactly, by Gillespie's direct method". */
  String describe();

  /** Returns a warning if the method is approximate. */
  List<Warning> warnings();

  /** Returns a sentence on where a growing population is stopped. */
  String describeLimit(Launch launch);

  /** Returns a time, or the earlier one at which the mean field comes near the limit. */
  double farFromLimitUntil(Launch launch, double time);

  /** Returns roughly the work of one path up to a time, counted in exact events. */
  double work(Launch launch, double time);

  /**
   * Checks that a path can be followed up to a time.
   *
   * @throws org.trophic.api.InputException if it has too many events
   */
  void checkWork(Launch launch, double time);
}
