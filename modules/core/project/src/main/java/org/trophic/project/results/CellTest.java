package org.trophic.project.results;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trophic.api.InputException;
import org.trophic.api.result.Column;

/**
 * A test of one cell, as a user writes it: {@code 0.5}, {@code a/b}, {@code > 0 and <= 1}, {@code
 * not stable} or {@code saddle or unstable}.
 */
public final class CellTest {
  private static final Pattern RELATION =
      Pattern.compile("(?s)(<=|>=|!=|==|≤|≥|≠|<|>|=|not )?\\s*(.*)");

  /** A comparison operator. */
  public enum Relation {
    EQUAL,
    UNEQUAL,
    BELOW,
    AT_MOST,
    ABOVE,
    AT_LEAST
  }

  /** A relation to a word, a number or a formula. */
  public record Clause(Relation relation, String operand) {}

  /**
   * How well a cell passes.
   *
   * @param excess how far it is from passing: negative if it passes with room to spare
   */
  public record Fit(boolean holds, double excess) implements Comparable<Fit> {
    /** Orders fits from the best to the worst. */
    @Override
    public int compareTo(Fit other) {
      return holds != other.holds ? (holds ? -1 : 1) : Double.compare(excess, other.excess);
    }

    /** Returns the worse of two. */
    public Fit and(Fit other) {
      return compareTo(other) >= 0 ? this : other;
    }
  }

  private final String text;
  private final List<List<Clause>> alternatives;

  /** Reads a test. Whether an operand is a word or a formula shows only once there is a cell. */
  public CellTest(String text) {
    this.text = text;
    this.alternatives =
        Arrays.stream(text.split(" or ", -1))
            .map(all -> Arrays.stream(all.split(" and ", -1)).map(CellTest::clause).toList())
            .toList();
  }

  private static Clause clause(String text) {
    Matcher parts = RELATION.matcher(text.strip());
    parts.matches();
    Relation relation =
        switch (String.valueOf(parts.group(1))) {
          case "<" -> Relation.BELOW;
          case "<=", "≤" -> Relation.AT_MOST;
          case ">" -> Relation.ABOVE;
          case ">=", "≥" -> Relation.AT_LEAST;
          case "!=", "≠", "not " -> Relation.UNEQUAL;
          default -> Relation.EQUAL;
        };
    return new Clause(relation, parts.group(2));
  }

  /** Returns the clauses. */
  public List<Clause> clauses() {
    return alternatives.stream().flatMap(List::stream).toList();
  }

  /** Tells whether the test asks for one value. */
  public boolean isEquality() {
    return clauses().size() == 1 && clauses().getFirst().relation() == Relation.EQUAL;
  }

  /**
   * Tests a cell of a row.
   *
   * @param margin gives, for a clause and its operand's value, how much a number may miss it by. A
   *     negative margin asks for room to spare.
   */
  public Fit fit(
      Cell cell, ResultRow row, RowFormulas formulas, ToDoubleBiFunction<Clause, Double> margin) {
    if (cell.isWord() && cell.word().equals(text)) {
      return new Fit(true, Double.NEGATIVE_INFINITY);
    }
    Fit best = new Fit(false, Double.POSITIVE_INFINITY);
    for (List<Clause> all : alternatives) {
      Fit worst = new Fit(true, Double.NEGATIVE_INFINITY);
      for (Clause clause : all) {
        if (cell.isWord() || clause.operand().isEmpty()) {
          worst = worst.and(wordFit(clause, cell));
        } else {
          double operand = formulas.value(clause.operand(), row).number();
          worst =
              worst.and(fit(clause, cell.number(), operand, margin.applyAsDouble(clause, operand)));
        }
      }
      best = worst.compareTo(best) < 0 ? worst : best;
    }
    return best;
  }

  private static Fit wordFit(Clause clause, Cell cell) {
    if (clause.relation() != Relation.EQUAL && clause.relation() != Relation.UNEQUAL) {
      throw new InputException("an inequality needs numbers on both sides");
    }
    boolean same =
        clause.operand().isEmpty()
            ? cell.isUndefined()
            : cell.type() == Column.Type.BOOLEAN
                ? cell.word().equalsIgnoreCase(clause.operand())
                : cell.word().equals(clause.operand());
    boolean holds = same == (clause.relation() == Relation.EQUAL);
    return new Fit(holds, holds ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
  }

  private static Fit fit(Clause clause, double value, double operand, double margin) {
    double above = value == operand ? 0 : value - operand;
    double allowed = Double.isFinite(operand) ? margin : 0;
    double excess =
        switch (clause.relation()) {
          case EQUAL -> Math.abs(above) - allowed;
          case UNEQUAL -> allowed - Math.abs(above);
          case BELOW, AT_MOST -> above - allowed;
          case ABOVE, AT_LEAST -> -above - allowed;
        };
    boolean strict =
        List.of(Relation.UNEQUAL, Relation.BELOW, Relation.ABOVE).contains(clause.relation());
    return new Fit(
        strict ? excess < 0 : excess <= 0,
        Double.isNaN(excess) ? Double.POSITIVE_INFINITY : excess);
  }
}
