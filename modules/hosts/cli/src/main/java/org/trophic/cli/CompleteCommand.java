package org.trophic.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.Catalogue;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;
import org.trophic.api.model.Variable;
import org.trophic.api.solver.Solver;
import org.trophic.api.solver.StochasticSolver;
import org.trophic.plugins.ModelOpener;

/** Prints, one per line, the words that could take the place of the last of those given. */
@ServiceProvider(service = Command.class, position = 810)
public final class CompleteCommand implements Command {
  @Override
  public String name() {
    return "complete";
  }

  @Override
  public String usage() {
    return "-- WORD...";
  }

  @Override
  public String summary() {
    return "Lists completions for the scripts that trophic completion prints.";
  }

  @Override
  public boolean isHidden() {
    return true;
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws IOException {
    List<String> words = arguments.operands().isEmpty() ? List.of("") : arguments.operands();
    var text = new StringBuilder();
    try {
      for (String word : candidates(words.subList(0, words.size() - 1), words.getLast())) {
        if (word.equals(FILES) || word.startsWith(words.getLast())) {
          text.append(word).append('\n');
        }
      }
    } catch (InputException e) {
      // A line that is wrong so far has no completion, and an error message would overwrite the
      // prompt.
    }
    terminal.print(text.toString());
    return DONE;
  }

  private static List<String> candidates(List<String> before, String typed) {
    var words = new ArrayList<String>();
    if (before.isEmpty()) {
      Main.analyses().forEach(analysis -> words.add(analysis.name()));
      Main.commands().stream()
          .filter(each -> !each.isHidden())
          .forEach(each -> words.add(each.name()));
      return typed.startsWith("-") ? List.of("--help", "--version") : words;
    }
    Command command = Main.find(before.getFirst());
    Optional<Flag> open =
        command.flags().stream()
            .filter(flag -> !flag.value().isEmpty() && before.getLast().equals("--" + flag.name()))
            .findFirst();
    List<String> settled = before.subList(1, before.size() - (open.isPresent() ? 1 : 0));
    List<String> operands = Arguments.parse(settled, command).operands();
    if (open.isPresent()) {
      return values(open.get(), operands, typed);
    }
    words.addAll(typed.startsWith("-") ? List.of() : command.completions(operands));
    if (words.isEmpty()) {
      command.flags().forEach(flag -> words.add("--" + flag.name()));
      words.add("--help");
    }
    return words;
  }

  private static List<String> values(Flag flag, List<String> operands, String typed) {
    String form = flag.value();
    if (form.contains("|")) {
      return List.of(form.split("\\|"));
    }
    if (form.contains("=") && !operands.isEmpty() && !isStream(operands.getFirst())) {
      Model model = ModelOpener.open(Catalogue.installed(), operands.getFirst());
      // The placeholders of options about states start with x.
      List<Variable> names = form.startsWith("x=") ? model.states() : model.parameters();
      String earlier = typed.substring(0, typed.lastIndexOf(',') + 1);
      return names.stream().map(variable -> earlier + variable.name() + "=").toList();
    }
    return switch (flag.name()) {
      case "out" -> List.of(FILES);
      case "as" -> DeriveCommand.ids();
      case "solver" ->
          Stream.concat(
                  Catalogue.installed().all(Solver.class).stream().map(Solver::id),
                  Catalogue.installed().all(StochasticSolver.class).stream()
                      .map(StochasticSolver::id))
              .toList();
      default -> List.of();
    };
  }

  /** Reading a pipe or a device could keep the shell waiting. */
  private static boolean isStream(String word) {
    Path file = Arguments.path(word);
    return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
  }
}
