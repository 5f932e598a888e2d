package org.trophic.language.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trophic.api.model.ModelKind;
import org.trophic.language.syntax.Token.Kind;
import org.trophic.text.CanonicalNames;
import org.trophic.text.NamedText;

/** The names that a model declares. They decide whether {@code f(x)} is a call or a product. */
public final class Scope {
  /** What a name stands for. */
  enum Role {
    STATE("a state"),
    PARAMETER("a parameter"),
    NOISE("a noise"),
    INPUT("an input"),
    COORDINATE("a coordinate"),
    TERM("a named term"),
    FUNCTION("a function");

    private final String phrase;

    Role(String phrase) {
      this.phrase = phrase;
    }

    String phrase() {
      return phrase;
    }
  }

  private final Map<String, Role> roles = new LinkedHashMap<>();
  private final Map<String, Token> declarations = new HashMap<>();
  private final Map<String, List<String>> arguments = new HashMap<>();
  private final Set<String> clocks = new HashSet<>();
  private final Map<String, String> spellings = new HashMap<>();
  private boolean stepsFromPrevious;
  private @Nullable ModelKind kind;

  Scope() {}

  /** Returns the token that declares a name. */
  public Token declaration(String name) {
    Token token = declarations.get(name);
    if (token == null) {
      throw new IllegalArgumentException(name + " is not declared");
    }
    return token;
  }

  /** Tells whether the model declares a name. */
  public boolean declares(String name) {
    return roles.containsKey(name);
  }

  void declare(NamedText source, Token name, Role role) {
    Role earlier = roles.putIfAbsent(name.value(), role);
    if (earlier != null) {
      int line = source.place(declaration(name.value()).start(), 0).line();
      boolean start = role == Role.TERM && earlier == Role.STATE;
      String clash = GreekVariants.clash(source, declaration(name.value()), name);
      throw source.error(
          name.start(),
          name.end(),
          NamedText.quote(name.value()) + " is already " + earlier.phrase() + ", from line " + line,
          start
              ? "For its start value, write: state " + name.value() + " = ..."
              : clash.isEmpty()
                  ? "Remove one of the two, or give it another name"
                  : clash + ". Give one another name");
    }
    declarations.put(name.value(), name);
    String key = withoutUnderscores(name.value());
    spellings.put(key, spellings.containsKey(key) ? "" : name.value());
  }

  void forget(String name) {
    roles.remove(name);
    declarations.remove(name);
    spellings.remove(withoutUnderscores(name), name);
  }

  static String withoutUnderscores(String name) {
    return name.replace("_", "");
  }

  /** Returns the one declared name that differs from this one at most in its underscores. */
  Optional<String> spelling(String name) {
    String found = declares(name) ? name : spellings.getOrDefault(withoutUnderscores(name), "");
    return found.isEmpty() ? Optional.empty() : Optional.of(found);
  }

  /** Tells whether a name has a value at each time. */
  boolean changes(String name) {
    return role(name) == Role.STATE || role(name) == Role.NOISE || role(name) == Role.INPUT;
  }

  /** Returns the letters that the left sides use for time. */
  Set<String> clocks() {
    return clocks;
  }

  void setStepsFromPrevious(boolean fromPrevious) {
    stepsFromPrevious = fromPrevious;
  }

  /** Tells whether the equations give {@code x_t} from {@code x_{t-1}}. */
  boolean stepsFromPrevious() {
    return stepsFromPrevious;
  }

  void setArguments(String function, List<String> names) {
    arguments.put(function, names);
  }

  List<String> arguments(String function) {
    return arguments.getOrDefault(function, List.of());
  }

  /** Notes the kind of an equation, and the letter that its left side uses for time. */
  void noteEquation(ModelKind equationKind, String clock) {
    kind = equationKind;
    if (!clock.isEmpty()) {
      clocks.add(clock);
    }
  }

  /** Returns the kind of the equations, or null if there are none. */
  @Nullable ModelKind kind() {
    return kind;
  }

  boolean isClockOnTheLeft(String name) {
    return clocks.contains(name);
  }

  @Nullable Role role(String name) {
    return roles.get(name);
  }

  Set<String> names() {
    return roles.keySet();
  }

  /** Returns the state or noise that an undeclared {@code x_n} or {@code x_t} stands for. */
  @Nullable String indexed(String name) {
    if (declares(name) || !(name.endsWith("_n") || name.endsWith("_t"))) {
      return null;
    }
    String stem = name.substring(0, name.length() - 2);
    return changes(stem) ? stem : null;
  }

  /** Splits an undeclared {@code αx} into its factors: a Greek letter shows where each one ends. */
  List<Token> withGreekSplit(NamedText source, List<Token> tokens, List<String> locals) {
    var split = new ArrayList<Token>(tokens.size());
    for (Token token : tokens) {
      boolean spelledOut =
          token.value().length() > token.end() - token.start()
              && TouchingLetters.isAsTyped(source, token);
      if (token.kind() == Kind.NAME && spelledOut && !knows(token.value(), locals)) {
        List<Token> factors = factors(source.text(), token);
        boolean known = factors.stream().allMatch(factor -> knows(factor.value(), locals));
        split.addAll(known ? factors : List.of(token));
      } else {
        split.add(token);
      }
    }
    return split;
  }

  boolean knows(String name, List<String> locals) {
    return declares(name)
        || locals.contains(name)
        || indexed(name) != null
        || List.of("pi", "t", "n", "e").contains(name)
        || Vocabulary.function(name).isPresent();
  }

  private static List<Token> factors(String text, Token word) {
    var factors = new ArrayList<Token>();
    int start = word.start();
    for (int i = start + 1; i <= word.end(); i++) {
      boolean boundary =
          i == word.end()
              || (Characters.isLetter(text.codePointAt(i))
                  && text.charAt(i - 1) != '_'
                  && (CanonicalNames.isGreek(text.codePointAt(i))
                      || CanonicalNames.isGreek(text.codePointAt(start))));
      if (boundary) {
        String name = text.substring(start, i).replace("ₙ", "_n").replace("ₜ", "_t");
        factors.add(new Token(Kind.NAME, start, i, CanonicalNames.canonical(name)));
        start = i;
      }
    }
    return factors;
  }
}
