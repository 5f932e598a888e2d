package org.trophic.analyzers.proofs.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.trophic.analyzers.proofs.check.AverageLyapunov;
import org.trophic.analyzers.proofs.check.RationalBox;
import org.trophic.analyzers.proofs.check.RationalModel;
import org.trophic.analyzers.proofs.check.WeightedSums;
import org.trophic.equilibria.ModelScales;

/**
 * Finds the powers of an average Lyapunov function by linear programming, on samples of the
 * boundary.
 */
final class PowerSearch {
  private static final int MOST_STATES = 4;
  private static final int SAMPLES_PER_FACE = 24;
  private static final double LARGEST_MULTIPLE = 1000;

  private PowerSearch() {}

  /**
   * The unknowns are the powers, the multiples of the residents' rates on each face, and the
   * margin.
   */
  static Optional<AverageLyapunov> find(
      RationalModel model, WeightedSums bounded, FaceEquilibria roots, ModelScales scales) {
    int size = model.size();
    if (size > MOST_STATES) {
      return Optional.empty();
    }
    int[] faces =
        IntStream.range(0, (1 << size) - 1).filter(face -> Integer.bitCount(face) > 1).toArray();
    int margin = size * (faces.length + 1);
    UnaryOperator<double[]> rates = Sampled.all(model.perCapita(), size);
    var constraints = new ArrayList<LinearConstraint>();
    for (int present = 0; present < (1 << size) - 1; present++) {
      int offset = size * (Math.max(-1, Arrays.binarySearch(faces, present)) + 1);
      for (double[] state :
          offset == 0 ? roots.on(present) : samples(bounded.bounds(), present, scales)) {
        var row = new double[margin + 1];
        double[] here = rates.apply(state);
        for (int i = 0; i < size; i++) {
          row[i] = here[i] / scales.rate();
          row[offset + i] = offset == 0 || (present >> i & 1) == 1 ? row[i] : 0;
        }
        row[margin] = -1;
        constraints.add(new LinearConstraint(row, Relationship.GEQ, 0));
      }
    }
    for (int i = 0; i < margin; i++) {
      constraints.add(
          new LinearConstraint(unit(i, margin), Relationship.LEQ, i < size ? 1 : LARGEST_MULTIPLE));
      double[] floor = unit(i, margin);
      floor[margin] = i < size ? -1 : 0;
      constraints.add(
          new LinearConstraint(floor, Relationship.GEQ, i < size ? 0 : -LARGEST_MULTIPLE));
    }
    double[] best;
    try {
      best =
          new SimplexSolver(1e-10, 10, 1e-13)
              .optimize(
                  new MaxIter(5000),
                  new LinearObjectiveFunction(unit(margin, margin), 0),
                  new LinearConstraintSet(constraints),
                  GoalType.MAXIMIZE)
              .getPoint();
    } catch (MathIllegalStateException _) {
      return Optional.empty();
    }
    var residents = new HashMap<Integer, List<BigFraction>>();
    for (int k = 0; k < faces.length; k++) {
      residents.put(
          faces[k],
          RoundedNumbers.rounded(Arrays.copyOfRange(best, size * (k + 1), size * (k + 2)), 7));
    }
    List<BigFraction> powers =
        RoundedNumbers.rounded(Arrays.copyOf(best, size), faces.length == 0 ? 4 : 7);
    return best[margin] > 0
        ? Optional.of(new AverageLyapunov(bounded, powers, Map.copyOf(residents)))
        : Optional.empty();
  }

  private static double[] unit(int index, int last) {
    var row = new double[last + 1];
    row[index] = 1;
    return row;
  }

  /** Returns the corners of a face, which decide for linear rates, and some other points of it. */
  private static List<double[]> samples(RationalBox bounds, int present, ModelScales scales) {
    int size = bounds.sides().size();
    var samples =
        new ArrayList<>(Sampled.states(bounds.face(present), scales.states(), SAMPLES_PER_FACE));
    for (int corner = present; corner > 0; corner = (corner - 1) & present) {
      samples.add(
          bounds.face(corner).sides().stream()
              .mapToDouble(side -> side.high().orElseThrow().doubleValue())
              .toArray());
    }
    samples.add(new double[size]);
    return samples;
  }
}
