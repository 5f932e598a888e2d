package org.trophic.xppaut;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.trophic.api.Catalogue;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Transform;
import org.trophic.api.result.Column;
import org.trophic.api.result.Table;
import org.trophic.jobs.Runner;
import org.trophic.plugins.ModelOpener;

/** Runs what {@code derive --as xpp} writes in the real XPPAUT, with the file's own options. */
class WrittenFilesTest {
  private static final Catalogue CATALOGUE = Catalogue.installed();

  /** These are the benchmark's: XPPAUT stores seven digits, and crosses a jump less exactly. */
  private static final double SMOOTH = 1e-5;

  private static final double JUMPING = 1e-3;

  /** Chaos separates two correct orbits, so only the first part of a bundled one is compared. */
  private static final double BUNDLED_TIME = 10;

  private static final double BUNDLED_STEPS = 20;

  static List<String> ids() {
    return ModelOpener.ids(CATALOGUE).stream()
        .filter(id -> Set.of(Feature.DELAYS).containsAll(CATALOGUE.model(id).features()))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("ids")
  void bundledModelGivesItsTrajectory(String id, @TempDir Path folder) throws Exception {
    Model model = CATALOGUE.model(id);

    if (model.features().contains(Feature.DELAYS)) {
      // The run must outlast the delay, on which XPPAUT is of first order.
      compare(model, 5 * BUNDLED_TIME, JUMPING, folder);
    } else {
      compare(model, model.kind() == ModelKind.MAP ? BUNDLED_STEPS : BUNDLED_TIME, SMOOTH, folder);
    }
  }

  private static String each(int count, String separator, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(joining(separator));
  }

  private static Arguments smooth(String name, String text) {
    return argumentSet(name, text, SMOOTH);
  }

  private static Arguments jumping(String name, String text) {
    return argumentSet(name, text + "\ndefault trajectory: time = 10, every = 0.05", JUMPING);
  }

  static Stream<Arguments> awkwardModels() {
    String sum = each(300, " + ", i -> "sin(" + (i + 1) + "*x)/" + (i + 300));
    String chain = each(45, "\n", i -> "x" + i + "' = -x" + i + "/" + (i + 1));
    return Stream.of(
        smooth(
            "long formula",
            "x' = " + sum + " - x\noutput q = 1 + " + sum + "\ndefault trajectory: time = 1"),
        smooth(
            "every comparison",
            "x(n+1) = (n != 3) + 2*(n == 4) + 4*(n >= 5) + 8*(n <= 6 and x) - (n > 2 or x < 0)"),
        smooth("negative gamma", "x(n+1) = gammafn(0.3 - mod(n, 4)) + mod(n, -2.5)"),
        smooth("infinite term", "stop = 1/0\nx(n+1) = x + (n < stop) + (-stop < x) + x/stop"),
        smooth(
            "names",
            "done' = -T*done + mouse_vx\nnot' = done - sum*not\npopulation_a' = -population_b\n"
                + "population_b' = population_a\nparam T = 1, mouse_vx = 2, sum = 3"),
        smooth("lags", "x(n+1) = 1.9*x*(1 - x(n-2)/2)\ndefault trajectory: steps = 15"),
        smooth("fast", "x' = 900*y\ny' = -900*x\ndefault trajectory: time = 1"),
        smooth("slow", "x' = 1e-6*x*(1 - x)\ndefault trajectory: time = 1e7"),
        smooth("backward", "x' = cos(t) - x/9\ndefault trajectory: time = 5, backward = true"),
        smooth("transient", "x' = cos(t)\ndefault trajectory: transient = 5, time = 5"),
        smooth("Euler's steps", "x' = x*(1 - x)\ndefault trajectory: solver = euler, dt = 0.5"),
        smooth("chosen steps", "x' = x*(1 - x)\ndefault trajectory: solver = rk4, time = 9"),
        smooth("deep trough", "x' = x*(t - 20)\ndefault trajectory: time = 40"),
        smooth("stiff by default", "x' = -1e6*(x - cos(t))\ny' = -1000*y"),
        smooth(
            "stiff solver",
            "a' = -0.04*a + 1e4*b*c\nb' = 0.04*a - 1e4*b*c - 3e7*b^2\nc' = 3e7*b^2\n"
                + "state a = 1, b = 0, c = 0\ndefault trajectory: solver = rosenbrock, time = 1000"),
        smooth("stiff trough", "x' = -1e6*(x - 1)\ny' = y*(t - 15)\ndefault trajectory: time = 30"),
        // Each fast phase falls between two rows, which strains CVODE's limit on steps in a row.
        // A row inside one would magnify the slightest difference in timing.
        smooth(
            "relaxation oscillation",
            "x' = y\ny' = 1000*(1 - x^2)*y - x + sin(t/50)/10\nstate x = 2, y = 0\n"
                + "default trajectory: time = 3000, every = 100"),
        jumping(
            "delays and histories",
            "x' = -g*x(t - 2*a) + y(t - a - 0.3)\ny' = -x(t - 1)\ng = 1 + y(t - a)^2\nparam a = 0.2\n"
                + "output q = x(t - 3)\nstate x = 1, y = -0.5\nhistory x = cos(a*t)"),
        jumping(
            "long history",
            "x' = -x(t - 1)\nhistory x = " + each(30, " + ", i -> "sin(" + i + "*t)/" + (i + 9))),
        jumping(
            "delay in an event", "x' = 1\nwhen x(t - 0.37) > 1.234: x = x(t - 0.5)/9\nstate x = 0"),
        jumping("extinction in finite time", "x' = -sqrt(x)\ny' = -y^0.3 - x*y"),
        jumping("silent noise", "x' = x*(1 - x) + s*x*w\nnoise w\nparam s = 0"),
        jumping("sliding", "x' = x*(1 - x) - if(x > 0.4, x, 0)"),
        jumping("stiff pulses", "x' = -2e3*(x - if(mod(t + 0.03, 1) < 0.01, 100, 0))\ny' = x"),
        jumping(
            "comparisons in an event",
            "x' = 1\ny' = 0\nwhen x >= 1.234: x = 0, y = y + (y >= 2) + (y <= 3) + (y != 0.1)"
                + " + 2*(y == 0.1)"),
        jumping(
            "45 assignments in a ring",
            chain + "\nevery 1.5: " + each(45, ", ", i -> "x" + i + " = 1 + x" + (i + 1) % 45)),
        jumping(
            "long event",
            "x' = 1\ny' = 0\nwhen x + (" + sum + ")/999 > 1.21: x = 0, y = y + " + sum),
        jumping("event on a step", "x' = -x\nwhen t > 5: x = x + 1\nwhen t > 2.5: x = 3"),
        jumping(
            "curved trigger",
            "x' = y\ny' = -x\nk' = 0\nwhen x^2 > 0.5: k = k + 1\nstate x = 0, y = 1, k = 0"),
        jumping("tiny trigger", "x' = x\nwhen x > 2e-12: x = x/2\nstate x = 1e-12"),
        jumping("coinciding periods", "x' = -x\nevery 0.3: x = x/2\nevery 0.9: x = x + 1"),
        jumping(
            "one event after another",
            "x' = 1\ny' = 0\nk' = 0\nwhen x > 1.234: x = 0, y = y + 1\nwhen y > 2: y = 0, k = k + 1"),
        jumping("bounces", "x' = v\nv' = -9.8\nwhen x < 0: v = -0.95*v\nstate x = 1, v = 0"),
        jumping(
            "stiff with an event",
            "x' = -1e8*(x - y)\ny' = -y\noutput z = 2*y\nwhen y < 0.5: y = 1\nstate x = 1, y = 1"));
  }

  @ParameterizedTest
  @MethodSource("awkwardModels")
  void awkwardModelGivesItsTrajectory(String text, double tolerance, @TempDir Path folder)
      throws Exception {
    compare(Model.parse(text), Double.POSITIVE_INFINITY, tolerance, folder);
  }

  @Test
  void whatXppautCannotFollowIsRefused() {
    refused("x' = 1\nparam " + each(295, ", ", i -> "p" + i + " = 1"), "294 parameters");
    refused(each(1_949, "\n", i -> "x" + i + "(n+1) = 1"), "1948 states");
    refused("x' = 0\n" + each(501, "\n", i -> "every 1e3: x = " + i), "500 lines of events");
    refused("x(n+1) = polygamma(1, x)", "polygamma");
    refused("x(n+1) = x\ndefault trajectory: steps = 1e9", "more steps or rows");
    refused("x' = -x\ndefault trajectory: extinction = 0.01", "extinction");
    refused("x' = 1\nevery 1: x = 0\ndefault trajectory: solver = euler", "Euler");
    refused("x' = -1e9*(x - cos(t))\ny' = if(y > 0, -1, 1)", "too stiff");
    refused("x' = v\nv' = -9.8\nwhen x < 0: v = -v/2", "past the end");
  }

  private static void refused(String text, String cause) {
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> written(Model.parse(text)))
        .withMessageContaining(cause);
  }

  private static String written(Model model) {
    return CATALOGUE.all(Transform.class).stream()
        .filter(each -> each.id().equals("xpp"))
        .findFirst()
        .orElseThrow()
        .derive(model, Optional.empty());
  }

  /** XPPAUT must reach the file's end time, and agree with Trophic up to a given time. */
  private static void compare(Model model, double until, double tolerance, Path folder)
      throws IOException, InterruptedException {
    String file = written(model);
    List<double[]> rows = xppaut(file, folder);
    double total = option(file, "total");
    double spacing = Math.abs(option(file, "dt")) * option(file, "nout");
    assertThat(Math.abs(rows.getLast()[0])).as(file).isCloseTo(total, within(spacing));

    double time = Math.min(until, total);
    Options run =
        model.kind() == ModelKind.MAP
            ? Options.none().with("steps", time)
            : Options.none().with("time", time).with("every", spacing);
    Table ours =
        Runner.run(CATALOGUE.analyzer("trajectory"), model, run.with("transient", 0))
            .table("trajectory");
    var names = new ArrayList<String>();
    model.states().forEach(state -> names.add(state.name()));
    model.outputs().forEach(output -> names.add(output.name()));
    for (int i = 0; i < names.size(); i++) {
      // The states that only the file has stand between the model's states and its outputs.
      int column = i < model.states().size() ? i + 1 : rows.getFirst().length - names.size() + i;
      assertThat(gap(rows, column, ours.variable(names.get(i)), spacing))
          .as("%s in%n%s", names.get(i), file)
          .isLessThan(tolerance);
    }
  }

  /** Returns the largest difference, as a fraction of the column's largest value. */
  private static double gap(List<double[]> rows, int column, Column ours, double spacing) {
    double[] gaps =
        rows.stream()
            .filter(row -> Math.round(Math.abs(row[0]) / spacing) < ours.size())
            .mapToDouble(row ->
                Math.abs(row[column] - ours.number((int) Math.round(Math.abs(row[0]) / spacing))))
            .toArray();
    assertThat(gaps).hasSizeGreaterThan(10);
    double size = Arrays.stream(ours.toArray()).map(Math::abs).max().orElseThrow();
    return Arrays.stream(gaps).max().orElseThrow() / Math.max(size, Double.MIN_NORMAL);
  }

  private static double option(String file, String name) {
    Matcher option = Pattern.compile("(?m)^@.* " + name + "=([^,\\n]+)").matcher(file);
    assertThat(option.find()).as(name).isTrue();
    return Double.parseDouble(option.group(1));
  }

  private static List<double[]> xppaut(String file, Path folder)
      throws IOException, InterruptedException {
    assumeTrue(
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(place -> Files.isExecutable(Path.of(place, "xppaut"))),
        "xppaut is not installed");
    Files.writeString(folder.resolve("case.ode"), file);
    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder("xppaut", "case.ode", "-silent")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(60, TimeUnit.SECONDS)).as(file).isTrue();
    } finally {
      process.destroyForcibly();
    }
    // XPPAUT exits with 0 even when it cannot read the file.
    assertThat(folder.resolve("output.dat")).as(Files.readString(log, ISO_8859_1)).exists();
    return Files.readAllLines(folder.resolve("output.dat")).stream()
        .map(line -> Arrays.stream(line.strip().split(" +")).mapToDouble(Double::valueOf).toArray())
        .toList();
  }
}
