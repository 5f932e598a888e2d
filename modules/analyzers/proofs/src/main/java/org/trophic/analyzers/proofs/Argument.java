package org.trophic.analyzers.proofs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.trophic.analyzers.proofs.check.AverageLyapunov;
import org.trophic.analyzers.proofs.check.Certificate;
import org.trophic.analyzers.proofs.check.MapCertificates.Ceiling;
import org.trophic.analyzers.proofs.check.MapCertificates.Decline;
import org.trophic.analyzers.proofs.check.MapCertificates.GrowthWhenRare;
import org.trophic.analyzers.proofs.check.MapCertificates.NoTwoCycle;
import org.trophic.analyzers.proofs.check.MapCertificates.PeriodThree;
import org.trophic.analyzers.proofs.check.MapCertificates.Return;
import org.trophic.analyzers.proofs.check.NoCycles;
import org.trophic.analyzers.proofs.check.PlanarLimits;
import org.trophic.analyzers.proofs.check.Positivity;
import org.trophic.analyzers.proofs.check.RationalModel;
import org.trophic.analyzers.proofs.check.Volterra;
import org.trophic.analyzers.proofs.check.WeightedSums;
import org.trophic.analyzers.proofs.check.Witnesses;
import org.trophic.numerics.interval.Interval;

/**
 * An accepted certificate in words.
 *
 * @param method the name of the argument
 * @param steps the argument with its numbers, in whole sentences
 */
record Argument(String method, String steps) {
  /** Words a certificate, given the names of the states. */
  static Argument of(Certificate certificate, RationalModel model, List<String> names) {
    var text = new CertificateText(names);
    return switch (certificate) {
      case Positivity.Faces _ ->
          new Argument(
              "faces of the orthant",
              "The rates are smooth, and none is negative where its own state is zero.");
      case Positivity.LimitedLoss _ ->
          new Argument(
              "bounded losses",
              "No rate per head falls below a constant times -(1 + "
                  + String.join(" + ", names)
                  + ")^2.");
      case Positivity.NextValues _ ->
          new Argument(
              "signs of the next values", "Each next value is positive at each positive state.");
      case Positivity.Exit exit ->
          new Argument(
              "witness",
              "At "
                  + text.point(exit.point())
                  + " the "
                  + (model.isFlow() ? "rate" : "next value")
                  + " of "
                  + names.get(exit.state())
                  + " is negative.");
      case WeightedSums sums -> new Argument("weighted sums", text.sums(sums));
      case AverageLyapunov average ->
          new Argument(
              "average Lyapunov function",
              "Orbits are bounded, and "
                  + text.product(average.powers())
                  + " grows on average along each orbit on the boundary.");
      case Witnesses.Extinction lost ->
          new Argument(
              "witness",
              "Each absent species declines at the equilibrium "
                  + text.root(lost.root())
                  + ", so some positive orbit converges to it.");
      case Witnesses.TwoLimits two ->
          new Argument(
              "witness",
              "Positive orbits converge to each of the equilibria "
                  + text.root(two.first())
                  + " and "
                  + text.root(two.second())
                  + ".");
      case Witnesses.Unstable unstable ->
          new Argument(
              "witness",
              "The positive equilibrium "
                  + text.root(unstable.root())
                  + " breaks a Routh-Hurwitz condition, so it is unstable.");
      case NoCycles.Monotone _ ->
          new Argument(
              "monotone flow",
              names.size() == 1
                  ? "The orbits of a flow on a line are monotone."
                  : "The effects of the two states on each other never differ in sign, so each orbit is in the end monotone.");
      case NoCycles.Dulac dulac -> new Argument("Dulac function", text.dulac(dulac));
      case PlanarLimits.OnlySinks _ ->
          new Argument(
              "Poincaré-Bendixson",
              "The flow is permanent and has no cycle, and each positive equilibrium is a sink. So there is one, and it attracts all.");
      case PlanarLimits.OnlySources _ ->
          new Argument(
              "Poincaré-Bendixson",
              "The flow is permanent, and each positive equilibrium is a source. So there is a positive periodic orbit.");
      case PlanarLimits.BoundarySink _ ->
          new Argument(
              "Poincaré-Bendixson",
              "Orbits are bounded, no equilibrium is positive, and each one on the boundary is a sink or can be invaded. So all orbits converge to one sink on the boundary.");
      case Volterra volterra -> new Argument("Volterra function", text.volterra(volterra));
      default -> ofMap(certificate, names.getFirst());
    };
  }

  private static Argument ofMap(Certificate certificate, String x) {
    return switch (certificate) {
      case Ceiling(double size, double bound) ->
          new Argument(
              "comparison",
              "From "
                  + x
                  + " = "
                  + number(size)
                  + " on, the growth factor is below 1 and does not rise. Up to there, the next value is at most "
                  + number(bound)
                  + ". So in the end "
                  + x
                  + " ≤ "
                  + number(bound)
                  + ".");
      case GrowthWhenRare rare ->
          new Argument(
              "growth when rare",
              "Orbits are bounded and positive, and "
                  + x
                  + " grows wherever it is at most "
                  + number(rare.size())
                  + ".");
      case Decline decline ->
          new Argument(
              "growth factor",
              decline.everywhere().isPresent()
                  ? "The growth factor is below 1 everywhere, so each orbit falls to zero."
                  : "The growth factor at zero is below 1 in size, so small orbits converge to zero.");
      case NoTwoCycle none ->
          new Argument(
              "no 2-cycle",
              "The map is permanent, and contracts an interval about its fixed point "
                  + x
                  + " ≈ "
                  + number(none.contracted().mid())
                  + " into itself. No positive point outside that interval returns after two steps. By Coppel's theorem each orbit converges.");
      case Return(int steps, Interval around) ->
          new Argument(
              "witness",
              (steps == 1
                      ? "There is a repelling fixed point at "
                      : "There is a point of period 2 at ")
                  + x
                  + " ≈ "
                  + number(around.mid())
                  + ".");
      case PeriodThree(int steps, double start) ->
          new Argument(
              "period three",
              (steps == 1 ? "The map" : "The map, applied " + steps + " times,")
                  + " moves "
                  + x
                  + " = "
                  + number(start)
                  + " twice in one direction, and then back past its start. By the theorem of Li and Yorke it has a 3-cycle, and is chaotic.");
      default -> throw new IllegalArgumentException("No words for " + certificate);
    };
  }

  private static String number(double value) {
    return CertificateText.decimal(BigDecimal.valueOf(value).round(new MathContext(6)));
  }
}
