package org.trophic.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Options;
import org.trophic.settings.OptionNumbers;

/**
 * The words that follow a command, sorted into operands and options.
 *
 * <p>No library does this, because the options' values are read elsewhere, and loading picocli
 * takes about 0.15 s of a start that is meant to last a second.
 */
public final class Arguments {
  private static final int MOST_THREADS = 4096;

  private final Command command;
  private final List<String> operands = new ArrayList<>();
  private Options options = Options.none();
  private boolean help;

  private Arguments(Command command) {
    this.command = command;
  }

  /**
   * Reads {@code --name value}, {@code --name=value} and flags. After {@code --} all are operands.
   */
  static Arguments parse(List<String> words, Command command) {
    var arguments = new Arguments(command);
    var takesValue = new LinkedHashMap<String, Boolean>();
    for (Flag flag : command.flags()) {
      takesValue.put(flag.name(), !flag.value().isEmpty());
    }
    for (int i = 0; i < words.size() && !arguments.help; i++) {
      String word = words.get(i);
      if (word.equals("--")) {
        arguments.operands.addAll(words.subList(i + 1, words.size()));
        break;
      }
      arguments.help = isHelp(word);
      int dashes = dashes(word);
      if (dashes == 0) {
        arguments.operands.add(word);
      } else if (!arguments.help) {
        int equals = word.indexOf('=');
        String name = word.substring(dashes, equals < 0 ? word.length() : equals);
        Boolean valued = takesValue.get(name);
        if (valued == null) {
          throw arguments.unknown(name, List.copyOf(takesValue.keySet()));
        }
        boolean follows = equals < 0 && valued;
        if (follows && (i + 1 == words.size() || words.get(i + 1).startsWith("--"))) {
          throw new InputException("--" + name + " needs a value.");
        }
        String value = follows ? words.get(++i) : equals < 0 ? "true" : word.substring(equals + 1);
        arguments.options = arguments.options.with(name, value);
      }
    }
    return arguments;
  }

  /** Counts the hyphens of an option, or the dash that a word processor has made of them. */
  private static int dashes(String word) {
    if (word.startsWith("--")) {
      return 2;
    }
    return word.length() > 1
            && "-–—".indexOf(word.charAt(0)) >= 0
            && Character.isLetter(word.charAt(1))
        ? 1
        : 0;
  }

  static boolean isHelp(String word) {
    return word.equals("--help") || word.equals("-h");
  }

  private InputException unknown(String name, List<String> known) {
    return new InputException(
        "%s has no option --%s.%s See trophic %s --help."
            .formatted(command.name(), name, Hints.didYouMean(name, known, "--"), command.name()));
  }

  /** Returns these arguments, without some options. */
  Arguments without(Set<String> names) {
    var rest = new Arguments(command);
    rest.operands.addAll(operands);
    rest.options = options;
    for (String name : names) {
      rest.options = rest.options.without(name);
    }
    return rest;
  }

  boolean asksForHelp() {
    return help;
  }

  /** Returns the words that are not options. */
  public List<String> operands() {
    return List.copyOf(operands);
  }

  /**
   * Returns the operands, which must be as many as the names given.
   *
   * @throws InputException if one is missing, or there are more
   */
  public List<String> exactly(String... names) {
    if (operands.size() > names.length) {
      String extra = operands.get(names.length);
      throw misuse(
          "\""
              + extra
              + "\" is one argument too many."
              + (extra.contains("=")
                  ? " Values follow an option, with commas and no spaces: --set a=1,b=2."
                  : ""));
    }
    if (operands.size() < names.length) {
      throw misuse(names[operands.size()] + " is missing.");
    }
    return operands();
  }

  /** Returns an error that ends with the command's usage. */
  public InputException misuse(String cause) {
    return new InputException(cause + "\nUsage: trophic " + command.name() + " " + command.usage());
  }

  /** Returns all the options. */
  public Options options() {
    return options;
  }

  /**
   * Returns the value of an option that is given at most once.
   *
   * @throws InputException if it is repeated
   */
  public Optional<String> value(String name) {
    List<String> values = options.get(name);
    if (values.size() > 1) {
      throw new InputException("--" + name + " is given more than once.");
    }
    return values.isEmpty() ? Optional.empty() : Optional.of(values.getFirst());
  }

  /** Tells whether a flag is on. */
  public boolean has(String name) {
    List<String> values = options.get(name);
    String last = values.isEmpty() ? "false" : values.getLast();
    if (!last.equals("true") && !last.equals("false")) {
      throw new InputException("--" + name + " takes no value.");
    }
    return last.equals("true");
  }

  /** Returns the number after {@code --threads}. */
  public OptionalInt threads() {
    Optional<String> text = value(Flag.THREADS.name());
    if (text.isEmpty()) {
      return OptionalInt.empty();
    }
    try {
      long count = OptionNumbers.whole(text.get());
      if (count < 1 || count > MOST_THREADS) {
        throw new InputException("It must be from 1 to " + MOST_THREADS + ".");
      }
      return OptionalInt.of((int) count);
    } catch (InputException e) {
      throw new InputException("--threads " + text.get() + ": " + e.getMessage());
    }
  }

  /** Reads a word as the name of a file. */
  public static Path path(String word) {
    try {
      return Path.of(word);
    } catch (InvalidPathException e) {
      throw new InputException("\"" + word + "\" is not a valid file name.");
    }
  }
}
