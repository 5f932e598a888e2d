package org.trophic.analyzers.equilibria;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trophic.api.internal.Orders;
import org.trophic.api.model.Range;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.api.result.Table;
import org.trophic.api.result.TableBuilder;
import org.trophic.equilibria.DeterministicModel;
import org.trophic.equilibria.Equilibria;
import org.trophic.equilibria.Equilibrium;
import org.trophic.equilibria.FractionalLinearizer;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Stability;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.Words;
import org.trophic.numerics.fractional.FractionalSpectrum;

/** What the result adds for a model of fractional order: critical orders, roots and the sector. */
record FractionalStability(DeterministicModel deterministic) {
  private static final int MOST_DESCRIBED = 6;

  static Optional<FractionalStability> of(DeterministicModel deterministic) {
    return Optional.of(new FractionalStability(deterministic))
        .filter(_ -> !Orders.of(deterministic.model()).isEmpty());
  }

  private double[] orders() {
    return Orders.of(deterministic.model()).at(deterministic.model());
  }

  boolean hasOneOrder() {
    return FractionalSpectrum.areEqual(orders());
  }

  /**
   * Returns the largest order at which stability is lost as all orders change in proportion, or
   * NaN.
   */
  double criticalOrder(Equilibrium each) {
    boolean decided =
        each.stability() != Stability.UNDEFINED
            && !each.isSliding()
            && !each.linearization().kind().equals("degenerate");
    return decided
        ? Vectors.largest(orders())
            * FractionalLinearizer.spectrum(deterministic, each.state()).criticalFactor()
        : Double.NaN;
  }

  /** Returns the eigenvalues, or where they do not decide, the characteristic roots. */
  List<Complex> deciding(Equilibrium each) {
    return hasOneOrder()
        ? each.linearization().eigenvalues()
        : FractionalLinearizer.spectrum(deterministic, each.state()).roots();
  }

  List<String> findings(Equilibria equilibria) {
    var findings = new ArrayList<String>();
    for (Equilibrium each : equilibria.found()) {
      double critical = criticalOrder(each);
      if (critical > 0 && critical <= 1 && findings.size() < MOST_DESCRIBED) {
        findings.add(
            (hasOneOrder()
                    ? "The equilibrium at %s is stable for orders below %s."
                    : "With the orders kept in proportion, the equilibrium at %s is stable while the largest is below %s.")
                .formatted(
                    Words.state(deterministic.model(), each.state()), Words.number(critical)));
      }
    }
    findings.add(
        hasOneOrder()
            ? "Stability follows Matignon's condition: every eigenvalue must lie more than %s° from the positive real axis."
                .formatted(Words.number(90 * orders()[0]))
            : "The orders differ, so the eigenvalues do not decide stability. The roots of the characteristic equation do.");
    return findings;
  }

  /** Returns the table of the characteristic roots, if the orders differ. */
  List<Table> tables(Equilibria equilibria) {
    TableBuilder table = Table.builder("roots").integers("cycle").numbers("re", "im");
    for (int k = 0; k < equilibria.found().size(); k++) {
      for (Complex root : deciding(equilibria.found().get(k))) {
        table.row().set("cycle", k + 1).set("re", root.re()).set("im", root.im());
      }
    }
    return hasOneOrder() ? List.of() : List.of(table.build());
  }

  /**
   * Draws the marks of what decides stability over the part of the plane in which that is unstable.
   */
  Figure figure(List<Layer> marks) {
    double largest =
        marks.stream()
            .flatMap(layer -> layer.arrays().stream())
            .mapToDouble(Vectors::largest)
            .max()
            .orElse(0);
    double reach = largest > 0 ? 1.15 * largest : 1;
    double edge = FractionalSpectrum.CRITICAL * (hasOneOrder() ? orders()[0] : 1);
    double x = Math.min(reach, reach / StrictMath.tan(edge));
    double y = Math.min(reach, reach * StrictMath.tan(edge));
    Look shade = Look.plain().coloured(1).with(Look.Weight.FAINT);
    var layers = new ArrayList<Layer>();
    layers.add(
        Layer.of(
                Layer.Kind.BAND,
                new double[] {0, x, reach},
                new double[] {0, -y, -y},
                new double[] {0, y, y})
            .with(shade.labelled(hasOneOrder() ? "unstable sector" : "unstable half")));
    layers.add(
        Layer.line(new double[] {x, 0, x}, new double[] {-y, 0, y})
            .with(Look.plain().coloured(Look.INK).with(Look.Dash.DOTTED)));
    layers.addAll(marks);
    var square = new Range(-reach, reach);
    return Figure.of(
        "eigenvalues",
        hasOneOrder() ? "Eigenvalues and Matignon's sector" : "Characteristic roots",
        Axis.of(Axis.Role.QUANTITY, "", "real part").within(square),
        Axis.of(Axis.Role.QUANTITY, "", "imaginary part").within(square),
        layers);
  }
}
