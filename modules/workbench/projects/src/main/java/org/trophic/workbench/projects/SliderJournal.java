package org.trophic.workbench.projects;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.trophic.api.InputException;
import org.trophic.project.spec.ContentsReader;
import org.trophic.project.spec.Item;
import org.trophic.project.spec.ScenarioSpec;
import org.trophic.project.spec.Setup;
import org.trophic.project.spec.SpecWriter;
import org.trophic.project.yaml.Yaml;
import org.trophic.project.yaml.YamlDocument;
import org.trophic.workbench.shell.LiveScenario;
import org.trophic.workbench.shell.Scenario;

/**
 * Where the sliders stand that have been moved and not saved, as a small project file of its own.
 * They come back when the project is opened again, also after a crash.
 */
final class SliderJournal {
  static final String FILE = "sliders.yaml";

  private static final String RESTORING = "Restore Unsaved Values";

  private SliderJournal() {}

  /**
   * Returns the journal's text. With {@code all} false, as at an orderly exit, it leaves out the
   * named scenarios.
   */
  static String write(Map<Item, LiveScenario> scenarios, boolean all) {
    Yaml.Mapping entries = Yaml.mapping();
    for (var each : scenarios.entrySet()) {
      Scenario saved = each.getValue().saved();
      Scenario now = each.getValue().get();
      Values moved = Values.between(saved.model(), now.model());
      var sliders = Values.sliders(now.scales(), all ? saved.scales() : now.scales());
      if (all || each.getKey().kind() == Item.Kind.MODEL) {
        Setup setup = Setup.NONE.withValues(moved.set(), moved.start());
        entries =
            entries.withAny(
                now.name(), SpecWriter.write(new ScenarioSpec(now.name(), setup, sliders, "")));
      }
    }
    return YamlDocument.print(Yaml.mapping().withAny("format", "1").withAny("scenarios", entries));
  }

  /**
   * Moves the sliders again, each scenario's as one step that can be undone.
   *
   * @return the values of names that a model lacks, since only an unsaved text declared them
   */
  static Map<LiveScenario, Values> restore(String text, Map<Item, LiveScenario> scenarios) {
    var unplaced = new HashMap<LiveScenario, Values>();
    try {
      var entries = ContentsReader.read(YamlDocument.parse(FILE, text), Set.of()).scenarios();
      for (LiveScenario scenario : scenarios.values()) {
        ScenarioSpec entry = entries.get(scenario.name());
        if (entry != null) {
          Setup setup = entry.setup();
          var values =
              new Values(
                  setup.set(), setup.starts().isEmpty() ? Map.of() : setup.starts().getFirst());
          Scenario moved = scenario.get().with(values.appliedTo(scenario.model()));
          for (var scale : Values.scales(entry.ranges()).entrySet()) {
            moved = moved.withScale(scale.getKey(), scale.getValue());
          }
          scenario.change(RESTORING, moved);
          unplaced.put(scenario, values.lackingIn(scenario.model()));
        }
      }
    } catch (InputException _) {
      // It is missing or damaged, and the project's own values hold.
    }
    unplaced.values().removeIf(Values::isEmpty);
    return unplaced;
  }

  /** Sets those of the unplaced values whose names have since been declared, and removes them. */
  static void place(Map<LiveScenario, Values> unplaced) {
    unplaced.replaceAll((scenario, values) -> {
      Values left = values.lackingIn(scenario.model());
      if (!left.equals(values)) {
        scenario.change(RESTORING, scenario.get().with(values.appliedTo(scenario.model())));
      }
      return left;
    });
    unplaced.values().removeIf(Values::isEmpty);
  }
}
