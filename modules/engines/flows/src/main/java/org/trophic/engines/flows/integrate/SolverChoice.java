package org.trophic.engines.flows.integrate;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.trophic.api.Catalogue;
import org.trophic.api.InputException;
import org.trophic.api.solver.Solver;
import org.trophic.engines.flows.equations.Forcing;
import org.trophic.orbits.SolverSettings;

/**
 * The solver and its tolerances, once the defaults are filled in.
 *
 * @param adaptive whether the solver chooses its own steps
 * @param stiff the solver that takes over while the equations are stiff, unless the user chose one
 * @param rtol the relative tolerance
 * @param stiffRtol the relative tolerance of the solver that takes over
 */
public record SolverChoice(
    Solver solver,
    boolean adaptive,
    Optional<Solver> stiff,
    double rtol,
    double stiffRtol,
    OptionalDouble atol,
    OptionalDouble dt) {
  private static final String DEFAULT = "dopri5";
  private static final String STIFF = "rosenbrock";

  /**
   * Tighter tolerances are expensive for a method of order 4, and contraction keeps errors small.
   */
  private static final double FINEST_STIFF_DEFAULT = 1e-8;

  /** An absolute tolerance that leaves only the relative one. */
  static final double NEGLIGIBLE = 1e-195;

  /**
   * Chooses the method.
   *
   * @throws InputException if the solver is unknown, or the settings do not fit it
   */
  static SolverChoice of(SolverSettings settings, double defaultRtol, Catalogue catalogue) {
    List<Solver> installed = catalogue.all(Solver.class);
    String id = settings.solver().orElse(DEFAULT);
    Solver solver = find(installed, id).orElseThrow(() -> unknown(id, installed));
    if (!solver.isAdaptive() && (settings.rtol().isPresent() || settings.atol().isPresent())) {
      throw new InputException(
          "The solver %s takes fixed steps and has no tolerances. Set its step with --dt."
              .formatted(id));
    }
    return new SolverChoice(
        solver,
        solver.isAdaptive(),
        settings.solver().isPresent() ? Optional.empty() : find(installed, STIFF),
        settings.rtol().orElse(defaultRtol),
        settings.rtol().orElse(Math.max(defaultRtol, FINEST_STIFF_DEFAULT)),
        settings.atol(),
        settings.dt());
  }

  private static Optional<Solver> find(List<Solver> installed, String id) {
    return installed.stream().filter(solver -> solver.id().equals(id)).findFirst();
  }

  private static InputException unknown(String id, List<Solver> installed) {
    String known = installed.stream().map(Solver::id).sorted().collect(Collectors.joining(", "));
    return new InputException(
        "There is no solver \"%s\" for a flow without noise. The solvers are: %s"
            .formatted(id, known));
  }

  /** Returns this method with tolerances that are at least as loose as a given one. */
  SolverChoice loosenedTo(double tolerance) {
    return new SolverChoice(
        solver,
        adaptive,
        stiff,
        Math.max(rtol, tolerance),
        Math.max(stiffRtol, tolerance),
        atol,
        dt);
  }

  /**
   * Returns the absolute tolerance of a state.
   *
   * @param positive whether it is above zero and cannot cross it, so that only its relative error
   *     matters
   */
  public double absoluteTolerance(double scale, boolean positive) {
    return Math.max(atol.orElse(positive ? 0 : 1e-3 * rtol * scale), NEGLIGIBLE);
  }

  /** Returns how closely two passages through the same point can be expected to agree. */
  public double precision() {
    return adaptive ? rtol : solver.order() > 2 ? 1e-7 : 1e-5;
  }

  public double firstStep(double timeScale, Forcing.Periods periods) {
    return adaptive ? Math.min(timeScale / 100, longestStep(periods)) : fixedStep(timeScale);
  }

  /**
   * Limits the step, since a solver misses what it steps over, such as a season that begins while
   * the orbit is at an equilibrium.
   */
  public double longestStep(Forcing.Periods periods) {
    return Math.min(periods.shortest() / 8, dt.orElse(Double.POSITIVE_INFINITY));
  }

  /**
   * Returns the step of a fixed-step method: the given one, or a round fraction of the time scale.
   */
  public double fixedStep(double timeScale) {
    return dt.orElseGet(() -> RoundNumbers.above(timeScale / (solver.order() > 1 ? 50 : 2000)));
  }
}
