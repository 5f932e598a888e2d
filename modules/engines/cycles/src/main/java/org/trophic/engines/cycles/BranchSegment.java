package org.trophic.engines.cycles;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.trophic.numerics.Vectors;

/** The part of a branch between two neighbouring cycles. */
record BranchSegment(CycleCorrector corrector, BranchCycle from, BranchCycle to) {
  private static final int MOST_PROBES = 70;

  /** Two signatures that are this close belong to the same cycle. */
  private static final double SAME = 1e-7;

  /**
   * A zero of a test.
   *
   * @param place how far along the segment it lies
   * @param uncertainty how far the varied parameters may be from it, as fractions of their ranges
   */
  record Zero(BranchCycle branchCycle, double place, double uncertainty) {}

  /** Returns the cycle at a fraction of the way, corrected from the cubic through both ends. */
  Optional<BranchCycle> at(double place) {
    CollocationLayout grid = (place < 0.5 ? from : to).cycle().grid();
    DiscretisedCycle start = new DiscretisedCycle(grid, carried(from, from.cycle().values(), grid));
    double[] chord = Vectors.minus(carried(to, to.cycle().values(), grid), start.values());
    double length = Math.sqrt(CycleCorrector.dot(start.metric(), chord, chord));
    double bulge = place * (1 - place);
    DiscretisedCycle guess =
        start
            .plus(place * place * (3 - 2 * place), chord)
            .plus(length * bulge * (1 - place), carried(from, from.tangent(), grid))
            .plus(-length * bulge * place, carried(to, to.tangent(), grid));
    return corrector.correct(guess, chord).map(BranchCycle::of);
  }

  /**
   * Finds the zero of a test that changes sign, by the Illinois method, and by bisection wherever
   * that is slow. Near a branch point the equations are singular, so there the last bracket's ends
   * are interpolated.
   */
  Zero zero(ToDoubleFunction<BranchCycle> test, double tolerance) {
    BranchCycle[] ends = {from, to};
    double[] places = {0, 1};
    double[] values = {test.applyAsDouble(from), test.applyAsDouble(to)};
    double[] weights = values.clone();
    int last = -1;
    int repeats = 0;
    for (int probe = 0; probe < MOST_PROBES; probe++) {
      double width = places[1] - places[0];
      if (width < 1e-13 || !(Math.min(Math.abs(values[0]), Math.abs(values[1])) > tolerance)) {
        break;
      }
      double place =
          places[0] + width * (repeats >= 2 ? 0.5 : weights[0] / (weights[0] - weights[1]));
      Optional<BranchCycle> found = at(place);
      for (double retreat = 1e-4; found.isEmpty() && retreat < 1; retreat *= 20) {
        place += retreat * (places[0] + width / 2 - place + width / 16);
        found = at(place);
        probe += 5;
      }
      double value = found.map(test::applyAsDouble).orElse(Double.NaN);
      if (Double.isNaN(value)) {
        break;
      }
      int side = (value > 0) == (values[0] > 0) ? 0 : 1;
      repeats = side == last ? repeats + 1 : 0;
      weights[1 - side] /= side == last ? 2 : 1;
      last = side;
      ends[side] = found.orElseThrow();
      places[side] = place;
      values[side] = value;
      weights[side] = value;
    }
    double fraction = values[0] / (values[0] - values[1]);
    int nearer = fraction < 0.5 ? 0 : 1;
    double[] gap = Vectors.minus(ends[1].cycle().fractions(), ends[0].cycle().fractions());
    double uncertainty = Math.min(fraction, 1 - fraction) * Vectors.largest(gap);
    double place = places[0] + fraction * (places[1] - places[0]);
    boolean hit = !(Math.abs(values[nearer]) > tolerance);
    return new Zero(hit ? ends[nearer] : blend(ends[0], ends[1], fraction), place, uncertainty);
  }

  /**
   * Returns the cycle at a zero, with the tangent that the segment's ends imply. At a branch point
   * the equations do not determine the tangent, and rounding mixes the other branch's into it.
   */
  BranchCycle alongThis(Zero zero) {
    BranchCycle branchCycle = zero.branchCycle;
    CollocationLayout grid = branchCycle.cycle().grid();
    double[] tangent =
        Vectors.plus(
            Vectors.times(1 - zero.place, carried(from, from.tangent(), grid)),
            zero.place,
            carried(to, to.tangent(), grid));
    return new BranchCycle(
        branchCycle.cycle(),
        CycleCorrector.unit(branchCycle.cycle().metric(), tangent),
        branchCycle.floquet(),
        branchCycle.signature());
  }

  /** Tells whether a cycle lies on this segment, by the first entries of its signature. */
  boolean passesThrough(double[] signature, int entries) {
    double[] chord = offset(to, from.signature(), entries);
    double length = Vectors.norm(chord);
    double[] start = offset(from, signature, entries);
    double[] end = offset(to, signature, entries);
    double same =
        from.cycle().problem().switchingTimes.hasKinks ? 0.02 * length : SAME + 1e-4 * length;
    if (Math.min(Vectors.norm(start), Vectors.norm(end)) < same) {
      return true;
    }
    boolean between = Vectors.dot(start, chord) < 0 && Vectors.dot(end, chord) > 0;
    if (!between || Vectors.norm(start) + Vectors.norm(end) > 1.3 * length) {
      return false;
    }
    return Vectors.norm(offset(nearest(signature, entries), signature, entries)) < same;
  }

  /** Returns the cycle of this segment that is nearest to a signature. */
  BranchCycle nearest(double[] signature, int entries) {
    double[] along = Vectors.normalized(offset(to, from.signature(), entries));
    return zero(each -> Vectors.dot(offset(each, signature, entries), along), SAME / 10)
        .branchCycle;
  }

  private static double[] offset(BranchCycle branchCycle, double[] signature, int entries) {
    return Vectors.minus(
        Arrays.copyOf(branchCycle.signature(), entries), Arrays.copyOf(signature, entries));
  }

  private static BranchCycle blend(BranchCycle a, BranchCycle b, double fraction) {
    CollocationLayout grid = a.cycle().grid();
    DiscretisedCycle cycle =
        a.cycle()
            .plus(
                fraction, Vectors.minus(carried(b, b.cycle().values(), grid), a.cycle().values()));
    return BranchCycle.of(new CycleCorrector.Solved(cycle, a.tangent(), 0));
  }

  private static double[] carried(
      BranchCycle branchCycle, double[] values, CollocationLayout grid) {
    CollocationLayout own = branchCycle.cycle().grid();
    return own.equals(grid) ? values : own.carry(values, grid);
  }
}
