package org.trophic.analyzers.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.trophic.api.analysis.Context;
import org.trophic.api.internal.Rates;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.equilibria.Scales;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Vectors;
import org.trophic.orbits.Launch;
import org.trophic.orbits.SolverSettings;
import org.trophic.orbits.paths.EventProcess;
import org.trophic.orbits.paths.PathSource;
import org.trophic.orbits.paths.SamplePaths;
import org.trophic.orbits.paths.StepSchedule;
import org.trophic.orbits.paths.StepSchedule.Duration;
import org.trophic.orbits.paths.SteppedModel;
import org.trophic.orbits.paths.TimeScales;

/**
 * States of noisy paths that started on the attractor.
 *
 * @param nearest for each state, the attractor's point that it belongs to
 * @param settled whether the paths ran for long enough to forget their start
 * @param diverged how many paths are left out
 * @param findings how random events were predicted and simulated
 */
record SimulatedStates(
    List<double[]> states,
    List<Integer> nearest,
    boolean settled,
    int diverged,
    List<String> findings) {
  static final int PATHS = 64;

  private static final int SAMPLES = 320;
  private static final int DRAFT_SAMPLES = 32;
  private static final double MOST_STEPS = 200_000;
  private static final double DRAFT_STEPS = 1000;

  /** A cloud that needs more random events than this is simulated approximately. */
  private static final double MOST_EVENTS = 3e8;

  static SimulatedStates simulate(Model model, Prediction prediction, long seed, Context context) {
    LinearisedAttractor attractor = prediction.attractor();
    SteppedModel stepped = new PathSource(model, context).stepped(SolverSettings.DEFAULTS);
    Launch start = Launch.of(model).from(attractor.points().getFirst());
    double dt = model.kind() == ModelKind.MAP ? 1 : step(stepped, start, attractor);
    double most = context.isDraft() ? DRAFT_STEPS : MOST_STEPS;
    int samples = context.isDraft() ? DRAFT_SAMPLES : SAMPLES;
    double forgetting = 4 * prediction.memory() / dt;
    long dropped = (long) Math.clamp(forgetting, 50, most);
    double period = attractor.period() / dt;
    // A flow's cycle is seen at all its phases, and a map's at each of its points in turn.
    double wanted =
        Math.max(
            forgetting / 16,
            attractor.shape() == LinearisedAttractor.Shape.FLOW_CYCLE ? 7.3 * period / samples : 1);
    long stride = (long) Math.ceil(Math.min(wanted, most / samples));
    while (attractor.shape() == LinearisedAttractor.Shape.MAP_CYCLE
        && sharesFactor(stride, attractor.points().size())) {
      stride++;
    }
    var cloud =
        new SimulatedStates(
            new ArrayList<>(), new ArrayList<>(), forgetting <= most, 0, new ArrayList<>());
    if (stepped instanceof EventProcess exact) {
      double events = PATHS * exact.work(start, dt * (double) (dropped + samples * stride));
      if (events > (context.isDraft() ? MOST_EVENTS / 50 : MOST_EVENTS)
          && Rates.of(model).counts().size() == model.states().size()) {
        OptionalDouble none = OptionalDouble.empty();
        stepped =
            new PathSource(model, context)
                .stepped(
                    new SolverSettings(
                        Optional.of(EventProcess.LEAPING), none, none, none, false, none));
      }
      cloud.findings.add(
          "The prediction is the linear-noise approximation. The paths are simulated %s."
              .formatted(((EventProcess) stepped).describe()));
    }

    SamplePaths paths = stepped.paths(seed, context);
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
              pointOf(attractor, seen[lane][k], dt * (double) (dropped + k * stride), scales));
        }
      }
    }
    return new SimulatedStates(
        cloud.states, cloud.nearest, cloud.settled, diverged, cloud.findings);
  }

  /**
   * The solver's own error must stay small compared with weak noise, or it would shift the cycle.
   */
  private static double step(SteppedModel stepped, Launch start, LinearisedAttractor attractor) {
    var none = new Duration(OptionalDouble.empty(), 0);
    TimeScales scales = stepped.timeScales(true).apply(start);
    var ample = new Duration(OptionalDouble.empty(), 1000 * scales.step());
    double dt = StepSchedule.of(OptionalDouble.empty(), scales, none, ample, List.of()).dt();
    return attractor.shape() == LinearisedAttractor.Shape.FLOW_CYCLE
        ? attractor.spacing() / Math.ceil(attractor.spacing() / dt)
        : dt;
  }

  private static boolean sharesFactor(long a, long b) {
    return b == 0 ? a > 1 : sharesFactor(b, a % b);
  }

  private static int pointOf(
      LinearisedAttractor attractor, double[] state, double time, double[] scales) {
    if (attractor.forced()) {
      return (int) (Math.round(time / attractor.spacing()) % attractor.points().size());
    }
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < attractor.points().size(); k++) {
      double[] point = attractor.points().get(k);
      double squares = 0;
      for (int i = 0; i < state.length; i++) {
        // The planes across a flow's cycle are at right angles in the states' own units.
        double gap =
            (state[i] - point[i]) / (attractor.velocities().isEmpty() ? scales[i] : scales[0]);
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
  double[] spread(LinearisedAttractor attractor) {
    List<double[][]> projections =
        attractor.velocities().stream().map(AttractorLineariser::across).toList();
    var squares = new double[attractor.points().getFirst().length];
    for (int k = 0; k < states.size(); k++) {
      double[] gap = Vectors.minus(states.get(k), attractor.points().get(nearest.get(k)));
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
