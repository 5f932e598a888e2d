package org.trophic.benchmarks.speed;

import java.lang.management.ManagementFactory;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince54Integrator;
import org.apache.commons.math3.ode.sampling.StepHandler;
import org.apache.commons.math3.ode.sampling.StepInterpolator;

/** W4 as a user of Commons Math would write it. */
public final class CommonsMathProgram {
  private static final int VALUES = 1024;
  private static final double TRANSIENT = 2000;
  private static final double END = 4000;

  private CommonsMathProgram() {}

  /**
   * Takes the number of threads, and prints the warm seconds and the mean largest z. The even
   * values warm the JVM, and the time is twice that of the odd ones.
   */
  public static void main(String[] arguments) {
    boolean parallel = Integer.parseInt(arguments[0]) > 1;
    LongSupplier clock =
        parallel ? System::nanoTime : ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime;
    double total = sumOfEveryOther(0, parallel);
    long start = clock.getAsLong();
    total += sumOfEveryOther(1, parallel);
    System.out.println(2e-9 * (clock.getAsLong() - start) + " s  check " + total / VALUES);
  }

  private static double sumOfEveryOther(int first, boolean parallel) {
    IntStream pairs = IntStream.range(0, VALUES / 2);
    return (parallel ? pairs.parallel() : pairs)
        .mapToDouble(pair -> largestZ(2 + 4.2 * (2 * pair + first) / (VALUES - 1)))
        .sum();
  }

  private static double largestZ(double b1) {
    var integrator = new DormandPrince54Integrator(0, END, 1e-10, 1e-8);
    var chain = new FoodChain(b1);
    double[] state = {0.8, 0.2, 8};
    integrator.integrate(chain, 0, state, TRANSIENT, state);
    var top = new Top();
    integrator.addStepHandler(top);
    integrator.integrate(chain, TRANSIENT, state, END, state);
    return top.z;
  }

  private record FoodChain(double b1) implements FirstOrderDifferentialEquations {
    @Override
    public int getDimension() {
      return 3;
    }

    @Override
    public void computeDerivatives(double t, double[] s, double[] rates) {
      double f = 5 * s[0] * s[1] / (1 + b1 * s[0]);
      double g = 0.1 * s[1] * s[2] / (1 + 2 * s[1]);
      rates[0] = s[0] * (1 - s[0]) - f;
      rates[1] = f - g - 0.4 * s[1];
      rates[2] = g - 0.01 * s[2];
    }
  }

  private static final class Top implements StepHandler {
    private double z;

    @Override
    public void init(double start, double[] state, double end) {
      z = state[2];
    }

    @Override
    public void handleStep(StepInterpolator step, boolean last) {
      z = Math.max(z, step.getInterpolatedState()[2]);
    }
  }
}
