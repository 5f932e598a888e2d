package org.trophic.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.openide.util.lookup.ServiceProvider;

/**
 * {@code trophic completion SHELL}. The script asks {@link CompleteCommand}, so it never goes
 * stale.
 */
@ServiceProvider(service = Command.class, position = 800)
public final class CompletionCommand implements Command {
  private static final List<String> SHELLS = List.of("bash", "zsh");

  @Override
  public String name() {
    return "completion";
  }

  @Override
  public String usage() {
    return "bash | zsh";
  }

  @Override
  public String summary() {
    return "Prints a script with which the shell completes analyses, models, options and names.";
  }

  @Override
  public String details() {
    return """
    In ~/.bashrc:                source <(trophic completion bash)
    In ~/.zshrc, after compinit: source <(trophic completion zsh)
    """;
  }

  @Override
  public List<String> completions(List<String> operands) {
    return operands.isEmpty() ? SHELLS : List.of();
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) throws IOException {
    String shell = arguments.exactly("The shell").getFirst();
    if (!SHELLS.contains(shell)) {
      throw arguments.misuse("There is no completion for \"" + shell + "\".");
    }
    try (InputStream script = CompletionCommand.class.getResourceAsStream("completion." + shell)) {
      terminal.write(Objects.requireNonNull(script)::transferTo);
    }
    return DONE;
  }
}
