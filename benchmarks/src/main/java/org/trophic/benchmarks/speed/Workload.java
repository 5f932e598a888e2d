package org.trophic.benchmarks.speed;

import java.util.List;
import java.util.function.Function;
import org.trophic.api.result.Result;
import org.trophic.jobs.Request;

/**
 * A job that Trophic and its peers all do.
 *
 * @param answer picks the numbers to check out of Trophic's result, in the order of the checks
 */
record Workload(
    String name, Request request, Function<Result, double[]> answer, List<Check> checks) {
  /** A number that every program must get, to within what chaos or noise allows. */
  record Check(String name, double expected, double tolerance) {}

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
