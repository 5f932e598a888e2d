package org.trophic.analyzers.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.trophic.api.analysis.Context;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.dynamics.Launch;
import org.trophic.dynamics.SolverSettings;
import org.trophic.dynamics.noise.Paths;
import org.trophic.dynamics.noise.Scout;
import org.trophic.dynamics.noise.Timetable;
import org.trophic.dynamics.noise.Timetable.Duration;
import org.trophic.dynamics.noise.Walk;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Scales;
import org.trophic.numerics.Vectors;

/**
 * States of noisy paths that started on the attractor.
 *
 * @param nearest for each state, the attractor's point that it belongs to
 * @param settled whether the paths ran for long enough to forget their start
 * @param diverged how many paths are left out
 */
record Cloud(List<double[]> states, List<Integer> nearest, boolean settled, int diverged) {
  static final int PATHS = 64;

  private static final int SAMPLES = 320;
  private static final int DRAFT_SAMPLES = 32;
  private static final double MOST_STEPS = 200_000;
  private static final double DRAFT_STEPS = 1000;

  static Cloud simulate(Model model, Prediction prediction, long seed, Context context) {
    Tour tour = prediction.tour();
    Walk walk = Walk.of(model, SolverSettings.DEFAULTS, context.catalogue());
    Launch start = Launch.of(model).from(tour.points().getFirst());
    double dt = model.kind() == ModelKind.MAP ? 1 : step(walk, start, tour);
    double most = context.isDraft() ? DRAFT_STEPS : MOST_STEPS;
    int samples = context.isDraft() ? DRAFT_SAMPLES : SAMPLES;
    double forgetting = 4 * prediction.memory() / dt;
    long dropped = (long) Math.clamp(forgetting, 50, most);
    double period = tour.period() / dt;
    // A flow's cycle is seen at all its phases, and a map's at each of its points in turn.
    double wanted =
        Math.max(
            forgetting / 16, tour.shape() == Tour.Shape.FLOW_CYCLE ? 7.3 * period / samples : 1);
    long stride = (long) Math.ceil(Math.min(wanted, most / samples));
    while (tour.shape() == Tour.Shape.MAP_CYCLE && sharesFactor(stride, tour.points().size())) {
      stride++;
    }
    var cloud = new Cloud(new ArrayList<>(), new ArrayList<>(), forgetting <= most, 0);
    var paths = new Paths(walk, seed, context);
    double[] scales = Scales.of(model);
    int diverged = 0;
    for (int first = 0; first < PATHS; first += paths.lanes()) {
      List<Launch> launches =
          IntStream.range(first, Math.min(PATHS, first + paths.lanes()))
              .mapToObj(path -> new Launch(start.parameters(), start.start(), path))
              .toList();
      paths.load(launches, dt);
      var seen = new double[launches.size()][samples][];
      for (int k = 0; k < samples; k++) {
        paths.advanceTo(dropped + k * stride);
        for (int lane = 0; lane < seen.length; lane++) {
          seen[lane][k] = paths.state(lane);
        }
      }
      for (int lane = 0; lane < seen.length; lane++) {
        boolean finite = Double.isNaN(paths.divergedAt(lane));
        diverged += finite ? 0 : 1;
        for (int k = 0; k < samples && finite; k++) {
          cloud.states.add(seen[lane][k]);
          cloud.nearest.add(
              pointOf(tour, seen[lane][k], dt * (double) (dropped + k * stride), scales));
        }
      }
    }
    return new Cloud(cloud.states, cloud.nearest, cloud.settled, diverged);
  }

  /** The solver's own error must stay small beside weak noise, or it would shift the cycle. */
  private static double step(Walk walk, Launch start, Tour tour) {
    var none = new Duration(OptionalDouble.empty(), 0);
    var scales = new Scout(walk, true).scales(start);
    var ample = new Duration(OptionalDouble.empty(), 1000 * scales.step());
    double dt = Timetable.of(OptionalDouble.empty(), scales, none, ample, List.of()).dt();
    return tour.shape() == Tour.Shape.FLOW_CYCLE
        ? tour.spacing() / Math.ceil(tour.spacing() / dt)
        : dt;
  }

  private static boolean sharesFactor(long a, long b) {
    return b == 0 ? a > 1 : sharesFactor(b, a % b);
  }

  private static int pointOf(Tour tour, double[] state, double time, double[] scales) {
    if (tour.forced()) {
      return (int) (Math.round(time / tour.spacing()) % tour.points().size());
    }
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < tour.points().size(); k++) {
      double[] point = tour.points().get(k);
      double squares = 0;
      for (int i = 0; i < state.length; i++) {
        // The planes across a flow's cycle are at right angles in the states' own units.
        double gap = (state[i] - point[i]) / (tour.velocities().isEmpty() ? scales[i] : scales[0]);
        squares += gap * gap;
      }
      best = squares < least ? k : best;
      least = Math.min(least, squares);
    }
    return best;
  }

  /** Returns one state's values. */
  double[] coordinate(int state) {
    return states.stream().mapToDouble(each -> each[state]).toArray();
  }

  /** Returns each state's root mean square distance from the attractor. */
  double[] spread(Tour tour) {
    List<double[][]> projections = tour.velocities().stream().map(Tours::across).toList();
    var squares = new double[tour.points().getFirst().length];
    for (int k = 0; k < states.size(); k++) {
      double[] gap = Vectors.minus(states.get(k), tour.points().get(nearest.get(k)));
      gap = projections.isEmpty() ? gap : Matrices.times(projections.get(nearest.get(k)), gap);
      for (int i = 0; i < squares.length; i++) {
        squares[i] += gap[i] * gap[i];
      }
    }
    return IntStream.range(0, squares.length)
        .mapToDouble(i -> Math.sqrt(squares[i] / states.size()))
        .toArray();
  }
}
