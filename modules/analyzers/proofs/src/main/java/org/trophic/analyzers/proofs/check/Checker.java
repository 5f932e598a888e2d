package org.trophic.analyzers.proofs.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trophic.algebra.Ratio;

/** Accepts or rejects certificates for one model. */
public final class Checker {
  final RationalModel model;
  final Signs signs;
  private final Map<Certificate, Boolean> checked = new HashMap<>();

  /** Prepares to check, with at most so many boxes for all certificates together. */
  public Checker(RationalModel model, long boxes) {
    this.model = model;
    signs = new Signs(model, boxes);
  }

  /** Tells whether a certificate proves its conclusions. One that exceeds the budget does not. */
  public boolean accepts(Certificate certificate) {
    Boolean known = checked.get(certificate);
    if (known == null) {
      known =
          model
              .ring()
              .budget()
              .attempt(() -> isDefined() && certificate.isValid(this))
              .orElse(false);
      checked.put(certificate, known);
    }
    return known;
  }

  /** Tells whether a certificate is accepted, and shows a statement to be true. */
  boolean proves(Certificate certificate, About about) {
    return accepts(certificate) && certificate.conclusions().getOrDefault(about, false);
  }

  /** Tells whether the budget of boxes is used up. */
  public boolean isSpent() {
    return signs.isSpent();
  }

  /** Tells whether nothing that the model divides by is zero at a positive state. */
  public boolean isDefined() {
    RationalBox orthant = RationalBox.orthant(model.size(), false);
    return model.divisors().stream()
        .allMatch(divisor ->
            signs.isPositive(divisor, orthant) || signs.isPositive(divisor.negated(), orthant));
  }

  /** Tells whether functions have no pole at any state that is positive or zero. */
  boolean areSmooth(List<Ratio> functions) {
    RationalBox orthant = RationalBox.orthant(model.size(), true);
    return functions.stream()
        .allMatch(function -> signs.isPositive(Ratio.of(function.below()), orthant));
  }

  /** Tells whether each rate is its state times a function that is smooth up to the boundary. */
  public boolean isKolmogorovFlow() {
    return model.isFlow() && areSmooth(model.perCapita());
  }

  boolean isPlanarFlow() {
    return model.isFlow() && model.size() == 2;
  }
}
