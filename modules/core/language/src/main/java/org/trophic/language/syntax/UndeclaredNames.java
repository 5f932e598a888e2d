package org.trophic.language.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.trophic.api.InputException;
import org.trophic.api.InputException.Fix;
import org.trophic.language.syntax.Token.Kind;
import org.trophic.text.NamedText;
import org.trophic.text.Suggestions;

/** Collects the names that a model uses and does not declare, and reports them together. */
final class UndeclaredNames {
  /** On a plain line, more touching letters than this are taken for a word. */
  private static final int MOST_PLAIN_FACTORS = 3;

  private static final int MOST_WORDS = 200;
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

  /** The first mention of a word, and what else it may have meant. */
  private record Mention(Token token, UndeclaredWord word, boolean called, Optional<String> near) {}

  private final NamedText source;
  private final Scope scope;
  private final TypesetLines typeset;
  private final Remarks remarks;
  private final Map<String, Mention> mentions = new LinkedHashMap<>();
  private final Set<String> refused = new HashSet<>();
  private int count;

  UndeclaredNames(NamedText source, Scope scope, TypesetLines typeset, Remarks remarks) {
    this.source = source;
    this.scope = scope;
    this.typeset = typeset;
    this.remarks = remarks;
  }

  /** Returns how often an undeclared name has been met. */
  int count() {
    return count;
  }

  /** Notes a name that was just taken, and passes over its arguments or its time. */
  void add(Cursor cursor, Token token, List<String> locals) {
    count++;
    Token next = cursor.peek();
    boolean called = next.kind() == Kind.OPEN && !next.is("_{");
    boolean isFunction = called && holdsArguments(cursor, locals);
    if (isFunction || next.is("_{")) {
      for (int depth = Tokens.nesting(cursor.take()); depth > 0; ) {
        depth += Tokens.nesting(cursor.take());
      }
    }
    String name = token.value();
    if (remarks.isPerhapsDeclared(name)
        || refused.contains(name)
        || mentions.size() + refused.size() == MOST_WORDS) {
      return;
    }
    List<Token> factors = new TouchingLetters(source, scope, locals, token, next).proposal();
    UndeclaredWord word = word(token, name.equals("Deltat") ? List.of(token) : factors, locals);
    String last = word.isProduct() ? factors.getLast().value() : name;
    if (word.isProduct()
        && !word.missing().isEmpty()
        && word.missing().stream().allMatch(remarks::isPerhapsDeclared)) {
      return;
    }
    Optional<String> near =
        name.length() > TouchingLetters.LONGEST
            ? Optional.empty()
            : Suggestions.nearest(name, known(locals, called));
    boolean isOpen =
        isFunction
            && !scope.knows(last, locals)
            && near.filter(other -> other.length() > 2).isEmpty();
    boolean lostPower =
        typeset.holds(token) && word.missing().contains("e") && hasLostExponent(token, next);
    Optional<String> fix =
        lostPower
            ? Optional.of(
                "The exponent of e seems to have been lost in copying: write exp(...). For a parameter, add a line: param e = 1")
            : ownFix(name, called, isOpen ? last : "");
    if (fix.isPresent()) {
      refused.add(name);
      remarks.add(error(token, isOpen ? last : cursor.typed(token), fix.get()));
    } else if (mentions.containsKey(name)) {
      mentions.get(name).word.rewrites().addAll(word.rewrites());
    } else {
      mentions.put(name, new Mention(token, word, called, near));
    }
  }

  /** Text that has lost its subscripts has lost its exponents too. */
  private boolean hasLostExponent(Token word, Token next) {
    return scope.clocks().stream().anyMatch(clock -> clock.startsWith(LeftSide.FLAT))
        || (word.value().endsWith("e")
            && next.is("-")
            && next.start() == word.end()
            && !typeset.isLatex(word));
  }

  /** Brackets that hold a list, or one state or time alone, are not a factor. */
  private boolean holdsArguments(Cursor cursor, List<String> locals) {
    Token first = cursor.peek(1);
    if (cursor.peek(2).kind() == Kind.CLOSE) {
      return first.isName("t")
          || first.isName("n")
          || scope.changes(first.value())
          || locals.contains(first.value());
    }
    int depth = 1;
    for (int i = 1; depth > 0 && i < TouchingLetters.LONGEST; i++) {
      depth += Tokens.nesting(cursor.peek(i));
      if (depth == 1 && cursor.peek(i).is(",") && !cursor.isDecimalComma(i)) {
        return true;
      }
    }
    return false;
  }

  private UndeclaredWord word(Token token, List<Token> factors, List<String> locals) {
    List<String> names = factors.stream().map(Token::value).toList();
    List<String> missing =
        factors.stream()
            .filter(factor -> !scope.knows(factor.value(), locals) || isFreeLetter(factor, token))
            .map(Token::value)
            .toList();
    boolean isTypeset = typeset.holds(token);
    boolean hasState =
        names.stream().anyMatch(name -> scope.changes(name) || scope.indexed(name) != null);
    boolean isProduct =
        factors.size() > 1
            && (missing.isEmpty()
                || (isTypeset
                    ? factors.size() <= UndeclaredWord.MOST_FACTORS
                    : hasState && factors.size() <= MOST_PLAIN_FACTORS));
    var rewrites = new ArrayList<Fix>();
    if (!isTypeset) {
      rewrites.add(new Fix(token.start(), token.end(), String.join(" ", names)));
    }
    return new UndeclaredWord(token.value(), names, missing, isProduct, rewrites);
  }

  /** Inside a word, {@code n}, and {@code e} with no exponent, are parameters like any other. */
  private boolean isFreeLetter(Token factor, Token word) {
    boolean raised = factor.end() == word.end() && source.text().startsWith("^", word.end());
    return !scope.declares(factor.value())
        && (factor.isName("n")
            || (factor.isName("e") && !raised)
            || (factor.isName("t") && factor.end() < word.end()));
  }

  private List<String> known(List<String> locals, boolean called) {
    var known = new ArrayList<>(locals);
    scope.names().stream()
        .filter(name -> scope.role(name) != Scope.Role.NOISE || !name.startsWith("d"))
        .forEach(known::add);
    if (called) {
      Vocabulary.FUNCTIONS.forEach(function -> known.add(function.name()));
    }
    known.add("pi");
    return known;
  }

  /** Returns the advice for a name that a param line would not put right. */
  private static Optional<String> ownFix(String name, boolean called, String function) {
    if (called
        && OTHER_LANGUAGES.containsKey(name)
        && (!name.equalsIgnoreCase("gamma") || !function.isEmpty())) {
      return Optional.of(
          "Write " + OTHER_LANGUAGES.get(name) + ", or add a line: param " + name + " = 1");
    }
    if (!function.isEmpty() && SpaceOperator.named(name).isPresent()) {
      return Optional.of(SpaceNotation.MISSING_DOMAIN);
    }
    if (name.equals("dt") && function.isEmpty()) {
      return Optional.of(
          "For a time step, add a line: param dt = 0.1. A rate cannot stand on the right");
    }
    if (UndeclaredWord.noise(function.replaceFirst("_(?=\\d)", "") + "_t").isPresent()) {
      return Optional.of(
          "For a noise, add a line: noise "
              + function
              + ". Or define the function, as in "
              + function
              + "(u) = ...");
    }
    return function.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Define the function, as in "
                + function
                + "(u) = ..., or add a line: param "
                + function
                + " = 1");
  }

  List<UndeclaredWord> words() {
    return mentions.values().stream().map(Mention::word).toList();
  }

  /** Adds one error for each product of declared names, and one for all the other names. */
  void report() {
    var others = new ArrayList<Mention>();
    for (Mention mention : mentions.values()) {
      UndeclaredWord word = mention.word;
      Token token = mention.token;
      if (word.isProduct() && word.missing().isEmpty()) {
        String product = String.join("*", word.factors());
        InputException error =
            error(
                token,
                source.excerpt(token.start(), token.end()),
                "Write "
                    + product
                    + " for the product, or add a line: param "
                    + word.name()
                    + " = 1");
        // After a slash or a caret, a space leaves the choice of brackets to the next error.
        boolean bound =
            source
                .text()
                .substring(Math.max(0, token.start() - 4), token.start())
                .matches("(?s).*([/^]|\\*\\*)[ -]*");
        remarks.add(
            error.withFix(
                new Fix(token.start(), token.end(), bound ? product.replace('*', ' ') : product)));
      } else {
        others.add(
            new Mention(
                token,
                word.asProduct(word.isProduct() && typeset.holds(token)),
                mention.called,
                mention.near));
      }
    }
    if (!others.isEmpty()) {
      remarks.add(together(others));
    }
  }

  private InputException together(List<Mention> all) {
    List<String> names = UndeclaredWord.toDeclare(all.stream().map(Mention::word).toList());
    List<String> noises =
        names.stream().flatMap(name -> UndeclaredWord.noise(name).stream()).toList();
    List<String> values =
        names.stream()
            .filter(name -> UndeclaredWord.noise(name).isEmpty())
            .map(name -> name + " = 1")
            .toList();
    String lines =
        (values.isEmpty() ? "" : "param " + String.join(", ", values))
            + (values.isEmpty() || noises.isEmpty() ? "" : "; and a line: ")
            + (noises.isEmpty() ? "" : "noise " + String.join(", ", noises));
    Mention first = all.getFirst();
    if (names.size() == 1 && !first.word.isProduct()) {
      String name = names.getFirst();
      String fix =
          name.equals("e")
              ? "Write exp(1) for the constant, or add a line: " + lines
              : first.called && OTHER_LANGUAGES.containsKey(name)
                  ? "Write " + OTHER_LANGUAGES.get(name) + ", or add a line: " + lines
                  : first
                      .near
                      .map(near -> "Did you mean " + near + "? If not, add a line: " + lines)
                      .orElse(
                          "Add a line: "
                              + lines
                              + (first.called
                                  ? ", or define a function: " + name + "(u) = ..."
                                  : ""));
      return error(first.token, source.excerpt(first.token.start(), first.token.end()), fix);
    }
    List<String> likely =
        all.stream()
            .filter(each -> each.word.name().length() > 2 && !each.word.isProduct())
            .flatMap(each -> each.near.map(near -> near + " for " + each.word.name()).stream())
            .toList();
    return source.error(
        first.token.start(),
        first.token.end(),
        String.join(", ", names.stream().map(NamedText::quote).toList())
            + (names.size() == 1 ? " is" : " are")
            + " not declared",
        (likely.isEmpty() ? "Add" : "Did you mean " + String.join(", ", likely) + "? If not, add")
            + " a line: "
            + lines);
  }

  private InputException error(Token place, String name, String fix) {
    return source.error(
        place.start(), place.end(), NamedText.quote(name) + " is not declared", fix);
  }
}
