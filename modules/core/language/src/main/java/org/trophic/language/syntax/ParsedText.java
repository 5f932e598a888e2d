package org.trophic.language.syntax;

import java.util.List;
import java.util.Map;
import org.trophic.api.result.Warning;
import org.trophic.text.NamedText;

/**
 * A model's syntax, with the places that semantic errors point to.
 *
 * @param source the text
 * @param syntax the tree
 * @param scope the declared names
 * @param formulas the right side of each equation and definition, by the name on its left
 * @param events the places of the syntax's events, in the same order
 * @param warnings the warnings about the text
 */
public record ParsedText(
    NamedText source,
    ModelSyntax syntax,
    Scope scope,
    Map<String, PlacedExpression> formulas,
    List<EventText> events,
    List<Warning> warnings) {

  /** An event's text on one line, its trigger, and the value of each of its assignments. */
  public record EventText(String text, PlacedExpression trigger, List<PlacedExpression> values) {}

  /** Reads the grammar of a model, and resolves its names. Its warnings follow earlier ones. */
  public static ParsedText of(NamedText source, List<Warning> earlier) {
    return new ModelReader(source, earlier).read();
  }
}
