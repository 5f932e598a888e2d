package org.trophic.language.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trophic.language.syntax.Token.Kind;
import org.trophic.text.NamedText;

/** Finds the two shapes of one Greek letter, such as ϑ and θ, which are one name in a model. */
final class GreekVariants {
  private static final Map<String, String> COMMANDS =
      Map.ofEntries(
          Map.entry("\\vartheta", "ϑ"),
          Map.entry("\\theta", "θ"),
          Map.entry("\\varepsilon", "ε"),
          Map.entry("\\epsilon", "ϵ"),
          Map.entry("\\varphi", "φ"),
          Map.entry("\\phi", "ϕ"),
          Map.entry("\\varrho", "ϱ"),
          Map.entry("\\rho", "ρ"),
          Map.entry("\\varkappa", "ϰ"),
          Map.entry("\\kappa", "κ"),
          Map.entry("\\varsigma", "ς"),
          Map.entry("\\sigma", "σ"));

  private final Map<String, Token> firstUses = new HashMap<>();

  /** Warns if a statement uses a name in the other shape than the text did before. */
  void note(NamedText source, List<Token> statement, Remarks remarks) {
    for (Token token : statement) {
      if (token.kind() == Kind.NAME && !shape(source, token).isEmpty()) {
        Token first = firstUses.putIfAbsent(token.value(), token);
        if (first != null && !clash(source, first, token).isEmpty()) {
          remarks.warnOnce(
              "greek-variants",
              token,
              clash(source, first, token) + ". If they differ, rename one");
        }
      }
    }
  }

  /** Says why two spellings are one name, or returns nothing if their letters have one shape. */
  static String clash(NamedText source, Token first, Token second) {
    String a = shape(source, first);
    String b = shape(source, second);
    return a.isEmpty() || b.isEmpty() || a.equals(b)
        ? ""
        : a + " and " + b + " are two shapes of one letter, so both are read as " + first.value();
  }

  private static String shape(NamedText source, Token name) {
    String text = source.text();
    char first = text.charAt(name.start());
    if (first != '\\') {
      return first > 127 && COMMANDS.containsValue(String.valueOf(first))
          ? String.valueOf(first)
          : "";
    }
    for (Map.Entry<String, String> command : COMMANDS.entrySet()) {
      if (text.startsWith(command.getKey(), name.start())) {
        return command.getValue();
      }
    }
    return "";
  }
}
