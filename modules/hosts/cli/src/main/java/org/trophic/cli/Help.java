package org.trophic.cli;

import java.util.List;
import java.util.Locale;
import org.trophic.settings.Question;

/** The help texts, made from the commands and the analyzers' declarations. */
final class Help {
  private static final int NAME_COLUMN = 16;
  private static final int OPTION_COLUMN = 28;

  private Help() {}

  static String general(int width) {
    var text =
        new StringBuilder(
            """
            Trophic analyses population models: maps and differential equations, with noise, delays or space.

            Usage:
              trophic                            Opens the workbench.
              trophic ANALYSIS MODEL [options]   MODEL is an id, a file, or - for standard input.
              trophic COMMAND ...
              trophic NAME --help                The options of an analysis or a command.
              trophic --version

            Analyses:
            """);
    Question.grouped(Main.analyses(), Command::name)
        .forEach((question, analyses) -> {
          text.append(' ').append(question.words()).append('\n');
          analyses.forEach(each ->
              text.append(TerminalText.entry(each.name(), each.summary(), NAME_COLUMN, width)));
        });
    text.append("\nCommands:\n");
    for (Command command : Main.commands()) {
      if (!command.isHidden()) {
        text.append(TerminalText.entry(command.name(), command.summary(), NAME_COLUMN, width));
      }
    }
    return text.append(
            """

            Every option has a default, so an analysis and a model are enough. trophic models lists the ids.
            Exit status: 0 done, 1 failed or cut short, 2 bad input, 3 a claim differs under run --strict.
            """)
        .toString();
  }

  static String of(Command command, int width) {
    var text =
        new StringBuilder(("Usage: trophic " + command.name() + " " + command.usage()).strip());
    text.append("\n\n").append(TerminalText.wrapped(command.summary(), "", 0, width));
    if (command instanceof AnalysisCommand analysis) {
      text.append(analysis.declaration().kinds().size() > 1 ? "" : kinds(analysis) + "\n");
      text.append(section("Options", analysis.ownFlags(), width));
      text.append(section("Options of every analysis", analysis.commonFlags(), width));
    } else {
      text.append(section("Options", command.flags(), width));
    }
    String details = command.details();
    return text.append(details.isEmpty() ? "" : "\n" + details).toString();
  }

  /** Returns a sentence on the kinds of model that an analysis takes. */
  static String kinds(AnalysisCommand analysis) {
    List<String> kinds =
        analysis.declaration().kinds().stream()
            .map(kind -> kind.name().toLowerCase(Locale.ROOT) + "s")
            .toList();
    return "For " + String.join(" and ", kinds) + ".";
  }

  private static String section(String heading, List<Flag> flags, int width) {
    var text = new StringBuilder(flags.isEmpty() ? "" : "\n" + heading + ":\n");
    for (Flag flag : flags) {
      text.append(TerminalText.entry(flag.synopsis(), flag.help(), OPTION_COLUMN, width));
    }
    return text.toString();
  }
}
