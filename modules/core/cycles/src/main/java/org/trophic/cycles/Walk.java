package org.trophic.cycles;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.trophic.continuation.End;
import org.trophic.cycles.Corrector.Solved;
import org.trophic.numerics.Vectors;

/** Follows a branch in one direction by pseudo-arclength steps, on a mesh that changes with it. */
final class Walk {
  private static final double LONGEST_STEP = 0.15;
  private static final double SHORTEST_STEP = 1e-7;
  private static final int MOST_STEPS = 2500;

  /** The fewest steps in which a branch crosses a range, however narrow. */
  private static final int FEWEST_ACROSS = 20;

  private static final double LEAST_COSINE = 0.95;

  /** A step may end on a mesh that is this many times too coarse, before the mesh is changed. */
  private static final double COARSEST = 300;

  /** A cycle this small, against the largest on its branch, has reached the point that it left. */
  private static final double MERGED = 1e-3;

  private static final double LONGEST_LOG_PERIOD = 16;

  /** The drifts of the trivial multiplier at which a mesh turns fine, and turns back. */
  private static final double DRIFTING = 2e-5;

  private static final double STEADY = 1e-10;

  final List<Station> stations = new ArrayList<>();
  final List<Segment> segments = new ArrayList<>();
  private final Rules rules;
  private final Predicate<Station> known;
  private double step = 0.02;
  private double widestGap;

  /**
   * Prepares a walk.
   *
   * @param known tells whether a station lies on a branch that was followed before
   */
  Walk(Rules rules, Station start, Predicate<Station> known) {
    this.rules = rules;
    this.known = known;
    stations.add(start);
  }

  /** Walks to the end, and returns why it is one; nothing if the branch was followed before. */
  Optional<End> run() {
    while (true) {
      if (stations.size() % 4 == 0 && known.test(stations.getLast())) {
        return Optional.empty();
      }
      Optional<End> ending = advance();
      if (ending.isPresent()) {
        return stations.size() > 2
                && stations.size() < 8
                && known.test(stations.get(stations.size() / 2))
            ? Optional.empty()
            : ending.map(each -> each.isFailure() ? rules.explain(stations, each) : each);
      }
    }
  }

  private Optional<End> advance() {
    if (stations.size() > MOST_STEPS / stations.getFirst().cycle().shares().length
        || stations.getLast().cycle().scope().effort.isSpent()) {
      return Optional.of(End.TOO_MANY_STEPS);
    }
    Station last = rules.rebased(stations.getLast());
    Cycle cycle = last.cycle();
    boolean merging = false;
    if (cycle.canHalve()) {
      // The branch must not step through the point where it meets a simpler one.
      double[] gaps = Shapes.halfTurnGaps(cycle.grid(), cycle.values());
      double gap = Vectors.norm(gaps);
      double growth = Vectors.dot(gaps, Shapes.halfTurnGaps(cycle.grid(), last.tangent())) / gap;
      widestGap = Math.max(widestGap, gap);
      if (growth < 0 && gap < Math.max(1e-6, MERGED * Math.min(1, widestGap))) {
        return Optional.of(End.COLLAPSED);
      }
      // A curve of folds grows singular, and so may stall, a little before it merges.
      merging = growth < 0 && gap < 30 * MERGED * widestGap;
      step = Math.min(step, (growth < 0 ? 0.6 : 1) * gap / Math.abs(growth));
    }
    for (int k = 0; k < cycle.shares().length; k++) {
      double extent = cycle.scope().varied.get(k).extent();
      step = Math.min(step, Math.max(1e-6, extent / FEWEST_ACROSS / Math.abs(last.speed(k))));
    }
    Optional<Station> next = Optional.empty();
    for (double shortest = SHORTEST_STEP * Math.min(1, 100 * step); next.isEmpty(); ) {
      if (!(step > shortest) || step < 1e-10) {
        // Models are often singular at the end of a range, where a rate or a season vanishes.
        boolean atEdge = cycle.scope().isAtEdge(cycle.shares());
        return Optional.of(merging ? End.COLLAPSED : atEdge ? End.LEFT_RANGE : End.NO_CONVERGENCE);
      }
      next = attempt(last);
    }
    return arrive(new Segment(rules.corrector(), last, next.get()));
  }

  /** Tries a step, and chooses the length of the next try. */
  private Optional<Station> attempt(Station last) {
    Cycle guess = last.cycle().plus(step, last.tangent());
    Optional<Solved> found = rules.corrector().correct(guess, last.tangent());
    if (found.isPresent()) {
      Solved solved = found.get();
      double[] metric = guess.metric();
      double[] correction = Vectors.minus(solved.cycle().values(), guess.values());
      double bend = Math.sqrt(Corrector.dot(metric, correction, correction)) / step;
      double cosine =
          Corrector.dot(metric, solved.tangent(), Corrector.unit(metric, last.tangent()));
      double error = new Meshes(solved.cycle()).error();
      boolean resolved = error < COARSEST || error < 3 * new Meshes(last.cycle()).error();
      if (cosine > LEAST_COSINE && bend < 0.4 && resolved) {
        Optional<Station> next =
            rules.corrector().refit(solved).map(Station::of).map(this::sharpened);
        if (next.isPresent()) {
          boolean easy = solved.iterations() <= 4 && cosine > 0.99 && error < COARSEST / 8;
          step =
              Math.min(
                  LONGEST_STEP,
                  step * (easy ? 1.6 : cosine > 0.975 && error < COARSEST / 2 ? 1.1 : 0.8));
          return next;
        }
      }
    }
    step /= 2;
    return Optional.empty();
  }

  /**
   * Where a cycle all but stands still, as along a canard, the usual error hides the direction of
   * the flow. So the mesh is made finer as the trivial multiplier starts to drift, and only then.
   */
  private Station sharpened(Station station) {
    Grid grid = station.cycle().grid();
    double drift = station.floquet().drift();
    boolean fine =
        grid.fine ? drift > STEADY : drift > DRIFTING && grid.intervals < Meshes.MOST / 4;
    if (fine == grid.fine || !rules.needsMultipliers()) {
      return station;
    }
    var cycle = new Cycle(grid.withFine(fine), station.cycle().values());
    return rules
        .corrector()
        .refit(new Solved(cycle, station.tangent(), 0))
        .map(Station::of)
        .orElse(station);
  }

  private Optional<End> arrive(Segment segment) {
    segments.add(segment);
    Station next = segment.to();
    Optional<Station> edge = edge(segment);
    if (edge.isPresent()) {
      stations.add(edge.get());
      return Optional.of(End.LEFT_RANGE);
    }
    Station first = stations.getFirst();
    if (stations.size() > 4 && segment.passesThrough(first.signature(), rules.entries(first))) {
      stations.add(segment.nearest(first.signature(), rules.entries(first)));
      return Optional.of(End.CLOSED);
    }
    stations.add(next);
    Optional<End> ending = rules.ending(stations);
    if (ending.isPresent()) {
      return ending;
    }
    Cycle cycle = next.cycle();
    for (int at = 0; at < cycle.grid().periodAt; at++) {
      int coordinate = at % cycle.chart().size;
      double value = cycle.values()[at];
      // Only a value beyond its scale can be far, which spares most exponentials.
      if ((cycle.chart().isLogarithmic(coordinate) ? value : Math.abs(value)) > 0
          && cycle
              .scope()
              .isFar(cycle.chart().states[coordinate], cycle.chart().share(coordinate, value))) {
        return Optional.of(End.LEFT_WINDOW);
      }
    }
    if (cycle.logPeriod() > first.cycle().logPeriod() + LONGEST_LOG_PERIOD) {
      return Optional.of(rules.explain(stations, End.ENDLESS_PERIOD));
    }
    return new Meshes(cycle).isOverfull() ? Optional.of(End.TOO_FINE) : Optional.empty();
  }

  /** Returns the station at which a segment leaves the varied parameters' ranges, if it does. */
  private static Optional<Station> edge(Segment segment) {
    Station end = segment.to();
    for (int k = 0; k < end.cycle().shares().length; k++) {
      int varied = k;
      double share = end.cycle().shares()[k];
      double bound = Math.clamp(share, 0, end.cycle().scope().varied.get(k).extent());
      if (Math.abs(share - bound) > 1e-10) {
        boolean inside = (segment.from().cycle().shares()[k] - bound) * (share - bound) < 0;
        var part = new Segment(segment.corrector(), segment.from(), end);
        end =
            inside
                ? part.zero(each -> each.cycle().shares()[varied] - bound, 1e-10).station()
                : segment.from();
        double[] values = end.cycle().values().clone();
        values[end.cycle().grid().periodAt + 1 + k] = bound;
        end =
            new Station(
                new Cycle(end.cycle().grid(), values),
                end.tangent(),
                end.floquet(),
                end.signature());
      }
    }
    return end.equals(segment.to()) ? Optional.empty() : Optional.of(end);
  }
}
