package org.trophic.workbench.projects;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.Action;
import javax.swing.Icon;
import org.jspecify.annotations.Nullable;
import org.netbeans.api.project.Project;
import org.netbeans.spi.project.ui.support.CommonProjectActions;
import org.openide.nodes.Children;
import org.openide.nodes.Node;
import org.trophic.api.InputException;
import org.trophic.project.ProjectFiles;
import org.trophic.project.spec.Contents;
import org.trophic.project.spec.Item;
import org.trophic.project.spec.Item.Kind;
import org.trophic.project.spec.ItemNames;
import org.trophic.workbench.editor.Editors;
import org.trophic.workbench.shell.Glyph;
import org.trophic.workbench.shell.LiveScenario;
import org.trophic.workbench.shell.Theme;

/** A project in the tree: a folder for each kind of item that it has, its claims, and its file. */
final class RootNode extends TreeNode {
  RootNode(Project project, ProjectHome home) {
    super(
        home,
        home.id(),
        new Listing<>(() -> parts(home), part -> nodeOf(project, home, part)),
        List.of(project));
  }

  /** Returns the kinds of item that have a node, and then none, which stands for the file. */
  private static List<Optional<Kind>> parts(ProjectHome home) {
    var parts = new ArrayList<Optional<Kind>>();
    for (Kind kind : Kind.values()) {
      if (kind == Kind.MODEL || !items(home, kind).isEmpty()) {
        parts.add(Optional.of(kind));
      }
    }
    parts.add(Optional.empty());
    return parts;
  }

  /** An analysis with a caption is a figure too, and a reader looks for it among the others. */
  private static List<Item> items(ProjectHome home, Kind kind) {
    Contents contents = home.project().contents();
    return kind == Kind.FIGURE ? contents.captionedFigures() : contents.items(kind);
  }

  private static Node nodeOf(Project project, ProjectHome home, Optional<Kind> part) {
    return part.<Node>map(kind -> new SectionNode(project, home, kind))
        .orElseGet(() -> new FileNode(project, home));
  }

  @Override
  String label() {
    return home.title();
  }

  @Override
  String tip() {
    return home.id();
  }

  @Override
  Icon icon() {
    return FileNode.fault(home).isPresent()
        ? Glyph.WARNING.icon(Theme.bad())
        : Glyph.FOLDER.icon(Theme.accent());
  }

  @Override
  public Action[] getActions(boolean context) {
    return new Action[] {
      action("New Model…", () -> NewModel.ask(Optional.of(home))),
      action("Claims", () -> ClaimsWindow.show(home)),
      null,
      action("Write Report…", () -> ProjectExports.report(home)),
      action("Export as Zip…", () -> ProjectExports.zip(home)),
      null,
      action("Change Title…", () -> Commands.retitle(home)),
      CommonProjectActions.closeProjectAction()
    };
  }

  /** The items of one kind. Claims have a window in place of nodes. */
  private static final class SectionNode extends TreeNode {
    /** A node is made anew when its model first becomes readable. */
    private record Key(Item item, Optional<LiveScenario> scenario) {}

    private final Kind kind;

    SectionNode(Project project, ProjectHome home, Kind kind) {
      super(
          home,
          kind.section(),
          kind == Kind.CLAIM
              ? Children.LEAF
              : new Listing<>(
                  () -> keys(home, kind),
                  key -> new ItemNode(project, home, key.item(), key.scenario())),
          List.of(project));
      this.kind = kind;
    }

    private static List<Key> keys(ProjectHome home, Kind kind) {
      return items(home, kind).stream().map(item -> new Key(item, home.live().of(item))).toList();
    }

    @Override
    String label() {
      return ItemNames.heading(kind.section());
    }

    @Override
    String aside() {
      return Integer.toString(items(home, kind).size());
    }

    @Override
    Icon icon() {
      return (kind == Kind.CLAIM ? Glyph.CHECK : Glyph.FOLDER).icon();
    }

    @Override
    public Action[] getActions(boolean context) {
      return switch (kind) {
        case MODEL -> new Action[] {action("New Model…", () -> NewModel.ask(Optional.of(home)))};
        case CLAIM -> new Action[] {getPreferredAction()};
        default -> new Action[0];
      };
    }

    @Override
    public @Nullable Action getPreferredAction() {
      return kind == Kind.CLAIM ? action("Open", () -> ClaimsWindow.show(home)) : null;
    }
  }

  /** The project file, which says when something in it has an error. */
  private static final class FileNode extends TreeNode {
    FileNode(Project project, ProjectHome home) {
      super(home, ProjectFiles.MAIN, Children.LEAF, List.of(project));
    }

    static Optional<InputException> fault(ProjectHome home) {
      ProjectState.Snapshot now = home.state().snapshot();
      return now.unreadable()
          .or(() -> now.faults().stream().filter(FileNode::isInThisFile).findFirst());
    }

    private static boolean isInThisFile(InputException fault) {
      return fault.place().filter(place -> place.source().equals(ProjectFiles.MAIN)).isPresent();
    }

    @Override
    String label() {
      return ProjectFiles.MAIN;
    }

    @Override
    String aside() {
      return fault(home)
          .map(f -> f.place().map(at -> "error in line " + at.line()).orElse("cannot be read"))
          .orElse("");
    }

    @Override
    String tip() {
      return fault(home).map(InputException::getMessage).orElse("The whole project, as text");
    }

    @Override
    Icon icon() {
      return fault(home).isPresent() ? Glyph.WARNING.icon(Theme.bad()) : Glyph.FILE.icon();
    }

    @Override
    public Action[] getActions(boolean context) {
      return new Action[] {getPreferredAction()};
    }

    @Override
    public Action getPreferredAction() {
      var file = home.state().file(ProjectFiles.MAIN);
      return action(
          "Open",
          () ->
              fault(home)
                  .flatMap(InputException::place)
                  .ifPresentOrElse(place -> Editors.open(file, place), () -> Editors.open(file)));
    }
  }
}
