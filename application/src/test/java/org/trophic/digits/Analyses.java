package org.trophic.digits;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.cli.Main;
import org.trophic.cli.Terminal;
import org.trophic.kernel.VectorWarmer;

/**
 * A program that runs analyses in which one changed rounding would show, since they are chaotic or
 * printed to the last bit. Each is long enough for the JIT compiler to take over its kernel midway.
 * No count of lanes fills the last vector. Each sweep with delays has two chunks, for threads to
 * share.
 */
final class Analyses {
  record Analysis(String name, String command, String model) {
    /** Single orbits, and those with events, are followed outside the generated loops. */
    boolean runsInKernels() {
      return !command.startsWith("trajectory") && Model.parse(model).events().isEmpty();
    }

    boolean hasDelays() {
      return Model.parse(model).features().contains(Feature.DELAYS);
    }

    /** Writes the result as JSON. */
    void run(int threads, OutputStream out) {
      var in = new ByteArrayInputStream(model.getBytes(UTF_8));
      List<String> words = List.of((command + " --json --threads " + threads).split(" "));
      if (Main.run(words, new Terminal(in, out, System.err, false)) != 0) {
        throw new IllegalStateException(name + " failed");
      }
    }

    String logName() {
      return name + ".log";
    }
  }

  static final Path LOG = Path.of("log");

  private static final String MACKEY_GLASS =
      """
      x' = 0.2*x(t - tau)/(1 + x(t - tau)^10) - 0.1*x
      param tau = 17
      state x = 0.5
      """;

  static final List<Analysis> ALL =
      List.of(
          new Analysis(
              "map-with-functions-and-tangents",
              "lyapunov - --vary r=2.8:3.4:61 --transient 0 --steps 2500",
              """
              x(n+1) = x*exp(r*(1 - x) - 0.1*y^1.3) + if(x < 0.5, 0.01, 0.02*abs(sin(3*y)))
              y(n+1) = 0.5*log(1 + x + y^2) + 0.1*cos(x)/sqrt(1 + min(x, 2))
              param r = 3
              state x = 0.3, y = 0.2
              """),
          new Analysis(
              "regimes-of-a-map",
              "orbit - --vary r=3.4:4:61 --transient 2000 --steps 2000 --keep 8",
              """
              x(n+1) = r*x*(1 - x)
              param r = 3
              state x = 0.3
              """),
          new Analysis(
              "flow-with-events",
              "orbit - --vary a=1:2:61 --transient 0 --time 300 --keep 8 --chaos-test=false",
              """
              x' = x*(a - y)
              y' = y*(x - 1)
              when x > 2: x = 0.7*x
              every 7.3: y = 0.5*y
              param a = 1
              state x = 0.5, y = 0.5
              """),
          new Analysis(
              "flow-with-a-tangent",
              "lyapunov - --vary r=26:30:61 --exponents 1 --transient 0 --time 50",
              """
              x' = 10*(y - x)
              y' = x*(r - z) - y
              z' = x*y - 8/3*z
              param r = 28
              state x = 1, y = 1, z = 20
              """),
          new Analysis(
              "noisy-map",
              "noise - --paths 61 --transient 0 --steps 6000",
              """
              x(n+1) = 3.8*x*(1 - x) + 0.001*eps
              noise eps
              state x = 0.3
              """),
          new Analysis(
              "noisy-flow",
              "noise - --paths 61 --transient 0 --time 60 --dt 0.01",
              """
              x' = x*(1 - x) + 0.2*x*eps
              noise eps
              state x = 0.3
              """),
          new Analysis(
              "individuals",
              "noise - --paths 61 --transient 0 --time 40",
              """
              rate N*(1 - N/400): N = N + 1
              rate 0.005*N*P/(1 + 0.001*N): N = N - 1, P = P + 1
              rate 0.5*P: P = P - 1
              state N = 100, P = 150
              """),
          new Analysis(
              "fractional-trajectory",
              "trajectory - --time 30",
              """
              D^0.9 x = x*(1 - x/5) - x*y/(1 + x)
              D^0.8 y = y*(x/(1 + x) - 0.5)
              state x = 2, y = 1
              """),
          new Analysis(
              "delayed-trajectory",
              "trajectory - --time 300",
              """
              x' = 0.2*x(t - 23)/(1 + x(t - 23)^10) - 0.1*x(t - 0.01)
              state x = 0.5
              """),
          new Analysis(
              "varied-delay",
              "orbit - --vary tau=12:30:133 --transient 0 --time 400 --keep 8 --rtol 1e-6 --chaos-test=false",
              MACKEY_GLASS),
          new Analysis(
              "delay-with-tangents",
              "lyapunov - --vary tau=17:30:133 --exponents 2 --transient 0 --time 200",
              MACKEY_GLASS),
          new Analysis(
              "noisy-delay",
              "noise - --vary tau=1.605:1.705:2 --paths 61 --transient 0 --time 25 --dt 0.01",
              """
              x' = x*(1 - x(t - tau)) + 0.2*x*eps
              param tau = 1
              noise eps
              state x = 0.3
              """));

  private Analyses() {}

  /**
   * Writes each result as JSON into the working folder, and beside it its part of the JVM's log.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    for (Analysis analysis : ALL) {
      int logged = (int) Files.size(LOG);
      try (OutputStream out = Files.newOutputStream(Path.of(analysis.name))) {
        analysis.run(1, out);
      }
      byte[] log = Files.readAllBytes(LOG);
      Files.write(Path.of(analysis.logName()), Arrays.copyOfRange(log, logged, log.length));
    }
    VectorWarmer.awaitIdle();
  }
}
