package org.trophic.benchmarks.growth;

import static org.trophic.benchmarks.Markdown.number;
import static org.trophic.benchmarks.Markdown.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trophic.api.model.Model;
import org.trophic.benchmarks.Markdown;
import org.trophic.benchmarks.Timing;
import org.trophic.jobs.Request;
import org.trophic.kernel.VectorWarmer;

/**
 * The cost of an operation in food webs of several sizes: the whole time of {@code lyapunov} for
 * the largest exponent, over the operations that the model and one tangent need. Flows take fixed
 * Runge-Kutta steps, so that the steps can be counted.
 */
final class ModelSizes {
  private static final List<Integer> STATES = List.of(3, 10, 50);
  private static final int LARGEST = 200;
  private static final int VALUES = 256;
  private static final double OPERATIONS_OF_A_RUN = 2e9;
  private static final double MOST_COST = 2;
  private static final int TURNS = 5;
  private static final double DT = 0.125;

  /** A Runge-Kutta step has four stages, and adds seven multiples of a rate to each variable. */
  private static final int STAGES = 4;

  private static final int SUMS = 7;

  private record Web(
      int states,
      BareKernel bare,
      int operations,
      int steps,
      Request request,
      double firstAnswer,
      double untilWarm) {}

  private ModelSizes() {}

  static void print() throws InterruptedException {
    // The JVM's own start is not a cost of any one model.
    warmed(4, true);
    warmed(4, false);
    Markdown.header(
        List.of(
            "food web",
            "states",
            "operations a step",
            "first answer, s",
            "until warm, s",
            "ns an operation",
            "times that of 3 states",
            "bytes a warm kernel allocates"));
    var goals = new ArrayList<String>();
    goals.addAll(print("map", true));
    goals.addAll(print("flow", false));
    for (boolean map : List.of(true, false)) {
      goals.add(
          "The first answer of a %s of %s states takes %s s, where the goal is 2."
              .formatted(map ? "map" : "flow", LARGEST, number(firstAnswer(LARGEST, map))));
    }
    System.out.println();
    goals.forEach(System.out::println);
  }

  /** Prints the rows of one kind, and returns the verdicts. */
  private static List<String> print(String kind, boolean map) throws InterruptedException {
    var webs = new ArrayList<Web>();
    for (int states : STATES) {
      webs.add(warmed(states, map));
    }
    var costs = new double[webs.size()];
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    for (int turn = 0; turn < TURNS; turn++) {
      for (int i = 0; i < costs.length; i++) {
        costs[i] = Math.min(costs[i], nanosAnOperation(webs.get(i)));
      }
    }
    long allBytes = 0;
    for (int i = 0; i < costs.length; i++) {
      Web web = webs.get(i);
      long bytes = web.bare.bytesWhenWarm();
      allBytes += bytes;
      Markdown.row(
          List.of(
              kind,
              "" + web.states,
              "" + web.operations,
              number(web.firstAnswer),
              number(web.untilWarm),
              number(costs[i]),
              number(costs[i] / costs[0]),
              "" + bytes));
    }
    return List.of(
        "In a %s, an operation at 50 states costs at most twice one at 3: %s."
            .formatted(kind, verdict(costs[costs.length - 1] <= MOST_COST * costs[0])),
        "A %s's warm kernel allocates nothing: %s.".formatted(kind, verdict(allBytes == 0)));
  }

  private static double firstAnswer(int states, boolean map) {
    long start = System.nanoTime();
    Timing.of(request(FoodWeb.of(states, map), map, 100), 1);
    return (System.nanoTime() - start) / 1e9;
  }

  private static Web warmed(int states, boolean map) throws InterruptedException {
    double firstAnswer = firstAnswer(states, map);
    Model model = FoodWeb.of(states, map);
    var bare = new BareKernel(model);
    int operations = map ? bare.operations() : STAGES * bare.operations() + SUMS * 2 * states;
    int steps = (int) (OPERATIONS_OF_A_RUN / VALUES / operations);
    long start = System.nanoTime();
    Timing.of(request(model, map, steps / 10), 1);
    VectorWarmer.awaitIdle();
    double untilWarm = firstAnswer + (System.nanoTime() - start) / 1e9;
    Request request = request(model, map, steps);
    Timing.of(request, 1);
    VectorWarmer.awaitIdle();
    return new Web(states, bare, operations, steps, request, firstAnswer, untilWarm);
  }

  private static Request request(Model model, boolean map, int steps) {
    String length = map ? "steps=" + steps : "solver=rk4 dt=" + DT + " time=" + steps * DT;
    String options = "vary=b1=2.5:3.5:" + VALUES + " exponents=1 transient=0 " + length;
    return new Request("lyapunov", model, Timing.options(options.split(" ", -1)));
  }

  private static double nanosAnOperation(Web web) {
    Timing timing = Timing.of(web.request, 1);
    double[] exponents = timing.result().table("lyapunov").column("lambda1").toArray();
    if (!Arrays.stream(exponents).allMatch(Double::isFinite)) {
      throw new IllegalStateException("An orbit of " + web.states + " states ended early");
    }
    return 1e9 * timing.cpu() / ((double) VALUES * web.steps * web.operations);
  }
}
