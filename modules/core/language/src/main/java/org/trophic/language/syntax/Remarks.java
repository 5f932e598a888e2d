package org.trophic.language.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trophic.api.InputException;
import org.trophic.api.result.Warning;
import org.trophic.language.syntax.Token.Kind;
import org.trophic.text.NamedText;

/** Collects the errors and warnings about a text, so that one run reports them all. */
final class Remarks {
  /** Later errors mostly follow from earlier ones, and finding the line of each takes time. */
  static final int MOST = 20;

  private final NamedText source;
  private final List<InputException> errors = new ArrayList<>();
  private final List<Warning> warnings = new ArrayList<>();
  private final Set<String> perhapsDeclared = new HashSet<>();
  private final Map<String, Integer> counts = new HashMap<>();

  Remarks(NamedText source) {
    this.source = source;
  }

  /** Notes an error, and ends the reading if there are many. */
  void add(InputException error) {
    // The entries of an indexed line would each repeat its error.
    if (errors.size() < MOST
        && errors.stream().noneMatch(earlier -> earlier.getMessage().equals(error.getMessage()))) {
      errors.add(error);
    }
    // Callers that catch what this throws pass it back here, and so it reaches the top.
    if (errors.size() == MOST) {
      throwErrors();
    }
  }

  /** Notes an error in a statement, whose names are then not also reported as undeclared. */
  void add(InputException error, List<Token> statement) {
    boolean listing = Tokens.at(statement, 1).kind() == Kind.NAME;
    int end = listing ? statement.size() : Tokens.indexOf("=", statement);
    for (Token token : statement.subList(0, end)) {
      if (token.kind() == Kind.NAME) {
        perhapsDeclared.add(token.value());
        perhapsDeclared.add(token.value().startsWith("d") ? token.value().substring(1) : "");
      }
    }
    add(error);
  }

  boolean isPerhapsDeclared(String name) {
    return perhapsDeclared.contains(name);
  }

  boolean hasErrors() {
    return !errors.isEmpty();
  }

  /** Throws all errors, in the order of the text, if there are any. */
  void throwErrors() {
    if (hasErrors()) {
      errors.sort(Comparator.comparingInt(error -> error.place().orElseThrow().line()));
      throw InputException.of(errors);
    }
  }

  void warn(String code, Token place, String message) {
    int count = counts.getOrDefault(code, 0);
    if (count < MOST) {
      counts.put(code, count + 1);
      var warning = new Warning(code, source.where(place.start()) + ": " + message);
      if (!warnings.contains(warning)) {
        warnings.add(warning);
      }
    }
  }

  /** Warns, unless there is a warning with this code already. */
  void warnOnce(String code, Token place, String message) {
    if (!counts.containsKey(code)) {
      warn(code, place, message);
    }
  }

  /** Warns that some tokens are left out, and gives the reason. */
  void warnOfDropping(List<Token> tokens, String reason) {
    String text = source.excerpt(tokens.getFirst().start(), tokens.getLast().end());
    warn("left-out", tokens.getFirst(), '"' + text + "\" is left out: " + reason);
  }

  List<Warning> warnings() {
    return warnings;
  }
}
