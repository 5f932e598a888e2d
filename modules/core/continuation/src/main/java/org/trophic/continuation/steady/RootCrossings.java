package org.trophic.continuation.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.trophic.api.internal.ModelService;
import org.trophic.api.model.Model;
import org.trophic.continuation.DefiningSystem;
import org.trophic.continuation.TestFunction;
import org.trophic.continuation.diagram.Bifurcation;
import org.trophic.continuation.diagram.BifurcationType;
import org.trophic.continuation.diagram.Criticality;
import org.trophic.continuation.diagram.NormalForm;
import org.trophic.equilibria.Linearizer;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Vectors;

/**
 * A branch of equilibria of a model whose stability comes from its own {@link Linearizer}. Folds
 * and branch points are those of the ordinary equations, and a Hopf point lies where a complex root
 * crosses. No normal form is given, since that of the ordinary equations does not hold.
 */
final class RootCrossings implements CurveCondition {
  /**
   * At a located crossing, a root is complex if its imaginary part is this fraction of its size.
   */
  private static final double COMPLEX = 1e-6;

  private final Model model;
  private final Linearizer linearizer;
  private final Unconstrained ordinary;
  private final List<TestFunction> tests =
      new ArrayList<>(List.of(Unconstrained.BRANCHING, Unconstrained.TURNING));

  RootCrossings(ScaledEquations family) {
    model = family.study().model();
    linearizer = ModelService.require(Linearizer.class, model, "linearise");
    ordinary = new Unconstrained(family);
    tests.addAll(Collections.nCopies(family.states(), EigenvalueTests.GROWTH));
  }

  @Override
  public String object(int periods) {
    return ordinary.object(periods);
  }

  @Override
  public Rows rows(ClosingEquations orbit) {
    return Rows.NONE;
  }

  @Override
  public List<TestFunction> tests() {
    return tests;
  }

  @Override
  public DefiningSystem.Examined<Reading> examine(
      ClosingEquations orbit, double[] tangent, double[] scales) {
    double[] geometric = Arrays.copyOf(ordinary.examine(orbit, tangent, scales).tests(), 2);
    List<Complex> roots = orbit.characteristicRoots().eigenvalues();
    double[] growth = roots.stream().mapToDouble(this::growth).sorted().toArray();
    return new DefiningSystem.Examined<>(
        Vectors.join(geometric, growth), new Reading(roots, roots, Criticality.NONE, this));
  }

  private double growth(Complex root) {
    return linearizer.growth(model, root);
  }

  @Override
  public List<Bifurcation> classify(
      TestFunction test, ClosingEquations orbit, double[] tangent, Reading reading) {
    if (!test.equals(EigenvalueTests.GROWTH)) {
      return ordinary.classify(test, orbit, tangent, reading).stream()
          .filter(point ->
              point.type() == BifurcationType.FOLD || point.type() == BifurcationType.BRANCH_POINT)
          .map(point -> new Bifurcation(point.type(), point.solution(), NormalForm.NONE))
          .toList();
    }
    Complex critical =
        Collections.min(
            reading.eigenvalues(), Comparator.comparingDouble(root -> Math.abs(growth(root))));
    double frequency = Math.abs(critical.im());
    return frequency > COMPLEX * critical.abs()
        ? List.of(
            new Bifurcation(
                BifurcationType.HOPF, orbit.solution(), NormalForm.NONE.withFrequency(frequency)))
        : List.of();
  }
}
