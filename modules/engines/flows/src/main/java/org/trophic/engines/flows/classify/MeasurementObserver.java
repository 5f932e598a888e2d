package org.trophic.engines.flows.classify;

import java.util.Optional;
import org.trophic.api.model.Evaluator;
import org.trophic.engines.flows.integrate.OrbitState;
import org.trophic.orbits.paths.OrbitStep;
import org.trophic.orbits.paths.StepObserver;

/**
 * Passes the steps of an orbit that is integrated outside the lanes to its measurement's
 * collectors.
 */
public final class MeasurementObserver implements StepObserver {
  /** A population's recovery is timed where it passes this fraction of its scale. */
  private static final double RECOVERED = 1e-4;

  private static final double RARE = -StrictMath.log(RECOVERED) + 3;

  private final OrbitMeasurement measurement;
  private final OrbitState position;
  private final Optional<Evaluator> surface;
  private final double[] depths;
  private final boolean[] wasRare;
  private int timed = -1;

  public MeasurementObserver(
      OrbitMeasurement measurement, OrbitState position, Optional<Evaluator> surface) {
    this.measurement = measurement;
    this.position = position;
    this.surface = surface;
    depths = new double[measurement.depths.length];
    wasRare = new boolean[depths.length];
  }

  /** Times the recoveries of the first population that makes one. */
  private void noteRecovery(OrbitStep arc, SectionPoints recoveries) {
    for (int i = 0; i < depths.length; i++) {
      double level = RECOVERED * measurement.field.scales[i];
      wasRare[i] |= depths[i] > RARE;
      if (wasRare[i] && (timed < 0 || timed == i) && arc.end()[i] > level) {
        int state = i;
        double time = arc.rise(point -> point[state] - level);
        wasRare[i] = false;
        if (!Double.isNaN(time)) {
          timed = i;
          recoveries.add(time, arc.at(time));
        }
      }
    }
  }

  @Override
  public boolean see(OrbitStep arc) {
    position.depthsBelowScale(depths);
    measurement.approach.observe(depths);
    if (measurement.recoveries != null) {
      noteRecovery(arc, measurement.recoveries);
    }
    if (measurement.extrema != null) {
      measurement.extrema.see(arc);
    }
    if (measurement.crossings != null) {
      double time =
          arc.rise(state -> measurement.field.evaluate(surface.orElseThrow(), 0, state)[0]);
      if (!Double.isNaN(time)) {
        measurement.crossings.add(time, arc.at(time));
      }
    }
    return true;
  }

  @Override
  public void cross(double time, double[] before, double[] after) {
    if (measurement.extrema != null) {
      measurement.extrema.cross(time, before, after);
    }
  }
}
