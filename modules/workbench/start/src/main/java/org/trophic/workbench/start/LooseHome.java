package org.trophic.workbench.start;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.EventQueue;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import javax.swing.Timer;
import org.openide.awt.StatusDisplayer;
import org.openide.util.RequestProcessor;
import org.trophic.api.model.Model;
import org.trophic.api.result.Result;
import org.trophic.files.UserFolder;
import org.trophic.jobs.Failures;
import org.trophic.jobs.Request;
import org.trophic.project.cache.ResultCache;
import org.trophic.project.store.ProjectFolder;
import org.trophic.workbench.shell.ActiveScenario;
import org.trophic.workbench.shell.Home;
import org.trophic.workbench.shell.Homes;
import org.trophic.workbench.shell.LiveScenario;
import org.trophic.workbench.shell.PlotSource;
import org.trophic.workbench.shell.PlotSpec;
import org.trophic.workbench.shell.PlotWindow;
import org.trophic.workbench.shell.Plots;
import org.trophic.workbench.shell.Projects;
import org.trophic.workbench.shell.Scenario;
import org.trophic.workbench.shell.ScenarioOrigin;

/**
 * The home of models that belong to no project: bundled ones, single files and what is derived from
 * them. It keeps their values, windows and results in the user's folder.
 */
final class LooseHome implements Home {
  private static final String SCENARIOS = "scenarios.properties";
  private static final String LAYOUT = "layout.properties";
  private static final int SETTLE_MILLIS = 1000;

  /** Above this many scenarios, bundled models that were only viewed are dropped from the list. */
  private static final int CROWDED = 8;

  static final RequestProcessor DISK = new RequestProcessor("trophic-loose-models");
  static final LooseHome SHARED = new LooseHome();

  private final ProjectFolder folder =
      new ProjectFolder(UserFolder.path().resolve("workbench/loose"));
  private final ResultCache results = new ResultCache(folder);
  private final List<Loose> open = new CopyOnWriteArrayList<>();
  private final Timer saving = new Timer(SETTLE_MILLIS, _ -> save());
  private final Runnable onChange = saving::restart;
  private boolean loaded;

  private LooseHome() {
    saving.setRepeats(false);
  }

  /** Brings back the scenarios of the last run, and opens this home. */
  void load() {
    DISK.execute(() -> {
      try {
        Files.createDirectories(folder.path());
      } catch (IOException failure) {
        StatusDisplayer.getDefault()
            .setStatusText("Values and windows cannot be kept in " + folder.path());
      }
      List<Loose> read = Loose.read(folder.stateText(SCENARIOS), this);
      EventQueue.invokeLater(() -> {
        read.stream().filter(each -> isFree(each.live().name())).forEach(this::register);
        loaded = true;
        Homes.addListener(() -> open.forEach(loose -> loose.link().ifPresent(Link::connect)));
        Homes.add(this);
      });
    });
  }

  /** Writes the scenarios as they are now, in the background. */
  void save() {
    if (loaded) {
      Supplier<String> text = Loose.writer(open);
      DISK.execute(() -> write(SCENARIOS, text.get()));
    }
  }

  private void write(String name, String text) {
    try {
      folder.writeState(name, out -> out.write(text.getBytes(UTF_8)));
    } catch (IOException failure) {
      StatusDisplayer.getDefault().setStatusText(Failures.describe(failure));
    }
  }

  List<Loose> all() {
    return List.copyOf(open);
  }

  /** Returns the scenario of a bundled model or of a file: the one that is open, or a new one. */
  LiveScenario open(Model declared, String bundled, String file) {
    String name = bundled.isEmpty() ? stem(declared.name()) : bundled;
    for (Loose loose : open) {
      if (loose.bundled().equals(bundled) && loose.file().equals(file)) {
        loose.live().follow(declared);
        return loose.live();
      }
    }
    return add(Scenario.of(free(name), declared), bundled, file);
  }

  /** Returns a scenario with just these values, which no file need hold. */
  LiveScenario scenarioOf(Model model) {
    return open.stream()
        .map(Loose::live)
        .filter(live -> live.model().equals(model))
        .findFirst()
        .orElseGet(() ->
            add(
                Scenario.of(free(stem(model.name())), Model.parse(model.name(), model.text()))
                    .with(model),
                "",
                ""));
  }

  private static String stem(String name) {
    String stem = name.replaceAll(".*[/\\\\]", "").replaceAll("\\.(model|ode)$", "").strip();
    return stem.isEmpty() ? "model" : stem;
  }

  private boolean isFree(String name) {
    return open.stream().noneMatch(loose -> loose.live().name().equals(name));
  }

  private String free(String name) {
    String candidate = name;
    for (int n = 2; !isFree(candidate); n++) {
      candidate = name + "-" + n;
    }
    return candidate;
  }

  /** Returns the scenario that follows a source: the one that is open, or a new one. */
  LiveScenario derived(ScenarioOrigin origin, Model declared) {
    for (Loose loose : open) {
      if (originOf(loose.live()).equals(Optional.of(origin))) {
        return loose.live();
      }
    }
    LiveScenario source = origin.source();
    var live =
        new LiveScenario(
            this,
            Scenario.of(free(stem(declared.name())), declared)
                .with(
                    SharedValues.between(source.get().declared(), declared)
                        .carried(null, source.model(), declared)));
    var link = new Link(live, source.home().id(), source.name(), origin.transform());
    link.attach(source);
    return add(new Loose(live, "", "", Optional.of(link)));
  }

  @Override
  public Optional<ScenarioOrigin> originOf(LiveScenario scenario) {
    return find(scenario).flatMap(Loose::link).flatMap(Link::origin);
  }

  private LiveScenario add(Scenario scenario, String bundled, String file) {
    return add(new Loose(new LiveScenario(this, scenario), bundled, file, Optional.empty()));
  }

  private LiveScenario add(Loose loose) {
    if (open.size() >= CROWDED) {
      open.stream().filter(this::isUntouched).findFirst().ifPresent(open::remove);
    }
    register(loose);
    saving.restart();
    Homes.changed();
    return open.getLast().live();
  }

  private boolean isUntouched(Loose loose) {
    LiveScenario live = loose.live();
    Optional<LiveScenario> itself = Optional.of(live);
    return live.get().equals(Scenario.of(loose.bundled(), live.get().declared()))
        && !ActiveScenario.get().equals(itself)
        && open.stream()
            .noneMatch(other -> originOf(other.live()).map(ScenarioOrigin::source).equals(itself))
        && Plots.installed().stream()
            .flatMap(plots -> plots.windows().stream())
            .flatMap(window -> window.spec().sources().stream())
            .noneMatch(source -> source.pin().equals(itself));
  }

  private void register(Loose loose) {
    open.add(loose);
    loose.live().addListener(onChange);
  }

  void close(LiveScenario live) {
    find(live).flatMap(Loose::link).ifPresent(Link::detach);
    open.removeIf(loose -> loose.live().equals(live));
    if (ActiveScenario.get().equals(Optional.of(live)) && !open.isEmpty()) {
      ActiveScenario.set(open.getLast().live());
    }
    saving.restart();
    Homes.changed();
  }

  private Optional<Loose> find(LiveScenario live) {
    return open.stream().filter(loose -> loose.live().equals(live)).findFirst();
  }

  @Override
  public String id() {
    return "loose";
  }

  @Override
  public String title() {
    return "no project";
  }

  @Override
  public List<LiveScenario> scenarios() {
    return open.stream().map(Loose::live).toList();
  }

  @Override
  public LiveScenario addScenario(String name, LiveScenario from) {
    Optional<Loose> origin = find(from);
    return add(
        from.get().named(name),
        origin.map(Loose::bundled).orElse(""),
        origin.map(Loose::file).orElse(""));
  }

  @Override
  public Optional<String> modelArgument(LiveScenario scenario) {
    return find(scenario)
        .map(loose -> loose.bundled() + loose.file())
        .filter(name -> !name.isEmpty());
  }

  @Override
  public void edit(LiveScenario scenario) {
    String file = find(scenario).map(Loose::file).orElse("");
    if (file.matches(".*\\.(model|ode)")) {
      Projects.installed().ifPresent(projects -> projects.editFile(Path.of(file)));
      return;
    }
    Projects.installed()
        .ifPresent(projects ->
            projects.adopt(
                scenario,
                copy -> {
                  ActiveScenario.set(copy);
                  copy.home().edit(copy);
                }));
  }

  @Override
  public void append(LiveScenario scenario, String line) {
    String file = find(scenario).map(Loose::file).orElse("");
    Projects.installed()
        .ifPresent(projects -> {
          if (file.endsWith(".model")) {
            projects.appendTo(Path.of(file), line);
          } else {
            projects.adopt(
                scenario,
                copy -> {
                  ActiveScenario.set(copy);
                  copy.home().append(copy, line);
                });
          }
        });
  }

  /**
   * Moves the window's loose scenarios into a project one by one, and then saves the window there.
   */
  @Override
  public void keep(PlotWindow window) {
    Projects projects = Projects.installed().orElse(null);
    LiveScenario next =
        window.spec().sources().stream()
            .flatMap(source -> source.scenario().stream())
            .filter(live -> live.home().equals(this))
            .findFirst()
            .orElse(null);
    if (next == null) {
      window.spec().main().scenario().ifPresent(live -> live.home().keep(window));
    } else if (projects != null) {
      projects.adopt(next, copy -> keepWith(window, next, copy));
    }
  }

  private void keepWith(PlotWindow window, LiveScenario loose, LiveScenario copy) {
    Optional<LiveScenario> old = Optional.of(loose);
    PlotSpec spec = window.spec();
    List<PlotSource> sources =
        spec.sources().stream()
            .map(s -> s.scenario().equals(old) ? s.on(Optional.of(copy)) : s)
            .toList();
    window.setSpec(spec.withSources(sources));
    if (ActiveScenario.get().equals(old)) {
      ActiveScenario.set(copy);
    }
    keep(window);
  }

  @Override
  public String readLayout() {
    return folder.stateText(LAYOUT);
  }

  @Override
  public void writeLayout(String layout) {
    write(LAYOUT, layout);
  }

  @Override
  public String cacheKey(Request request) {
    return ResultCache.key(request);
  }

  @Override
  public Optional<Result> cached(String key) {
    return results.get(key);
  }

  @Override
  public void cache(Request request, Result result) {
    try {
      results.put(request, result);
    } catch (IOException failure) {
      System.getLogger(LooseHome.class.getName())
          .log(Level.INFO, "A result was not cached", failure);
    }
  }
}
