package org.trophic.formats.report.html;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Immutable markup. Text can enter it only by being escaped, so no caller can forget to. */
public final class Html {
  /** Empty markup. */
  public static final Html EMPTY = new Html("");

  private static final Set<String> ENDS_A_LINE =
      Set.of("p", "div", "h1", "h2", "h3", "tr", "li", "figure", "section", "details", "pre");

  private final String markup;

  private Html(String markup) {
    this.markup = markup;
  }

  /** An element whose content is still to come. */
  public static final class Tag {
    private final String name;
    private final String attributes;

    private Tag(String name, String attributes) {
      this.name = name;
      this.attributes = attributes;
    }

    /** Adds an attribute. */
    public Tag with(String attribute, String value) {
      return new Tag(name, attributes + " " + attribute + "=\"" + escaped(value) + "\"");
    }

    /** Adds a class of the style sheet. */
    public Tag styled(String style) {
      return with("class", style);
    }

    /** Returns the element around some text. */
    public Html of(String text) {
      return of(text(text));
    }

    /** Returns the element around some markup. */
    public Html of(Html... content) {
      return of(Arrays.asList(content));
    }

    /** Returns the element around some markup. */
    public Html of(List<Html> content) {
      String end = "</" + name + (ENDS_A_LINE.contains(name) ? ">\n" : ">");
      return new Html(alone().markup + join(content).markup + end);
    }

    /** Returns the element around some text, or nothing if that is empty. */
    public Html ofAny(String text) {
      return text.isEmpty() ? EMPTY : of(text);
    }

    /** Returns an element that has no content, such as an image. */
    public Html alone() {
      return new Html("<" + name + attributes + ">");
    }
  }

  /** Starts an element. */
  public static Tag tag(String name) {
    return new Tag(name, "");
  }

  /** Returns text as it is meant to be read. */
  public static Html text(String text) {
    return new Html(escaped(text));
  }

  /** Returns pieces one after the other. */
  public static Html join(List<Html> pieces) {
    return new Html(pieces.stream().map(piece -> piece.markup).collect(Collectors.joining()));
  }

  /** Returns pieces one after the other. */
  public static Html join(Html... pieces) {
    return join(Arrays.asList(pieces));
  }

  /** Returns a paragraph for each block of a text between empty lines. */
  public static Html paragraphs(String text) {
    return join(
        Arrays.stream(text.split("\\n\\s*\\n")).map(p -> tag("p").ofAny(p.strip())).toList());
  }

  /** Tells whether this markup is empty. */
  public boolean isEmpty() {
    return markup.isEmpty();
  }

  /** Returns the markup. */
  @Override
  public String toString() {
    return markup;
  }

  private static String escaped(String text) {
    var escaped = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        case '\n', '\t' -> escaped.append(c);
        default -> escaped.append(Character.isISOControl(c) ? '\uFFFD' : c);
      }
    }
    return escaped.toString();
  }
}
