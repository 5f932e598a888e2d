package org.trophic.analyzers.proofs.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.trophic.analyzers.proofs.check.Certificate;
import org.trophic.analyzers.proofs.check.Checker;
import org.trophic.analyzers.proofs.check.RationalBox;
import org.trophic.analyzers.proofs.check.RationalModel;
import org.trophic.analyzers.proofs.check.WeightedSums;
import org.trophic.analyzers.proofs.check.WeightedSums.Sum;
import org.trophic.equilibria.ModelScales;
import org.trophic.numerics.Vectors;

/** Finds weighted sums that bound a flow, one after another, each for at least one more state. */
final class SumSearch {
  private static final int SAMPLES = 1500;
  private static final int TRIES = 10;

  /**
   * A sum, and the logarithm of the bound that it gives its new states, relative to their scales.
   */
  private record Candidate(Sum sum, double looseness) {}

  private final RationalModel model;
  private final Checker checker;
  private final ModelScales scales;
  private final int size;

  SumSearch(RationalModel model, Checker checker, ModelScales scales) {
    this.model = model;
    this.checker = checker;
    this.scales = scales;
    size = model.size();
  }

  Optional<WeightedSums> find(Certificate positivity) {
    List<Sum> sums = List.of();
    RationalBox region = RationalBox.orthant(size, false);
    while (region.sides().stream().anyMatch(side -> side.high().isEmpty())) {
      List<Sum> earlier = sums;
      Optional<WeightedSums> longer =
          candidates(earlier, region).stream()
              .map(sum ->
                  new WeightedSums(
                      positivity, Stream.concat(earlier.stream(), Stream.of(sum)).toList()))
              .filter(checker::accepts)
              .findFirst();
      if (longer.isEmpty()) {
        return Optional.empty();
      }
      sums = longer.get().sums();
      region = longer.get().bounds();
    }
    return Optional.of(new WeightedSums(positivity, sums));
  }

  /**
   * Tries single states first, then one more state added to another or to an earlier sum, then
   * totals.
   */
  private List<Sum> candidates(List<Sum> earlier, RationalBox region) {
    var bases = new ArrayList<double[]>();
    earlier.forEach(
        sum -> bases.add(sum.weights().stream().mapToDouble(BigFraction::doubleValue).toArray()));
    for (int states = 1; states < 1 << size; states++) {
      int chosen = states;
      if (size <= 4 || Integer.bitCount(states) == 1 || Integer.bitCount(states) == size - 1) {
        bases.add(IntStream.range(0, size).mapToDouble(i -> chosen >> i & 1).toArray());
      }
    }
    List<double[]> states = Sampled.states(region, scales.states(), SAMPLES);
    List<double[]> rates = states.stream().map(Sampled.all(model.rates(), size)).toList();
    var single = new ArrayList<Candidate>();
    var mixed = new ArrayList<Candidate>();
    for (int added = 0; added < size; added++) {
      if (region.sides().get(added).high().isEmpty()) {
        var alone = new double[size];
        alone[added] = 1;
        best(alone, region, states, rates).ifPresent(single::add);
        for (double[] base : bases) {
          double usual = Vectors.dot(base, scales.states()) / scales.states()[added];
          for (double weight :
              base[added] == 0
                  ? RoundedNumbers.between(1e-4 * usual, 1e3 * usual)
                  : new double[0]) {
            double[] weights = base.clone();
            weights[added] = weight;
            best(weights, region, states, rates).ifPresent(mixed::add);
          }
        }
      }
    }
    return Stream.of(single, mixed)
        .flatMap(kind ->
            kind.stream()
                .sorted(Comparator.comparingDouble(Candidate::looseness))
                .map(Candidate::sum)
                .distinct()
                .limit(TRIES))
        .flatMap(
            sum -> Stream.of(sum, new Sum(sum.weights(), sum.decay(), sum.supply().multiply(2))))
        .toList();
  }

  /**
   * Returns the decay that gives the least bound on the samples, unless the sum seems to grow
   * without end.
   */
  private Optional<Candidate> best(
      double[] weights, RationalBox region, List<double[]> states, List<double[]> rates) {
    double[] totals = states.stream().mapToDouble(state -> Vectors.dot(weights, state)).toArray();
    double[] changes = rates.stream().mapToDouble(rate -> Vectors.dot(weights, rate)).toArray();
    double usual = Vectors.dot(weights, scales.states());
    Optional<Candidate> best = Optional.empty();
    for (double decay : RoundedNumbers.between(1e-4 * scales.rate(), 30 * scales.rate())) {
      double supply = 1e-3 * usual * decay;
      double far = Double.NEGATIVE_INFINITY;
      for (int k = 0; k < totals.length; k++) {
        double needed = changes[k] + decay * totals[k];
        supply = Math.max(supply, needed);
        far = totals[k] > 1e5 * usual ? Math.max(far, needed) : far;
      }
      double bound = supply / decay;
      double looseness =
          IntStream.range(0, size)
              .filter(i -> weights[i] > 0 && region.sides().get(i).high().isEmpty())
              .mapToDouble(i -> StrictMath.log(bound / weights[i] / scales.states()[i]))
              .max()
              .orElseThrow();
      if (far < supply && (best.isEmpty() || looseness < best.get().looseness)) {
        var sum =
            new Sum(
                RoundedNumbers.rounded(weights, 3),
                RoundedNumbers.rounded(decay, 1),
                RoundedNumbers.rounded(1.03 * supply, 3));
        best = Optional.of(new Candidate(sum, looseness));
      }
    }
    return best;
  }
}
