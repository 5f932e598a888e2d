package org.trophic.benchmarks.space;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.benchmarks.Markdown;
import org.trophic.benchmarks.Programs;
import org.trophic.driver.Screen;
import org.trophic.jobs.Request;
import org.trophic.jobs.Runner;
import org.trophic.text.NumberText;

/**
 * {@code benchmarks/run space [py-pde] [live]}: the fields of {@code pattern} must be those of
 * py-pde in every cell, or it exits with 1. The part {@code live} needs Xvfb and openbox.
 */
public final class Benchmark {
  private static final String PYTHON = System.getenv().getOrDefault("TROPHIC_PYTHON", "python3");

  /** As a fraction of the field's spread. For taxis the two programs take different differences. */
  private static final double TOLERANCE = 1e-3;

  /** The script has its own copy of each model, under its name. */
  private record Case(String name, int cells, int time, String model) {}

  private static final List<Case> CASES =
      List.of(
          new Case(
              "turing",
              128,
              60,
              """
              u' = u*(1 - u) - u*v/(u + 0.1) + laplacian(u)
              v' = 0.3*v*(1 - v/u) + 40*laplacian(v)
              space x in [0, 60]
              state u = 0.27 + 0.02*cos(5*pi*x/60), v = 0.27
              """),
          new Case(
              "waves",
              64,
              60,
              """
              u' = u*(1 - u) - u*v/(u + 0.4) + laplacian(u)
              v' = 2*u*v/(u + 0.4) - 0.6*v + laplacian(v)
              space x in [0, 60], y in [0, 60]
              boundary periodic
              state u = 0.2 + 0.1*sin(pi*x/30), v = 0.5 + 0.2*cos(pi*y/30)
              """),
          new Case(
              "reserve",
              64,
              5,
              """
              u' = u*(1 - u) - 0.6*(1 + tanh(x - 12))*u + laplacian(u)
              space x in [0, 20], y in [0, 20]
              boundary u = 0
              state u = 0.5
              """),
          new Case(
              "taxis",
              512,
              3,
              """
              u' = u*(1 - u) - u*v + 0.1*laplacian(u)
              v' = v*(2*u - 0.4 - 0.5*v) + 0.2*laplacian(v) + 1.6*div(v*grad(u))
              space x in [0, 5]
              state u = 0.36 + 0.02*cos(4*pi*x/5), v = 0.64
              """));

  private Benchmark() {}

  /** Prints the figures. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<String> parts = arguments.length == 0 ? List.of("py-pde", "live") : List.of(arguments);
    boolean agrees = !parts.contains("py-pde") || againstPyPde();
    if (parts.contains("live")) {
      Path product = Path.of(System.getenv().getOrDefault("TROPHIC_PRODUCT", ".build/product"));
      try (var screen = new Screen(1)) {
        System.out.print(
            screen.run(
                product,
                Files.createTempDirectory(Programs.scratch(), "live"),
                Playing.class,
                List.of()));
      }
    }
    System.exit(agrees ? 0 : 1);
  }

  private static boolean againstPyPde() throws IOException, InterruptedException {
    Markdown.header(
        List.of("model", "cells a side", "time", "gap by default", "at `--rtol 1e-5`", "verdict"));
    boolean agrees = true;
    for (Case each : CASES) {
      String printed =
          Programs.output(
              List.of(
                  PYTHON,
                  "benchmarks/baselines/with_pypde.py",
                  each.name,
                  Integer.toString(each.cells),
                  Integer.toString(each.time)));
      double[] theirs =
          Stream.of(printed.lines().toList().getLast().split(" "))
              .mapToDouble(Double::parseDouble)
              .toArray();
      Options options = Options.none().with("grid", each.cells).with("time", each.time);
      double tight = gap(each, options.with("rtol", 1e-5), theirs);
      agrees &= tight <= TOLERANCE;
      Markdown.row(
          List.of(
              "`" + each.name + "`",
              Integer.toString(each.cells),
              Integer.toString(each.time),
              NumberText.BRIEF.rounded(gap(each, options, theirs), 1),
              NumberText.BRIEF.rounded(tight, 1),
              tight <= TOLERANCE ? "agrees" : "DIFFERS"));
    }
    return agrees;
  }

  private static double gap(Case each, Options options, double[] theirs) {
    double[] ours =
        Runner.run(new Request("pattern", Model.parse(each.name, each.model), options))
            .table("field")
            .variable("u")
            .toArray();
    DoubleSummaryStatistics all = DoubleStream.of(theirs).summaryStatistics();
    return IntStream.range(0, ours.length)
            .mapToDouble(cell -> Math.abs(ours[cell] - theirs[cell]))
            .max()
            .orElseThrow()
        / (all.getMax() - all.getMin());
  }
}
