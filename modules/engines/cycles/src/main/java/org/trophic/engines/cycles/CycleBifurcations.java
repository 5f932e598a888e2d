package org.trophic.engines.cycles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.trophic.continuation.diagram.BifurcationType;
import org.trophic.numerics.Vectors;

/**
 * Finds the bifurcations on a branch along one parameter.
 *
 * <p>Only multipliers decide that there is one. A turning point of the branch does not: along a
 * canard or towards a homoclinic orbit the parameter is constant to within rounding, and turns at
 * random.
 */
final class CycleBifurcations {
  /** A criterion this small at both ends of a segment is zero all along it. */
  private static final double NOISE = 1e-8;

  /** A parameter that moves more slowly than this along the branch may be at a turning point. */
  private static final double STILL = 1e-6;

  private static final int MOST_SPLITS = 12;

  /**
   * A bifurcation, and the criterion that it meets.
   *
   * @param isTip whether the branch turns at a branch point, as the outer branch of a pitchfork
   *     does
   */
  record Event(
      BifurcationType type,
      MultiplierCriterion criterion,
      BranchCycle branchCycle,
      boolean approximate,
      boolean isTip) {}

  private record Placed(Event event, double place) {}

  private CycleBifurcations() {}

  /** Returns the bifurcations in order, and inserts their cycles into the branch. */
  static List<Event> scan(List<BranchCycle> branchCycles) {
    for (MultiplierCriterion criterion :
        MultiplierCriterion.of(branchCycles.getFirst().floquet())) {
      probeDips(branchCycles, criterion);
    }
    splitCrowded(branchCycles);
    var events = new ArrayList<Event>();
    // Where a branch is born a multiplier is 1, and numerical error decides on which side of 1 it
    // falls.
    double error =
        branchCycles.getFirst().floquet().inner().size() > 1
                || branchCycles.getFirst().cycle().problem().switchingTimes.hasKinks
            ? Floquet.ERROR
            : NOISE;
    Predicate<BranchCycle> newborn =
        branchCycle -> MultiplierCriterion.isNeutral(branchCycle.floquet(), error);
    long head = branchCycles.stream().takeWhile(newborn).count();
    long tail = branchCycles.reversed().stream().takeWhile(newborn).count();
    for (int k = 0; k + 1 < branchCycles.size(); k++) {
      boolean grown = k >= head && k + 1 < branchCycles.size() - tail;
      for (Placed placed : within(segment(branchCycles, k), grown)) {
        events.add(placed.event);
        branchCycles.add(++k, placed.event.branchCycle);
      }
    }
    return events;
  }

  private static BranchSegment segment(List<BranchCycle> branchCycles, int first) {
    return new BranchSegment(
        CycleCorrector.ALONG_ONE, branchCycles.get(first), branchCycles.get(first + 1));
  }

  /**
   * Tells whether a segment can be searched: its multipliers are reliable, and the budget is not
   * spent.
   */
  private static boolean isSearchable(BranchSegment segment) {
    return !segment.from().cycle().problem().effort.isOverdrawn()
        && segment.from().floquet().isTrusted()
        && segment.to().floquet().isTrusted();
  }

  private static boolean crosses(BranchSegment segment, MultiplierCriterion criterion) {
    double before = criterion.at(segment.from());
    double after = criterion.at(segment.to());
    return (before > 0) != (after > 0) && Math.abs(after - before) > NOISE;
  }

  /**
   * Two zeros within one step leave a dip but no change of sign, so the bottom of each dip is
   * examined.
   */
  private static void probeDips(List<BranchCycle> branchCycles, MultiplierCriterion criterion) {
    int probes = 0;
    for (int k = 1; k + 1 < branchCycles.size(); k++) {
      double middle = criterion.at(branchCycles.get(k));
      double left = criterion.at(branchCycles.get(k - 1)) / middle - 1;
      double right = criterion.at(branchCycles.get(k + 1)) / middle - 1;
      double back = distance(branchCycles.get(k - 1), branchCycles.get(k));
      double ahead = distance(branchCycles.get(k), branchCycles.get(k + 1));
      double bend = (left / back + right / ahead) / (back + ahead);
      double vertex = (ahead - right / ahead / bend) / 2;
      boolean deep =
          left > 0 && right > 0 && (bend * vertex * vertex > 0.2 || Math.max(left, right) > 1);
      BranchSegment segment = segment(branchCycles, vertex < 0 ? k - 1 : k);
      if (!deep
          || Math.abs(middle) < 100 * NOISE
          || !isSearchable(segment)
          || probes >= 2 * MOST_SPLITS) {
        probes = Math.max(0, probes - 1);
        continue;
      }
      // A vertex near the middle point adds no information, so the longer side is shortened.
      if (Math.abs(vertex) < 0.05 * Math.max(back, ahead)) {
        vertex = back > ahead ? -0.2 * back : 0.2 * ahead;
        segment = segment(branchCycles, vertex < 0 ? k - 1 : k);
      }
      Optional<BranchCycle> bottom = segment.at(vertex < 0 ? 1 + vertex / back : vertex / ahead);
      if (bottom.isPresent()) {
        branchCycles.add(vertex < 0 ? k : k + 1, bottom.get());
        probes += 2;
        k--;
      }
    }
  }

  /**
   * Halves the segments in which more multipliers cross the circle than the criteria account for.
   */
  private static void splitCrowded(List<BranchCycle> branchCycles) {
    int splits = 0;
    for (int k = 0; k + 1 < branchCycles.size(); k++) {
      BranchSegment segment = segment(branchCycles, k);
      int crossings =
          Math.abs(segment.from().floquet().growing() - segment.to().floquet().growing());
      boolean crowded =
          crossings >= 2
              && isSearchable(segment)
              && !crosses(segment, MultiplierCriterion.TORUS)
              && !crosses(segment, MultiplierCriterion.FOLD)
              && !MultiplierCriterion.isNeutral(segment.from().floquet(), NOISE);
      Optional<BranchCycle> middle =
          crowded && splits < MOST_SPLITS ? segment.at(0.5) : Optional.empty();
      if (middle.isPresent()) {
        branchCycles.add(k-- + 1, middle.get());
        splits++;
      }
    }
  }

  private static List<Placed> within(BranchSegment segment, boolean grown) {
    var found = new ArrayList<Placed>();
    if (!isSearchable(segment)) {
      return found;
    }
    double before = segment.from().speed(0);
    double after = segment.to().speed(0);
    boolean moving = Math.min(Math.abs(before), Math.abs(after)) > STILL;
    for (MultiplierCriterion criterion : MultiplierCriterion.of(segment.from().floquet())) {
      if (criterion.equals(MultiplierCriterion.FOLD) && !grown) {
        continue;
      }
      if (crosses(segment, criterion)) {
        boolean passing =
            criterion.equals(MultiplierCriterion.FOLD) && moving && before * after > 0;
        double size =
            Math.min(1, Math.abs(criterion.at(segment.from()) - criterion.at(segment.to())));
        BranchSegment.Zero zero = segment.zero(criterion::at, 1e-9 * size);
        if (!criterion.equals(MultiplierCriterion.TORUS)
            || MultiplierCriterion.turning(zero.branchCycle().floquet()).isPresent()) {
          BifurcationType type = passing ? BifurcationType.CYCLE_BRANCH_POINT : criterion.type();
          found.add(
              new Placed(
                  new Event(
                      type,
                      criterion,
                      passing ? segment.alongThis(zero) : zero.branchCycle(),
                      zero.uncertainty() > 1e-5,
                      false),
                  zero.place()));
        }
      } else if (criterion.equals(MultiplierCriterion.FOLD) && moving && before * after < 0) {
        // At the tip of a pitchfork's outer branch the multiplier only touches 1.
        BranchSegment.Zero zero =
            segment.zero(branchCycle -> branchCycle.speed(0), 1e-5 * Math.abs(before - after));
        if (MultiplierCriterion.isNeutral(zero.branchCycle().floquet(), 1e-5)) {
          found.add(
              new Placed(
                  new Event(
                      BifurcationType.CYCLE_BRANCH_POINT,
                      criterion,
                      segment.alongThis(zero),
                      false,
                      true),
                  zero.place()));
        }
      }
    }
    found.sort(Comparator.comparingDouble(Placed::place));
    return found;
  }

  private static double distance(BranchCycle a, BranchCycle b) {
    return Vectors.norm(Vectors.minus(a.signature(), b.signature()));
  }
}
