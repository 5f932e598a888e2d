package org.trophic.engines.flows.integrate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trophic.api.solver.Solver;
import org.trophic.engines.flows.equations.SmoothSystem;
import org.trophic.engines.flows.equations.VariationalEquations;
import org.trophic.engines.flows.equations.VectorField;

/**
 * Watches the length of one orbit's steps: switches to the stiff solver where the equations are
 * stiff and back where they are not, and notices when the end will never be reached.
 *
 * <p>Method: the equations are stiff where the step times the Jacobian's spectral radius stays far
 * above what accuracy would allow if the fast modes had not decayed.
 */
public final class StiffnessMonitor {
  /** The steps between two reviews. */
  static final int STEPS = 50;

  private static final int STIFF_REVIEWS = 4;
  private static final int STALL_STEPS = 20_000;
  private static final int PROJECTION_STEPS = 200_000;
  private static final double MOST_STEPS = 1e10;

  /** Beyond this many variables a dense factorisation at each step costs more than it saves. */
  private static final int LARGEST_STIFF_SYSTEM = 400;

  private final OrbitState position;
  private final SolverChoice method;
  private final double[][] jacobian;
  private final double[] byTime;
  private double[] lastState;
  private double lastTime;
  private double stallTime;
  private double projectionTime;
  private int stiffReviews;
  private int idleReviews;
  private boolean stiff;
  private double stiffSince = Double.NaN;
  private double stepsSaved;

  StiffnessMonitor(OrbitState position, SolverChoice method) {
    this.position = position;
    this.method = method;
    jacobian = new double[position.flow.size][position.flow.size];
    byTime = new double[position.flow.size];
    lastState = position.plain();
    lastTime = position.time;
    stallTime = lastTime;
    projectionTime = lastTime;
  }

  Solver solver() {
    return stiff ? method.stiff().orElseThrow() : method.solver();
  }

  double rtol() {
    return stiff ? method.stiffRtol() : method.rtol();
  }

  /** Returns when the stiff solver first took over, or NaN if it has made no great difference. */
  public double stiffSince() {
    return stepsSaved > 1e5 ? stiffSince : Double.NaN;
  }

  /** Looks at the last {@link #STEPS} steps, and tells whether the solver must start anew. */
  boolean review(List<Integer> sliding) {
    if (!method.adaptive()) {
      return false;
    }
    SmoothSystem plain = position.flow.equations(VariationalEquations.NONE, sliding);
    position.jacobian(plain, position.time, position.coded, jacobian, byTime);
    double stiffness = (position.time - lastTime) / STEPS * VectorField.spectralRadius(jacobian);
    double[] state = position.plain();
    boolean idle = stiffness < 1e-4;
    for (int i = 0; i < position.flow.stateCount(); i++) {
      idle &= Math.abs(state[i] - lastState[i]) <= 0.01 * Math.abs(state[i]);
    }
    lastTime = position.time;
    lastState = state;
    idleReviews = idle ? idleReviews + 1 : 0;
    if (idleReviews == 20 && position.relax()) {
      return true;
    }
    boolean limited = stiffness > Math.min(2, 20 * StrictMath.pow(method.rtol(), 0.2));
    stiffReviews = limited ? stiffReviews + 1 : 0;
    stepsSaved += stiff && limited ? STEPS * stiffness / 3 : 0;
    boolean was = stiff;
    stiff =
        stiffReviews >= STIFF_REVIEWS
            && method.stiff().isPresent()
            && position.coded.length <= LARGEST_STIFF_SYSTEM;
    stiffSince = stiff && Double.isNaN(stiffSince) ? position.time : stiffSince;
    return stiff != was;
  }

  /** Returns why the end is out of reach, if the steps so far show that it is. */
  @Nullable IntegrationFailure stall(long steps, double end, double timeScale) {
    double time = position.time;
    if (steps % STALL_STEPS == 0) {
      if (time - stallTime < 1e-7 * time
          && time / steps > 1000 * (time - stallTime) / STALL_STEPS) {
        return advised(IntegrationFailure.diagnose(position, timeScale));
      }
      stallTime = time;
    }
    if (steps % PROJECTION_STEPS == 0) {
      double step = (time - projectionTime) / PROJECTION_STEPS;
      projectionTime = time;
      if (end - time > MOST_STEPS * step && Double.isFinite(end)) {
        String cause =
            "Steps of about "
                + RoundNumbers.text(RoundNumbers.above(step))
                + " would need over 1e10 more to reach the end, so the run stopped";
        return advised(IntegrationFailure.at(position, IntegrationFailure.Kind.STALL, cause));
      }
    }
    return null;
  }

  /** Suggests another solver or step if the user's choice may have caused the failure. */
  IntegrationFailure advised(IntegrationFailure failure) {
    if (!method.adaptive()) {
      return failure.advising(
          "A fixed step can cause this: try a smaller --dt, or leave out --solver.");
    }
    return stiffReviews > 0
            && method.stiff().isEmpty()
            && failure.kind() == IntegrationFailure.Kind.STALL
        ? failure.advising(
            "The equations are stiff: leave out --solver, and one that suits them takes over.")
        : failure;
  }
}
