package org.trophic.continuation.steady;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.trophic.api.model.Range;
import org.trophic.api.result.Warning;
import org.trophic.continuation.Corrector;
import org.trophic.continuation.Metric;
import org.trophic.continuation.Node;
import org.trophic.continuation.diagram.Bifurcation;
import org.trophic.continuation.diagram.BifurcationType;
import org.trophic.continuation.diagram.Diagram;
import org.trophic.continuation.diagram.ParameterScale;
import org.trophic.continuation.diagram.Study;
import org.trophic.continuation.steady.Condition.Reading;
import org.trophic.numerics.Stability;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.equilibria.BranchCover;

/**
 * The branches of equilibria, and of a map's cycles, along one parameter, with no start point.
 *
 * <p>Seeds are all equilibria in the window at several values, the other branch at each branch
 * point, an interval cover of the branches between those values and, with cycles, the doubled cycle
 * at each flip and the attractors at many values.
 */
public final class OneParameter {
  private static final double[] OFFSETS = {1e-3, 1e-4, 1e-5};

  /** Up to this period every flip is followed; beyond, only those of an attractor. */
  private static final int ALWAYS_DOUBLED = 4;

  private final Study study;
  private final Family family;
  private final Condition condition;
  private final Atlas atlas;
  private final ArrayDeque<Bifurcation> unswitched = new ArrayDeque<>();

  private OneParameter(Family family, Atlas atlas) {
    this.study = family.study();
    this.family = family;
    this.condition = new Unconstrained(family);
    this.atlas = atlas;
  }

  /**
   * Adds to a diagram of one parameter its branches and their bifurcations.
   *
   * @return false, having added nothing, if the model depends on time and is not a periodic map
   */
  public static boolean addTo(Diagram diagram) {
    return addTo(diagram, 1).forcing() > 0;
  }

  /** Does a share of the usual work, and returns the seeds. */
  static Seeds addTo(Diagram diagram, double share) {
    Study study = diagram.study();
    double effort = study.draft() ? 0.005 : 0.2 * share;
    Seeds seeds = Seeds.of(diagram, study.window(), study.seeds(), effort);
    if (seeds.forcing() > 0) {
      var family = new Family(study, new StateSizes(study, seeds.samples()), seeds.forcing());
      var run = new OneParameter(family, new Atlas(diagram, share));
      run.followEquilibria(seeds, diagram);
      List<Range> grown = diagram.covered().window();
      if (share == 1 && !study.draft() && !grown.equals(study.window())) {
        run.followEquilibria(
            Seeds.of(diagram, grown, Math.max(2, study.seeds() / 3), effort), diagram);
      }
      if (share == 1 && !study.draft() && seeds.forcing() == 1 && diagram.gaps().isEmpty()) {
        run.followIsolatedBranches();
      }
      if (study.cycles() && family.isMap()) {
        run.followAttractors();
      }
    }
    return seeds;
  }

  private void followEquilibria(Seeds seeds, Diagram diagram) {

    for (Seeds.Seed seed : seeds.all()) {
      Optional<Node<Reading>> node = atParameter(seed.equilibrium().points(), seed.parameter());
      if (node.isEmpty() && seed.equilibrium().stability() != Stability.NON_HYPERBOLIC) {
        diagram.warn(
            new Warning(
                "not-smooth",
                "An equilibrium at which the model has no derivative was not followed."));
      }
      node.ifPresent(this::follow);
    }
  }

  private void followIsolatedBranches() {
    int states = family.states();
    ParameterScale scale = study.varied().getFirst();
    for (Range part : scale.parts()) {
      for (double[] point :
          BranchCover.of(
              study.model(),
              study.window(),
              study.region().sizes(),
              scale.name(),
              part,
              study.checkpoint())) {
        // At single values, such as a rate of zero, whole regions of states can be at rest.
        atParameter(List.of(Arrays.copyOf(point, states)), point[states])
            .filter(node -> OrbitSystem.of(node).layout().roomInRange(node.u()) > 1e-4)
            .filter(node -> OrbitSystem.orbitAt(node).stability() != Stability.NON_HYPERBOLIC)
            .ifPresent(this::follow);
      }
    }
  }

  private void followAttractors() {
    for (Attractors.Guess guess : Attractors.of(family, study.seeds() * (study.draft() ? 4 : 16))) {
      atParameter(guess.states(), guess.parameter()).ifPresent(this::follow);
    }
  }

  private Optional<Node<Reading>> atParameter(List<double[]> states, double value) {
    double[] parameters = {value};
    Layout layout = Layout.around(family, states, parameters);
    double[] u = layout.unknowns(states, parameters);
    var system = new OrbitSystem(layout, condition, u);
    return Corrector.onto(system, u, Vectors.axis(u.length, u.length - 1), 0.05);
  }

  private void follow(Node<Reading> seed) {
    unswitched.addAll(atlas.follow(seed));
    while (!unswitched.isEmpty()) {
      Bifurcation point = unswitched.removeFirst();
      Orbit orbit = Orbit.through(family, point.solution().states(), point.solution().parameters());
      if (point.type() == BifurcationType.BRANCH_POINT) {
        switchBranches(orbit);
      } else if (point.type() == BifurcationType.FLIP && isWorthDoubling(point)) {
        followDoubled(orbit);
      }
    }
    atlas.nextCollapse().ifPresent(this::followHalved);
  }

  /** An attractor may be the doubled form of a cycle that no other seed leads to. */
  private void followHalved(Node<Reading> collapse) {
    Layout doubled = OrbitSystem.of(collapse).layout();
    if (doubled.steps() % (2 * family.forcing()) == 0) {
      var layout = new Layout(doubled.family(), doubled.steps() / 2);
      double[] u = Arrays.copyOfRange(collapse.u(), layout.parametersAt(), doubled.size());
      double[] tangent = Corrector.tangent(new OrbitSystem(layout, condition, u), u);
      seedNear(layout, u, tangent).ifPresent(this::follow);
    }
    atlas.nextCollapse().ifPresent(this::followHalved);
  }

  private void switchBranches(Orbit orbit) {
    double[] anyTangent = Vectors.axis(orbit.u().length, orbit.u().length - 1);
    for (double[] branch : Crossing.at(orbit, anyTangent).branches()) {
      double[] direction = orbit.expanded(branch);
      followFrom(orbit.layout(), orbit.u(), direction);
      followFrom(orbit.layout(), orbit.u(), Vectors.times(-1, direction));
    }
  }

  private boolean isWorthDoubling(Bifurcation flip) {
    int periods = flip.solution().states().size() / family.forcing();
    return study.cycles()
        && 2 * periods <= study.longestPeriod()
        && (periods <= ALWAYS_DOUBLED || flip.solution().eigenvalues().getFirst().abs() < 1 + 1e-6);
  }

  /**
   * The doubled cycle leaves along the critical eigenvector, with opposite signs on its two laps.
   */
  private void followDoubled(Orbit orbit) {
    int lap = orbit.layout().parametersAt();
    double[] change = orbit.expanded(orbit.ofState(Kernel.of(orbit, -1).right()));
    followFrom(
        new Layout(orbit.family(), 2 * orbit.layout().steps()),
        Vectors.join(Arrays.copyOf(orbit.u(), lap), orbit.u()),
        Vectors.join(Arrays.copyOf(change, lap), Vectors.times(-1, change)));
  }

  private void followFrom(Layout layout, double[] u, double[] direction) {
    seedNear(layout, u, direction).map(atlas::follow).ifPresent(unswitched::addAll);
  }

  /** Returns a point of a branch a little way from the singular point where it starts. */
  private Optional<Node<Reading>> seedNear(Layout layout, double[] u, double[] direction) {
    var system = new OrbitSystem(layout, condition, u);
    double[] unit = Metric.unit(direction, system.scales());
    return Arrays.stream(OFFSETS)
        .mapToObj(
            offset -> Corrector.onto(system, Vectors.plus(u, offset, unit), unit, 0.2 * offset))
        .flatMap(Optional::stream)
        .findFirst();
  }
}
