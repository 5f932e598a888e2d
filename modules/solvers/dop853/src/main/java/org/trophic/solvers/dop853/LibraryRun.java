package org.trophic.solvers.dop853;

import java.util.Arrays;
import java.util.function.Predicate;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.apache.commons.math3.ode.sampling.StepHandler;
import org.apache.commons.math3.ode.sampling.StepInterpolator;
import org.trophic.api.solver.Problem;
import org.trophic.api.solver.Step;

/**
 * Adapts a problem to the library. It is a separate class, so that runs of other solvers never load
 * the library.
 */
final class LibraryRun implements FirstOrderDifferentialEquations, StepHandler {
  /** The library refuses an interval of at most this many units in the last place. */
  private static final int SHORTEST_INTERVAL = 1000;

  private final Problem problem;
  private final Predicate<Step> listener;
  private final double[] start;

  private LibraryRun(Problem problem, Predicate<Step> listener) {
    this.problem = problem;
    this.listener = listener;
    start = problem.start();
  }

  static void integrate(Problem problem, Predicate<Step> listener) {
    var run = new LibraryRun(problem, listener);
    double latest = Math.max(Math.abs(problem.from()), Math.abs(problem.to()));
    if (problem.to() - problem.from() <= SHORTEST_INTERVAL * Math.ulp(latest)) {
      var rates = new double[run.start.length];
      problem.rates(problem.from(), run.start, rates);
      var _ = listener.test(new Straight(problem.from(), problem.to(), run.start, rates));
    } else {
      run.untilStopped();
    }
  }

  private void untilStopped() {
    var absolute = new double[start.length];
    var relative = new double[start.length];
    Arrays.setAll(absolute, problem::absoluteTolerance);
    Arrays.setAll(relative, problem::relativeTolerance);
    var integrator =
        new DormandPrince853Integrator(0, problem.longestStep(), absolute, relative) {
          // The library would accept a step whose error is NaN.
          @Override
          protected double estimateError(double[][] rates, double[] y0, double[] y1, double step) {
            double error = super.estimateError(rates, y0, y1, step);
            error = Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
            if (error >= 1 && step < problem.shortestStep(getCurrentStepStart())) {
              throw new Stop();
            }
            return error;
          }
        };
    integrator.setInitialStepSize(
        Math.min(
            problem.firstStep(), Math.min(problem.longestStep(), problem.to() - problem.from())));
    integrator.addStepHandler(this);
    try {
      integrator.integrate(this, problem.from(), start, problem.to(), new double[start.length]);
    } catch (Stop _) {
      // The listener has received every step, and so knows how far the run got.
    }
  }

  @Override
  public int getDimension() {
    return start.length;
  }

  @Override
  public void computeDerivatives(double time, double[] state, double[] rates) {
    problem.rates(time, state, rates);
  }

  @Override
  public void init(double from, double[] state, double to) {}

  @Override
  public void handleStep(StepInterpolator step, boolean isLast) {
    double to = isLast ? problem.to() : step.getCurrentTime();
    if (!(to > step.getPreviousTime())
        || !listener.test(new Interpolated(step.getPreviousTime(), to, step))) {
      throw new Stop();
    }
  }

  private record Interpolated(double from, double to, StepInterpolator step) implements Step {
    @Override
    public void stateAt(double time, double[] state) {
      step.setInterpolatedTime(time);
      System.arraycopy(step.getInterpolatedState(), 0, state, 0, state.length);
    }
  }

  /** A step so short that a straight line is exact to rounding. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Straight(double from, double to, double[] start, double[] rates) implements Step {
    @Override
    public void stateAt(double time, double[] state) {
      Arrays.setAll(state, i -> start[i] + (time - from) * rates[i]);
    }
  }

  /** The library's step handlers have no other way to end a run. */
  private static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stop() {
      super(null, null, false, false);
    }
  }
}
