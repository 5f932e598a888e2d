package org.trophic.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.analysis.Declaration;

/** {@code trophic reference}: the page of every option, from the same declarations as the help. */
@ServiceProvider(service = Command.class, position = 900)
public final class ReferenceCommand implements Command {
  private static final int MANY = 5;

  @Override
  public String name() {
    return "reference";
  }

  @Override
  public String usage() {
    return "";
  }

  @Override
  public String summary() {
    return "Prints every analysis, command and option as Markdown.";
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws IOException {
    arguments.exactly();
    var page =
        new StringBuilder(
            """
            # Reference

            Every analysis and command, with its options. [The command line](command-line.md) explains how
            values are written. A project uses the same names as keys.

            This page is generated from the declarations: `./trophic reference > docs/reference.md`.

            ## Which analysis takes which model

            An empty cell means that the model is refused, with a message. Noise and [indices](indexed.md) need no
            column: indices are written out, and an analysis that has no use for noise sets it to zero.

            """);
    page.append(
        KindsTable.of(
            Main.analyses().stream().<Declaration<?>>map(AnalysisCommand::declaration).toList()));
    page.append("\n## Analyses\n");
    List<Flag> shared = shared();
    for (AnalysisCommand analysis : Main.analyses()) {
      page.append("\n### ").append(analysis.name()).append("\n\n");
      page.append(escaped(analysis.summary()))
          .append(' ')
          .append(Help.kinds(analysis))
          .append('\n');
      Map<Boolean, List<Flag>> flags =
          analysis.ownFlags().stream().collect(Collectors.partitioningBy(shared::contains));
      page.append(table(flags.getOrDefault(false, List.of())))
          .append(mention(flags.getOrDefault(true, List.of())));
    }
    page.append("\n## Shared options\n").append(table(shared));
    var common = new ArrayList<>(List.of(Flag.SET, Flag.START));
    common.addAll(Flag.OF_RUNS);
    common.addAll(Flag.OF_FILES);
    page.append("\n## Options of every analysis\n").append(table(common)).append("\n## Commands\n");
    for (Command command : Main.commands()) {
      if (!command.isHidden()) {
        page.append("\n### ").append(command.name()).append("\n\n`");
        page.append(("trophic " + command.name() + " " + command.usage()).strip()).append("`\n\n");
        page.append(escaped(command.summary())).append('\n').append(table(command.flags()));
        String details = command.details();
        page.append(details.isEmpty() ? "" : "\n```text\n" + details + "```\n");
      }
    }
    terminal.print(page.toString());
    return DONE;
  }

  /** Returns the options that many analyses declare alike. */
  private static List<Flag> shared() {
    List<Flag> all = Main.analyses().stream().flatMap(each -> each.ownFlags().stream()).toList();
    return all.stream()
        .distinct()
        .filter(flag -> Collections.frequency(all, flag) >= MANY)
        .toList();
  }

  private static String mention(List<Flag> shared) {
    return shared.isEmpty()
        ? ""
        : shared.stream()
            .map(flag -> "`--" + flag.name() + "`")
            .collect(Collectors.joining(", ", "\n[Shared options](#shared-options): ", ".\n"));
  }

  private static String table(List<Flag> flags) {
    var table = new StringBuilder(flags.isEmpty() ? "" : "\n| option | meaning |\n|---|---|\n");
    for (Flag flag : flags) {
      table.append("| `").append(flag.synopsis().replace("|", "\\|")).append("` | ");
      table.append(escaped(flag.help())).append(" |\n");
    }
    return table.toString();
  }

  private static String escaped(String text) {
    return text.replaceAll("[|*_<\\\\]", "\\\\$0");
  }
}
