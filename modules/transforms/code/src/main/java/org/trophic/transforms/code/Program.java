package org.trophic.transforms.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.api.Trophic;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Term;
import org.trophic.api.model.Variable;
import org.trophic.equilibria.Scales;
import org.trophic.text.NumberText;

/** The parts of a model's code that have the same form in every language. */
final class Program {
  /** Writes the assignment of a Jacobian's entry, whose row and column are counted from 0. */
  interface EntryAssignment {
    String of(int row, int column, String value);
  }

  final Model model;
  private final Syntax syntax;
  private final Identifiers names;
  private final Map<Expr, String> terms = new HashMap<>();
  private final IntFunction<String> state;
  private final UnaryOperator<String> parameter;

  /**
   * Prepares to write a model.
   *
   * @param state how a function reads a state, from its number counted from 0
   * @param parameter how it reads a parameter, from its name
   */
  Program(Model model, Syntax syntax, IntFunction<String> state, UnaryOperator<String> parameter) {
    this.model = model;
    this.syntax = syntax;
    this.state = state;
    this.parameter = parameter;
    names =
        new Identifiers(
            Stream.concat(
                    Stream.concat(model.states().stream(), model.parameters().stream())
                        .map(Variable::name),
                    model.terms().stream().map(Term::name))
                .toList(),
            syntax.reserved());
    List<Expr> bodies = model.withoutNoise(model.terms().stream().map(Term::expr).toList());
    for (int k = 0; k < bodies.size(); k++) {
      terms.putIfAbsent(bodies.get(k), model.terms().get(k).name());
    }
  }

  boolean isMap() {
    return model.kind() == ModelKind.MAP;
  }

  /** Returns the name of the function that gives the right sides. */
  String function() {
    return isMap() ? "step" : "rates";
  }

  int size() {
    return model.states().size();
  }

  /**
   * Returns the comments at the top. The user's words come after two lines of ours, since Python
   * reads a file's encoding from comments there.
   */
  String heading(String usage) {
    var lines =
        new ArrayList<>(
            List.of("Written by Trophic " + Trophic.version() + ".", usage, "", model.title()));
    Stream.of(model.description(), model.citation())
        .filter(text -> !text.isEmpty())
        .forEach(lines::add);
    lines.add("");
    lines.add("The states are " + joined(stateNames(), "%s") + ".");
    if (!model.outputs().isEmpty()) {
      lines.add(
          "The outputs are "
              + joined(model.outputs().stream().map(Term::name).toList(), "%s")
              + ".");
    }
    if (!model.noises().isEmpty()) {
      lines.add("The noise is set to zero here: " + joined(model.noises(), "%s") + ".");
    }
    if (!names.changes().isEmpty()) {
      lines.add(
          "Some names are changed to suit the language: " + joined(names.changes(), "%s") + ".");
    }
    return lines.stream()
        .flatMap(line -> Stream.of(line.split("\\R", -1)))
        .map(line -> (syntax.comment() + " " + line.replaceAll("\\p{Cc}", " ")).stripTrailing())
        .collect(Collectors.joining("\n"));
  }

  List<String> stateNames() {
    return model.states().stream().map(each -> names.of(each.name())).toList();
  }

  /** Returns each state's name and start value in a pattern, with commas between. */
  String starts(String pattern) {
    return pairs(model.states(), model.start(), pattern);
  }

  String parameters(String pattern) {
    return pairs(model.parameters(), model.values(), pattern);
  }

  private String pairs(List<Variable> variables, double[] values, String pattern) {
    return IntStream.range(0, values.length)
        .mapToObj(
            i -> pattern.formatted(names.of(variables.get(i).name()), Statements.number(values[i])))
        .collect(Collectors.joining(", "));
  }

  static String joined(List<String> words, String pattern) {
    return words.stream().map(pattern::formatted).collect(Collectors.joining(", "));
  }

  /** Returns values on indented lines of their own, with commas between. */
  static String listed(List<String> values) {
    return String.join(",\n", values).indent(4).stripTrailing();
  }

  /** Returns a tolerance that is small beside every state, whatever its units. */
  String absoluteTolerance() {
    double smallest = Arrays.stream(Scales.of(model)).min().orElseThrow();
    return NumberText.OPTION.rounded(1e-12 * smallest, 1);
  }

  /**
   * Returns the lines that compute the right sides, given what writes the last of them from the
   * values.
   */
  String rightSides(Function<List<String>, List<String>> ending) {
    return body(model.withoutNoise(model.equations()), ending);
  }

  String outputs(Function<List<String>, List<String>> ending) {
    return body(model.withoutNoise(model.outputs().stream().map(Term::expr).toList()), ending);
  }

  /** Returns the lines that set the entries of the Jacobian that are not zero. */
  String jacobian(EntryAssignment assignment) {
    List<Expr> all =
        Graphs.jacobian(
            model.withoutNoise(model.equations()),
            model.states().stream().map(Variable::expr).toList());
    int[] places = IntStream.range(0, all.size()).filter(k -> !all.get(k).is(0)).toArray();
    return body(
        IntStream.of(places).mapToObj(all::get).toList(),
        values ->
            IntStream.range(0, places.length)
                .mapToObj(k -> assignment.of(places[k] / size(), places[k] % size(), values.get(k)))
                .toList());
  }

  private String body(List<Expr> roots, Function<List<String>, List<String>> ending) {
    var used = new HashSet<>(Graphs.nodes(roots));
    var lines = new ArrayList<String>();
    for (int i = 0; i < size(); i++) {
      if (used.contains(model.states().get(i).expr())) {
        lines.add(
            syntax.assignment().formatted(names.of(model.states().get(i).name()), state.apply(i)));
      }
    }
    model.parameters().stream()
        .filter(each -> used.contains(each.expr()))
        .map(each -> names.of(each.name()))
        .forEach(name -> lines.add(syntax.assignment().formatted(name, parameter.apply(name))));
    var statements = new Statements(syntax, names, terms, roots);
    lines.addAll(statements.lines());
    lines.addAll(ending.apply(statements.values()));
    return String.join("\n", lines).indent(4).stripTrailing();
  }
}
