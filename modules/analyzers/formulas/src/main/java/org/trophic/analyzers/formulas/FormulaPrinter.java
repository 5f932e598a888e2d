package org.trophic.analyzers.formulas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trophic.algebra.FormulaTrees;
import org.trophic.analyzers.formulas.exact.NamedTotals;
import org.trophic.analyzers.formulas.sheet.Formula;
import org.trophic.analyzers.formulas.sheet.FormulaSection;
import org.trophic.analyzers.formulas.sheet.Meaning;
import org.trophic.analyzers.formulas.sheet.Notation;
import org.trophic.api.model.Variable;
import org.trophic.language.derive.Nodes;
import org.trophic.language.print.Latex;
import org.trophic.language.print.ModelText;
import org.trophic.language.print.Trees;
import org.trophic.language.syntax.Node;
import org.trophic.language.syntax.Operator;

/** Writes the formulas of one section as LaTeX, and as lines to add to the model. */
final class FormulaPrinter {
  private static final int LONGEST_CONDITION = 1_500;

  private final Notation notation;
  private final Map<String, String> typeset = new HashMap<>();
  private final Map<Node, Node> writtenOut = new HashMap<>();

  /**
   * Uses the totals' values at the current initial state, since a line of the model cannot name
   * them.
   */
  FormulaPrinter(Notation notation, FormulaSection section, Map<String, String> ownLatex) {
    this.notation = notation;
    NamedTotals totals = notation.totals();
    typeset.putAll(ownLatex);
    List<Variable> states = notation.model().states();
    for (int i = 0; i < states.size(); i++) {
      typeset.put(notation.star(i), "{" + Latex.name(states.get(i).name()) + "^{*}}");
    }
    notation.model().parameters().stream()
        .map(parameter -> new Node.Name(parameter.name()))
        .forEach(name -> writtenOut.put(name, name));
    for (int k = 0; k < totals.names().size(); k++) {
      writtenOut.put(new Node.Name(totals.names().get(k)), Trees.of(totals.atStart(k), Map.of()));
    }
    for (Formula formula : section.formulas()) {
      String name = formula.name();
      if (formula.isTest() && !(formula.meaning() instanceof Meaning.Inequality)) {
        typeset.put(name, "\\text{" + words(formula) + "}");
      } else if (formula.meaning() instanceof Meaning.Threshold set && !name.isEmpty()) {
        String own = notation.model().parameters().get(set.parameter().orElseThrow()).name();
        String mark = name.substring(own.length() + 1).replace("_", "");
        String base = Latex.name(own);
        typeset.put(
            name,
            (base.contains("_") ? "{" + base + "^" : "{" + base + "_")
                + "{\\mathrm{"
                + mark
                + "}}}");
      }
      writtenOut(formula.body()).ifPresent(body -> writtenOut.put(new Node.Name(name), body));
    }
  }

  private static String words(Formula formula) {
    if (formula.meaning() == Meaning.Plain.GENUINE) {
      return formula.name().startsWith("is_hopf")
          ? "Hopf on this set"
          : "Neimark-Sacker on this set";
    }
    if (formula.meaning() == Meaning.Plain.TURING) {
      return "Turing instability";
    }
    if (formula.meaning() == Meaning.Plain.PREMISE) {
      return "$" + Latex.name(formula.name().replace("_applies", "")) + "$ applies";
    }
    return formula.about().replace('-', ' ');
  }

  /** Returns the whole line, with its left side. */
  String latex(Formula formula) {
    String body = latex(formula.body());
    if (formula.name().isEmpty()) {
      return body + " = 0";
    }
    String name = latex(new Node.Name(formula.name()));
    if (!formula.isTest()) {
      return name + " = " + body;
    }
    if (formula.body() instanceof Node.Numeral(double truth)) {
      return (truth == 0 ? "\\text{never }" : "\\text{always }")
          + name.replaceFirst("\\{(sink|source|saddle)", "{a $1");
    }
    return name
        + " \\Leftrightarrow "
        + body.replaceAll("\\\\text\\{(sink|source)} = 0", "\\\\text{not $1}")
            .replace(" \\land ", " \\;\\text{ and }\\; ")
            .replace(" \\lor ", " \\;\\text{ or }\\; ");
  }

  /** Returns a state's value at the equilibrium, for one that is found numerically. */
  String latex(String name) {
    return latex(new Node.Name(name));
  }

  /** Names that we introduce pass through the printer as a placeholder that no model uses. */
  private String latex(Node node) {
    var marks = new HashMap<String, String>();
    Node marked =
        Nodes.replace(
            node,
            each -> {
              if (each instanceof Node.Name(String name) && typeset.containsKey(name)) {
                String mark = "mark " + marks.size();
                marks.put(Latex.name(mark), typeset.get(name));
                return new Node.Name(mark);
              }
              return null;
            });
    String text = Latex.of(marked);
    for (var mark : marks.entrySet()) {
      text = text.replace(mark.getKey(), mark.getValue());
    }
    return text;
  }

  /**
   * Returns a line that stands alone in the model, if the formula depends on the parameters alone.
   * A number becomes the test that it is positive, an invasion number that it is above 1, and a
   * critical value that the parameter exceeds it.
   */
  Optional<String> condition(String label, Formula formula, String name) {
    Optional<Node> test =
        writtenOut(formula.body())
            .filter(body -> !(body instanceof Node.Numeral))
            .map(body -> {
              if (formula.meaning() instanceof Meaning.Threshold set
                  && set.parameter().isPresent()) {
                String own = notation.model().parameters().get(set.parameter().getAsInt()).name();
                return writtenOut(new Node.Name(own)).orElseThrow().join(Operator.GREATER, body);
              }
              if (formula.meaning() instanceof Meaning.Invasion) {
                return body.join(Operator.GREATER, Nodes.ONE);
              }
              return formula.isTest() ? body : FormulaTrees.positive(body);
            });
    String what =
        formula.isTest()
            ? name
            : switch (formula.meaning()) {
              case Meaning.Threshold _ -> "above_" + name;
              case Meaning.Invasion _ -> name + "_above_one";
              default -> name + "_positive";
            };
    return test.filter(_ -> formula.meaning() != Meaning.Plain.EQUATION)
        .map(body -> "condition " + label + "_" + what + " = " + ModelText.of(body));
  }

  private Optional<Node> writtenOut(Node body) {
    if (!isKnown(body)) {
      return Optional.empty();
    }
    return Optional.of(
            Nodes.replace(body, each -> each instanceof Node.Name ? writtenOut.get(each) : null))
        .filter(node -> FormulaTrees.length(node) <= LONGEST_CONDITION);
  }

  private boolean isKnown(Node node) {
    return node instanceof Node.Name
        ? writtenOut.containsKey(node)
        : Nodes.children(node).stream().allMatch(this::isKnown);
  }
}
