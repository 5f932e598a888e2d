package org.trophic.benchmarks.auto;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.benchmarks.Timing;
import org.trophic.jobs.Request;

/**
 * Draws bifurcation diagrams with Trophic and with AUTO-07p, and lists the points that only one of
 * them found. It needs the Debian packages auto-07p and gfortran. Times are CPU seconds on one
 * thread: Trophic's once warm, and AUTO's over all its runs, without compiling.
 */
public final class Benchmark {
  private static final int WARM_RUNS = 2;

  /** The seconds allowed for a planar model's diagram in one parameter, and in two. */
  private static final double[] GOALS = {1, 3};

  private Benchmark() {}

  /** Runs the cases with the given names, or all, and exits with 1 if the programs differ. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (!Files.isDirectory(Program.LIBRARY)) {
      System.err.println(
          "AUTO is not in "
              + Program.LIBRARY
              + ". Install auto-07p and gfortran, or set AUTO_DIR.");
      System.exit(2);
    }
    List<Case> cases =
        Cases.all().stream()
            .filter(each -> arguments.length == 0 || List.of(arguments).contains(each.name()))
            .toList();
    if (cases.isEmpty()) {
      System.err.println(
          "The cases are " + Cases.all().stream().map(Case::name).distinct().toList());
      System.exit(2);
    }
    System.out.println(
        "model                varied       agree missed extra artefacts      gap  Trophic     AUTO runs  ratio");
    boolean agree = true;
    for (Case problem : cases) {
      agree &= compare(problem);
    }
    System.out.println("\nplanar model         varied       equilibria  with cycles  goal");
    cases.stream()
        .filter(each -> each.model().states().size() == 2)
        .forEach(Benchmark::timeAgainstGoal);
    System.exit(agree ? 0 : 1);
  }

  private static boolean compare(Case problem) throws IOException, InterruptedException {
    Timing ours = warm(problem.request(problem.varied().size() == 1));
    List<Point> found = Point.of(problem, ours.result().table("points"), _ -> true);
    var auto = new Session(problem);
    if (problem.varied().size() == 1) {
      seedIsolated(problem, ours.result(), auto);
    }
    List<Point> missed = without(auto.points, found);
    List<Point> extra = without(found, auto.points);
    double gap =
        auto.points.stream()
            .flatMapToDouble(point -> found.stream().filter(point::matches).mapToDouble(point::gap))
            .max()
            .orElse(0);
    System.out.printf(
        Locale.ROOT,
        "%-20s %-12s %5d %6d %5d %9d %8.0e %8.2f %8.2f %4d %6.2f%n",
        problem.name(),
        String.join(",", problem.varied()),
        found.size() - extra.size(),
        missed.size(),
        extra.size(),
        auto.artefacts.size(),
        gap,
        ours.cpu(),
        auto.program.seconds(),
        auto.program.runs(),
        ours.cpu() / auto.program.seconds());
    missed.forEach(point -> System.out.println("    only AUTO: " + point.describe(problem)));
    extra.forEach(point -> System.out.println("    only Trophic: " + point.describe(problem)));
    if (!ours.result().isComplete()) {
      ours.result().warnings().forEach(warning -> System.out.println("    " + warning.message()));
    }
    return missed.isEmpty() && extra.isEmpty();
  }

  /** Gives AUTO a start on each branch of cycles of which it has found no point by itself. */
  private static void seedIsolated(Case problem, Result result, Session auto)
      throws IOException, InterruptedException {
    Table branches = result.table("branches");
    var seen = new HashSet<Double>();
    for (int row = 0; row < branches.size(); row++) {
      double branch = branches.column("branch").number(row);
      double value = branches.variable(problem.varied().getFirst()).number(row);
      boolean inside = problem.range(0).from() < value && value < problem.range(0).to();
      if (inside
          && branches.column("object").text(row).equals("cycle")
          && branches.column("stability").text(row).equals("stable")
          && seen.add(branch)) {
        List<Point> points = Point.of(problem, result.table("points"), number -> number == branch);
        if (!points.isEmpty() && without(points, auto.points).size() == points.size()) {
          auto.addSimulated(
              value, branches.state(problem.model(), row), branches.column("period").number(row));
        }
      }
    }
  }

  private static void timeAgainstGoal(Case problem) {
    double plain = warm(problem.request(false)).cpu();
    double cycles = warm(problem.request(true)).cpu();
    double goal = GOALS[problem.varied().size() - 1];
    System.out.printf(
        Locale.ROOT,
        "%-20s %-12s %10.2f %12.2f %5.0f %s%n",
        problem.name(),
        String.join(",", problem.varied()),
        plain,
        cycles,
        goal,
        Math.max(plain, cycles) < goal ? "met" : "MISSED");
  }

  private static Timing warm(Request request) {
    for (int run = 0; run < WARM_RUNS; run++) {
      Timing.of(request, 1);
    }
    return Timing.of(request, 1);
  }

  private static List<Point> without(List<Point> points, List<Point> others) {
    return points.stream().filter(point -> others.stream().noneMatch(point::matches)).toList();
  }
}
