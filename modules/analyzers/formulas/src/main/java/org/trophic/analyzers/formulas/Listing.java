package org.trophic.analyzers.formulas;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.trophic.analyzers.formulas.check.Calculator;
import org.trophic.analyzers.formulas.check.NumericalModel;
import org.trophic.analyzers.formulas.check.RootFinder;
import org.trophic.analyzers.formulas.check.Search;
import org.trophic.analyzers.formulas.exact.NamedTotals;
import org.trophic.analyzers.formulas.sheet.FamilyFormulas;
import org.trophic.analyzers.formulas.sheet.Formula;
import org.trophic.analyzers.formulas.sheet.FormulaSection;
import org.trophic.analyzers.formulas.sheet.FormulaSection.Kind;
import org.trophic.analyzers.formulas.sheet.Meaning;
import org.trophic.analyzers.formulas.sheet.Notation;
import org.trophic.api.model.Model;
import org.trophic.api.result.Table;
import org.trophic.api.result.TableBuilder;
import org.trophic.equilibria.Equilibrium;
import org.trophic.equilibria.Scales;
import org.trophic.language.print.Latex;
import org.trophic.language.print.ModelText;
import org.trophic.language.syntax.Node;
import org.trophic.numerics.Linearization;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.Words;
import org.trophic.text.NumberText;

/**
 * The formulas at the present values of the parameters, as a table and a sentence for each point.
 */
final class Listing {
  private static final int MOST_NUMERICAL = 12;

  private final NamedTotals totals;
  private final Model model;
  private final double[] parameters;
  private final double[] scales;
  private final Notation notation;
  private final NumericalModel numerics;
  private final TableBuilder table =
      Table.builder("formulas")
          .texts("equilibrium", "about", "text", "latex")
          .numbers("value")
          .texts("name", "absent", "condition");
  private final TableBuilder conditions = Table.builder("conditions").texts("line");
  private final List<String> sentences = new ArrayList<>();
  private final List<double[]> points = new ArrayList<>();
  private int numbered;

  Listing(NamedTotals totals, CheckedFormulas checkedFormulas, Runnable checkpoint) {
    this.totals = totals;
    model = totals.model();
    parameters = model.values();
    scales = Scales.of(model);
    notation = checkedFormulas.notation();
    numerics = new NumericalModel(totals);
    for (FamilyFormulas familyFormulas : checkedFormulas.allFormulas()) {
      var labels = new ArrayList<String>();
      for (FormulaSection section : familyFormulas.sections()) {
        var calculator = new Calculator(notation, section, List.of());
        if (section.kind() == Kind.SHARED) {
          add(String.join(", ", labels), familyFormulas, calculator, new double[0]);
          continue;
        }
        for (double[] given : givens(familyFormulas, section, checkpoint)) {
          labels.add("E" + numbered++);
          add(labels.getLast(), familyFormulas, calculator, given);
          sentences.add(sentence(labels.getLast(), familyFormulas, calculator, given));
        }
      }
    }
  }

  List<Table> tables() {
    return List.of(table.build(), conditions.build());
  }

  List<String> sentences() {
    return sentences;
  }

  /** Returns how many of the equilibria are real and isolated at the present values. */
  int count() {
    return points.size();
  }

  /** A section is listed once, without values, even if there is no equilibrium to substitute. */
  private List<double[]> givens(
      FamilyFormulas familyFormulas, FormulaSection section, Runnable checkpoint) {
    List<double[]> found =
        switch (section.kind()) {
          case ROOTS ->
              new RootFinder(notation, familyFormulas.roots().orElseThrow()).roots(parameters);
          case GENERAL ->
              Search.inDefaultWindow(model, checkpoint).found().stream()
                  .map(Equilibrium::state)
                  .filter(point -> numerics.at(parameters, point).isPresent())
                  .filter(point -> !Search.isAmong(point, points, scales))
                  .limit(MOST_NUMERICAL)
                  .toList();
          default -> List.of();
        };
    var unknown = new double[section.given().size()];
    Arrays.fill(unknown, Double.NaN);
    return found.isEmpty() ? List.of(unknown) : found;
  }

  private void add(
      String label, FamilyFormulas familyFormulas, Calculator calculator, double[] given) {
    FormulaSection section = calculator.section();
    var printer = new FormulaPrinter(notation, section, totals);
    double[] values = calculator.at(parameters, given, Double.NaN);
    boolean exists =
        section.kind() == Kind.SHARED || Vectors.isFinite(calculator.point(parameters, given));
    boolean givenListed = false;
    var names = notation.copy();
    for (int i = 0; i < values.length; i++) {
      Formula formula = section.formulas().get(i);
      boolean isEquation = formula.meaning() == Meaning.Plain.EQUATION;
      if (!givenListed && !isEquation && formula.group() != Formula.PARTS) {
        addGiven(label, familyFormulas, section, printer, given);
        givenListed = true;
      }
      boolean undecided = !exists && formula.isTest() && formula.group() != Formula.PLACE;
      double value = undecided ? Double.NaN : isEquation && exists ? 0 : values[i] + 0.0;
      row(label, familyFormulas, formula.about(), formula.name().isEmpty() ? "0" : formula.name())
          .set("text", ModelText.of(formula.body()))
          .set("latex", printer.latex(formula))
          .set("value", value);
      String name =
          formula.meaning() instanceof Meaning.Threshold set && formula.name().isEmpty()
              ? names.fresh(set.type().tag())
              : formula.name();
      printer
          .condition(label.replace(", ", "_"), formula, name)
          .ifPresent(line -> {
            table.set("condition", line);
            conditions.row().set("line", line);
          });
    }
  }

  /** For a state that is found numerically, the value is listed in place of a formula. */
  private void addGiven(
      String label,
      FamilyFormulas familyFormulas,
      FormulaSection section,
      FormulaPrinter printer,
      double[] given) {
    for (int i = 0; i < given.length; i++) {
      int state = section.given().get(i);
      String star = notation.star(state);
      if (Double.isFinite(given[i])) {
        var rounded =
            new Node.Numeral(BigDecimal.valueOf(given[i]).round(new MathContext(6)).doubleValue());
        row(label, familyFormulas, model.states().get(state).name(), star)
            .set("text", NumberText.WIDE.exact(given[i]))
            .set(
                "latex",
                printer.latex(star)
                    + (given[i] == rounded.value() ? " = " : " \\approx ")
                    + Latex.of(rounded))
            .set("value", given[i]);
      }
    }
  }

  private TableBuilder row(String label, FamilyFormulas familyFormulas, String about, String name) {
    return table
        .row()
        .set("equilibrium", label)
        .set("about", about)
        .set("name", name)
        .set("absent", String.join(", ", familyFormulas.absent()));
  }

  private String sentence(
      String label, FamilyFormulas familyFormulas, Calculator calculator, double[] given) {
    FormulaSection section = calculator.section();
    double[] point = calculator.point(parameters, given);
    int degree = familyFormulas.roots().map(roots -> roots.coefficients().size() - 1).orElse(1);
    String how =
        switch (section.kind()) {
          case ROOTS -> "a root of a polynomial of degree " + degree;
          case GENERAL -> "found numerically";
          default -> degree == 2 ? "a root of a quadratic" : "in closed form";
        };
    if (section.kind() == Kind.CONTINUUM) {
      List<String> free = section.given().stream().map(notation::star).toList();
      return label + " is a continuum of equilibria, for any " + String.join(" and ", free) + ".";
    }
    Optional<NumericalModel.Linear> linear =
        Vectors.isFinite(point) ? numerics.at(parameters, point) : Optional.empty();
    if (linear.isEmpty()) {
      return section.kind() == Kind.GENERAL
          ? label + " stands for any other equilibrium. The search finds none at these values."
          : label + ", " + how + ", is not real or not defined at these values.";
    }
    points.add(point);
    String stability =
        Linearization.of(linear.get().jacobian(), linear.get().termSizes(), model.kind())
            .stability()
            .word();
    return label + ", " + how + ", is at " + Words.state(model, point) + ": " + stability + ".";
  }
}
