package org.trophic.project.claims;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.trophic.api.InputException;
import org.trophic.api.result.Column;
import org.trophic.project.results.Cell;
import org.trophic.project.results.CellTest;
import org.trophic.project.results.CellTest.Clause;
import org.trophic.project.results.CellTest.Fit;
import org.trophic.project.results.CellTest.Relation;
import org.trophic.project.results.ResultRow;
import org.trophic.project.results.RowFormulas;

/** One printed row, as a test for each column. */
final class PrintedRow {
  private static final double FORMULA_TOLERANCE = 1e-6;
  private static final double EXACT = 1e-9;

  /** Computed values, with the row that gives printed formulas their names' values. */
  record Candidate(List<Cell> cells, ResultRow row) {}

  private final List<String> texts;
  private final List<CellTest> tests;
  private final List<String> tolerances;
  private final RowFormulas formulas;

  PrintedRow(List<String> texts, List<String> tolerances, RowFormulas formulas) {
    this.texts = texts;
    this.tests = texts.stream().map(CellTest::new).toList();
    this.tolerances = tolerances;
    this.formulas = formulas;
  }

  Fit fit(Candidate candidate) {
    var worst = new Fit(true, Double.NEGATIVE_INFINITY);
    for (int column : compared()) {
      worst = worst.and(fit(candidate, column));
    }
    return worst;
  }

  Fit fit(Candidate candidate, int column) {
    return tests
        .get(column)
        .fit(
            candidate.cells().get(column),
            candidate.row(),
            formulas,
            (clause, operand) -> tolerance(candidate, column, clause, operand));
  }

  /** Returns the places of the cells that are not left empty. */
  List<Integer> compared() {
    var places = new ArrayList<Integer>();
    for (int i = 0; i < texts.size(); i++) {
      if (!texts.get(i).isEmpty()) {
        places.add(i);
      }
    }
    return places;
  }

  // The last term keeps a difference of exactly the tolerance inside it, whatever the rounding.
  private double tolerance(Candidate candidate, int column, Clause clause, double operand) {
    boolean equality = clause.relation() == Relation.EQUAL || clause.relation() == Relation.UNEQUAL;
    double tolerance =
        !tolerances.isEmpty()
            ? givenTolerance(candidate, column)
            : equality ? usualTolerance(clause.operand(), operand) : 0;
    return tolerance == 0 ? 0 : tolerance + 2 * Math.ulp(Math.abs(operand) + tolerance);
  }

  private String toleranceText(int column) {
    return tolerances.get(Math.min(column, tolerances.size() - 1));
  }

  private double givenTolerance(Candidate candidate, int column) {
    double tolerance = formulas.value(toleranceText(column), candidate.row()).number();
    if (Double.isNaN(tolerance) || tolerance < 0) {
      throw new InputException(
          "the tolerance " + toleranceText(column) + " is negative or undefined in this row");
    }
    return tolerance;
  }

  /** Returns the values of the tolerances that depend on the row. */
  List<Double> computedTolerances(Candidate candidate) {
    return compared().stream()
        .filter(i -> !tolerances.isEmpty() && !candidate.cells().get(i).isWord())
        .filter(i -> formulas.varies(toleranceText(i), candidate.row()))
        .map(i -> givenTolerance(candidate, i))
        .toList();
  }

  /** Half a unit of the last printed digit; a whole number and a formula are meant exactly. */
  private static double usualTolerance(String operand, double value) {
    if (!RowFormulas.isNumber(operand)) {
      return Math.max(EXACT, FORMULA_TOLERANCE * Math.abs(value));
    }
    int decimals = new BigDecimal(operand.replace('−', '-')).scale();
    return decimals > 0 || operand.contains(".")
        ? BigDecimal.valueOf(5, decimals + 1).doubleValue()
        : EXACT * Math.max(1, Math.abs(value));
  }

  /** Tells whether a number or formula is printed as the value of some column. */
  boolean namesANumber(Candidate candidate) {
    return compared().stream()
        .anyMatch(i -> tests.get(i).isEquality() && !candidate.cells().get(i).isWord());
  }

  /** Tells whether a value is missing where the row needs one. */
  boolean lacksAValue(Candidate candidate) {
    return compared().stream()
        .map(candidate.cells()::get)
        .anyMatch(cell -> cell.isUndefined() && cell.type() != Column.Type.TEXT);
  }

  /** Returns the printed formulas, which numbers and words are not. */
  List<String> formulas(Candidate candidate) {
    return compared().stream()
        .filter(i -> !candidate.cells().get(i).isWord())
        .flatMap(i -> tests.get(i).clauses().stream().map(Clause::operand))
        .filter(operand -> !operand.isEmpty() && formulas.varies(operand, candidate.row()))
        .toList();
  }
}
