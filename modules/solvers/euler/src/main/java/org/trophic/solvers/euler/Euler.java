package org.trophic.solvers.euler;

import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.solver.Solver;
import org.trophic.api.solver.Tableau;

/**
 * Euler's method: order 1, one evaluation per step, with no control of the error. It shows what a
 * paper's discretisation does to a flow, so it may turn populations negative and create spurious
 * chaos.
 */
@ServiceProvider(service = Solver.class)
public final class Euler implements Solver {
  private static final Tableau TABLEAU = Tableau.of(new double[] {1});

  @Override
  public String id() {
    return "euler";
  }

  @Override
  public String title() {
    return "Euler, fixed step";
  }

  @Override
  public int order() {
    return 1;
  }

  @Override
  public Optional<Tableau> tableau() {
    return Optional.of(TABLEAU);
  }
}
