package org.trophic.transforms.code;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trophic.api.model.Op;

/**
 * How a language writes expressions.
 *
 * @param comment what starts a comment
 * @param assignment a pattern for a name and its value
 * @param power the operator
 * @param notEqual the operator
 * @param truthAsNumber a pattern that makes a comparison 1 or 0
 * @param calls a pattern for each function, and for the choice {@link Op#IF}
 * @param reserved the words that cannot name a variable, with those that the written code uses
 */
record Syntax(
    String comment,
    String assignment,
    String power,
    String notEqual,
    String truthAsNumber,
    Function<Op, String> calls,
    Set<String> reserved) {

  /** Returns the call of a function that has the name that most languages give it. */
  static String usualCall(Op op) {
    return op.name().toLowerCase(Locale.ROOT) + (op.arity() == 1 ? "(%s)" : "(%s, %s)");
  }

  /**
   * Returns some words, with the usual names of the functions and those that every program uses.
   */
  static Set<String> reserving(String words) {
    String common =
        " t state parameters start times steps rates step jacobian outputs solve result matrix orbit";
    return Stream.concat(
            Pattern.compile("\\s+").splitAsStream(words.strip() + common),
            Arrays.stream(Op.values()).map(op -> op.name().toLowerCase(Locale.ROOT)))
        .collect(Collectors.toUnmodifiableSet());
  }
}
