package org.trophic.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.Catalogue;
import org.trophic.api.InputException;
import org.trophic.api.Trophic;
import org.trophic.api.format.ResultDocument;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.TableBuilder;
import org.trophic.plugins.ModelPack;
import org.trophic.plugins.Plugin;
import org.trophic.plugins.Plugins;
import org.trophic.project.store.ProjectOpener;

/** {@code trophic plugins}. */
@ServiceProvider(service = Command.class, position = 500)
public final class PluginsCommand implements Command {
  private static final List<String> ACTIONS = List.of("list", "add", "remove", "pack", "new");

  @Override
  public String name() {
    return "plugins";
  }

  @Override
  public String usage() {
    return "list | add FILE | remove NAME | pack FOLDER --out FILE | new NAME";
  }

  @Override
  public String summary() {
    return "Lists, installs, removes and makes plug-ins.";
  }

  @Override
  public List<Flag> flags() {
    return List.of(
        new Flag(
            "out",
            "FILE",
            "For pack, the bundle to write. For new, the folder to make, if not NAME."),
        new Flag(
            "name",
            "NAME",
            "For pack, the plug-in's name, which is the prefix of each id. Default: the"
                + " folder's name."),
        new Flag("version", "1.0.0", "For pack, the plug-in's version."),
        new Flag("json", "", "For list, prints JSON in place of text."));
  }

  @Override
  public String details() {
    return """
    list      Shows each plug-in and what it adds, or why it is set aside.
    add       Installs a bundle, in place of any of the same name.
    remove    Deletes a plug-in.
    pack      Makes a bundle of the model files and projects in a folder. It needs no Java.
    new       Writes a Maven project with a model and an analyzer. NAME is like vendor.name.
    """;
  }

  @Override
  public List<String> completions(List<String> operands) {
    if (operands.size() != 1) {
      return operands.isEmpty() ? ACTIONS : List.of();
    }
    return switch (operands.getFirst()) {
      case "remove" -> Plugins.shared().names();
      case "add", "pack" -> List.of(FILES);
      default -> List.of();
    };
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws IOException {
    String action = arguments.operands().isEmpty() ? "list" : arguments.operands().getFirst();
    switch (action) {
      case "list" -> list(arguments, terminal);
      case "add" -> add(Arguments.path(arguments.exactly(action, "FILE").getLast()), terminal);
      case "remove" -> {
        String name = arguments.exactly(action, "NAME").getLast();
        Plugins.shared().remove(name);
        terminal.print("Removed " + name + "\n");
      }
      case "pack" -> pack(arguments, terminal);
      case "new" -> {
        String name = arguments.exactly(action, "NAME").getLast();
        terminal.print(
            new PluginTemplate(name).writeTo(Arguments.path(arguments.value("out").orElse(name))));
      }
      default ->
          throw arguments.misuse(
              "plugins has no action \"" + action + "\"." + Hints.didYouMean(action, ACTIONS, ""));
    }
    return DONE;
  }

  private void list(Arguments arguments, Terminal terminal) throws IOException {
    if (!arguments.operands().isEmpty()) {
      arguments.exactly("list");
    }
    List<Plugin> plugins = Plugins.shared().list();
    if (arguments.has("json")) {
      TableBuilder table =
          Table.builder("plugins")
              .texts("name", "version", "title")
              .booleans("code")
              .texts("adds", "problem");
      for (Plugin plugin : plugins) {
        table
            .row()
            .set("name", plugin.name())
            .set("version", plugin.version())
            .set("title", plugin.title());
        table.set("code", plugin.hasCode()).set("adds", String.join(", ", plugin.adds()));
        plugin.problem().ifPresent(problem -> table.set("problem", problem));
      }
      Outputs.printJson(
          new ResultDocument(name(), "", Trophic.version(), Result.of(table.build())), terminal);
      return;
    }
    for (Plugin plugin : plugins) {
      terminal.print(describe(plugin));
    }
    terminal.print(plugins.isEmpty() ? "No plug-in is installed.\n" : "");
  }

  private static String describe(Plugin plugin) {
    var text = new StringBuilder((plugin.name() + " " + plugin.version()).strip());
    boolean titled = !plugin.title().isEmpty() && !plugin.title().equals(plugin.name());
    text.append(titled ? ": " + plugin.title() : "").append('\n');
    plugin.adds().forEach(each -> text.append("  " + each + "\n"));
    plugin.problem().ifPresent(problem -> text.append("  set aside: it " + problem + "\n"));
    return text.toString();
  }

  private static void add(Path file, Terminal terminal) throws IOException {
    Plugin inspected = Plugins.inspect(file);
    if (inspected.hasCode()) {
      terminal.warn("Installing " + inspected.name() + ". " + Plugins.CODE_NOTICE);
    }
    boolean replacing = Plugins.shared().names().contains(inspected.name());
    terminal.print(
        (replacing ? "Replaced with " : "Installed ") + describe(Plugins.shared().add(file)));
  }

  private static void pack(Arguments arguments, Terminal terminal) throws IOException {
    Path folder = Arguments.path(arguments.exactly("pack", "FOLDER").getLast());
    Path file =
        Arguments.path(
            arguments
                .value("out")
                .orElseThrow(() -> arguments.misuse("pack needs --out FILE.jar.")));
    var pack =
        new ModelPack(
            Catalogue.installed(),
            folder,
            arguments.value("name"),
            arguments.value("version").orElse("1.0.0"));
    for (Path project : pack.projects()) {
      List<InputException> faults =
          ProjectOpener.open(project.toAbsolutePath().toString(), Catalogue.installed(), _ -> {})
              .faults();
      if (!faults.isEmpty()) {
        throw faults.getFirst();
      }
    }
    terminal.print("Wrote " + file + ", the plug-in " + describe(pack.write(file)));
  }
}
