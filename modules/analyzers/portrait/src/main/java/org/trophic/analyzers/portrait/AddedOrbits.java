package org.trophic.analyzers.portrait;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.trophic.api.model.Model;
import org.trophic.api.result.Look;
import org.trophic.equilibria.Equilibrium;
import org.trophic.equilibria.Scales;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Eigenvectors;
import org.trophic.numerics.Stability;
import org.trophic.numerics.Vectors;
import org.trophic.orbits.Launch;
import org.trophic.orbits.SolverSettings;
import org.trophic.orbits.paths.Integrator;
import org.trophic.orbits.paths.PathSource;

/** The orbits that a portrait of a flow adds by itself: separatrices, and samples. */
final class AddedOrbits {
  /** A separatrix starts this many window widths from its saddle, where it is still straight. */
  private static final double OFFSET = 1e-5;

  private static final int MOST_SADDLES = 40;

  private final PortraitSetup setup;
  private final OrbitDrawer drawer;
  private final Integrator forward;
  private final Optional<Integrator> backward;

  AddedOrbits(PortraitSetup setup, OrbitDrawer drawer) {
    this.setup = setup;
    this.drawer = drawer;
    forward = integrator(false);
    backward = setup.model.events().isEmpty() ? Optional.of(integrator(true)) : Optional.empty();
  }

  private Integrator integrator(boolean reversed) {
    SolverSettings given = setup.settings.run().solver();
    var settings =
        new SolverSettings(
            given.solver(), given.rtol(), given.atol(), given.dt(), reversed, given.extinction());
    return new PathSource(setup.model, setup.context)
        .integrator(settings)
        .scaledTo(Scales.of(setup.window.pictured()))
        .loosenedTo(setup.context.isDraft() ? 1e-5 : 1e-7);
  }

  /** Returns the branches of every saddle's stable or unstable manifold, where that is a curve. */
  List<PortraitCurve> separatrices() {
    // Only in a plane do they separate the orbits.
    Look.Weight weight = setup.size == 2 ? Look.Weight.NORMAL : Look.Weight.FAINT;
    var curves = new ArrayList<PortraitCurve>();
    for (Equilibrium saddle :
        setup.equilibria.stream()
            .filter(each -> each.stability() == Stability.SADDLE && !each.isSliding())
            .limit(MOST_SADDLES)
            .toList()) {
      // Each conserved total has an eigenvalue of exactly zero, which leads off the level set.
      List<Complex> values =
          saddle.linearization().eigenvalues().stream().filter(value -> value.re() != 0).toList();
      if (values.get(1).re() < 0) {
        for (List<double[]> branch : branches(saddle, values.getFirst(), forward)) {
          curves.add(
              new PortraitCurve(
                  "unstable manifold", PortraitCurve.UNSTABLE_MANIFOLD.with(weight), branch));
        }
      }
      if (values.get(values.size() - 2).re() > 0 && backward.isPresent()) {
        for (List<double[]> branch : branches(saddle, values.getLast(), backward.get())) {
          curves.add(
              new PortraitCurve(
                  "stable manifold", PortraitCurve.STABLE_MANIFOLD.with(weight), reversed(branch)));
        }
      }
    }
    curves.forEach(curve -> drawer.ink(curve.points()));
    return curves;
  }

  private List<List<double[]>> branches(Equilibrium saddle, Complex value, Integrator integrator) {
    double[] direction =
        Eigenvectors.right(setup.deterministic.jacobian(saddle.state(), 0), value).re();
    double length = setup.distance(direction, new double[setup.size]);
    // A manifold that lies in a boundary must start exactly in it.
    Arrays.setAll(
        direction,
        i -> Math.abs(direction[i]) < 1e-10 * length * setup.range(i).width() ? 0 : direction[i]);
    var branches = new ArrayList<List<double[]>>();
    for (int side : new int[] {1, -1}) {
      double[] start = Vectors.plus(saddle.state(), side * OFFSET / length, direction);
      if (setup.outside(start) == 0) {
        branches.add(
            drawer.follow(
                integrator.start(Launch.of(setup.model).from(start)),
                setup.size == 2 ? 7 : 3,
                3,
                true));
      }
    }
    return branches;
  }

  /** Returns orbits through the emptier places of the window. */
  List<PortraitCurve> samples(int count) {
    var curves = new ArrayList<PortraitCurve>();
    boolean planar = setup.size == 2 && setup.autonomous;
    Model model = setup.model;
    for (double[] seed : setup.seeds(planar ? 8 * count : count)) {
      if (curves.size() < count && drawer.isClear(seed, planar ? 0.22 / Math.sqrt(count) : 0)) {
        Launch launch = Launch.of(model).from(seed);
        var points = new ArrayList<double[]>();
        List<double[]> ahead = drawer.follow(forward.start(launch), 4, 0.1, planar);
        drawer.ink(ahead);
        if (planar && backward.isPresent()) {
          points.addAll(reversed(drawer.follow(backward.get().start(launch), 2, 0.02, true)));
          drawer.ink(points);
          points.removeLast();
        }
        points.addAll(ahead);
        curves.add(new PortraitCurve("sample orbit", PortraitCurve.SAMPLE, points));
      }
    }
    return curves;
  }

  /** Returns solutions of a model with one state, over a time. */
  List<PortraitCurve> solutions(int count, double duration) {
    var curves = new ArrayList<PortraitCurve>();
    for (int k = 0; k < count; k++) {
      double[] start = {setup.range(0).at((k + 0.5) / count)};
      curves.add(
          new PortraitCurve(
              "sample orbit",
              PortraitCurve.SAMPLE,
              drawer.overTime(forward.start(Launch.of(setup.model).from(start)), duration)));
    }
    return curves;
  }

  private List<double[]> reversed(List<double[]> points) {
    points.forEach(point -> point[setup.size] = 0 - point[setup.size]);
    return points.reversed();
  }
}
