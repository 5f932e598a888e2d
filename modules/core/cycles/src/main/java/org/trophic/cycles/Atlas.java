package org.trophic.cycles;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophic.api.result.Warning;
import org.trophic.continuation.End;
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
final class Atlas {
  private static final int MOST_BRANCHES = 60;

  /** An untrusted stretch that moves the parameter less than this hides nothing that shows. */
  private static final double NEGLIGIBLE = 1e-4;

  /**
   * Where a branch starts.
   *
   * @param origin the point at which it is born; without one it is followed both ways
   * @param doublings how often its period has been doubled
   */
  private record Seed(Station start, Optional<Solution> origin, End end, int doublings) {}

  private final Scope scope;
  private final Diagram diagram;
  private final int mostDoublings;
  private final Deque<Seed> seeds = new ArrayDeque<>();
  private final List<Segment> followed = new ArrayList<>();
  private final List<Detector.Event> events = new ArrayList<>();
  private final List<Loop> loops = new ArrayList<>();
  private int branches;

  Atlas(Scope scope, Diagram diagram) {
    this.scope = scope;
    this.diagram = diagram;
    mostDoublings =
        scope.study.draft() ? 0 : 31 - Integer.numberOfLeadingZeros(scope.study.longestPeriod());
  }

  List<Detector.Event> events() {
    return events;
  }

  List<Loop> loops() {
    return loops;
  }

  /** Follows the cycles that are born at Hopf points, and all that branches off them. */
  void addFrom(List<Solution> hopfPoints) {
    for (Solution hopf : hopfPoints) {
      double[] state = hopf.states().getFirst();
      Optional<Station> start = Starts.atHopf(scope, scope.shares(hopf.parameters()), state);
      start.ifPresentOrElse(
          station -> {
            var origin =
                new Solution(
                    hopf.parameters(),
                    List.of(state),
                    station.cycle().period(),
                    List.of(state, state),
                    List.of());
            seeds.add(new Seed(station, Optional.of(origin), End.COLLAPSED, 0));
          },
          () -> lost("Hopf point", hopf));
    }
    followSeeds();
  }

  /** Follows the cycles that simulation finds at a number of values. */
  void addSimulated(int values) {
    var simulations = new Simulations(scope, values);
    for (Station station : simulations.run()) {
      // What attracts in a window of chaos may be of any length, and lead into an endless tangle.
      int turns = scope.forced ? station.cycle().grid().seasons : Shapes.turns(station.cycle());
      int doublings = 32 - Integer.numberOfLeadingZeros(turns - 1);
      if (doublings <= mostDoublings) {
        seeds.add(new Seed(station, Optional.empty(), End.BIFURCATION, doublings));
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
      if (branches == MOST_BRANCHES || scope.effort.isSpent()) {
        diagram.addGap(
            new Warning(
                "cycles-cut-short", "There are more cycles than are followed. Narrow the range."));
      } else {
        Route.through(seed.start, seed.origin.isEmpty(), BranchRules::new, this::isKnown)
            .ifPresent(route -> add(seed, route));
      }
    }
  }

  private boolean isKnown(Station station) {
    return followed.stream()
        .anyMatch(each -> each.passesThrough(station.signature(), station.signature().length));
  }

  private void add(Seed seed, Route route) {
    branches++;
    followed.addAll(route.segments());
    var stations = new ArrayList<>(route.stations());
    List<Detector.Event> found = Detector.scan(stations);
    events.addAll(found);
    var points = new ArrayList<Bifurcation>();
    found.forEach(event -> points.add(branchOff(event, seed.doublings)));
    var samples = new ArrayList<Branch.Sample>();
    seed.origin.ifPresent(origin ->
        samples.add(new Branch.Sample(origin, Stability.NON_HYPERBOLIC, Criticality.NONE)));
    for (Station station : stations) {
      boolean special = found.stream().anyMatch(event -> event.station().equals(station));
      Stability stability = special ? Stability.NON_HYPERBOLIC : station.floquet().stability();
      samples.add(new Branch.Sample(Shapes.solution(station), stability, Criticality.NONE));
    }
    finish(route.stations(), route.last(), seed.doublings).ifPresent(points::add);
    End first = seed.origin.isPresent() && route.last() != End.CLOSED ? seed.end : route.first();
    if (seed.origin.isEmpty()) {
      finish(route.reversed(), first, seed.doublings).ifPresent(points::add);
    }
    diagram.add(new Branch(Branch.CYCLE, samples, first, route.last()), points);
    reportUntrusted(stations);
    if (scope.effort.isOverdrawn()) {
      diagram.addGap(
          new Warning(
              "cycles-cut-short",
              "Not every bifurcation on branch "
                  + diagram.branches().size()
                  + " was located. Narrow the range."));
    }
  }

  /** Seeds what is born at a bifurcation, which also tells its kind. */
  private Bifurcation branchOff(Detector.Event event, int doublings) {
    Station station = event.station();
    Solution solution = Shapes.solution(station);
    NormalForm form =
        event.approximate() || scope.timetable.hasKinks
            ? NormalForm.NONE.withStatus("approximate")
            : NormalForm.NONE;
    Optional<Solution> origin = Optional.of(solution);
    if (event.type() == BifurcationType.TORUS) {
      form = form.withFrequency(Criterion.turning(station.floquet()).orElseThrow().angle());
    } else if (event.type() == BifurcationType.PERIOD_DOUBLING) {

      Optional<Station> doubled = Starts.doubled(station);
      form = form.with(doubled.map(Starts::criticality).orElse(Criticality.NONE));
      if (doublings < mostDoublings) {
        var twice =
            new Solution(
                solution.parameters(),
                solution.states(),
                2 * solution.period(),
                solution.extremes(),
                List.of());
        doubled.ifPresentOrElse(
            start -> seeds.add(new Seed(start, Optional.of(twice), End.COLLAPSED, doublings + 1)),
            () -> lost("period doubling", solution));
      } else if (!scope.study.draft()) {
        warnOfLongerCycles();
      }
    } else if (event.criterion().invader() >= 0) {
      Optional<Station> invaded = Starts.invaded(station, event.criterion().invader());
      // The parameter moves with the invader's numbers, or at a pitchfork with their square.
      boolean square =
          invaded
              .filter(start -> Math.abs(start.speed(0)) < 1e-10 * Vectors.largest(start.tangent()))
              .isPresent();
      form = form.withKind(square ? "pitchfork" : "transcritical");
      invaded.ifPresentOrElse(
          start -> seeds.add(new Seed(start, origin, End.EXTINCTION, doublings)),
          () -> lost("branch point", solution));
    } else if (event.type() == BifurcationType.CYCLE_BRANCH_POINT) {
      List<Station> sides = Starts.across(station);
      form = crossingForm(form, event, sides);
      sides.stream()
          .flatMap(side -> Starts.recharted(side).stream())
          .forEach(start -> seeds.add(new Seed(start, origin, End.BIFURCATION, doublings)));
      if (sides.isEmpty()) {
        lost("branch point", solution);
      }
    }
    return new Bifurcation(event.type(), solution, form);
  }

  private static NormalForm crossingForm(
      NormalForm form, Detector.Event event, List<Station> sides) {
    if (event.isTip()) {
      return form.withKind("pitchfork");
    }
    if (sides.size() < 2) {
      return form;
    }
    boolean oneSided = sides.get(0).speed(0) * sides.get(1).speed(0) > 0;
    return oneSided
        ? form.withKind("pitchfork").with(Starts.criticality(sides.getFirst()))
        : form.withKind("transcritical");
  }

  /** Seeds the simpler branch on which this one ends, or returns its loop. */
  private Optional<Bifurcation> finish(List<Station> stations, End end, int doublings) {
    Station last = stations.getLast();
    Optional<Station> simpler =
        switch (end) {
          case EXTINCTION -> Starts.without(last.cycle(), BranchRules.dying(last));
          case COLLAPSED ->
              Shapes.isTiny(last.cycle()) ? Optional.empty() : Starts.shortened(last.cycle(), 2);
          default -> Optional.empty();
        };
    simpler.ifPresent(
        start -> seeds.add(new Seed(start, Optional.empty(), end, Math.max(0, doublings - 1))));
    if (end == End.NEUTRAL) {
      String place = scope.study.describe(scope.values(last.cycle().shares()));
      diagram.warn(
          new Warning(
              "neutral-cycles",
              "At " + place + " there is a whole family of neutral cycles, as around a centre."));
    }
    Optional<Loop> loop = end == End.LOOP ? Loop.endOf(stations, true) : Optional.empty();
    loop.ifPresent(loops::add);
    return loop.map(Loop::point);
  }

  private void reportUntrusted(List<Station> stations) {
    var shares = new DoubleSummaryStatistics();
    double moved = 0;
    for (int k = 1; k < stations.size(); k++) {
      if (!stations.get(k).floquet().isTrusted() || !stations.get(k - 1).floquet().isTrusted()) {
        moved +=
            Math.abs(stations.get(k).cycle().shares()[0] - stations.get(k - 1).cycle().shares()[0]);
        shares.accept(stations.get(k).cycle().shares()[0]);
      }
    }
    if (moved > NEGLIGIBLE || hidesACrossing(stations)) {
      ParameterScale scale = scope.varied.getFirst();
      diagram.addGap(
          new Warning(
              "multipliers-untrusted",
              "On branch %d the trivial multiplier drifts from 1 in places between %s and %s, so no stability or bifurcation is given there."
                  .formatted(
                      diagram.branches().size(),
                      scope.study.describe(new double[] {scale.valueAt(shares.getMin())}),
                      Words.number(scale.valueAt(shares.getMax())))));
    }
  }

  /** Tells whether the cycles on both sides of an untrusted stretch differ in their stability. */
  private static boolean hidesACrossing(List<Station> stations) {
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
                + scope.study.longestPeriod()
                + " turns, which are not followed. A higher --max-period follows them."));
  }

  private void lost(String what, Solution where) {
    String place = scope.study.describe(where.parameters());
    diagram.addGap(
        new Warning(
            "cycle-not-started", "No cycle was found beside the " + what + " at " + place + "."));
  }
}
