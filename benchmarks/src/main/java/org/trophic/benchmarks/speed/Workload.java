package org.trophic.benchmarks.speed;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.trophic.api.model.Model;
import org.trophic.api.result.Result;
import org.trophic.benchmarks.Timing;
import org.trophic.jobs.Request;

/**
 * A job that Trophic and its peers all do.
 *
 * @param model the text of the model
 * @param options the analyzer's options, such as {@code steps=8000}
 * @param answer picks the numbers to check out of Trophic's result, in the order of the checks
 */
record Workload(
    String name,
    String analyzer,
    String model,
    List<String> options,
    Printed printed,
    Function<Result, double[]> answer,
    List<Check> checks,
    Goals goals) {
  /** A number that every program must get, to within what chaos or noise allows. */
  record Check(String name, double expected, double tolerance) {}

  /** The table that the command line writes, and the column of it that is checked. */
  record Printed(String table, String column) {
    double[] in(Result result) {
      return result.table(table).column(column).toArray();
    }
  }

  /**
   * The least speed, warm and on one thread, as a multiple of some peers'.
   *
   * @param wholeProcess the least speed of a whole process, as a multiple of plain C's
   */
  record Goals(Map<Peer, Double> warm, OptionalDouble wholeProcess) {
    Goals(Map<Peer, Double> warm) {
      this(warm, OptionalDouble.empty());
    }

    Goals(double vectorisedC, double wholeProcess) {
      this(Map.of(CProgram.VECTOR, vectorisedC), OptionalDouble.of(wholeProcess));
    }
  }

  Request request() {
    return new Request(
        analyzer, Model.parse(model), Timing.options(options.toArray(String[]::new)));
  }

  /**
   * Fails unless a program's answer passes every check.
   *
   * @param refines whether the program removes a bias that the checks contain, by aligning its
   *     tangents first or by refining its maxima; its answer may then lie five tolerances away
   */
  void check(String program, double[] found, boolean refines) {
    for (int i = 0; i < checks.size(); i++) {
      Check check = checks.get(i);
      if (!(Math.abs(found[i] - check.expected) <= (refines ? 5 : 1) * check.tolerance)) {
        throw new IllegalStateException(
            "%s: %s gives %s = %s, not %s ± %s"
                .formatted(name, program, check.name, found[i], check.expected, check.tolerance));
      }
    }
  }
}
