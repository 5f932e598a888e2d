package org.trophic.dynamics.flows;

import java.util.Optional;
import org.trophic.api.model.Evaluator;

/** Passes the steps of an orbit that runs by itself to whatever its course collects. */
final class CourseWatcher implements Watcher {
  /** A population's recovery is timed where it passes this fraction of its scale. */
  private static final double RECOVERED = 1e-4;

  private static final double RARE = -StrictMath.log(RECOVERED) + 3;

  private final Course course;
  private final Position position;
  private final Optional<Evaluator> surface;
  private final double[] depths;
  private final boolean[] wasRare;
  private int timed = -1;

  CourseWatcher(Course course, Position position, Optional<Evaluator> surface) {
    this.course = course;
    this.position = position;
    this.surface = surface;
    depths = new double[course.depths.length];
    wasRare = new boolean[depths.length];
  }

  /** Times the recoveries of the first population that makes one. */
  private void noteRecovery(Arc arc, Passages recoveries) {
    for (int i = 0; i < depths.length; i++) {
      double level = RECOVERED * course.field.scales[i];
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
  public boolean see(Arc arc) {
    position.depthsBelowScale(depths);
    course.approach.observe(depths);
    if (course.recoveries != null) {
      noteRecovery(arc, course.recoveries);
    }
    if (course.tally != null) {
      course.tally.see(arc);
    }
    if (course.crossings != null) {
      double time = arc.rise(state -> course.field.evaluate(surface.orElseThrow(), 0, state)[0]);
      if (!Double.isNaN(time)) {
        course.crossings.add(time, arc.at(time));
      }
    }
    return true;
  }

  @Override
  public void cross(double time, double[] before, double[] after) {
    if (course.tally != null) {
      course.tally.cross(time, before, after);
    }
  }
}
