package org.trophic.language.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.trophic.api.InputException;
import org.trophic.api.internal.SourceLine;
import org.trophic.api.result.Warning;
import org.trophic.text.InputLimits;
import org.trophic.text.NamedText;

/**
 * A model's syntax, with the places that semantic errors point to.
 *
 * @param source the text
 * @param syntax the tree
 * @param scope the declared names
 * @param formulas the right side of each equation and definition, by the name on its left
 * @param events the places of the syntax's events, in the same order
 * @param orders the order of each fractional derivative, by its state
 * @param rates the places of the rate lines
 * @param warnings the warnings about the text
 */
public record ParsedText(
    NamedText source,
    ModelSyntax syntax,
    Scope scope,
    Map<String, PlacedExpression> formulas,
    List<EventText> events,
    Map<String, PlacedExpression> orders,
    List<EventText> rates,
    List<Warning> warnings) {

  /** Returns a place for errors to point to. */
  public SourceLine line(int start, int end) {
    return (cause, fix) -> source.error(start, end, cause, fix);
  }

  /** An event's text on one line, its trigger, and the value of each of its assignments. */
  public record EventText(String text, PlacedExpression trigger, List<PlacedExpression> values) {}

  /** Reads the grammar of a model, and resolves its names. Its warnings follow earlier ones. */
  public static ParsedText of(NamedText source, List<Warning> earlier) {
    try {
      return new ModelReader(source, earlier).read();
    } catch (InputException error) {
      throw source.text().length() > InputLimits.CHARACTERS ? error : withCodeHints(source, error);
    }
  }

  /**
   * Lines of code cause errors that mislead. So they are reported as code, followed by the errors
   * that remain once they are corrected.
   */
  private static InputException withCodeHints(NamedText source, InputException error) {
    var code = new CodeNotation(source);
    var errors = new ArrayList<>(code.errors(Remarks.MOST));
    if (errors.isEmpty()) {
      return error;
    }
    try {
      new ModelReader(new NamedText(source.name(), code.correctedText()), List.of()).read();
    } catch (InputException remaining) {
      // Their fixes are left out, since they apply to the corrected text.
      remaining
          .each()
          .forEach(each ->
              errors.add(new InputException(each.place().orElseThrow(), each.getMessage())));
    }
    return InputException.of(errors);
  }
}
