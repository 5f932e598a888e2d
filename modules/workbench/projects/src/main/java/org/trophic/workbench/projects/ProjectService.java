package org.trophic.workbench.projects;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JTextField;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.InputException;
import org.trophic.api.model.ProjectSource;
import org.trophic.api.result.Table;
import org.trophic.files.UserFolder;
import org.trophic.jobs.Request;
import org.trophic.project.ProjectFiles;
import org.trophic.project.RequiredPlugins;
import org.trophic.project.spec.Contents;
import org.trophic.project.spec.Item;
import org.trophic.project.spec.Item.Kind;
import org.trophic.project.spec.ItemNames;
import org.trophic.project.store.ProjectArchive;
import org.trophic.project.store.ProjectFolder;
import org.trophic.workbench.editor.Editors;
import org.trophic.workbench.shell.ActiveScenario;
import org.trophic.workbench.shell.LiveScenario;
import org.trophic.workbench.shell.Projects;
import org.trophic.workbench.shell.Prompt;
import org.trophic.workbench.shell.Scenario;
import org.trophic.workbench.shell.Widgets;

/** The ways into projects that the start page, the menus and the plot windows offer. */
@ServiceProvider(service = Projects.class)
public final class ProjectService implements Projects {
  private static final int FIRST_WINDOWS = 4;

  @Override
  public void newModel() {
    NewModel.ask(OpenHomes.current());
  }

  @Override
  public void chooseAndOpen() {
    Choosers.project().ifPresent(this::open);
  }

  @Override
  public void open(Path project) {
    if (project.endsWith(ProjectFiles.MAIN)) {
      open(project.toAbsolutePath().resolveSibling(""));
    } else if (Files.isRegularFile(project)) {
      askAndUnpack(project.toAbsolutePath());
    } else {
      PlatformProjects.open(project, ProjectService::introduce);
    }
  }

  private void askAndUnpack(Path archive) {
    String stem = String.valueOf(archive.getFileName()).replaceFirst("(?i)\\.zip$", "");
    var prompt = new Prompt("Open Zip File");
    Path suggestion =
        archive.resolveSibling(
            ItemNames.free(stem, name -> Files.exists(archive.resolveSibling(name))));
    JTextField into = Choosers.folder(prompt, "Unpack into", suggestion);
    prompt
        .ask(
            "The project is unpacked into this new folder, and opened there.",
            () -> Choosers.path(into))
        .ifPresent(folder ->
            prepareAndOpen(
                folder, () -> ProjectArchive.unpack(archive, new ProjectFolder(folder))));
  }

  @Override
  public void openBundled(ProjectSource source) {
    var folder =
        new ProjectFolder(
            UserFolder.path().resolve("projects").resolve(ItemNames.fileStem(source.id())));
    prepareAndOpen(
        folder.path(),
        () -> {
          if (!folder.exists()) {
            folder.create(ProjectFiles.of(source));
          }
        });
  }

  private interface Preparation {
    void run() throws IOException;
  }

  private static void prepareAndOpen(Path folder, Preparation preparation) {
    OpenHomes.DISK.execute(() -> {
      try {
        preparation.run();
        PlatformProjects.open(folder, ProjectService::introduce);
      } catch (IOException | InputException failure) {
        Widgets.complain("Open Project", String.valueOf(failure.getMessage()));
      }
    });
  }

  /** A project that has no windows of its own yet shows its first analyses, or else its model. */
  private static void introduce(ProjectHome home) {
    Contents contents = home.project().contents();
    Optional<Item> model = contents.items(Kind.MODEL).stream().findFirst();
    List<Item> shown =
        contents.analyses().values().stream()
            .filter(analysis -> !analysis.display().isHidden())
            .filter(analysis -> RequiredPlugins.missing(home.project(), analysis).isEmpty())
            .sorted(
                Comparator.comparing(analysis ->
                    analysis.wording().caption().isEmpty() && !contents.isPanel(analysis.item())))
            .limit(FIRST_WINDOWS)
            .map(analysis -> analysis.item())
            .toList();
    Stream.concat(contents.items(Kind.SCENARIO).stream(), model.stream())
        .findFirst()
        .filter(_ -> home.readLayout().isEmpty())
        .ifPresent(item -> PlatformProjects.reveal(home, item));
    Optional<InputException> unreadable = home.state().snapshot().unreadable();
    if (unreadable.isPresent()) {
      Editors.open(home.state().file(ProjectFiles.MAIN));
    } else if (home.readLayout().isEmpty()) {
      Commands.attempt(
          "Open Project",
          () ->
              (shown.isEmpty() ? model.stream() : shown.stream())
                  .forEach(item -> Commands.open(home, item)));
      Stream.concat(contents.items(Kind.SCENARIO).stream(), model.stream())
          .flatMap(item -> home.live().of(item).stream())
          .findFirst()
          .filter(_ -> !shown.isEmpty())
          .ifPresent(ActiveScenario::set);
    }
  }

  @Override
  public void editFile(Path file) {
    Editors.open(file);
  }

  @Override
  public void appendTo(Path file, String line) {
    Editors.append(file, line);
  }

  @Override
  public List<Path> recent() {
    return RecentFolders.all();
  }

  @Override
  public void adopt(LiveScenario loose, Consumer<LiveScenario> copy) {
    var prompt = new Prompt("Copy into a Project");
    var destination = new Destination(prompt, OpenHomes.ALL, OpenHomes.current());
    var name = new AtomicReference<>("");
    prompt
        .ask(
            "This needs a project. It gets its own copy of "
                + loose.name()
                + ", which you can edit.",
            () ->
                destination.commit(
                    "Add Model",
                    project -> {
                      var keeper = new ScenarioSaver(destination.chosen(), project);
                      name.set(keeper.modelOf(loose));
                      return keeper.project();
                    }))
        .ifPresent(opening ->
            opening.accept(home -> handOver(home, Kind.MODEL.named(name.get()), loose, copy)));
  }

  private static void handOver(
      ProjectHome home, Item model, LiveScenario loose, Consumer<LiveScenario> copy) {
    PlatformProjects.reveal(home, model);
    home.live()
        .of(model)
        .ifPresent(own -> {
          var values = Values.all(loose.model()).appliedTo(own.model());
          own.change(
              "Copy Values",
              new Scenario(own.name(), own.get().declared(), values, loose.get().scales()));
          copy.accept(own);
        });
  }

  @Override
  public void claim(LiveScenario scenario, Request request, Table table, int row, int column) {
    Consumer<LiveScenario> ask =
        own ->
            OpenHomes.of(own)
                .ifPresent(home ->
                    new ClaimForm(home, own, request, table, row, table.columns().get(column))
                        .ask());
    if (OpenHomes.of(scenario).isPresent()) {
      ask.accept(scenario);
    } else {
      adopt(scenario, ask);
    }
  }
}
