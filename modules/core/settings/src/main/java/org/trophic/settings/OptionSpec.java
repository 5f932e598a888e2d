package org.trophic.settings;

import java.util.List;
import org.trophic.api.model.ModelKind;

/**
 * One setting of an analyzer, as the help, the forms and the reference page show it.
 *
 * @param name the option's name, without hyphens in front
 * @param label a few words for a form
 * @param help a sentence, or the empty text
 * @param heading the label of the nested record that holds the setting, or the empty text
 * @param type what its values are
 * @param optional whether the analyzer chooses when no value is given
 * @param byDefault the default as a user would type it, or the empty text
 * @param limits the values allowed; for a list, its length
 * @param choices the words that a {@link Type#CHOICE} takes
 * @param kinds the kinds of model that it is for
 */
public record OptionSpec(
    String name,
    String label,
    String help,
    String heading,
    Type type,
    boolean optional,
    String byDefault,
    AllowedValues limits,
    List<String> choices,
    List<ModelKind> kinds) {

  /** What an option's values are. */
  public enum Type {
    /** {@code true} or {@code false}. */
    FLAG,
    /** A whole number. */
    INTEGER,
    /** A real number. */
    NUMBER,
    /** Any text. */
    TEXT,
    /** One of the choices. */
    CHOICE,
    /** Ranges of states: {@code x=0:1,y=0:2}. */
    WINDOW,
    /** Sweeps of parameters, each like {@code l=0.2:0.9:1000}. */
    SWEEPS,
    /** Texts. */
    TEXTS,
    /** Start values, each like {@code x=0.1,y=0.2}. */
    STARTS,
    /** A table of data: a path, or the content that a host has put in its place. */
    DATA
  }

  /** Tells whether the option may be given more than once. */
  public boolean isRepeatable() {
    return switch (type) {
      case WINDOW, SWEEPS, TEXTS, STARTS -> true;
      case FLAG, INTEGER, NUMBER, TEXT, CHOICE, DATA -> false;
    };
  }

  /** Tells whether the analysis cannot run unless the option is given. */
  public boolean isRequired() {
    return !optional
        && byDefault.isEmpty()
        && switch (type) {
          case INTEGER, NUMBER, CHOICE -> true;
          case FLAG, TEXT, WINDOW, DATA -> false;
          case SWEEPS, TEXTS, STARTS -> !limits.contains(0) && !name.equals(SweepOptions.VARY);
        };
  }

  /** Returns the form of a value, for the help and for hints in forms; none for a flag. */
  public String placeholder() {
    return switch (type) {
      case FLAG -> "";
      case INTEGER -> "N";
      case NUMBER -> "X";
      case TEXT, TEXTS -> "TEXT";
      case CHOICE -> String.join("|", choices);
      case WINDOW -> "x=FROM:TO,...";
      case SWEEPS -> "p=FROM:TO[:N]";
      case DATA -> "FILE";
      case STARTS -> "x=VALUE,...";
    };
  }
}
