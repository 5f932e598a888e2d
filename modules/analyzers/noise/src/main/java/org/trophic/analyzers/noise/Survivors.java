package org.trophic.analyzers.noise;

import org.trophic.api.internal.Rates;
import org.trophic.orbits.paths.SamplePaths;

/**
 * The values of one sample's paths at the times when none of their populations has died out yet.
 * After a transient this is the quasi-stationary distribution. The paths that last to the end of
 * the run would not give it, since those are the ones that kept clear of small counts.
 */
final class Survivors {
  /** With fewer paths than this, the groups are intervals of time. */
  private static final int FEWEST_GROUPS = 4;

  final Sample sample;
  private final Ensemble ensemble;

  Survivors(Ensemble ensemble) {
    this.ensemble = ensemble;
    sample = new Sample(ensemble.design().size());
  }

  /** Tells whether the model counts individuals, so that extinction is an exact event. */
  static boolean isWanted(EnsembleDesign design) {
    return !Rates.of(design.model).counts().isEmpty();
  }

  /** Adds the values that a lane holds from before its first extinction. */
  void see(PathValues values, SamplePaths paths, int lane, long path, double[][] scratch) {
    double end = paths.divergedAt(lane);
    for (int i = 0; i < ensemble.design().model.states().size(); i++) {
      double lost = ensemble.stepped().isPopulation(i) ? paths.extinctAt(i, lane) : Double.NaN;
      end = Double.isNaN(end) || lost < end ? lost : end;
    }
    long to = values.first + values.length;
    to =
        Double.isNaN(end)
            ? to
            : Math.min(to, (long) Math.ceil(end) - ensemble.table().dropped() - 1);
    if (to > values.first) {
      values.copy(lane, values.first, to, scratch, 0);
      long group =
          ensemble.design().paths < FEWEST_GROUPS
              ? values.first * Sample.GROUPS / ensemble.table().used()
              : path;
      sample.add((int) (group % Sample.GROUPS), false, scratch, (int) (to - values.first));
    }
  }
}
