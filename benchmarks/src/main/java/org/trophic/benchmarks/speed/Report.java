package org.trophic.benchmarks.speed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.benchmarks.Markdown;
import org.trophic.benchmarks.Spread;

/** The times of every turn, and the tables made from them. */
final class Report {
  static final String TROPHIC = "Trophic";

  private record Key(String workload, String program, int threads) {}

  private final List<Workload> workloads;
  private final List<Peer> peers;
  private final Map<Key, List<Times>> turns = new HashMap<>();

  Report(List<Workload> workloads, List<Peer> peers) {
    this.workloads = workloads;
    this.peers = peers;
  }

  void add(Workload workload, String program, int threads, Times times) {
    turns
        .computeIfAbsent(new Key(workload.name(), program, threads), _ -> new ArrayList<>())
        .add(times);
  }

  /** Prints Trophic's seconds, and its speed as a multiple of each peer's in the same turn. */
  void printTable(String title, int threads, ToDoubleFunction<Times> clock) {
    Markdown.header(
        cells(title + (threads == 1 ? ", 1 thread" : ", " + threads + " threads"), Workload::name));
    Markdown.row(
        cells(
            "Trophic, s",
            each -> Spread.of(times(each, TROPHIC, threads).stream().mapToDouble(clock)).text()));
    for (Peer peer : peers) {
      Markdown.row(
          cells(
              "times " + peer.name(),
              each -> ratio(each, peer, threads, clock).map(Spread::text).orElse("")));
    }
  }

  /** Prints the goals, all on one thread, and whether the medians reach them. */
  void printGoals(boolean wholeProcesses) {
    Markdown.header(cells("goal, 1 thread", Workload::name));
    peers.forEach(this::printWarmGoal);
    if (wholeProcesses
        && workloads.stream().anyMatch(each -> each.goals().wholeProcess().isPresent())) {
      Markdown.row(
          cells(
              "whole process, times plain C",
              each ->
                  each.goals().wholeProcess().stream()
                      .mapToObj(goal -> verdict(each, CProgram.PLAIN, Times::whole, goal))
                      .findFirst()
                      .orElse("")));
    }
  }

  private void printWarmGoal(Peer peer) {
    if (workloads.stream().anyMatch(each -> each.goals().warm().containsKey(peer))) {
      Markdown.row(
          cells(
              "warm, times " + peer.name(),
              each ->
                  Optional.ofNullable(each.goals().warm().get(peer))
                      .map(goal -> verdict(each, peer, Times::warm, goal))
                      .orElse("")));
    }
  }

  private String verdict(Workload workload, Peer peer, ToDoubleFunction<Times> clock, double goal) {
    return Markdown.number(goal)
        + ": "
        + ratio(workload, peer, 1, clock)
            .map(ratio -> Markdown.verdict(ratio.median() >= goal))
            .orElse("not measured");
  }

  private Optional<Spread> ratio(
      Workload workload, Peer peer, int threads, ToDoubleFunction<Times> clock) {
    List<Times> ours = times(workload, TROPHIC, threads);
    List<Times> theirs = times(workload, peer.name(), threads);
    if (theirs.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        Spread.of(
            IntStream.range(0, theirs.size())
                .mapToDouble(
                    i -> clock.applyAsDouble(theirs.get(i)) / clock.applyAsDouble(ours.get(i)))));
  }

  private List<Times> times(Workload workload, String program, int threads) {
    return turns.getOrDefault(new Key(workload.name(), program, threads), List.of());
  }

  private List<String> cells(String first, Function<Workload, String> cell) {
    return Stream.concat(Stream.of(first), workloads.stream().map(cell)).toList();
  }
}
