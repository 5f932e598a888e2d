package org.trophic.language.print;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collector;
import org.trophic.api.InputException;
import org.trophic.api.internal.Inputs;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Variable;
import org.trophic.language.Expressions;
import org.trophic.language.syntax.Domain;
import org.trophic.language.syntax.ModelSyntax;
import org.trophic.language.syntax.ModelSyntax.Assignment;
import org.trophic.language.syntax.ModelSyntax.Definition;
import org.trophic.language.syntax.ModelSyntax.Purpose;
import org.trophic.language.syntax.ModelSyntax.Rule;
import org.trophic.language.syntax.Node;

/** Writes mathematics for LaTeX with amsmath, or for JLaTeXMath. */
public final class Latex {
  private static final int MOST_JACOBIAN_ROWS = 10;

  /**
   * One row of a display, aligned between its two parts.
   *
   * @param left such as {@code x_{n+1}}
   * @param right the rest, from the sign on, such as {@code = r\,x_{n}}
   */
  public record Line(String left, String right) {}

  private Latex() {}

  /**
   * Returns an expression as it stands, for math mode. {@link Tidy} makes a derived one shorter.
   */
  public static String of(Expr expr) {
    return of(Trees.of(expr, Map.of()));
  }

  /** Returns a tree, for math mode. */
  public static String of(Node node) {
    return new LatexWriter("t", _ -> false).write(node);
  }

  /** Returns a name for math mode: {@code alpha1} is {@code \alpha_{1}}. */
  public static String name(String name) {
    return LatexNames.name(name, "");
  }

  /** Returns users' text for text mode, with nothing in it left to act as a command. */
  public static String escape(String text) {
    return TexCharacters.ofText(text);
  }

  /** Returns a formula in ASCII alone, which pdflatex sets with its base fonts. */
  public static String ascii(String formula) {
    return TexCharacters.ofFormula(formula);
  }

  /** Returns a model's equations, named terms, functions, conditions and events, as written. */
  public static List<Line> lines(Model model) {
    ModelSyntax syntax = Expressions.syntax(model);
    boolean map = syntax.kind() == ModelKind.MAP;
    Set<String> stepped = new HashSet<>();
    if (map) {
      stepped.addAll(syntax.noises());
      stepped.addAll(Inputs.of(model));
      syntax.states().forEach(state -> stepped.add(state.name()));
    }
    String clock = clock(syntax);
    var writer = new LatexWriter(clock, stepped::contains);
    var lines = new ArrayList<Line>();
    String d = syntax.domain().isPresent() ? "\\partial " : "d";
    for (Assignment equation : syntax.equations()) {
      String left =
          map
              ? writer.write(new Node.Shift(equation.state(), 1))
              : "\\frac{" + d + name(equation.state()) + "}{" + d + clock + "}";
      String caputo = "{}^{C}\\!D_{" + clock + "}^{";
      left =
          syntax
              .orderOf(equation.state())
              .map(order -> caputo + writer.write(order) + "}\\," + name(equation.state()))
              .orElse(left);
      if (!syntax.rates().counts().contains(equation.state())) {
        lines.add(new Line(left, "= " + writer.write(equation.value())));
      }
    }
    syntax.rates().lines().forEach(event -> lines.add(randomEvent(event, writer)));
    for (Definition definition : syntax.definitions()) {
      if (definition.purpose() == Purpose.INPUT) {
        continue;
      }
      List<String> arguments = definition.arguments();
      var inner =
          new LatexWriter(clock, name -> stepped.contains(name) && !arguments.contains(name));
      String list = arguments.stream().map(Latex::name).collect(joining(", ", "(", ")"));
      String sign = definition.purpose() == Purpose.CONDITION ? "\\Leftrightarrow " : "= ";
      lines.add(
          new Line(
              name(definition.name()) + (arguments.isEmpty() ? "" : list),
              sign + inner.write(definition.body())));
    }
    for (Rule event : syntax.events()) {
      String cause = event.periodic() ? "\\quad\\text{every } " : "\\quad\\text{when } ";
      for (Assignment change : event.assignments()) {
        String effect = "\\mapsto " + writer.write(change.value());
        lines.add(new Line(name(change.state()), effect + cause + writer.write(event.trigger())));
      }
    }
    for (Assignment history : syntax.histories()) {
      lines.add(
          new Line(
              name(history.state()) + "(" + clock + ")",
              "= " + writer.write(history.value()) + "\\quad\\text{for } " + clock + " < 0"));
    }
    syntax.domain().ifPresent(domain -> addDomain(domain, writer, lines));
    return lines;
  }

  private static void addDomain(Domain domain, LatexWriter writer, List<Line> lines) {
    for (Domain.Extent extent : domain.extents()) {
      String edges =
          extent.periodic()
              ? "\\quad\\text{periodic}"
              : domain.edges().isEmpty() ? "\\quad\\text{with no flux at the ends}" : "";
      lines.add(
          new Line(
              name(extent.coordinate()),
              "\\in \\left["
                  + writer.write(extent.ends().from())
                  + ", "
                  + writer.write(extent.ends().to())
                  + "\\right]"
                  + edges));
    }
    for (Domain.Edge edge : domain.edges()) {
      String where =
          edge.side()
              .map(side ->
                  "\\text{at } "
                      + name(domain.extents().get(side.dimension()).coordinate())
                      + " = "
                      + writer.write(domain.position(side)))
              .orElse("\\text{on the boundary}");
      lines.add(new Line(name(edge.state()), "= " + writer.write(edge.value()) + "\\quad" + where));
    }
  }

  private static Line randomEvent(Rule event, LatexWriter writer) {
    boolean several = event.assignments().size() > 1;
    Collector<CharSequence, ?, String> list =
        joining(",\\ ", several ? "(" : "", several ? ")" : "");
    return new Line(
        event.assignments().stream().map(change -> name(change.state())).collect(list),
        "\\mapsto "
            + event.assignments().stream().map(change -> writer.write(change.value())).collect(list)
            + "\\quad\\text{at rate } "
            + writer.write(event.trigger()));
  }

  /** Returns the {@link #lines} of a model as one aligned formula, for math mode. */
  public static String equations(Model model) {
    return lines(model).stream()
        .map(line -> line.left() + " &" + line.right())
        .collect(joining(" \\\\\n", "\\begin{aligned}\n", "\n\\end{aligned}"));
  }

  /**
   * Returns the matrix of a model's derivatives with respect to its states, with its noise set to
   * zero.
   *
   * @throws InputException if it is too large to be read
   */
  public static String jacobian(Model model) {
    int size = model.states().size();
    if (size > MOST_JACOBIAN_ROWS) {
      throw new InputException(
          "The Jacobian is written out for at most " + MOST_JACOBIAN_ROWS + " states");
    }
    Map<Expr, Node> lags = ModelText.lags(model);
    var stepped = new HashSet<String>();
    if (!lags.isEmpty() && model.kind() == ModelKind.MAP) {
      model.states().forEach(state -> stepped.add(state.name()));
    }
    var writer = new LatexWriter(clock(Expressions.syntax(model)), stepped::contains);
    List<Expr> states = model.states().stream().map(Variable::expr).toList();
    var rows = new ArrayList<String>();
    for (Expr equation : model.withoutNoise(model.equations())) {
      var row = new ArrayList<String>();
      for (Expr state : states) {
        row.add(writer.write(Trees.of(Tidy.derivative(equation, state, states), lags)));
      }
      rows.add(String.join(" & ", row));
    }
    return "\\begin{pmatrix}\n" + String.join(" \\\\\n", rows) + "\n\\end{pmatrix}";
  }

  private static String clock(ModelSyntax syntax) {
    return new TextWriter(syntax.kind(), syntax.names()::contains).clock();
  }
}
