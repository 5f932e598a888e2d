package org.trophic.cycles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophic.api.analysis.Context;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.continuation.diagram.ParameterScale;
import org.trophic.continuation.diagram.Study;
import org.trophic.dynamics.Fate;
import org.trophic.dynamics.Launch;
import org.trophic.dynamics.Plan;
import org.trophic.dynamics.Regime;
import org.trophic.dynamics.RunSettings;
import org.trophic.dynamics.SolverSettings;
import org.trophic.dynamics.flows.FlowEngine;
import org.trophic.dynamics.flows.Integrator;
import org.trophic.dynamics.flows.Orbit;
import org.trophic.numerics.Stability;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.equilibria.Equilibrium;
import org.trophic.numerics.equilibria.EquilibriumSearch;

/**
 * Finds cycles that no bifurcation in the range leads to, by simulation at several values of the
 * parameter. In the plane, time also runs backward, which finds the cycles that repel.
 */
final class Simulations {
  private static final int MOST_STARTS = 10;
  private static final int MOST_SEASONS = 16;

  /** A seed's multiplier this near 1 belongs to a family of cycles, and not to a limit cycle. */
  private static final double NEUTRAL = 1e-6;

  private final Scope scope;
  private final List<Launch> forward = new ArrayList<>();
  private final List<Launch> backward = new ArrayList<>();
  private final List<Launch> rests = new ArrayList<>();
  private final List<Launch> neutral = new ArrayList<>();

  Simulations(Scope scope, int values) {
    this.scope = scope;
    for (double share : Study.shares(values)) {
      addLaunches(scope.study.at(scope.values(scope.everywhere(share))));
    }
  }

  /** Returns the launches, each on its cycle, whose cycles came in a family of neutral ones. */
  List<Launch> neutral() {
    return neutral;
  }

  /** Returns the cycles that were found, shortest first. */
  List<Station> run() {
    var found = new ArrayList<Station>();
    for (Launch rest : rests) {
      Grid mesh = Grid.even(scope.plainChart(), 2 * Meshes.FEWEST, 1);
      Starts.near(mesh, _ -> rest.start(), scalars(rest, scope.season(shares(rest))))
          .ifPresent(found::add);
    }
    follow(forward, false, found);
    follow(backward, true, found);
    found.sort(Comparator.comparingDouble(station -> station.cycle().logPeriod()));
    return found;
  }

  private void addLaunches(Model model) {
    var starts = new ArrayList<double[]>();
    starts.add(model.start());
    starts.add(towards(model.start(), 0.11, 1));
    starts.add(towards(model.start(), 0.83, 1));
    if (scope.forced) {
      addFaces(model, starts);
    } else {
      addNeighbours(model, starts);
    }
    starts.stream().limit(MOST_STARTS).forEach(start -> forward.add(onLevel(model, start)));
  }

  private Launch onLevel(Model model, double[] start) {
    return Launch.of(model).from(scope.totals.levelAt(model.values()).nearest(start));
  }

  private void addNeighbours(Model model, List<double[]> starts) {
    EquilibriumSearch search =
        EquilibriumSearch.of(model, scope.window).scales(scope.scales).effort(0.05).atMost(30);
    for (Equilibrium equilibrium : search.checkpoint(scope.study.checkpoint()).run().found()) {
      double[] state = equilibrium.state();
      // Species that are absent stay so, which finds the cycles that only attract without them.
      double[] beside = towards(state, 0.37, 0.01);
      Arrays.setAll(beside, i -> state[i] == 0 && scope.isFactor(i) ? 0 : beside[i]);
      if (Arrays.stream(beside).filter(value -> value != 0).count() < 2) {
        continue;
      }
      if (equilibrium.stability() != Stability.STABLE) {
        starts.add(beside);
      } else if (scope.dimension() == 2) {
        backward.add(onLevel(model, beside));
      }
    }
  }

  /**
   * A forced flow has no equilibria, but its responses lie near those that it would have with time
   * held still, and some of them lack a species.
   */
  private void addFaces(Model model, List<double[]> starts) {
    var guesses = new ArrayList<>(starts);
    guesses.add(new double[scope.scales.length]);
    for (int state = 0; state < scope.scales.length; state++) {
      double[] without = towards(model.start(), 0.5, 0.1);
      without[state] = 0;
      if (scope.isFactor(state) && without.length > 1) {
        starts.add(without);
        guesses.add(without);
      }
    }
    Chart chart = scope.plainChart();
    var found = new ArrayList<double[]>();
    for (double[] guess : guesses) {
      chart
          .restNear(chart.encode(guess), model.values())
          .map(rest -> chart.decode(rest, model.values()))
          .filter(rest ->
              IntStream.range(0, rest.length)
                  .allMatch(i ->
                      Math.abs(rest[i] - scope.window.get(i).at(0.5))
                          <= 0.501 * scope.window.get(i).width()))
          .filter(rest ->
              found.stream().allMatch(each -> Vectors.distance(each, rest, scope.scales) > 1e-8))
          .ifPresent(found::add);
    }
    found.forEach(rest -> rests.add(Launch.of(model).from(rest)));
  }

  /** Returns a state moved some of the way to a point that lies at about a share of the window. */
  private double[] towards(double[] state, double share, double way) {
    var moved = new double[state.length];
    for (int i = 0; i < moved.length; i++) {
      Range range = scope.window.get(i);
      double from = Math.clamp(-scope.scales[i], range.from(), range.to());
      double to = Math.clamp(scope.scales[i], range.from(), range.to());
      double target = from + share * (1 - 0.13 * (i % 3)) * (to - from);
      moved[i] = state[i] + way * (target - state[i]);
    }
    return moved;
  }

  private void follow(List<Launch> launches, boolean reversed, List<Station> found) {
    if (launches.isEmpty()) {
      return;
    }
    SolverSettings usual = SolverSettings.DEFAULTS;
    var solver =
        new SolverSettings(
            usual.solver(), usual.rtol(), usual.atol(), usual.dt(), reversed, usual.extinction());
    RunSettings run = RunSettings.DEFAULTS;
    Plan plan =
        Plan.of(
            new RunSettings(run.dropped(), run.steps(), run.time(), run.seed(), solver),
            Plan.Effort.GRID);
    Context context = scope.effort.context;
    List<Fate> fates = new FlowEngine(scope.model, plan.classifying(0), context).follow(launches);
    Integrator integrator =
        Integrator.of(scope.model, solver, context).scaledTo(scope.scales).loosenedTo(1e-9);
    var seen = new ArrayList<double[]>();
    for (int k = 0; k < fates.size(); k++) {
      Fate fate = fates.get(k);
      if (fate.regime() != Regime.PERIODIC || scope.effort.isSpent()) {
        continue;
      }
      double[] state = fate.end().clone();
      Arrays.setAll(state, i -> fate.attractor().lost()[i] ? 0 : state[i]);
      Launch launch = launches.get(k).from(state);
      double[] mark =
          Vectors.join(
              scalars(launch, fate.period()), scope.plainChart().encode(fate.attractor().max()));
      if (seen.stream().noneMatch(each -> Vectors.largest(Vectors.minus(each, mark)) < 1e-4)) {
        seen.add(mark);
        guess(integrator, launch, fate.period(), reversed)
            .ifPresent(guess -> refine(guess, launch, found));
      }
    }
  }

  private void refine(Cycle guess, Launch launch, List<Station> found) {
    Optional<Station> station = Starts.held(guess);
    if (Criterion.isNeutral(
        station.map(Station::floquet).orElseGet(() -> Floquet.of(guess)), NEUTRAL)) {
      neutral.add(launch);
    } else {
      station.ifPresent(found::add);
    }
  }

  /** Records one period, on a mesh that follows the solver's own steps. */
  private Optional<Cycle> guess(
      Integrator integrator, Launch launch, double period, boolean reversed) {
    int seasons = scope.forced ? (int) Math.round(period / scope.season(shares(launch))) : 1;
    if (seasons < 1 || seasons > MOST_SEASONS) {
      return Optional.empty();
    }
    var times = new ArrayList<>(List.of(0.0));
    if (!integrator
        .start(launch)
        .advance(period, arc -> times.add(arc.to()) && times.size() < 20_000)) {
      return Optional.empty();
    }
    int steps = times.size() - 1;
    int count = Math.clamp(steps, 2 * Meshes.FEWEST, Meshes.MOST / 3);
    var mesh = new double[count + 1];
    for (int j = 0; j < count; j++) {
      double place = (double) j * steps / count;
      int step = (int) place;
      mesh[j] =
          (times.get(step) + (place - step) * (times.get(step + 1) - times.get(step))) / period;
    }
    mesh[count] = 1;
    Grid grid =
        scope.timetable.switches()
            ? Grid.even(scope.plainChart(), count, seasons)
            : new Grid(scope.plainChart(), mesh, seasons);
    var clock = new Clock(grid, period, shares(launch));
    Orbit orbit = integrator.start(launch);
    Cycle cycle =
        Starts.charted(
            grid,
            phase -> {
              orbit.advance(clock.time(phase));
              return orbit.state();
            },
            scalars(launch, period));
    return Optional.of(reversed ? cycle.reversed() : cycle)
        .filter(each -> Vectors.isFinite(each.values()));
  }

  private double[] shares(Launch launch) {
    ParameterScale varied = scope.varied.getFirst();
    return new double[] {
      varied.coordinate(launch.parameters()[scope.model.parameterIndex(varied.name())])
    };
  }

  private double[] scalars(Launch launch, double period) {
    return new double[] {StrictMath.log(period), shares(launch)[0]};
  }
}
