package org.trophic.language.syntax;

import java.util.Optional;
import java.util.stream.Stream;

/** The derivatives in space. Only a model with a line {@code space} has them. */
public enum SpaceOperator {
  /** The sum of the second derivatives. */
  LAPLACIAN("laplacian", "u", "diffusion: the sum of the second derivatives in space"),
  /** The divergence of a flux. */
  DIVERGENCE("div", "a*grad(u)", "divergence of a flux"),
  /** The gradient. */
  GRADIENT("grad", "u", "gradient, inside div"),
  /** The derivative along one coordinate. */
  PARTIAL("partial", "u, x", "derivative along a coordinate");

  private final String word;
  private final String arguments;
  private final String meaning;

  SpaceOperator(String word, String arguments, String meaning) {
    this.word = word;
    this.arguments = arguments;
    this.meaning = meaning;
  }

  /** Returns the operator of this name. */
  public static Optional<SpaceOperator> named(String word) {
    return Stream.of(values()).filter(operator -> operator.word.equals(word)).findFirst();
  }

  /** Returns what is typed. */
  public String word() {
    return word;
  }

  /** Returns an example of its use. */
  public String example() {
    return word + "(" + arguments + ")";
  }

  /** Returns a few words for an editor's list. */
  public String meaning() {
    return meaning;
  }

  /** Returns the token that {@link SpaceNotation} leaves for each way to write this operator. */
  Token at(Token place) {
    return place.as(Token.Kind.COMMAND, word);
  }

  static boolean isOperator(Token token) {
    return token.kind() == Token.Kind.COMMAND && named(token.value()).isPresent();
  }

  /** Reads an operator with its arguments. */
  static Node read(Cursor cursor, ExpressionParser parser, NameReader names) {
    Token token = cursor.take();
    SpaceOperator operator = named(token.value()).orElseThrow();
    if (names.isConstant()) {
      throw cursor.error(token, "a number cannot hold a derivative in space", "Use it in a rate");
    }
    cursor.take();
    Node operand = parser.nested(false);
    String coordinate = "";
    if (operator == PARTIAL) {
      if (!cursor.accept(",") || !names.isCoordinate(cursor.peek())) {
        throw cursor.unexpected("Name a coordinate of the line space, as in " + operator.example());
      }
      coordinate = cursor.take().value();
    }
    parser.close();
    return names.used(new Node.Spatial(operator, coordinate, operand), token);
  }
}
