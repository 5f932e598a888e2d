package org.trophic.benchmarks.speed;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.api.result.Result;
import org.trophic.benchmarks.Timing;
import org.trophic.jobs.Request;

/**
 * Times Trophic and its peers on the same workloads, and checks every answer. The programs take
 * turns, so that a change in the machine's load affects them alike.
 */
public final class Benchmark {
  private static final String USAGE =
      """
      usage: benchmarks/run speed [--quick] [--turns=N] [W1] [W2] [W3] [W4] [W5] [W6] [W9]
        --quick   only beside the C programs, warm and on one thread\
      """;

  private static final int TURNS = 5;

  private final boolean quick;
  private final List<Integer> threadCounts;
  private final List<Peer> peers = new ArrayList<>();

  private Benchmark(boolean quick) {
    this.quick = quick;
    int cores = Runtime.getRuntime().availableProcessors();
    threadCounts = IntStream.of(1, quick ? 1 : cores).distinct().boxed().toList();
  }

  /** Prints the median ratios with their range over the turns, and whether the goals hold. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<String> words = List.of(arguments);
    int turns = TURNS;
    for (String word : words) {
      if (word.matches("--turns=[1-9][0-9]{0,3}")) {
        turns = Integer.parseInt(word.substring(word.indexOf('=') + 1));
      } else if (!word.matches("--quick|W[1-69]")) {
        System.err.println(USAGE);
        System.exit(2);
      }
    }
    List<Workload> named =
        Workloads.all().stream().filter(each -> words.contains(each.name())).toList();
    new Benchmark(words.contains("--quick")).run(named.isEmpty() ? Workloads.all() : named, turns);
  }

  private void run(List<Workload> workloads, int turns) throws IOException, InterruptedException {
    findPeers(workloads);
    var report = new Report(workloads, peers);
    for (Workload workload : workloads) {
      System.err.println("timing " + workload.name());
      measure(workload, turns, report);
    }
    threadCounts.forEach(threads -> report.printTable("warm", threads, Times::warm));
    if (!quick) {
      threadCounts.forEach(threads -> report.printTable("whole process", threads, Times::whole));
    }
    report.printGoals(!quick);
    System.out.println("\nEvery answer passed its check, in each of " + turns + " turns.");
    if (Stream.of(new Xppaut(), new SciPy(), new DeSolve()).anyMatch(peers::contains)) {
      System.out.println(
          "A scaled peer did some of the values, and was checked against Trophic on those.");
    }
  }

  private void findPeers(List<Workload> workloads) throws InterruptedException {
    var wanted = new ArrayList<Peer>(List.of(CProgram.VECTOR, CProgram.PLAIN));
    if (!quick) {
      wanted.addAll(
          List.of(
              new Numba(),
              new CommonsMath(),
              new Xppaut(),
              new SciPy(),
              new DeSolve(),
              new PyPde()));
    }
    wanted.removeIf(peer -> workloads.stream().noneMatch(peer::does));
    for (Peer peer : wanted) {
      try {
        System.out.println(peer.name() + ": " + peer.version());
        peers.add(peer);
      } catch (IOException _) {
        System.out.println(peer.name() + ": MISSING. To get it: " + peer.howToGet());
      }
    }
  }

  private void measure(Workload workload, int turns, Report report)
      throws IOException, InterruptedException {
    List<Peer> able = peers.stream().filter(peer -> peer.does(workload)).toList();
    for (Peer peer : able) {
      for (int threads : threadCounts) {
        peer.prepare(workload, threads);
      }
    }
    Request request = workload.request();
    Timing.warm(request);
    for (int turn = 0; turn < turns; turn++) {
      for (int threads : threadCounts) {
        Timing timing = Timing.of(request, threads);
        Result ours = timing.result();
        workload.check(Report.TROPHIC, workload.answer().apply(ours), true);
        double warm = threads == 1 ? timing.cpu() : timing.wall();
        double whole = quick ? Double.NaN : OneShot.seconds(workload, threads, ours);
        report.add(workload, Report.TROPHIC, threads, new Times(warm, whole));
        for (Peer peer : able) {
          report.add(workload, peer.name(), threads, peer.run(workload, threads, ours));
        }
      }
    }
  }
}
