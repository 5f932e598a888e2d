package org.trophic.engines.cycles;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophic.api.result.Warning;
import org.trophic.continuation.EndReason;
import org.trophic.continuation.diagram.Bifurcation;
import org.trophic.continuation.diagram.BifurcationType;
import org.trophic.continuation.diagram.Branch;
import org.trophic.continuation.diagram.Criticality;
import org.trophic.continuation.diagram.Diagram;
import org.trophic.continuation.diagram.NormalForm;
import org.trophic.continuation.diagram.ParameterScale;
import org.trophic.continuation.diagram.Solution;
import org.trophic.numerics.Stability;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.Words;

/** Follows every branch along one parameter that some seeds lead to, each once. */
final class CycleBranchCollector {
  private static final int MOST_BRANCHES = 60;

  /** An untrusted stretch that moves the parameter less than this hides nothing that shows. */
  private static final double NEGLIGIBLE = 1e-4;

  /**
   * Where a branch starts.
   *
   * @param origin the point at which it is born; without one it is followed both ways
   * @param doublings how often its period has been doubled
   */
  private record Seed(BranchCycle start, Optional<Solution> origin, EndReason end, int doublings) {}

  private final CycleProblem problem;
  private final Diagram diagram;
  private final int mostDoublings;
  private final Deque<Seed> seeds = new ArrayDeque<>();
  private final List<BranchSegment> followed = new ArrayList<>();
  private final List<CycleBifurcations.Event> events = new ArrayList<>();
  private final List<SaddleConnection> loops = new ArrayList<>();
  private int branches;

  CycleBranchCollector(CycleProblem problem, Diagram diagram) {
    this.problem = problem;
    this.diagram = diagram;
    mostDoublings =
        problem.study.draft()
            ? 0
            : 31 - Integer.numberOfLeadingZeros(problem.study.longestPeriod());
  }

  List<CycleBifurcations.Event> events() {
    return events;
  }

  List<SaddleConnection> loops() {
    return loops;
  }

  /** Follows the cycles that are born at Hopf points, and all that branches off them. */
  void addFrom(List<Solution> hopfPoints) {
    for (Solution hopf : hopfPoints) {
      double[] state = hopf.states().getFirst();
      Optional<BranchCycle> start =
          InitialCycles.atHopf(problem, problem.fractions(hopf.parameters()), state);
      start.ifPresentOrElse(
          station -> {
            var origin =
                new Solution(
                    hopf.parameters(),
                    List.of(state),
                    station.cycle().period(),
                    List.of(state, state),
                    List.of());
            seeds.add(new Seed(station, Optional.of(origin), EndReason.COLLAPSED, 0));
          },
          () -> lost("Hopf point", hopf));
    }
    followSeeds();
  }

  /** Follows the cycles that simulation finds at a number of values. */
  void addSimulated(int values) {
    var simulations = new SimulatedCycles(problem, values);
    for (BranchCycle station : simulations.run()) {
      // What attracts in a window of chaos may be of any length, and lead into an endless tangle.
      int turns =
          problem.forced ? station.cycle().grid().seasons : CycleMeasures.turns(station.cycle());
      int doublings = 32 - Integer.numberOfLeadingZeros(turns - 1);
      if (doublings <= mostDoublings) {
        seeds.add(new Seed(station, Optional.empty(), EndReason.BIFURCATION, doublings));
        followSeeds();
      } else {
        warnOfLongerCycles();
      }
    }
    if (simulations.neutral().stream()
            .map(each -> Arrays.toString(each.parameters()))
            .distinct()
            .count()
        > 1) {
      diagram.warn(
          new Warning(
              "neutral-cycles",
              "The cycles come in a continuous family, each with a second multiplier of 1, as in a"
                  + " conservative system. They are not limit cycles, and are not followed."));
    }
  }

  private void followSeeds() {
    while (!seeds.isEmpty()) {
      Seed seed = seeds.removeFirst();
      if (isKnown(seed.start)) {
        continue;
      }
      if (branches == MOST_BRANCHES || problem.effort.isSpent()) {
        diagram.addGap(
            new Warning(
                "cycles-cut-short", "There are more cycles than are followed. Narrow the range."));
      } else {
        CycleBranch.through(seed.start, seed.origin.isEmpty(), BranchRules::new, this::isKnown)
            .ifPresent(route -> add(seed, route));
      }
    }
  }

  private boolean isKnown(BranchCycle station) {
    return followed.stream()
        .anyMatch(each -> each.passesThrough(station.signature(), station.signature().length));
  }

  private void add(Seed seed, CycleBranch route) {
    branches++;
    followed.addAll(route.segments());
    var stations = new ArrayList<>(route.stations());
    List<CycleBifurcations.Event> found = CycleBifurcations.scan(stations);
    events.addAll(found);
    var points = new ArrayList<Bifurcation>();
    found.forEach(event -> points.add(branchOff(event, seed.doublings)));
    var samples = new ArrayList<Branch.Sample>();
    seed.origin.ifPresent(origin ->
        samples.add(new Branch.Sample(origin, Stability.NON_HYPERBOLIC, Criticality.NONE)));
    for (BranchCycle station : stations) {
      boolean special = found.stream().anyMatch(event -> event.station().equals(station));
      Stability stability = special ? Stability.NON_HYPERBOLIC : station.floquet().stability();
      samples.add(new Branch.Sample(CycleMeasures.solution(station), stability, Criticality.NONE));
    }
    finish(route.stations(), route.last(), seed.doublings).ifPresent(points::add);
    EndReason first =
        seed.origin.isPresent() && route.last() != EndReason.CLOSED ? seed.end : route.first();
    if (seed.origin.isEmpty()) {
      finish(route.reversed(), first, seed.doublings).ifPresent(points::add);
    }
    diagram.add(new Branch(Branch.CYCLE, samples, first, route.last()), points);
    reportUntrusted(stations);
    if (problem.effort.isOverdrawn()) {
      diagram.addGap(
          new Warning(
              "cycles-cut-short",
              "Not every bifurcation on branch "
                  + diagram.branches().size()
                  + " was located. Narrow the range."));
    }
  }

  /** Seeds what is born at a bifurcation, which also tells its kind. */
  private Bifurcation branchOff(CycleBifurcations.Event event, int doublings) {
    BranchCycle station = event.station();
    Solution solution = CycleMeasures.solution(station);
    NormalForm form =
        event.approximate() || problem.timetable.hasKinks
            ? NormalForm.NONE.withStatus("approximate")
            : NormalForm.NONE;
    Optional<Solution> origin = Optional.of(solution);
    if (event.type() == BifurcationType.TORUS) {
      form =
          form.withFrequency(MultiplierCriterion.turning(station.floquet()).orElseThrow().angle());
    } else if (event.type() == BifurcationType.PERIOD_DOUBLING) {

      Optional<BranchCycle> doubled = InitialCycles.doubled(station);
      form = form.with(doubled.map(InitialCycles::criticality).orElse(Criticality.NONE));
      if (doublings < mostDoublings) {
        var twice =
            new Solution(
                solution.parameters(),
                solution.states(),
                2 * solution.period(),
                solution.extremes(),
                List.of());
        doubled.ifPresentOrElse(
            start ->
                seeds.add(new Seed(start, Optional.of(twice), EndReason.COLLAPSED, doublings + 1)),
            () -> lost("period doubling", solution));
      } else if (!problem.study.draft()) {
        warnOfLongerCycles();
      }
    } else if (event.criterion().invader() >= 0) {
      Optional<BranchCycle> invaded = InitialCycles.invaded(station, event.criterion().invader());
      // The parameter moves with the invader's numbers, or at a pitchfork with their square.
      boolean square =
          invaded
              .filter(start -> Math.abs(start.speed(0)) < 1e-10 * Vectors.largest(start.tangent()))
              .isPresent();
      form = form.withKind(square ? "pitchfork" : "transcritical");
      invaded.ifPresentOrElse(
          start -> seeds.add(new Seed(start, origin, EndReason.EXTINCTION, doublings)),
          () -> lost("branch point", solution));
    } else if (event.type() == BifurcationType.CYCLE_BRANCH_POINT) {
      List<BranchCycle> sides = InitialCycles.across(station);
      form = crossingForm(form, event, sides);
      sides.stream()
          .flatMap(side -> InitialCycles.recharted(side).stream())
          .forEach(start -> seeds.add(new Seed(start, origin, EndReason.BIFURCATION, doublings)));
      if (sides.isEmpty()) {
        lost("branch point", solution);
      }
    }
    return new Bifurcation(event.type(), solution, form);
  }

  private static NormalForm crossingForm(
      NormalForm form, CycleBifurcations.Event event, List<BranchCycle> sides) {
    if (event.isTip()) {
      return form.withKind("pitchfork");
    }
    if (sides.size() < 2) {
      return form;
    }
    boolean oneSided = sides.get(0).speed(0) * sides.get(1).speed(0) > 0;
    return oneSided
        ? form.withKind("pitchfork").with(InitialCycles.criticality(sides.getFirst()))
        : form.withKind("transcritical");
  }

  /** Seeds the simpler branch on which this one ends, or returns its loop. */
  private Optional<Bifurcation> finish(List<BranchCycle> stations, EndReason end, int doublings) {
    BranchCycle last = stations.getLast();
    Optional<BranchCycle> simpler =
        switch (end) {
          case EXTINCTION -> InitialCycles.without(last.cycle(), BranchRules.dying(last));
          case COLLAPSED ->
              CycleMeasures.isTiny(last.cycle())
                  ? Optional.empty()
                  : InitialCycles.shortened(last.cycle(), 2);
          default -> Optional.empty();
        };
    simpler.ifPresent(
        start -> seeds.add(new Seed(start, Optional.empty(), end, Math.max(0, doublings - 1))));
    if (end == EndReason.NEUTRAL) {
      String place = problem.study.describe(problem.values(last.cycle().fractions()));
      diagram.warn(
          new Warning(
              "neutral-cycles",
              "At " + place + " there is a whole family of neutral cycles, as around a centre."));
    }
    Optional<SaddleConnection> loop =
        end == EndReason.LOOP ? SaddleConnection.endOf(stations, true) : Optional.empty();
    loop.ifPresent(loops::add);
    return loop.map(SaddleConnection::point);
  }

  private void reportUntrusted(List<BranchCycle> stations) {
    var fractions = new DoubleSummaryStatistics();
    double moved = 0;
    for (int k = 1; k < stations.size(); k++) {
      if (!stations.get(k).floquet().isTrusted() || !stations.get(k - 1).floquet().isTrusted()) {
        moved +=
            Math.abs(
                stations.get(k).cycle().fractions()[0]
                    - stations.get(k - 1).cycle().fractions()[0]);
        fractions.accept(stations.get(k).cycle().fractions()[0]);
      }
    }
    if (moved > NEGLIGIBLE || hidesACrossing(stations)) {
      ParameterScale scale = problem.varied.getFirst();
      diagram.addGap(
          new Warning(
              "multipliers-untrusted",
              "On branch %d the trivial multiplier drifts from 1 in places between %s and %s, so no stability or bifurcation is given there."
                  .formatted(
                      diagram.branches().size(),
                      problem.study.describe(new double[] {scale.valueAt(fractions.getMin())}),
                      Words.number(scale.valueAt(fractions.getMax())))));
    }
  }

  /** Tells whether the cycles on both sides of an untrusted stretch differ in their stability. */
  private static boolean hidesACrossing(List<BranchCycle> stations) {
    int[] trusted =
        IntStream.range(0, stations.size())
            .filter(k -> stations.get(k).floquet().isTrusted())
            .toArray();
    return IntStream.range(1, trusted.length)
        .anyMatch(k ->
            trusted[k] > trusted[k - 1] + 1
                && stations.get(trusted[k]).floquet().growing()
                    != stations.get(trusted[k - 1]).floquet().growing());
  }

  private void warnOfLongerCycles() {
    diagram.warn(
        new Warning(
            "longer-cycles",
            "There are cycles of more than "
                + problem.study.longestPeriod()
                + " turns, which are not followed. A higher --max-period follows them."));
  }

  private void lost(String what, Solution where) {
    String place = problem.study.describe(where.parameters());
    diagram.addGap(
        new Warning(
            "cycle-not-started", "No cycle was found beside the " + what + " at " + place + "."));
  }
}
