package org.trophic.analyzers.proofs.check;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.trophic.algebra.Ratio;
import org.trophic.analyzers.proofs.check.RationalBox.Side;

/**
 * A box that holds an equilibrium of a flow, by the theorem of Poincaré and Miranda: each of some
 * combinations of the rates per head has opposite signs on one pair of opposite faces.
 *
 * @param box its side is the number zero for each absent species, and else positive
 * @param combinations a row for each state, with a weight for each rate. Those of absent species
 *     are unused
 */
public record Root(RationalBox box, List<List<BigFraction>> combinations) {
  /** Tells whether a species is present. */
  public boolean has(int state) {
    return !box.sides().get(state).equals(Side.point(BigFraction.ZERO));
  }

  /** Tells whether all species are present. */
  public boolean isInterior() {
    return IntStream.range(0, box.sides().size()).allMatch(this::has);
  }

  private boolean exists(Checker checker) {
    RationalModel model = checker.model;
    List<Ratio> rates = model.perCapita();
    for (int i = 0; i < model.size(); i++) {
      Side side = box.sides().get(i);
      if (has(i)) {
        BigFraction high = side.high().orElse(BigFraction.ZERO);
        Ratio combined =
            model.sum(
                combinations.get(i), j -> has(j) ? rates.get(j) : model.constant(BigFraction.ZERO));
        if (side.low().getNumerator().signum() <= 0
            || high.compareTo(side.low()) <= 0
            || !side.holdsLow()
            || !checker.signs.isPositive(combined.negated(), box.with(i, Side.point(side.low())))
            || !checker.signs.isPositive(combined, box.with(i, Side.point(high)))) {
          return false;
        }
      }
    }
    return model.isFlow();
  }

  /**
   * Tells whether some positive orbit converges to an equilibrium in the box. On the boundary, its
   * stable manifold holds positive states if each absent species declines there.
   */
  boolean isALimit(Checker checker) {
    int size = checker.model.size();
    return box.sides().size() == size
        && combinations.size() == size
        && combinations.stream().allMatch(row -> row.size() == size)
        && (isInterior() || checker.isKolmogorovFlow())
        && exists(checker)
        && IntStream.range(0, box.sides().size())
            .allMatch(i ->
                has(i)
                    || checker.signs.isPositive(checker.model.perCapita().get(i).negated(), box));
  }

  boolean isApartFrom(Root other) {
    return IntStream.range(0, box.sides().size())
        .anyMatch(i -> isBelow(other, i) || other.isBelow(this, i));
  }

  private boolean isBelow(Root other, int state) {
    return box.sides().get(state).high().orElseThrow().compareTo(other.box.sides().get(state).low())
        < 0;
  }
}
