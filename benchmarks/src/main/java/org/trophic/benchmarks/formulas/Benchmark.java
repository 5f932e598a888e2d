package org.trophic.benchmarks.formulas;

import java.util.Locale;
import org.trophic.api.Catalogue;
import org.trophic.api.model.Model;
import org.trophic.api.result.Table;
import org.trophic.benchmarks.Timing;
import org.trophic.jobs.Request;

/**
 * Derives and checks the formulas of four papers, with no warming, so the first also pays for
 * loading the algebra. The goal is five seconds each. CPU time includes the JIT compiler's.
 */
public final class Benchmark {
  private Benchmark() {}

  /** Prints each model's times, and then the result that it is here for. */
  public static void main(String[] arguments) {
    run("lg-predator-harvest", "alpha", "fold");
    run("lg-piecewise-map", "a", "H", "flip", "neimark-sacker");
    run("holling-iv", "E", "polynomial");
    run("stage-structured-map", "l", "x");
  }

  private static void run(String id, String parameter, String... shown) {
    Model model = Catalogue.installed().model(id);
    double before = processSeconds();
    Timing first = Timing.of(request(model, parameter), 1);
    double cpu = processSeconds() - before;
    Timing moved =
        Timing.of(request(model.with(parameter, 1.01 * model.value(parameter)), parameter), 1);
    System.out.printf(
        Locale.ROOT,
        "%s: wall %.2f s, CPU %.2f s, complete %b; at another value %.0f ms%n",
        id,
        first.wall(),
        cpu,
        first.result().isComplete(),
        1e3 * moved.wall());
    Table table = first.result().table("formulas");
    for (String about : shown) {
      for (int row : table.rowsWhere("about", about)) {
        System.out.printf(
            "  %s %s: %s = %s%n",
            table.column("equilibrium").text(row),
            about,
            table.column("name").text(row),
            table.column("text").text(row));
      }
    }
  }

  private static Request request(Model model, String parameter) {
    return new Request("formulas", model, Timing.options("for=" + parameter));
  }

  private static double processSeconds() {
    return ProcessHandle.current()
        .info()
        .totalCpuDuration()
        .map(cpu -> cpu.toNanos() / 1e9)
        .orElse(Double.NaN);
  }
}
