package org.trophic.analyzers.formulas.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import org.trophic.analyzers.formulas.sheet.Formula;
import org.trophic.analyzers.formulas.sheet.FormulaSection;
import org.trophic.analyzers.formulas.sheet.Meaning;
import org.trophic.analyzers.formulas.sheet.Notation;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Model;
import org.trophic.language.print.ModelText;
import org.trophic.language.syntax.Node;
import org.trophic.numerics.Vectors;

/**
 * Gives the values of a section's formulas. It prints them and reads them back as a model, so that
 * what is checked and evaluated is the very text that is shown. One thread at a time.
 */
public final class Calculator {
  private final FormulaSection section;
  private final int states;
  private final Evaluator evaluator;

  /** The values are those of the formulas, and then of the further expressions. */
  public Calculator(Notation given, FormulaSection section, List<Node> further) {
    this.section = section;
    Notation notation = given.copy();
    states = notation.model().states().size();
    var inputs = new ArrayList<String>();
    notation.model().parameters().forEach(parameter -> inputs.add(parameter.name()));
    section.given().forEach(state -> inputs.add(notation.star(state)));
    inputs.add(notation.eigenvalue());
    var text = new StringBuilder(notation.fresh("unused_state") + "' = 0\n");
    inputs.forEach(input -> text.append("param ").append(input).append(" = 1\n"));
    var names = new ArrayList<String>();
    var bodies = new ArrayList<Node>();
    for (Formula formula : section.formulas()) {
      names.add(formula.name().isEmpty() ? notation.fresh("unnamed_line") : formula.name());
      bodies.add(formula.body());
    }
    further.forEach(_ -> names.add(notation.fresh("unnamed_line")));
    bodies.addAll(further);
    for (int i = 0; i < names.size(); i++) {
      text.append(names.get(i)).append(" = ").append(ModelText.of(bodies.get(i))).append('\n');
    }
    var terms = new HashMap<String, Expr>();
    Model.parse("formulas", text.toString()).terms().forEach(t -> terms.put(t.name(), t.expr()));
    evaluator =
        Evaluator.of(
            names.stream().map(name -> Objects.requireNonNull(terms.get(name))).toList(),
            inputs.stream().map(Expr::variable).toList());
  }

  public FormulaSection section() {
    return section;
  }

  public double[] at(double[] parameters, double[] given, double eigenvalue) {
    return evaluator.at(Vectors.join(Vectors.join(parameters, given), eigenvalue));
  }

  /** Returns the equilibrium that the section describes. */
  public double[] point(double[] parameters, double[] given) {
    double[] values = at(parameters, given, 0);
    var point = new double[states];
    Arrays.fill(point, Double.NaN);
    for (int i = 0; i < given.length; i++) {
      point[section.given().get(i)] = given[i];
    }
    for (int i = 0; i < section.formulas().size(); i++) {
      if (section.formulas().get(i).meaning() instanceof Meaning.State(int index)) {
        point[index] = values[i];
      }
    }
    return point;
  }
}
