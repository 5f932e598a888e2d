package org.trophic.workbench.projects;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;
import org.trophic.project.Edits;
import org.trophic.project.Project;
import org.trophic.project.spec.Item;
import org.trophic.project.spec.Item.Kind;
import org.trophic.project.spec.ModelSpec;
import org.trophic.project.spec.ScenarioSpec;
import org.trophic.project.spec.Setup;
import org.trophic.workbench.shell.Home;
import org.trophic.workbench.shell.LiveScenario;
import org.trophic.workbench.shell.Scenario;
import org.trophic.workbench.shell.SliderScale;

/**
 * The live scenarios of a project's models and named scenarios. One whose text or entry is broken
 * keeps its last good state. They change on the event thread, and any thread may read them.
 */
final class Scenarios {
  private final Home home;
  private final Runnable onSlide;
  private volatile Map<Item, LiveScenario> live = Map.of();

  Scenarios(Home home, Runnable onSlide) {
    this.home = home;
    this.onSlide = onSlide;
  }

  Map<Item, LiveScenario> all() {
    return live;
  }

  Optional<LiveScenario> of(Item item) {
    return Optional.ofNullable(live.get(item));
  }

  Optional<Item> itemOf(LiveScenario scenario) {
    return live.entrySet().stream()
        .filter(e -> e.getValue().equals(scenario))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** Follows a project, and tells whether a scenario came, went or was renamed. */
  boolean follow(Project project, Map<Item, Item> renames) {
    var old = new LinkedHashMap<Item, LiveScenario>();
    live.forEach((item, scenario) -> old.put(renames.getOrDefault(item, item), scenario));
    var items = new ArrayList<>(project.contents().items(Kind.MODEL));
    items.addAll(project.contents().items(Kind.SCENARIO));
    var next = new LinkedHashMap<Item, LiveScenario>();
    for (Item item : items) {
      Optional<Scenario> written = written(project, item);
      LiveScenario known = old.get(item);
      if (known != null) {
        written.ifPresent(scenario -> update(known, scenario));
        next.put(item, known);
      } else if (written.isPresent()) {
        var added = new LiveScenario(home, written.get());
        added.addListener(onSlide);
        next.put(item, added);
      }
    }
    boolean changed = !next.equals(live);
    live = Collections.unmodifiableMap(next);
    return changed;
  }

  /** Takes what the project now says, and keeps what the user has changed but not saved. */
  private static void update(LiveScenario scenario, Scenario written) {
    Scenario saved = scenario.saved();
    if (!saved.name().equals(written.name())) {
      scenario.rename(written.name());
    }
    if (scenario.saved().equals(written)) {
      return;
    }
    Values moved = Values.between(saved.model(), scenario.model());
    Map<String, SliderScale> scales = scenario.get().scales();
    Model values = withoutThoseIn(moved, saved.model(), written.model()).appliedTo(written.model());
    scenario.load(
        written,
        new Scenario(
            written.name(),
            written.declared(),
            values,
            scales.equals(saved.scales()) ? written.scales() : scales));
  }

  /** Where an edit has changed a value that a slider had moved, the edit is the newer. */
  private static Values withoutThoseIn(Values moved, Model before, Model after) {
    Values edited = Values.between(Values.all(before).appliedTo(after), after);
    var set = new LinkedHashMap<>(moved.set());
    var start = new LinkedHashMap<>(moved.start());
    set.keySet().removeAll(edited.set().keySet());
    start.keySet().removeAll(edited.start().keySet());
    return new Values(set, start);
  }

  private static Optional<Scenario> written(Project project, Item item) {
    try {
      Setup setup = project.flattened(Setup.of(item));
      Model declared = project.model(setup.model());
      var scales = new LinkedHashMap<>(inheritedScales(project, setup.model()));
      String name = item.name();
      if (item.kind() == Kind.SCENARIO) {
        scales.putAll(Values.scales(specOf(project, item).ranges()));
        name += project.contents().models().containsKey(name) ? " (scenario)" : "";
      }
      return Optional.of(new Scenario(name, declared, project.model(setup), scales));
    } catch (InputException _) {
      return Optional.empty();
    }
  }

  static Map<String, SliderScale> inheritedScales(Project project, String model) {
    ModelSpec spec = project.contents().models().get(model);
    return spec == null ? Map.of() : Values.scales(spec.ranges());
  }

  private static ScenarioSpec specOf(Project project, Item item) {
    return Objects.requireNonNull(project.contents().scenarios().get(item.name()));
  }

  /** A model's own values are its text's, so moving its sliders leaves nothing to save. */
  boolean isModified(Item item) {
    LiveScenario scenario = live.get(item);
    return scenario != null
        && (!scenario.get().scales().equals(scenario.saved().scales())
            || (item.kind() == Kind.SCENARIO
                && !scenario.model().equals(scenario.saved().model())));
  }

  List<Item> modified() {
    return live.keySet().stream().filter(this::isModified).toList();
  }

  /** Returns a project with the present values and ranges of some items. */
  Project savedInto(Project project, List<Item> items) {
    Project saved = project;
    for (Item item : items) {
      LiveScenario scenario = Objects.requireNonNull(live.get(item));
      Map<String, SliderScale> scales = scenario.get().scales();
      ModelSpec model = saved.contents().models().get(item.name());
      if (item.kind() == Kind.MODEL && model != null) {
        saved =
            Edits.put(
                saved,
                new ModelSpec(model.name(), model.derivation(), Values.sliders(scales, Map.of())));
      } else if (item.kind() == Kind.SCENARIO
          && saved.contents().scenarios().containsKey(item.name())) {
        ScenarioSpec spec = specOf(saved, item);
        Setup old = spec.setup();
        Values values =
            Values.between(scenario.saved().model(), scenario.model())
                .over(
                    new Values(
                        old.set(), old.starts().isEmpty() ? Map.of() : old.starts().getFirst()));
        var starts = new ArrayList<>(old.starts().stream().skip(1).toList());
        starts.addAll(0, values.start().isEmpty() ? List.of() : List.of(values.start()));
        var setup = new Setup(old.scenario(), old.model(), values.set(), starts, old.options());
        var sliders =
            scales.equals(scenario.saved().scales())
                ? spec.ranges()
                : Values.sliders(scales, inheritedScales(saved, saved.flattened(old).model()));
        saved = Edits.put(saved, new ScenarioSpec(spec.name(), setup, sliders, spec.note()));
      }
    }
    return saved;
  }
}
