package org.trophic.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.spark.Site.Run;

/** The product on a real master and two workers, of which the tests kill one after the other. */
@EnabledOnOs(OS.LINUX)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Timeout(400)
@Tag("slow")
class ClusterTest {
  private static final String LOOPBACK = "(0{16}FFFF0000)?0100007F";
  private static final String BRIEF_WORKERS = "-Dspark.executor.extraJavaOptions=" + Site.BRIEF;
  private static final Map<String, String> MODELS =
      Map.of(
          "map",
          "x(n+1) = x*exp(r*(1 - x) - y)\ny(n+1) = a*x*(1 - exp(-y))\nparam r = 2.8, a = 1.5\n"
              + "state x = 0.6 in [0, 3]\nstate y = 0.3 in [0, 3]",
          "flow",
          "x' = x*(1 - x/K) - x*y/(1 + x)\ny' = y*(x/(1 + x) - 0.5)\nparam K = 2\nstate x = 1\nstate y = 0.5",
          "delayed",
          "x' = 0.2*x(t - tau)/(1 + x(t - tau)^10) - 0.1*x\nparam tau = 17\nstate x = 0.5",
          "fractional",
          "D^q x = x*(1 - x/5) - x*y/(1 + x)\nD^q y = y*(x/(1 + x) - 0.5)\nparam q = 0.9\nstate x = 2, y = 1",
          "counted",
          "rate N: N = N + 1\nrate 0.7*N + 0.03*N^2: N = N - 1\nstate N = 4",
          "spatial",
          "u' = u*(1 - u) - u*v/(u + 0.1) + laplacian(u)\nv' = 0.3*v*(1 - v/u) + d*laplacian(v)\nspace x in [0, 100]\nparam d = 40",
          "noisy",
          "x(n+1) = x*exp(r*(1 - x) + 0.1*eps)\nnoise eps\nparam r = 2\nstate x = 0.5");
  private static final String PROJECT =
      """
      format: 1
      scenarios:
        map: {model: map}
        flow: {model: flow}
        noisy: {model: noisy}
        delayed: {model: delayed}
        fractional: {model: fractional}
        counted: {model: counted}
        spatial: {model: spatial}
      analyses:
        orbit: {run: orbit, scenario: flow, vary: {K: [2, 5, 140]}}
        lagged: {run: orbit, scenario: delayed, vary: {tau: [5, 30, 140]}, transient: 300, time: 300}
        memory: {run: orbit, scenario: fractional, vary: {q: [0.7, 0.9, 140]}}
        births: {run: noise, scenario: counted, paths: 20000, transient: 0, time: 10}
        stripes: {run: pattern, scenario: spatial, vary: {d: [20, 60, 4]}, time: 100}
        sobol: {run: influence, scenario: flow, vary: {K: [2, 3]}, at: end, time: 20, samples: 4096}
        lyapunov: {run: lyapunov, scenario: map, vary: {r: [2, 3, 400]}, steps: 500}
        chart: {run: chart, scenario: map, vary: {r: [2, 3, 50], a: [1, 3, 40]}, steps: 500}
        basins: {run: basins, scenario: map, grid: 40}
        noise: {run: noise, scenario: noisy, paths: 5000, steps: 50, seed: 7}
      """;
  private static final String LONG =
      "chart models/map.model --show lyapunov --vary r=2:3:300 --vary a=1:3:300 --steps 2000";

  @TempDir static Path home;
  private static Site site;
  private static String master;

  @BeforeAll
  static void startTheCluster() throws Exception {
    site = new Site(home);
    Files.writeString(home.resolve("trophic.yaml"), PROJECT);
    for (var model : MODELS.entrySet()) {
      Path models = Files.createDirectories(home.resolve("models"));
      Files.writeString(models.resolve(model.getKey() + ".model"), model.getValue());
    }
    master = site.script("start 0").out().strip();
  }

  @AfterAll
  static void stopTheCluster() throws Exception {
    ProcessHandle daemon = site.daemon("master");
    site.script("stop").out();
    assertThat(daemon.info().commandLine()).isEmpty();
    Files.delete(home.resolve("spark/jars"));
  }

  @Test
  @Order(1)
  void everyKindOfSweepHasTheDigitsOfALocalRun() throws Exception {
    Run remote = site.trophic(BRIEF_WORKERS, "run . --formats png --out there --cluster " + master);
    site.trophic("", "run . --formats png --out here").out();
    remote.out();

    assertThat(remote.err()).isEmpty();
    try (var files = Files.walk(home.resolve("here"))) {
      List<Path> tables = files.filter(file -> file.toString().endsWith(".csv")).toList();
      assertThat(tables.toString())
          .contains(
              "orbit",
              "lagged",
              "memory",
              "births",
              "stripes",
              "sobol",
              "lyapunov",
              "chart",
              "basins",
              "noise");
      for (Path table : tables) {
        assertThat(home.resolve("there").resolve(home.resolve("here").relativize(table)))
            .hasSameBinaryContentAs(table);
      }
    }
    assertThat(site.executorLog("worker-1") + site.executorLog("worker-2"))
        .contains("Finished task");
  }

  @Test
  @Order(2)
  void aRunOutlivesTheKillingOfItsDriverAndThenOfAWorker() throws Exception {
    Run first = site.trophic(BRIEF_WORKERS, LONG + " --cluster " + master);
    first.await(() -> site.savedBytes() > 20_000);
    for (String name : List.of("master", "worker-1", "worker-2")) {
      assertThat(Site.listening(site.daemon(name))).singleElement().asString().matches(LOOPBACK);
    }
    assertThat(Site.listening(first.process().toHandle()))
        .as("the driver's two ports, and no web server")
        .hasSize(2)
        .allMatch(address -> address.matches(LOOPBACK));
    first.process().destroyForcibly();
    assertThat(first.status()).as("killed").isEqualTo(128 + 9);
    long saved = site.savedBytes();

    Run second =
        site.trophic(BRIEF_WORKERS, LONG + " --resume --out there.csv --cluster " + master);
    second.await(() -> site.savedBytes() > saved);
    boolean firstHasWorked = site.executorLog("worker-1").contains("Finished task");
    ProcessHandle victim = site.daemon(firstHasWorked ? "worker-1" : "worker-2");
    List<ProcessHandle> executors = victim.children().toList();
    assertThat(executors).hasSize(1);
    assertThat(Site.listening(executors.getFirst()))
        .isNotEmpty()
        .allMatch(at -> at.matches(LOOPBACK));
    victim.destroyForcibly();
    executors.forEach(ProcessHandle::destroyForcibly);
    second.out();

    assertThat(site.executorLog(firstHasWorked ? "worker-2" : "worker-1"))
        .as("the other worker makes a second attempt at the task that the victim had")
        .containsPattern("Finished task \\d+\\.1 in stage");
    Run local = site.trophic("-XX:TieredStopAtLevel=4", LONG + " --out here.csv");
    local.out();
    assertThat(home.resolve("there.csv")).hasSameBinaryContentAs(home.resolve("here.csv"));
    assertThat(second.err()).as("no word of Spark, nor of starting again").isEqualTo(local.err());
  }

  @Test
  @Order(3)
  void aMasterWithNoWorkersIsAnError() throws Exception {
    for (String name : List.of("worker-1", "worker-2")) {
      ProcessHandle.of(site.pid(name))
          .filter(process -> process.info().commandLine().orElse("").contains(home.toString()))
          .ifPresent(ProcessHandle::destroyForcibly);
    }
    while (site.read("cluster/master.log").split("Removing worker").length < 3) {
      Thread.sleep(20);
    }

    Run run = site.trophic("", "orbit logistic --cluster " + master);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .isEqualTo("trophic: The master at " + master + " has no workers. Start at least one.\n");
  }

  /** It also shows that none of the five goes past the cluster, to compute here. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "orbit models/flow.model --vary K=2:5",
        "lyapunov models/map.model --vary r=2:3",
        "chart models/map.model --vary r=2:3 --vary a=1:3",
        "basins models/map.model",
        "noise models/noisy.model"
      })
  void aClosedPortIsOneClearError(String line) throws Exception {
    String closed = "spark://127.0.0.1:" + closedPort();

    Run run = site.trophic("", line + " --cluster " + closed);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).startsWith("trophic: Cannot reach " + closed).hasLineCount(1);
  }

  private static int closedPort() throws IOException {
    try (var socket = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      return socket.getLocalPort();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"spark://127.0.0.1", "spark://127.0.0.1:99999", "127.0.0.1:7077"})
  void aMalformedAddressIsBadInput(String address) throws Exception {
    Run run = site.trophic("", "orbit logistic --cluster " + address);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(address, "spark://HOST:7077").hasLineCount(1);
  }
}
