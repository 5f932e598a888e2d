package org.trophic.language.syntax;

import java.util.List;
import org.trophic.text.NamedText;

/**
 * An expression with the places that later errors point to.
 *
 * @param node its tree
 * @param start the offset of its first character
 * @param end the offset after its last character
 * @param uses each mention of a declared name or of time, in order
 */
public record PlacedExpression(Node node, int start, int end, List<Use> uses) {
  /**
   * One mention.
   *
   * @param node a name, a shifted state, a call or time
   * @param token where it is
   */
  public record Use(Node node, Token token) {}

  /** Reads a text that is one expression in a model's names. */
  public static PlacedExpression parse(NamedText source, Scope scope) {
    var remarks = new Remarks(source);
    Statements statements = Statements.ofExpression(source, remarks);
    var sides = new RightSides(source, scope, statements.typeset, remarks);
    var cursor = new Cursor(source, sides.plain(statements.expression()));
    PlacedExpression formula = sides.parser(cursor, List.of()).formula();
    if (!cursor.atEnd()) {
      remarks.add(cursor.unexpected("Give one expression"));
    }
    sides.undeclared.report();
    remarks.throwErrors();
    return formula;
  }

  /** Reads a text that is one expression with no names but {@code pi} and the functions. */
  public static PlacedExpression parseConstant(NamedText source) {
    return parse(source, new Scope());
  }
}
