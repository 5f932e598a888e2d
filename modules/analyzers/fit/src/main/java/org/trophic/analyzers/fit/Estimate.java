package org.trophic.analyzers.fit;

import org.trophic.analyzers.fit.Objective.Point;

/**
 * The best point, to full precision.
 *
 * @param relativeSpread the smallest spread of any series, as a share of that series' size
 */
record Estimate(Stage stage, Point point, boolean converged, double relativeSpread) {
  /** Tells whether a series is fitted to within the error of the computation. */
  boolean isExact() {
    return relativeSpread <= 1.001 * stage.floor();
  }
}
