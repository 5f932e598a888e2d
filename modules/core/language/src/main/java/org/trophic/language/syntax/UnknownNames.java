package org.trophic.language.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trophic.api.InputException;
import org.trophic.language.syntax.Token.Kind;
import org.trophic.text.NamedText;
import org.trophic.text.Suggestions;

/** Writes the error for a name that is not declared, with the likeliest fix. */
final class UnknownNames {
  private static final int LONGEST_PRODUCT = 64;
  private static final Map<String, String> OTHER_LANGUAGES =
      Map.of(
          "pow", "a^b",
          "heav", "if(x >= 0, 1, 0)",
          "ceil", "-floor(-x)",
          "ifelse", "if(test, a, b)",
          "gamma", "gammafn(x)",
          "Gamma", "gammafn(x)",
          "arctan", "atan(x)",
          "sgn", "sign(x)");

  private UnknownNames() {}

  /** Returns the error for a name that was just taken. */
  static InputException error(Cursor cursor, Token token, Scope scope, List<String> locals) {
    String name = token.value();
    String typed = NamedText.quote(cursor.typed(token));
    if (scope.kind() == null) {
      return cursor.error(
          token,
          typed + " is not a number",
          "Write a number, or an expression in numbers such as 8/3 or 2*pi");
    }
    if (name.length() > LONGEST_PRODUCT) {
      return cursor.error(token, typed + " is not declared", "Declare it on a param line");
    }
    var known = new ArrayList<>(locals);
    known.addAll(scope.names());
    boolean called = cursor.peek().kind() == Kind.OPEN;
    String declare = "add a line: param " + name + " = 1";
    List<String> factors = factors(name, scope, locals, called);
    if (called) {
      Vocabulary.FUNCTIONS.forEach(function -> known.add(function.name()));
    }
    known.add("pi");
    Optional<String> near = Suggestions.nearest(name, known);
    String fix;
    if (name.equals("e")) {
      fix = "Write exp(1) for the constant, or " + declare;
    } else if (called && OTHER_LANGUAGES.containsKey(name)) {
      fix = "Write " + OTHER_LANGUAGES.get(name) + ", or " + declare;
    } else if (!factors.isEmpty()) {
      fix = "Write " + String.join("*", factors) + " for the product, or " + declare;
    } else if (near.isPresent()) {
      fix = "Did you mean " + near.get() + "? If not, " + declare;
    } else {
      fix = "Add a line: param " + name + " = 1";
      fix += called ? ", or define a function: " + name + "(u) = ..." : "";
    }
    return cursor.error(token, typed + " is not declared", fix);
  }

  /** Returns the fewest known names that spell a word, or none. */
  private static List<String> factors(
      String word, Scope scope, List<String> locals, boolean called) {
    var best = new ArrayList<List<String>>();
    best.add(List.of());
    for (int end = 1; end <= word.length(); end++) {
      List<String> fewest = List.of();
      for (int start = 0; start < end; start++) {
        String part = word.substring(start, end);
        List<String> before = best.get(start);
        boolean function = Vocabulary.function(part).isPresent() && called && end == word.length();
        boolean known =
            scope.declares(part)
                || locals.contains(part)
                || scope.indexed(part) != null
                || function;
        boolean shorter = fewest.isEmpty() || before.size() + 1 < fewest.size();
        if (known && shorter && (start == 0 || !before.isEmpty())) {
          fewest = new ArrayList<>(before);
          fewest.add(part);
        }
      }
      best.add(fewest);
    }
    return best.getLast();
  }
}
