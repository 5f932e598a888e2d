package org.trophic.analyzers.proofs.check;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.trophic.algebra.Ratio;

/**
 * A bounded flow is permanent if a product of positive powers of the states grows, on average,
 * along every orbit on the boundary (Hutson 1984). On an axis the orbits end at equilibria. On a
 * larger face the rate per head of each species that stays averages to zero, so any multiple of it
 * may be added (Garay and Hofbauer 2003).
 *
 * @param residents for each face with several states, given as bits, the multiples of their rates
 */
public record AverageLyapunov(
    WeightedSums bounded, List<BigFraction> powers, Map<Integer, List<BigFraction>> residents)
    implements Certificate {
  @Override
  public Map<About, Boolean> conclusions() {
    return Map.of(About.PERMANENT, true);
  }

  @Override
  public boolean isValid(Checker checker) {
    return checker.isKolmogorovFlow()
        && checker.proves(bounded, About.BOUNDED)
        && powers.size() == checker.model.size()
        && powers.stream().allMatch(power -> power.getNumerator().signum() > 0)
        && IntStream.range(0, (1 << powers.size()) - 1).allMatch(face -> growsOn(checker, face));
  }

  private boolean growsOn(Checker checker, int present) {
    RationalModel model = checker.model;
    List<Ratio> rates = model.perCapita();
    Ratio growth = model.sum(powers, rates::get);
    RationalBox face = bounded.bounds().withBoundary(true).face(present);
    if (Integer.bitCount(present) == 1) {
      var cases = Signs.anyNonZero(List.of(rates.get(Integer.numberOfTrailingZeros(present))));
      cases.add(Signs.positive(growth));
      return checker.signs.cover(face, cases);
    }
    Ratio added =
        model.sum(
            residents.getOrDefault(present, List.of()),
            i -> (present >> i & 1) == 1 ? rates.get(i) : growth.constant(0));
    return checker.signs.isPositive(growth.plus(added), face);
  }
}
