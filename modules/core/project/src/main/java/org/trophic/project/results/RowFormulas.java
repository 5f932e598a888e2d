package org.trophic.project.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.trophic.api.InputException;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.Op;
import org.trophic.api.result.Column;

/**
 * Evaluates names and formulas in a row. Formulas are in the model language, in the names that the
 * row knows and in some named formulas. It is for one thread.
 */
public final class RowFormulas {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]{1,3})?");
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{N}_]*");
  private static final String RESULT = "formula_0_value";

  private record Compiled(List<String> names, Evaluator evaluator) {}

  private final Map<String, String> named;
  private final Map<String, Compiled> compiled = new HashMap<>();

  /** Makes named formulas known to the others. */
  public RowFormulas(Map<String, String> named) {
    this.named = named;
  }

  /** Tells whether a text is a number in digits, rather than a formula. */
  public static boolean isNumber(String text) {
    return text.length() < 400 && NUMBER.matcher(text.replace('−', '-')).matches();
  }

  /**
   * Returns the value of a name or a formula.
   *
   * @throws InputException if it is neither
   */
  public Cell value(String text, ResultRow row) {
    if (isNumber(text)) {
      return Cell.of(Double.parseDouble(text.replace('−', '-')));
    }
    if (text.matches("-?Inf")) {
      return Cell.of(text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
    }
    return row.find(text).orElseGet(() -> Cell.of(evaluate(text, row)));
  }

  /** Tells whether a formula has a name in it, and so may change with the parameters. */
  public boolean varies(String text, ResultRow row) {
    return !isNumber(text) && !text.matches("-?Inf") && !compile(text, row).names().isEmpty();
  }

  private double evaluate(String text, ResultRow row) {
    Compiled formula = compile(text, row);
    var inputs = new double[formula.names().size()];
    for (int i = 0; i < inputs.length; i++) {
      inputs[i] = row.find(formula.names().get(i)).orElse(Cell.NONE).number();
    }
    return formula.evaluator().at(inputs)[0];
  }

  private Compiled compile(String text, ResultRow row) {
    return compiled.computeIfAbsent(text, _ -> read(text, row));
  }

  // The formula is read as the rate of a flow, whose parameters are the row's names.
  private Compiled read(String text, ResultRow row) {
    var model = new StringBuilder(RESULT + "' = " + oneLine(text) + "\n");
    model.append("state ").append(RESULT).append(" = 0\n");
    for (String name : row.names()) {
      if (NAME.matcher(name).matches() && !named.containsKey(name)) {
        model.append("param ").append(name).append(" = 1\n");
      }
    }
    named.forEach((name, term) -> model.append(oneLine(name) + " = " + oneLine(term) + "\n"));
    Model parsed;
    try {
      parsed = Model.parse("formula", model.toString());
    } catch (InputException fault) {
      throw unreadable(text, row, fault.getMessage());
    }
    if (parsed.dependsOnTime() || parsed.states().size() != 1) {
      throw unreadable(text, row, "it uses time, which this table lacks");
    }
    List<Expr> variables =
        Graphs.nodes(parsed.equations()).stream().filter(e -> e.op() == Op.VARIABLE).toList();
    return new Compiled(
        variables.stream().map(Expr::name).toList(), Evaluator.of(parsed.equations(), variables));
  }

  // In brackets, a formula that ends in an operator cannot run on into the next line.
  private static String oneLine(String text) {
    String line = text.replaceAll("\\s+", " ");
    return NAME.matcher(line).matches() ? line : "(" + line + ")";
  }

  private static InputException unreadable(String text, ResultRow row, String message) {
    String cause = message.lines().findFirst().orElse("").replaceFirst("^formula:\\d+:\\d+: ", "");
    List<String> columns = row.table().columns().stream().map(Column::name).toList();
    String fault =
        NAME.matcher(text).matches()
            ? "there is no column or parameter \"" + text + "\""
            : "the formula \"" + text + "\" cannot be read: " + cause;
    return new InputException(
        fault + (columns.isEmpty() ? "" : "\nThe columns are: " + String.join(", ", columns)));
  }
}
