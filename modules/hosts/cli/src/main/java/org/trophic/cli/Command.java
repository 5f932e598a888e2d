package org.trophic.cli;

import java.io.IOException;
import java.util.List;
import org.trophic.api.InputException;

/**
 * What the first word of a command line names. Register one with {@code @ServiceProvider}, and it
 * has its place in the help, the completion and the reference page.
 */
public interface Command {
  /** The exit status of work that is done. */
  int DONE = 0;

  /** The exit status of work that failed or was cut short. */
  int FAILED = 1;

  /** The exit status of bad input. */
  int BAD_INPUT = 2;

  /** Among {@link #completions}, stands for the names of files. */
  String FILES = ":files";

  /** Returns the word. */
  String name();

  /** Returns what follows the word, such as {@code MODEL --as HOW}. */
  String usage();

  /** Returns one sentence for the help. */
  String summary();

  /** Returns the options. Any other is refused before {@link #run}. */
  default List<Flag> flags() {
    return List.of();
  }

  /** Returns lines that end the command's own help. */
  default String details() {
    return "";
  }

  /** Returns the words that could follow those given, for the shell's completion. */
  default List<String> completions(List<String> operands) {
    return List.of();
  }

  /** Tells whether the help leaves the command out, as it is for programs. */
  default boolean isHidden() {
    return false;
  }

  /**
   * Does the work, and returns the exit status.
   *
   * @throws InputException for bad input
   * @throws IOException with a message that is fit to show
   */
  int run(Arguments arguments, Terminal terminal) throws IOException;
}
