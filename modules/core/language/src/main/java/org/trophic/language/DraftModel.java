package org.trophic.language;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trophic.api.InputException;
import org.trophic.api.InputException.Fix;
import org.trophic.api.model.Model;
import org.trophic.language.syntax.MissingDeclarations;
import org.trophic.language.syntax.UndeclaredWord;
import org.trophic.text.NamedText;

/** A text that lacks only declarations, such as a display that was just pasted from a paper. */
public final class DraftModel {
  /**
   * Letters that touch, and the names that they may stand for.
   *
   * @param applied whether they are read as that product, and not as one name
   */
  public record Split(String word, List<String> factors, boolean applied) {}

  private final NamedText source;
  private final List<UndeclaredWord> words;
  private final List<String> states;
  private final Model preview;

  private DraftModel(
      NamedText source,
      List<UndeclaredWord> words,
      List<String> states,
      @Nullable Model earlierPreview) {
    this.source = source;
    this.words = words;
    this.states = states;
    Model typeset;
    try {
      typeset =
          new TextParser()
              .parse(
                  source.name(),
                  written(parameters().stream().map(name -> name + " = 1").toList(), List.of()));
    } catch (InputException error) {
      if (earlierPreview == null) {
        throw error;
      }
      typeset = earlierPreview;
    }
    preview = typeset;
  }

  /** Reads a text, unless it has a fault that no declaration puts right, or lacks nothing. */
  public static Optional<DraftModel> of(String name, String text) {
    var source = new NamedText(name, text);
    try {
      MissingDeclarations missing = MissingDeclarations.of(source);
      return missing.words().isEmpty() && missing.states().isEmpty()
          ? Optional.empty()
          : Optional.of(new DraftModel(source, missing.words(), missing.states(), null));
    } catch (InputException _) {
      return Optional.empty();
    }
  }

  /** Returns the names that need a value, in the order of their first use. */
  public List<String> parameters() {
    return UndeclaredWord.toDeclare(words).stream()
        .filter(name -> UndeclaredWord.noise(name).isEmpty())
        .toList();
  }

  /** Returns the states that have no start value. */
  public List<String> states() {
    return states;
  }

  /** Returns the words that may be products. */
  public List<Split> splits() {
    return words.stream()
        .filter(word -> word.isProduct() || word.mayBeProduct())
        .map(word -> new Split(word.name(), word.factors(), word.isProduct()))
        .toList();
  }

  /** Returns this draft with a word read as a product, or as one name. */
  public DraftModel withSplit(String word, boolean applied) {
    List<UndeclaredWord> changed =
        words.stream()
            .map(each -> each.name().equals(word) ? each.asProduct(applied) : each)
            .toList();
    return new DraftModel(source, changed, states, preview);
  }

  /**
   * Returns the model with 1 for each missing value, which serves only to typeset its equations.
   */
  public Model preview() {
    return preview;
  }

  /**
   * Returns the whole text, with the lines that it lacks.
   *
   * @param values as they were typed, by name. A state that has none keeps the default start
   * @throws InputException if a parameter has no value, or a value is not a number
   */
  public String completed(Map<String, String> values) {
    List<String> parameters = parameters();
    for (String name : parameters) {
      if (values.getOrDefault(name, "").isBlank()) {
        throw new InputException("Give a value for " + name + ".");
      }
    }
    List<String> started =
        states.stream().filter(name -> !values.getOrDefault(name, "").isBlank()).toList();
    return written(
        assignments(parameters, values, List.of()), assignments(started, values, parameters));
  }

  private static List<String> assignments(
      List<String> names, Map<String, String> values, List<String> usable) {
    var assignments = new ArrayList<String>();
    for (String name : names) {
      String value = values.getOrDefault(name, "").strip();
      try {
        if (!usable.contains(value)) {
          Expressions.constant(name, value);
        }
      } catch (InputException _) {
        throw new InputException(
            "The value of " + name + " is not a number. Write one such as 0.5, 2e-3 or 8/3.");
      }
      assignments.add(name + " = " + value);
    }
    return assignments;
  }

  private String written(List<String> parameters, List<String> starts) {
    var text = new StringBuilder(source.text());
    words.stream()
        .filter(UndeclaredWord::isProduct)
        .flatMap(word -> word.rewrites().stream())
        .distinct()
        .sorted(Comparator.comparingInt(Fix::start).reversed())
        .forEach(edit -> text.replace(edit.start(), edit.end(), edit.replacement()));
    text.append(source.text().endsWith("\n") ? "" : "\n");
    List<String> noises =
        UndeclaredWord.toDeclare(words).stream()
            .flatMap(name -> UndeclaredWord.noise(name).stream())
            .toList();
    return text + line("noise", noises) + line("param", parameters) + line("state", starts);
  }

  private static String line(String keyword, List<String> items) {
    return items.isEmpty() ? "" : keyword + " " + String.join(", ", items) + "\n";
  }
}
