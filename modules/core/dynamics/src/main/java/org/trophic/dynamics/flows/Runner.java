package org.trophic.dynamics.flows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.trophic.api.model.Expr;

/**
 * Takes courses to their ends: on vector lanes where it can, and otherwise one by one. An orbit
 * that turns out to need more than the lanes offer starts again by itself.
 */
final class Runner {
  private final Integrator integrator;
  private final Tangents tangents;
  private final Optional<Expr> surface;
  private final boolean useLanes;

  Runner(Integrator integrator, Tangents tangents, Optional<Expr> surface, boolean useLanes) {
    this.integrator = integrator;
    this.tangents = tangents;
    this.surface = surface;
    this.useLanes = useLanes;
  }

  <C extends Course> List<C> run(List<Supplier<C>> makers) {
    var courses = new ArrayList<C>(makers.stream().map(Supplier::get).toList());
    boolean[] finished =
        useLanes && !courses.isEmpty()
            ? new Lanes(integrator, tangents, surface).run(courses)
            : new boolean[courses.size()];
    for (int i = 0; i < finished.length; i++) {
      if (!finished[i]) {
        courses.set(i, useLanes ? makers.get(i).get() : courses.get(i));
        runAlone(courses.get(i));
      }
    }
    return courses;
  }

  private void runAlone(Course course) {
    Orbit orbit = integrator.start(course.field, course.time, course.variables, tangents);
    var watcher =
        new CourseWatcher(
            course, orbit.position, surface.map(s -> integrator.flow.evaluator(List.of(s))));
    do {
      orbit.limitSteps(course.stepLimit);
      orbit.advance(course.until, watcher);
      orbit.restoreFrame();
      course.time = orbit.time();
      course.steps = orbit.steps();
      course.slides = orbit.slides();
      orbit.position.decode(orbit.position.coded, course.variables);
      orbit.position.depths(course.depths);
      course.diverged = orbit.failure().filter(Failure::isDivergence).isPresent();
      course.abandoned = orbit.failure().isPresent() && !course.diverged;
    } while (orbit.failure().isEmpty() && course.arrive(orbit.frame.takeGrowth()));
  }
}
