package org.trophic.language.syntax;

import java.util.List;
import org.trophic.text.NamedText;

/**
 * What a text still needs to be a model.
 *
 * @param words its undeclared words, in the order of their first use
 * @param states those that have no start value
 */
public record MissingDeclarations(List<UndeclaredWord> words, List<String> states) {
  /**
   * Reads a text.
   *
   * @throws InputException if it has a fault that no declaration puts right
   */
  public static MissingDeclarations of(NamedText source) {
    return new ModelReader(source, List.of()).missing();
  }
}
