package org.trophic.analyzers.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophic.api.internal.Orders;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.result.Table;
import org.trophic.equilibria.Scales;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Stability;
import org.trophic.numerics.Words;
import org.trophic.numerics.fractional.FractionalSpectrum;
import org.trophic.numerics.totals.ConservedTotals;

/** Puts into sentences the bifurcations at which something stable changes. */
record BifurcationSentences(Model model, String parameter, Table points, int totals) {
  private static final int MOST_DESCRIBED = 5;

  private BifurcationSentences(Model model, String parameter, Table points) {
    this(model, parameter, points, ConservedTotals.of(model, List.of(parameter)).count());
  }

  /** Returns the rows at which something stable changes. */
  static int[] rowsDescribed(Model model, String parameter, Table points) {
    var sentences = new BifurcationSentences(model, parameter, points);
    return IntStream.range(0, points.size())
        .filter(row -> sentences.sentence(row).isPresent())
        .toArray();
  }

  static List<String> of(Model model, String parameter, Table points) {
    var sentences = new BifurcationSentences(model, parameter, points);
    return IntStream.range(0, points.size())
        .boxed()
        .sorted(Comparator.comparingDouble(points.variable(parameter)::number))
        .flatMap(row -> sentences.sentence(row).stream())
        .distinct()
        .limit(MOST_DESCRIBED)
        .toList();
  }

  private Optional<String> sentence(int row) {
    String type = points.column("type").text(row);
    String at = " at " + parameter + " = " + Words.number(points.variable(parameter).number(row));
    if (type.equals("homoclinic") || type.equals("heteroclinic")) {
      return Optional.of("A cycle ends in a " + type + " orbit" + at + ".");
    }
    if (type.equals("period-doubling") || type.equals("torus")) {
      return Optional.of(
          "A cycle " + (type.equals("torus") ? "sheds a torus" : "doubles its period") + at + ".");
    }
    if (type.equals("cycle-fold")) {
      return Optional.of("Two cycles meet in a fold" + at + ".");
    }
    boolean ofEquilibrium =
        model.kind() == ModelKind.MAP
            ? points.column("period").number(row) == 1
            : List.of("fold", "branch-point", "hopf").contains(type);
    // If another direction is already unstable, the change affects no attractor.
    if (!ofEquilibrium || !isOtherwiseStable(row, type)) {
      return Optional.empty();
    }
    String subject = subject(points.state(model, row));
    return Optional.of(
        switch (type) {
          case "fold" ->
              "A stable and an unstable equilibrium meet and vanish in a fold" + at + ".";
          case "branch-point" ->
              subject
                  + " exchanges stability with another branch"
                  + at
                  + ", in a "
                  + (points.column("kind").text(row) + " bifurcation.").strip();
          default ->
              "%s %s stability%s, as %s rises, in a %s."
                  .formatted(
                      subject,
                      points.column("transversality").number(row) > 0 ? "loses" : "gains",
                      at,
                      parameter,
                      (points.column("criticality").text(row) + " " + name(type)).strip());
        });
  }

  /** Tells whether every eigenvalue is stable, except for the critical ones and those of totals. */
  private boolean isOtherwiseStable(int row, String type) {
    int critical = type.equals("hopf") || type.equals("neimark-sacker") ? 2 : 1;
    List<Complex> eigenvalues = StabilityCriteria.eigenvalues(model, points, row);
    Model here = model.with(parameter, points.variable(parameter).number(row));
    double[] orders = Orders.of(here).evaluator(here).at(here.values());
    if (!FractionalSpectrum.areEqual(orders)) {
      // The eigenvalues then decide nothing, unless no other direction is left.
      return eigenvalues.size() <= critical + totals;
    }
    double order = orders.length == 0 ? 1 : orders[0];
    double rounding =
        Stability.MARGIN * eigenvalues.stream().mapToDouble(Complex::abs).max().orElse(0);
    return eigenvalues.stream()
        .map(each ->
            order < 1
                ? FractionalSpectrum.growth(each, order)
                : Stability.growth(each, model.kind()))
        .sorted(Comparator.comparingDouble(Math::abs))
        .skip((long) critical + totals)
        .allMatch(growth -> growth <= rounding);
  }

  private static String name(String type) {
    return switch (type) {
      case "hopf" -> "Hopf bifurcation";
      case "neimark-sacker" -> "Neimark-Sacker bifurcation";
      default -> type;
    };
  }

  private String subject(double[] state) {
    double[] scales = Scales.of(model);
    var absent = new ArrayList<String>();
    int species = 0;
    for (; species < state.length && !model.states().get(species).isLag(); species++) {
      if (Math.abs(state[species]) < 1e-7 * scales[species]) {
        absent.add(model.states().get(species).name());
      }
    }
    if (absent.isEmpty()) {
      return species > 1 ? "The coexistence point" : "The equilibrium";
    }
    return absent.size() == species
        ? "The origin"
        : "The equilibrium without " + String.join(" and ", absent);
  }
}
