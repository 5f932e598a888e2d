package org.trophic.solvers.dop853;

import java.util.function.Predicate;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.solver.Problem;
import org.trophic.api.solver.Solver;
import org.trophic.api.solver.Step;

/**
 * Commons Math's Dormand-Prince 8(5,3): order 8, twelve evaluations per step and three more for
 * dense output of order 7. Its stepping shares no code with the other solvers, so it serves as a
 * check on them.
 *
 * <p>Source: Hairer, Nørsett and Wanner, Solving Ordinary Differential Equations I, section II.10.
 */
@ServiceProvider(service = Solver.class)
public final class DormandPrince853 implements Solver {
  @Override
  public String id() {
    return "dop853";
  }

  @Override
  public String title() {
    return "Dormand-Prince 8(5,3)";
  }

  @Override
  public int order() {
    return 8;
  }

  @Override
  public void integrate(Problem problem, Predicate<Step> listener) {
    LibraryRun.integrate(problem, listener);
  }
}
