package org.trophic.workbench.projects;

import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.Icon;
import org.jspecify.annotations.Nullable;
import org.netbeans.api.project.Project;
import org.openide.nodes.Children;
import org.trophic.api.InputException;
import org.trophic.project.RequiredPlugins;
import org.trophic.project.spec.AnalysisSpec;
import org.trophic.project.spec.Item;
import org.trophic.project.spec.Item.Kind;
import org.trophic.project.spec.ModelSpec;
import org.trophic.workbench.shell.Glyph;
import org.trophic.workbench.shell.LiveScenario;
import org.trophic.workbench.shell.Theme;

/** A model, scenario, analysis, comparison, figure or table. Selecting a scenario activates it. */
final class ItemNode extends TreeNode {
  private final Item item;
  private final Optional<LiveScenario> scenario;

  ItemNode(Project project, ProjectHome home, Item item, Optional<LiveScenario> scenario) {
    super(
        home,
        item.name(),
        Children.LEAF,
        Stream.<Object>concat(Stream.of(project), scenario.stream()).toList());
    this.item = item;
    this.scenario = scenario;
    // Deleting can be undone, so the platform is not to ask first.
    setValue("customDelete", true);
  }

  @Override
  String label() {
    return item.name();
  }

  @Override
  String aside() {
    if (home.live().isModified(item)) {
      return "not saved";
    }
    if (home.windows().isStale(item)) {
      return "stale";
    }
    return derivation()
        .map(how -> how.transform() + " of " + how.from())
        .or(() -> analysis().map(AnalysisSpec::analyzer))
        .filter(words -> !words.equals(item.name()))
        .orElse("");
  }

  private Optional<ModelSpec.Derivation> derivation() {
    return Optional.ofNullable(home.project().contents().models().get(item.name()))
        .filter(_ -> item.kind() == Kind.MODEL)
        .flatMap(ModelSpec::derivation);
  }

  private Optional<AnalysisSpec> analysis() {
    return Optional.ofNullable(home.project().contents().analyses().get(item.name()))
        .filter(a -> a.item().equals(item));
  }

  private Optional<String> trouble() {
    return Optional.ofNullable(home.state().snapshot().broken().get(item))
        .map(InputException::getMessage)
        .or(() ->
            analysis()
                .flatMap(a -> RequiredPlugins.missing(home.project(), a).stream().findFirst())
                .map(id -> item + ": " + RequiredPlugins.absence(id)));
  }

  @Override
  String tip() {
    return trouble()
        .or(() -> analysis().map(a -> a.wording().caption()).filter(caption -> !caption.isEmpty()))
        .or(() -> scenario.map(live -> live.model().title()))
        .orElse(label());
  }

  @Override
  Icon icon() {
    if (trouble().isPresent()) {
      return Glyph.WARNING.icon(Theme.bad());
    }
    Glyph glyph =
        switch (item.kind()) {
          case MODEL -> Glyph.TEXT;
          case SCENARIO -> Glyph.SLIDERS;
          case ANALYSIS, FIGURE -> Glyph.PLOT;
          case COMPARISON -> Glyph.COMPARE;
          case TABLE, CLAIM -> Glyph.TABLE;
        };
    return glyph.icon();
  }

  @Override
  public Action getPreferredAction() {
    return action("Open", () -> Commands.open(home, item));
  }

  @Override
  public @Nullable Action[] getActions(boolean context) {
    var actions = new ArrayList<@Nullable Action>(List.of(getPreferredAction()));
    if (item.kind() == Kind.MODEL) {
      actions.add(action("Derive Model…", () -> Commands.derive(home, item.name())));
    }
    if (item.kind() != Kind.MODEL || derivation().isPresent()) {
      actions.add(action("Edit as Text", () -> home.editEntry(item)));
    }
    if (home.live().isModified(item)) {
      actions.add(action("Save Values", () -> home.unsaved().saveItems(List.of(item))));
    }
    actions.add(null);
    actions.add(action("Rename…", () -> Commands.askName(home, item)));
    actions.add(action("Duplicate", () -> Commands.duplicate(home, item)));
    actions.add(action("Delete", () -> Commands.delete(home, List.of(item))));
    return actions.toArray(Action[]::new);
  }

  @Override
  public boolean canRename() {
    return true;
  }

  @Override
  public void setName(String name) {
    EventQueue.invokeLater(
        () -> Commands.attempt("Rename", () -> Commands.rename(home, item, name.strip())));
  }

  @Override
  public boolean canDestroy() {
    return true;
  }

  @Override
  public void destroy() {
    EventQueue.invokeLater(
        () -> Commands.attempt("Delete", () -> Commands.delete(home, List.of(item))));
  }
}
