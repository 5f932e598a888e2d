package org.trophic.analyzers.sensitivity;

import java.util.ArrayList;
import java.util.List;
import org.trophic.api.model.ModelKind;
import org.trophic.numerics.Eigenvalues;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Stability;

/**
 * The covariance at each point of an attractor.
 *
 * @param memory the time in which the slowest deviation shrinks by the factor e
 */
record Prediction(LinearisedAttractor attractor, List<double[][]> covariances, double memory) {
  /** A cycle's multipliers come from an integration, and are no more accurate than this. */
  private static final double CYCLE_MARGIN = 1e-5;

  static Prediction of(LinearisedAttractor attractor) throws NoPrediction {
    DeviationMap round = attractor.round();
    if (!Matrices.isFinite(round.carries()) || !Matrices.isFinite(round.adds())) {
      throw new NoPrediction(
          "The equations or their noise have no finite derivative on the attractor.");
    }
    double multiplier = Eigenvalues.of(round.carries(), ModelKind.MAP).getFirst().abs();
    if (!(multiplier
        < 1
            - (attractor.shape() == LinearisedAttractor.Shape.FLOW_CYCLE
                ? CYCLE_MARGIN
                : Stability.MARGIN))) {
      throw new NoPrediction(
          "The equilibrium or cycle that the orbit reaches is not linearly stable, so"
              + " the variance of small deviations grows without bound.");
    }
    var covariances = new ArrayList<double[][]>();
    double[][] covariance = round.steadyCovariance();
    for (DeviationMap transfer : attractor.transfers()) {
      covariances.add(covariance);
      covariance = transfer.after(covariance);
    }
    return new Prediction(attractor, covariances, -attractor.period() / StrictMath.log(multiplier));
  }

  /** Returns a state's standard deviation at a point. */
  double sd(int point, int state) {
    return Math.sqrt(Math.max(0, covariances.get(point)[state][state]));
  }
}
