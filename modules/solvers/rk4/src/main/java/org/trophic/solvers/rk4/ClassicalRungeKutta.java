package org.trophic.solvers.rk4;

import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.solver.Solver;
import org.trophic.api.solver.Tableau;

/**
 * The classical Runge-Kutta method: order 4, four evaluations per step, with no control of the
 * error.
 */
@ServiceProvider(service = Solver.class)
public final class ClassicalRungeKutta implements Solver {
  private static final Tableau TABLEAU =
      Tableau.of(
          new double[] {1.0 / 2},
          new double[] {0, 1.0 / 2},
          new double[] {0, 0, 1},
          new double[] {1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6});

  @Override
  public String id() {
    return "rk4";
  }

  @Override
  public String title() {
    return "Classical Runge-Kutta, fixed step";
  }

  @Override
  public int order() {
    return 4;
  }

  @Override
  public Optional<Tableau> tableau() {
    return Optional.of(TABLEAU);
  }
}
