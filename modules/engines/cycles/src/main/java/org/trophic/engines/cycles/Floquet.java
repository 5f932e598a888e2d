package org.trophic.engines.cycles;

import static org.trophic.engines.cycles.CollocationScheme.GAUSS;
import static org.trophic.engines.cycles.CollocationScheme.NODES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Stability;
import org.trophic.numerics.Vectors;

/**
 * The Floquet multipliers of a cycle, without the trivial one.
 *
 * <p>Method: where a single multiplier is unknown, as in the plane, Liouville's formula gives it as
 * an integral, however stiff the cycle is. The same holds for each absent population. Otherwise the
 * direction of the flow is projected out of each interval's transfer matrix, so that a multiplier
 * near 1 is never confused with the trivial one, and the growth in that direction serves as a
 * check.
 *
 * @param inner the multipliers of displacements among the states that have coordinates
 * @param invasions for each absent population, the logarithm of its growth in one period
 * @param drift how far the trivial multiplier is from 1; infinite if the others are unresolved
 */
@SuppressWarnings("ArrayRecordComponent")
record Floquet(List<Multiplier> inner, double[] invasions, double drift) {
  private static final double MOST_DRIFT = 1e-4;

  /** A multiplier counts as on the unit circle if the logarithm of its modulus is this small. */
  private static final double NOISE = 1e-9;

  /** An upper bound on the error of a reliable multiplier near the unit circle. */
  static final double ERROR = 1e-5;

  static Floquet of(DiscretisedCycle cycle) {
    CycleCoordinates coordinates = cycle.coordinates();
    double[] integrals = integrals(cycle);
    double volume = integrals[coordinates.absent.length];
    double[] invasions = Arrays.copyOf(integrals, coordinates.absent.length);
    int count = coordinates.problem.forced ? coordinates.size : coordinates.size - 1;
    if (count <= 1) {
      List<Multiplier> inner = count == 1 ? List.of(new Multiplier(volume, 0)) : List.of();
      return new Floquet(inner, invasions, Double.isFinite(volume) ? 0 : Double.POSITIVE_INFINITY);
    }
    var transfers = new TransferMatrices(cycle);
    List<List<double[][]>> pieces =
        IntStream.range(0, cycle.grid().intervals).mapToObj(transfers::across).toList();
    var factors = new ArrayList<double[][]>();
    double drift = 0;
    if (coordinates.problem.forced) {
      pieces.forEach(factors::addAll);
    } else {
      drift = projectOutFlow(pieces, j -> rateAt(cycle, j), 1, factors);
      // Stiffness magnifies the cycle's error in the rates, but less in the cycle's own derivative.
      // What error is left lies in directions that decay at once, and so does little harm.
      if (drift > MOST_DRIFT / 100 && transfers.isStiff()) {
        var others = new ArrayList<double[][]>();
        double otherDrift =
            projectOutFlow(
                pieces,
                j -> cycle.grid().combined(cycle.values(), j, GAUSS.derivatives[0]),
                0.01,
                others);
        factors = otherDrift < drift ? others : factors;
        drift = Math.min(drift, otherDrift);
      }
    }
    var inner = new ArrayList<>(ProductSpectrum.of(factors));
    inner.sort(Comparator.comparingDouble(each -> -each.growth()));
    if (inner.getLast().isReal() && (transfers.isStiff() || inner.getLast().growth() < -12)) {
      fixLeast(inner, volume);
    }
    boolean sound =
        transfers.isResolved() && inner.stream().allMatch(each -> each.growth() < Double.MAX_VALUE);
    return new Floquet(inner, invasions, sound ? drift : Double.POSITIVE_INFINITY);
  }

  boolean isTrusted() {
    return drift <= MOST_DRIFT;
  }

  /** Returns the inner multipliers and those of the absent populations, largest first. */
  List<Multiplier> all() {
    var all = new ArrayList<>(inner);
    Arrays.stream(invasions).forEach(growth -> all.add(new Multiplier(growth, 0)));
    all.sort(Comparator.comparingDouble(each -> -each.growth()));
    return all;
  }

  /** Returns the number of inner multipliers outside the unit circle. */
  int growing() {
    return (int) inner.stream().filter(each -> each.growth() > 0).count();
  }

  Stability stability() {
    List<Multiplier> all = all();
    if (!isTrusted()) {
      return Stability.UNDEFINED;
    }
    if (all.stream().anyMatch(each -> Math.abs(each.growth()) <= NOISE)) {
      return Stability.NON_HYPERBOLIC;
    }
    return all.getFirst().growth() < 0
        ? Stability.STABLE
        : all.getLast().growth() > 0 ? Stability.UNSTABLE : Stability.SADDLE;
  }

  /** Returns the integrals of each absent population's growth rate, and last of the divergence. */
  private static double[] integrals(DiscretisedCycle cycle) {
    CollocationLayout grid = cycle.grid();
    CycleCoordinates coordinates = grid.coordinates;
    coordinates.use(cycle.parameters());
    PhaseTimes phaseTimes = cycle.phaseTimes();
    var integrals = new double[coordinates.absent.length + 1];
    for (int j = 0; j < grid.intervals; j++) {
      for (int node = 1; node < NODES; node++) {
        double time = phaseTimes.time(j, GAUSS.nodes[node]);
        double weight = GAUSS.weights[node] * phaseTimes.duration(j);
        coordinates.evaluate(cycle.values(), grid.offset(j, node), time);
        for (int i = 0; i < coordinates.size; i++) {
          integrals[coordinates.absent.length] += weight * coordinates.derivative(i, i);
        }
        if (coordinates.absent.length > 0) {
          double[] rates = coordinates.invasionRates(cycle.values(), grid.offset(j, node), time);
          for (int i = 0; i < rates.length; i++) {
            integrals[i] += weight * rates[i];
          }
        }
      }
    }
    return integrals;
  }

  /**
   * Recomputes the smallest multiplier by Liouville's formula, where rounding or stiffness has
   * spoilt it.
   */
  private static void fixLeast(List<Multiplier> inner, double volume) {
    inner.removeLast();
    var others = new Multiplier(0, 0);
    for (Multiplier each : inner) {
      others = others.times(each.isReal() ? each : new Multiplier(each.growth(), 0));
    }
    inner.add(new Multiplier(volume - others.growth(), others.angle()));
  }

  /**
   * Adds to the factors each interval's transfer matrix transverse to the flow. Returns the drift:
   * the growth along the flow, or the deviation from its direction times a strictness factor.
   */
  private static double projectOutFlow(
      List<List<double[][]>> pieces,
      IntFunction<double[]> flow,
      double strictness,
      List<double[][]> factors) {
    double[][] frame = frameAlong(flow.apply(0));
    int size = frame.length;
    double trivial = 0;
    double misalignment = 0;
    for (int j = 0; j < pieces.size(); j++) {
      // Within the interval the frame is carried along, and kept orthonormal with the flow first.
      for (double[][] transfer : pieces.get(j)) {
        double[][] image = Matrices.times(transfer, frame);
        frame = ProductSpectrum.triangulate(image);
        trivial += StrictMath.log(Math.abs(image[0][0]));
        factors.add(withoutFirst(image));
      }
      double[][] next = frameAlong(flow.apply((j + 1) % pieces.size()));
      double[][] turn = Matrices.times(Matrices.transposed(next), frame);
      misalignment = Math.max(misalignment, Vectors.norm(Arrays.copyOfRange(turn[0], 1, size)));
      factors.add(Matrices.times(withoutFirst(turn), factors.removeLast()));
      frame = next;
    }
    return Math.max(Math.abs(trivial), strictness * misalignment);
  }

  private static double[] rateAt(DiscretisedCycle cycle, int interval) {
    cycle.coordinates().evaluate(cycle.values(), cycle.grid().offset(interval, 0), 0);
    return cycle.coordinates().rates();
  }

  /** Returns orthonormal columns, the first of which lies along the flow. */
  private static double[][] frameAlong(double[] flow) {
    double[] direction = Vectors.normalized(flow);
    var column = new double[flow.length][flow.length];
    for (int i = 0; i < flow.length; i++) {
      column[i][0] = direction[i];
    }
    return ProductSpectrum.triangulate(column);
  }

  private static double[][] withoutFirst(double[][] matrix) {
    var rest = new double[matrix.length - 1][];
    Arrays.setAll(rest, i -> Arrays.copyOfRange(matrix[i + 1], 1, matrix.length));
    return rest;
  }
}
