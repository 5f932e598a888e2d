package org.trophic.quantities;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trophic.api.InputException;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.Op;
import org.trophic.api.model.Term;
import org.trophic.api.model.Variable;
import org.trophic.api.result.Axis;
import org.trophic.language.Expressions;
import org.trophic.numerics.Switches;

/**
 * An expression of a model that an analysis tabulates and draws.
 *
 * @param name what heads its column: a name, or else the expression as it was typed
 */
public record Quantity(String name, Expr expr) {
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");
  private static final Pattern DEFINITION =
      Pattern.compile("(" + NAME + ")\\s*=(?!=)(.*)", Pattern.DOTALL);

  /**
   * Reads a name such as {@code R0}, an expression such as {@code x + y}, or a definition such as
   * {@code total = x + y}.
   *
   * @throws InputException if it is none of these, or defines a name that the model has
   */
  public static Quantity parse(Model model, String option, String typed) {
    String text = typed.strip();
    Matcher definition = DEFINITION.matcher(text);
    if (!definition.matches()) {
      return new Quantity(text, Expressions.parse(model, "--" + option, text));
    }
    String name = definition.group(1);
    if (Stream.of(
            model.states().stream().map(Variable::name),
            model.parameters().stream().map(Variable::name),
            model.terms().stream().map(Term::name))
        .anyMatch(names -> names.anyMatch(name::equals))) {
      throw new InputException(
          "--%s %s: The model already has the name %s. Choose another, or give the name alone."
              .formatted(option, text, name));
    }
    return new Quantity(name, Expressions.parse(model, "--" + option, definition.group(2).strip()));
  }

  /** Returns the names of the states, parameters, noises and earlier values that it uses. */
  public Set<String> variables() {
    return Graphs.nodes(List.of(expr)).stream()
        .filter(node -> node.op() == Op.VARIABLE)
        .map(Expr::name)
        .collect(Collectors.toSet());
  }

  public boolean usesTime() {
    return Graphs.nodes(List.of(expr)).contains(Expr.TIME);
  }

  /** Tells whether the parameters alone decide it, so that it is constant along every orbit. */
  public boolean isConstantOnOrbits(Model model) {
    return !usesTime()
        && model.parameters().stream().map(Variable::name).toList().containsAll(variables());
  }

  /** Tells whether it is no more than one of the model's states or parameters. */
  public boolean isVariable() {
    return expr.op() == Op.VARIABLE && expr.name().equals(name);
  }

  /** Tells whether it has neither kinks nor jumps. */
  public boolean isSmooth() {
    return Switches.sides(List.of(expr)).isEmpty();
  }

  /** Returns the form of its name that may follow {@code --figure}. */
  public String figureName() {
    return name.replaceAll("\\s", "");
  }

  /** Returns its axis, with a word such as "mean" before the name, or with none. */
  public Axis axis(String word) {
    return word.isEmpty() && NAME.matcher(name).matches()
        ? Axis.of(Axis.Role.QUANTITY, name, word)
        : Axis.of(Axis.Role.QUANTITY, "", (word + " " + name).strip());
  }
}
