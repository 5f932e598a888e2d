package org.trophic.language.syntax;

/**
 * A span of model text with one meaning.
 *
 * @param kind its class
 * @param start the offset of its first character
 * @param end the offset after its last character
 * @param value its plain spelling: {@code alpha} for {@code α}, {@code -} for {@code −}
 */
public record Token(Kind kind, int start, int end, String value) {
  /** The classes of tokens. */
  public enum Kind {
    /** Blanks of any width. */
    SPACE,
    /** The end of a line, or LaTeX's two backslashes. */
    NEWLINE,
    /** From {@code #} to the end of the line. */
    COMMENT,
    /** One of {@link Vocabulary#KEYWORDS}, at the start of a line that is not an equation. */
    KEYWORD,
    /** The free text after {@code title}, {@code about} or {@code cite}. */
    TEXT,
    /** Text in quotes. */
    LABEL,
    /** A number without a sign. */
    NUMBER,
    /** A name, declared or not. Functions are names, as are {@code in}, {@code and}, {@code or}. */
    NAME,
    /** An arithmetic sign or a comparison. */
    OPERATOR,
    /** An opening bracket of any shape. */
    OPEN,
    /** A closing bracket of any shape. */
    CLOSE,
    /** One of {@code = , ; : . ' | &}. */
    PUNCTUATION,
    /** A raised exponent, as in {@code x²}. */
    SUPERSCRIPT,
    /** A lowered time, as in {@code xₙ₊₁}. */
    SUBSCRIPT,
    /** LaTeX's fraction or dot. */
    COMMAND,
    /** LaTeX that affects only the layout, such as {@code \left}. */
    MARKUP,
    /** Something that has no meaning in a model. */
    ERROR
  }

  /** Tells whether this is the given sign, bracket or command. */
  boolean is(String sign) {
    return value.equals(sign) && kind != Kind.LABEL && kind != Kind.TEXT && kind != Kind.NAME;
  }

  /** Tells whether this is the given name. */
  boolean isName(String name) {
    return kind == Kind.NAME && value.equals(name);
  }

  /** Returns another token at the same place. */
  Token as(Kind otherKind, String otherValue) {
    return new Token(otherKind, start, end, otherValue);
  }
}
