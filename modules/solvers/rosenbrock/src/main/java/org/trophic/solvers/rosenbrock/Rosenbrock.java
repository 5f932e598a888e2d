package org.trophic.solvers.rosenbrock;

import java.util.function.Predicate;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.solver.Problem;
import org.trophic.api.solver.Solver;
import org.trophic.api.solver.Step;

/**
 * The stiff method RODAS: order 4, L-stable, with an error estimate and dense output of order 3. A
 * step takes the exact Jacobian, one LU factorisation and eight evaluations of the equations.
 *
 * <p>Source: Hairer and Wanner, Solving Ordinary Differential Equations II, sections IV.7 and VI.4.
 */
@ServiceProvider(service = Solver.class)
public final class Rosenbrock implements Solver {
  @Override
  public String id() {
    return "rosenbrock";
  }

  @Override
  public String title() {
    return "Rosenbrock 4(3), for stiff equations";
  }

  @Override
  public int order() {
    return 4;
  }

  @Override
  public void integrate(Problem problem, Predicate<Step> listener) {
    new RodasSteps(problem).run(listener);
  }
}
