package org.trophic.language.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.api.InputException;
import org.trophic.language.syntax.Scope.Role;
import org.trophic.language.syntax.Token.Kind;
import org.trophic.text.NamedText;

/**
 * Reads {@code x([t])}, a state's value at the last whole time. A rate per head that depends only
 * on such values is constant in each unit of time, so the states at whole times follow a map
 * exactly.
 */
final class PiecewiseConstantArguments {
  private static final int LENGTH = 5;

  private PiecewiseConstantArguments() {}

  static boolean occurIn(List<Token> tokens) {
    return IntStream.range(0, tokens.size()).anyMatch(i -> follows(tokens, i));
  }

  private static boolean follows(List<Token> tokens, int name) {
    return Tokens.at(tokens, name + 2).is("[")
        && tokens.get(name).kind() == Kind.NAME
        && tokens.get(name + 1).is("(")
        && Tokens.at(tokens, name + 3).isName("t")
        && Tokens.at(tokens, name + 4).is("]")
        && Tokens.at(tokens, name + LENGTH).is(")");
  }

  /** Returns a rate per head without its arguments, and refuses one that changes within a step. */
  static List<Token> dropped(NamedText source, Scope scope, Remarks remarks, List<Token> rate) {
    var plain = new ArrayList<Token>();
    for (int i = 0; i < rate.size(); i += follows(rate, i) ? LENGTH + 1 : 1) {
      Token token = rate.get(i);
      String name = token.kind() == Kind.NAME ? token.value() : "";
      boolean varies =
          scope.declares(name)
              ? scope.role(name) != Role.PARAMETER
              : name.equals("t") || scope.indexed(name) != null;
      if (follows(rate, i) ? scope.declares(name) && scope.role(name) != Role.STATE : varies) {
        throw unsupported(source, token);
      }
      plain.add(token);
    }
    remarks.warnOnce(
        "piecewise-constant",
        rate.getFirst(),
        "[t] is read as the last whole time, so the model is the map that gives the states at whole times");
    return plain;
  }

  /** Deals with such an argument in any other equation, where its brackets would multiply. */
  static void check(NamedText source, Scope scope, TypesetLines typeset, List<Token> tokens) {
    for (int i = 0; i < tokens.size(); i++) {
      if (follows(tokens, i)
          && typeset.holds(tokens.get(i))
          && scope.role(tokens.get(i).value()) == Role.STATE) {
        throw unsupported(source, tokens.get(i));
      }
    }
  }

  private static InputException unsupported(NamedText source, Token place) {
    return source.error(
        place.start(),
        place.end(),
        "with arguments [t], each rate per head must stay constant between whole times",
        "Write (1/x) dx/dt = ..., with only parameters and states at [t] on the right. For a product, write x*t");
  }
}
