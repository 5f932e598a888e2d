package org.trophic.solvers.dopri5;

import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.solver.Solver;
import org.trophic.api.solver.Tableau;

/**
 * The default method: order 5, six evaluations per step, an error estimate of order 4, and dense
 * output of order 4 within a step. On a stiff problem its steps stay short, however smooth the
 * solution is.
 *
 * <p>Source: Dormand and Prince, Journal of Computational and Applied Mathematics 6 (1980), 19-26;
 * the dense output is from Hairer, Nørsett and Wanner, Solving Ordinary Differential Equations I,
 * section II.6.
 */
@ServiceProvider(service = Solver.class)
public final class DormandPrince54 implements Solver {
  private static final Tableau TABLEAU =
      Tableau.of(
              new double[] {1.0 / 5},
              new double[] {3.0 / 40, 9.0 / 40},
              new double[] {44.0 / 45, -56.0 / 15, 32.0 / 9},
              new double[] {19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729},
              new double[] {
                9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656
              },
              new double[] {35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84})
          .withErrorWeights(
              71.0 / 57600, 0, -71.0 / 16695, 71.0 / 1920, -17253.0 / 339200, 22.0 / 525, -1.0 / 40)
          .withDenseWeights(
              -12715105075.0 / 11282082432.0,
              0,
              87487479700.0 / 32700410799.0,
              -10690763975.0 / 1880347072.0,
              701980252875.0 / 199316789632.0,
              -1453857185.0 / 822651844.0,
              69997945.0 / 29380423.0);

  @Override
  public String id() {
    return "dopri5";
  }

  @Override
  public String title() {
    return "Dormand-Prince 5(4)";
  }

  @Override
  public int order() {
    return 5;
  }

  @Override
  public Optional<Tableau> tableau() {
    return Optional.of(TABLEAU);
  }
}
