package org.trophic.workbench.projects;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.JComboBox;
import javax.swing.JTextField;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;
import org.trophic.api.model.Transform;
import org.trophic.project.Edits;
import org.trophic.project.ProjectFiles;
import org.trophic.project.spec.Item;
import org.trophic.project.spec.Item.Kind;
import org.trophic.project.spec.ModelSpec;
import org.trophic.workbench.shell.DerivedScenarios;
import org.trophic.workbench.shell.Plots;
import org.trophic.workbench.shell.Prompt;
import org.trophic.workbench.shell.Widgets;

/** What the tree's menus do. Each refuses by throwing an {@link InputException}. */
final class Commands {
  private static final int MOST_LISTED = 12;

  private Commands() {}

  static void attempt(String title, Runnable work) {
    try {
      work.run();
    } catch (InputException refusal) {
      Widgets.complain(title, refusal.getMessage());
    }
  }

  static void refuse(String reason) {
    throw new InputException(reason);
  }

  static void open(ProjectHome home, Item item) {
    switch (item.kind()) {
      case MODEL, SCENARIO -> {
        home.live()
            .of(item)
            .ifPresent(live -> Plots.installed().ifPresent(plots -> plots.explore(live)));
        if (item.kind() == Kind.MODEL || home.live().of(item).isEmpty()) {
          home.editSource(item);
        }
      }
      case ANALYSIS, COMPARISON -> home.windows().open(item.name());
      case FIGURE, TABLE -> ExhibitWindow.show(home, item);
      case CLAIM -> ClaimsWindow.show(home);
    }
  }

  static void retitle(ProjectHome home) {
    var prompt = new Prompt("Change Title");
    JTextField title = prompt.text("Title", home.title());
    prompt.ask(
        "The title heads the report. The folder keeps its name.",
        () -> {
          home.change("Change Title", project -> Edits.titled(project, title.getText().strip()));
          return true;
        });
  }

  static void askName(ProjectHome home, Item item) {
    var prompt = new Prompt("Rename");
    JTextField name = prompt.text("Name", item.name());
    prompt.ask(
        "Every reference to it in the project is updated.",
        () -> rename(home, item, name.getText().strip()));
  }

  static Item rename(ProjectHome home, Item item, String name) {
    Item renamed = item.kind().named(name);
    saveText(home, item);
    History.shared()
        .change(
            home, "Rename", Map.of(item, renamed), project -> Edits.rename(project, item, name));
    PlatformProjects.reveal(home, renamed);
    return renamed;
  }

  static void duplicate(ProjectHome home, Item item) {
    saveText(home, item);
    String name = Edits.freeName(home.project(), item.kind(), item.name());
    home.change("Duplicate", project -> Edits.duplicate(project, item, name));
    PlatformProjects.reveal(home, item.kind().named(name));
  }

  static void delete(ProjectHome home, List<Item> items) {
    List<Item> dependents =
        items.stream()
            .flatMap(item -> Edits.dependents(home.project(), item).stream())
            .distinct()
            .toList();
    if (dependents.isEmpty() || confirmed(items.getFirst(), dependents)) {
      items.forEach(item -> saveText(home, item));
      home.change("Delete", project -> Edits.delete(project, items));
    }
  }

  private static boolean confirmed(Item item, List<Item> dependents) {
    String list =
        dependents.stream()
            .limit(MOST_LISTED)
            .map(each -> "    " + each)
            .collect(Collectors.joining("\n"));
    String more =
        dependents.size() > MOST_LISTED
            ? "\n    and " + (dependents.size() - MOST_LISTED) + " more"
            : "";
    return confirms(
        "Delete",
        "These need the "
            + item
            + ", and will be deleted with it:\n\n"
            + list
            + more
            + "\n\nUndo brings them all back.");
  }

  static boolean confirms(String title, String words) {
    var question =
        new NotifyDescriptor.Confirmation(words, title, NotifyDescriptor.OK_CANCEL_OPTION);
    return NotifyDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault().notify(question));
  }

  /** What was typed into a model goes with it into a copy, a new name, or the history. */
  private static void saveText(ProjectHome home, Item item) {
    if (item.kind() == Kind.MODEL) {
      home.saveText(ProjectFiles.pathOf(item.name()));
    }
  }

  static void derive(ProjectHome home, String from) {
    Model source = home.project().model(from);
    List<Transform> transforms = DerivedScenarios.offered(source);
    if (transforms.isEmpty()) {
      refuse("No transform applies to this model.");
    }
    var prompt = new Prompt("Derive Model");
    JComboBox<String> form =
        prompt.add("Form", Choosers.list(transforms.stream().map(Transform::title).toList()));
    JTextField name = prompt.text("Name", "");
    JTextField parameter = prompt.text("New parameter", "");
    Runnable suggest =
        () ->
            name.setText(
                Edits.freeName(
                    home.project(),
                    Kind.MODEL,
                    from + "-" + transforms.get(form.getSelectedIndex()).id()));
    form.addActionListener(_ -> suggest.run());
    suggest.run();
    prompt
        .ask(
            "The new model follows every edit of "
                + from
                + ". Leave the name of its new parameter empty to use the usual one.",
            () -> {
              Transform transform = transforms.get(form.getSelectedIndex());
              Optional<String> called =
                  Optional.of(parameter.getText().strip()).filter(text -> !text.isEmpty());
              Item item = Kind.MODEL.named(name.getText().strip());
              transform.derive(source, called);
              var how = new ModelSpec.Derivation(from, transform.id(), called);
              home.change(
                  "Derive Model",
                  project -> {
                    Edits.refusal(project, item).ifPresent(Commands::refuse);
                    return Edits.put(
                        project, new ModelSpec(item.name(), Optional.of(how), Map.of()));
                  });
              return item;
            })
        .ifPresent(item -> {
          PlatformProjects.reveal(home, item);
          home.live()
              .of(item)
              .ifPresent(live -> Plots.installed().ifPresent(plots -> plots.explore(live)));
        });
  }
}
