package org.trophic.project.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trophic.api.model.Model;
import org.trophic.api.model.Term;
import org.trophic.api.model.Variable;
import org.trophic.api.result.Column;
import org.trophic.api.result.Table;
import org.trophic.text.CanonicalNames;

/**
 * A row of one run's table. A name stands for a column, or else for one of the model's parameters
 * or conditions, or for the run's {@value #CASE}.
 */
public record ResultRow(CaseRun run, Table table, int index) {
  /** The name under which a run's label is found. */
  public static final String CASE = "case";

  private static final Table NO_TABLE = Table.of("", List.of());

  /** Returns a row with no columns, which knows only what its run was given. */
  public static ResultRow of(CaseRun run) {
    return new ResultRow(run, NO_TABLE, 0);
  }

  /** Returns the value of a name. */
  public Optional<Cell> find(String typed) {
    for (Column column : table.columns()) {
      if (column.name().equals(typed)) {
        return Optional.of(Cell.of(column, index));
      }
    }
    String name = CanonicalNames.canonical(typed);
    Model model = run.model();
    if (model.parameters().stream().anyMatch(parameter -> parameter.name().equals(name))) {
      return Optional.of(Cell.of(parameter(name)));
    }
    for (Term condition : model.conditions()) {
      if (condition.name().equals(name)) {
        return Optional.of(Cell.of(valueOf(condition)));
      }
    }
    return name.equals(CASE) ? Optional.of(Cell.of(run.of().name())) : Optional.empty();
  }

  private double parameter(String name) {
    for (Column column : table.columns()) {
      if (column.variableName().filter(name::equals).isPresent()) {
        return column.number(index);
      }
    }
    return run.model().value(name);
  }

  private double valueOf(Term condition) {
    Model model = run.model();
    for (Variable parameter : run.model().parameters()) {
      model = model.with(parameter.name(), parameter(parameter.name()));
    }
    return model.evaluator(List.of(condition.expr())).at(model.inputs(model.start(), 0))[0];
  }

  /** Returns the names that have values, the columns first. */
  public List<String> names() {
    var names = new ArrayList<>(table.columns().stream().map(Column::name).toList());
    run.model().parameters().forEach(parameter -> names.add(parameter.name()));
    run.model().conditions().forEach(condition -> names.add(condition.name()));
    return names.stream().distinct().toList();
  }
}
