package org.trophic.workbench.plots;

import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import javax.swing.Timer;
import org.trophic.api.Catalogue;
import org.trophic.api.analysis.Options;
import org.trophic.api.analysis.Sweep;
import org.trophic.figures.edit.FigureEdits;
import org.trophic.jobs.Job;
import org.trophic.jobs.Request;
import org.trophic.jobs.Scheduler;
import org.trophic.settings.SweepOptions;
import org.trophic.workbench.plots.canvas.PlotContents;
import org.trophic.workbench.plots.run.Analyses;
import org.trophic.workbench.plots.run.ChangeRate;
import org.trophic.workbench.plots.run.LiveResult;
import org.trophic.workbench.plots.run.OptionFitting;
import org.trophic.workbench.plots.run.RunPlanner;
import org.trophic.workbench.plots.run.SavedRun;
import org.trophic.workbench.plots.run.Shown;
import org.trophic.workbench.plots.run.SweepRanges;
import org.trophic.workbench.plots.run.WindowRun;
import org.trophic.workbench.shell.ActiveScenario;
import org.trophic.workbench.shell.FigureStore;
import org.trophic.workbench.shell.LiveScenario;
import org.trophic.workbench.shell.PlotSource;
import org.trophic.workbench.shell.PlotSpec;

/**
 * The content of one window, apart from its appearance: a spec, and a {@code LiveResult} for each
 * of its runs.
 */
final class PlotSession {
  /** A slider or wheel that has been still this long gets a full run. */
  private static final int SETTLE_MILLIS = 200;

  private static final int MOST_REMEMBERED = 20;

  private final List<LiveResult> liveResults = new ArrayList<>();
  private final Set<LiveScenario> watched = new HashSet<>();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final Runnable onScenario = this::scenarioChanged;
  private final Runnable onCatalogue = this::catalogueChanged;
  private final Timer settle = new Timer(SETTLE_MILLIS, _ -> plan(false));

  /** What the window was for each model that it followed, so that going back brings that back. */
  private final SequencedMap<String, PlotSpec> byModel = new LinkedHashMap<>();

  private PlotSpec spec;
  private List<SavedRun> memories = List.of();
  private String followed = "";
  private boolean started;
  private boolean visible;
  private boolean planning;

  PlotSession(PlotSpec spec) {
    this.spec = spec;
    settle.setRepeats(false);
  }

  /** Starts to follow the scenarios, with what a layout remembers of each run. */
  void start(PlotSpec initial, List<SavedRun> restored) {
    stop();
    started = true;
    spec = initial;
    memories = restored;
    followed = activeModel();
    ActiveScenario.addListener(onScenario);
    Catalogue.installed().addListener(onCatalogue);
    plan(restored.isEmpty());
  }

  void stop() {
    started = false;
    settle.stop();
    ActiveScenario.removeListener(onScenario);
    Catalogue.installed().removeListener(onCatalogue);
    watch(Set.of());
    liveResults.forEach(LiveResult::close);
    liveResults.clear();
  }

  boolean isStarted() {
    return started;
  }

  PlotSpec spec() {
    return spec;
  }

  void setSpec(PlotSpec changed) {
    settle.stop();
    // Edits of another figure would spoil the entry that this one was kept as.
    spec =
        subject(changed).equals(subject(spec))
            ? changed
            : changed.with(changed.links().withEntry(""));
    plan(true);
  }

  /** What a window's figure is of, apart from values, ranges and looks. */
  private record Subject(
      String figure, List<String> axes, List<Sweep> grid, List<PlotSource> sources) {}

  private static Subject subject(PlotSpec spec) {
    List<PlotSource> bare =
        spec.sources().stream()
            .map(source ->
                source.with(
                    Analyses.replaced(
                        Options.none(),
                        SweepOptions.VARY,
                        source.options().get(SweepOptions.VARY).stream()
                            .map(sweep -> sweep.split("=", -1)[0])
                            .toList())))
            .toList();
    return new Subject(spec.framing().figure(), spec.framing().axes(), spec.grid(), bare);
  }

  /** Changes how the figure is drawn, which computes nothing. */
  void setEdits(FigureEdits edits) {
    spec = spec.with(spec.framing().with(edits));
    notifyListeners();
  }

  /** Returns where the home of its first scenario keeps the edits of figures. */
  FigureStore store() {
    return spec.main().scenario().map(live -> live.home().figures()).orElse(FigureStore.NONE);
  }

  /** Takes one step of a gesture, after which more are likely. */
  void adjustSpec(PlotSpec changed) {
    settle.restart();
    spec = changed;
    plan(true);
  }

  /** Tells whether the last step of a gesture came only a moment ago. */
  boolean isMoving() {
    return settle.isRunning();
  }

  void setVisible(boolean showing) {
    visible = showing;
    plan(false);
  }

  void recompute() {
    boolean all =
        liveResults.stream().allMatch(liveResult -> liveResult.state() == LiveResult.State.CURRENT);
    for (LiveResult liveResult : List.copyOf(liveResults)) {
      if (all || liveResult.state() != LiveResult.State.CURRENT) {
        liveResult.recompute();
      }
    }
  }

  void cancel() {
    liveResults.forEach(liveResult -> liveResult.job().ifPresent(Job::cancel));
  }

  List<LiveResult> liveResults() {
    return List.copyOf(liveResults);
  }

  boolean has(LiveResult.State state) {
    return liveResults.stream().anyMatch(liveResult -> liveResult.state() == state);
  }

  /** Tells whether every run shows a full result of its present request. */
  boolean isCurrent() {
    return !liveResults.isEmpty()
        && !isBroken()
        && liveResults.stream()
            .allMatch(liveResult ->
                liveResult.isAnswered() && liveResult.shown().filter(Shown::isFull).isPresent());
  }

  /** Tells whether the text of one of its models has an error, so that it shows an earlier one. */
  boolean isBroken() {
    return liveResults.stream().anyMatch(liveResult -> liveResult.run().scenario().isBroken());
  }

  boolean follows() {
    return spec.sources().stream().anyMatch(source -> source.pin().isEmpty());
  }

  /** Tells whether it follows the active scenario, or has it in the comparison of all plots. */
  boolean showsActive() {
    return started && (follows() || SharedScenarios.holdsActive(spec));
  }

  PlotContents scene() {
    var parts = new ArrayList<PlotContents.Part>();
    for (LiveResult liveResult : liveResults) {
      liveResult
          .shown()
          .ifPresent(shown -> parts.add(new PlotContents.Part(liveResult.run(), shown.result())));
    }
    return new PlotContents(parts, spec, store().style());
  }

  void addListener(Runnable listener) {
    listeners.add(listener);
  }

  private static String activeModel() {
    return ActiveScenario.get()
        .map(live -> live.home().id() + "\n" + live.model().name())
        .orElse("");
  }

  private void scenarioChanged() {
    String now = activeModel();
    LiveScenario active = ActiveScenario.get().orElse(null);
    if (active != null && !now.equals(followed)) {
      boolean alone = spec.sources().stream().allMatch(source -> source.pin().isEmpty());
      if (alone && !followed.isEmpty()) {
        byModel.putLast(followed, spec);
        if (byModel.size() > MOST_REMEMBERED) {
          byModel.pollFirstEntry();
        }
        spec =
            byModel.getOrDefault(
                now,
                WindowData.carried(
                    spec, OptionFitting.carriedOver(spec, active.get()), active.model()));
        liveResults.forEach(LiveResult::close);
        liveResults.clear();
      }
      followed = now;
    }
    for (LiveResult liveResult : liveResults) {
      spec = SweepRanges.afterEdit(spec, liveResult.run());
    }
    if (isHeld()) {
      settle.restart();
    } else {
      settle.stop();
    }
    plan(false);
  }

  private boolean isHeld() {
    return spec.sources().stream()
        .anyMatch(source -> source.scenario().filter(LiveScenario::isAdjusting).isPresent());
  }

  /** When a plug-in is installed, reruns the windows that were waiting for it. */
  private void catalogueChanged() {
    EventQueue.invokeLater(() -> {
      plan(false);
      for (LiveResult liveResult : liveResults()) {
        // Only a plug-in's id has a dot, and its code may just have been replaced.
        if (liveResult.state() == LiveResult.State.FAILED
            || liveResult.run().request().analyzer().contains(".")) {
          liveResult.recompute();
        }
      }
    });
  }

  private void plan(boolean byUser) {
    if (!started) {
      return;
    }
    watch(spec.sources().stream().flatMap(s -> s.pin().stream()).collect(Collectors.toSet()));
    List<WindowRun> runs = RunPlanner.runs(spec);
    ChangeRate changeRate =
        !visible
            ? ChangeRate.HIDDEN
            : settle.isRunning()
                ? ChangeRate.MOVING
                : isHeld() ? ChangeRate.HELD : ChangeRate.STILL;
    planning = true;
    try {
      match(runs);
      for (int i = 0; i < runs.size(); i++) {
        liveResults.get(i).want(runs.get(i), changeRate, byUser);
      }
    } finally {
      planning = false;
    }
    notifyListeners();
  }

  /** Gives each run the live result that has its request, or else the one at its position. */
  private void match(List<WindowRun> runs) {
    var spare = new ArrayList<>(liveResults);
    var exact = new HashMap<Integer, LiveResult>();
    for (int i = 0; i < runs.size() && runs.size() != liveResults.size(); i++) {
      Request request = runs.get(i).request();
      LiveResult same =
          spare.stream().filter(f -> f.run().request().equals(request)).findFirst().orElse(null);
      if (same != null) {
        spare.remove(same);
        exact.put(i, same);
      }
    }
    boolean byPlace = runs.size() == liveResults.size();
    liveResults.clear();
    for (int i = 0; i < runs.size(); i++) {
      LiveResult liveResult = byPlace ? spare.removeFirst() : exact.get(i);
      if (liveResult == null) {
        liveResult = new LiveResult(Scheduler.shared(), runs.get(i), this::notifyListeners);
        if (i < memories.size()) {
          liveResult.restore(memories.get(i));
        }
      }
      liveResults.add(liveResult);
    }
    memories = List.of();
    spare.forEach(LiveResult::close);
  }

  private void watch(Set<LiveScenario> pins) {
    if (!watched.equals(pins)) {
      watched.forEach(live -> live.removeListener(onScenario));
      watched.clear();
      watched.addAll(pins);
      watched.forEach(live -> live.addListener(onScenario));
    }
  }

  private void notifyListeners() {
    if (started && !planning) {
      listeners.forEach(Runnable::run);
    }
  }
}
