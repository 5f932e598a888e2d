package org.trophic.api.result;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Options;

/** What an analysis found: immutable, plain data. The first table and figure are the main ones. */
public final class Result {
  private final List<Table> tables;
  private final List<Figure> figures;
  private final List<String> findings;
  private final List<Warning> warnings;
  private final Options settings;
  private final boolean complete;
  private final boolean cutShort;

  private Result(
      List<Table> tables,
      List<Figure> figures,
      List<String> findings,
      List<Warning> warnings,
      Options settings,
      boolean complete,
      boolean cutShort) {
    this.tables = tables;
    this.figures = figures;
    this.findings = findings;
    this.warnings = warnings;
    this.settings = settings;
    this.complete = complete;
    this.cutShort = cutShort;
  }

  /** Returns a complete result with these tables. */
  public static Result of(Table... tables) {
    return new Result(
        List.of(tables), List.of(), List.of(), List.of(), Options.none(), true, false);
  }

  /** Adds tables. */
  public Result withTables(List<Table> more) {
    return new Result(
        join(tables, more), figures, findings, warnings, settings, complete, cutShort);
  }

  /** Adds figures. */
  public Result withFigures(List<Figure> more) {
    return new Result(
        tables, join(figures, more), findings, warnings, settings, complete, cutShort);
  }

  /** Adds plain sentences that say what the tables show. They open the readable summary. */
  public Result withFindings(List<String> more) {
    return new Result(
        tables, figures, join(findings, more), warnings, settings, complete, cutShort);
  }

  /** Adds warnings, leaving out any that it has already. */
  public Result withWarnings(List<Warning> more) {
    List<Warning> all = join(warnings, more).stream().distinct().toList();
    return new Result(tables, figures, findings, all, settings, complete, cutShort);
  }

  /** Records settings that were used, such as a window that the analyzer chose itself. */
  public Result withSettings(Options used) {
    Options all = settings.overriddenBy(used);
    return new Result(tables, figures, findings, warnings, all, complete, cutShort);
  }

  /** Says that the analysis ran to its end, but that something may be missing, and why. */
  public Result incomplete(Warning reason) {
    return new Result(tables, figures, findings, warnings, settings, false, cutShort)
        .withWarnings(List.of(reason));
  }

  /** Says that the analysis stopped early, and why. The command line then exits with status 1. */
  public Result cutShort(Warning reason) {
    return new Result(tables, figures, findings, warnings, settings, false, true)
        .withWarnings(List.of(reason));
  }

  /**
   * Adopts the warnings of a result that this one is based on, and is incomplete if that one is.
   */
  public Result restingOn(Result basis) {
    return new Result(
            tables,
            figures,
            findings,
            warnings,
            settings,
            complete && basis.complete,
            cutShort || basis.cutShort)
        .withWarnings(basis.warnings);
  }

  private static <T> List<T> join(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** Returns the tables. */
  public List<Table> tables() {
    return tables;
  }

  /**
   * Returns the table with this name.
   *
   * @throws InputException if there is none
   */
  public Table table(String name) {
    for (Table table : tables) {
      if (table.name().equals(name)) {
        return table;
      }
    }
    String known = tables.stream().map(Table::name).collect(Collectors.joining(", "));
    throw new InputException("There is no table \"" + name + "\". The tables are: " + known);
  }

  /** Returns the figures. */
  public List<Figure> figures() {
    return figures;
  }

  /** Returns what was found, in plain sentences. */
  public List<String> findings() {
    return findings;
  }

  /** Returns the warnings. */
  public List<Warning> warnings() {
    return warnings;
  }

  /** Returns the settings that were used. */
  public Options settings() {
    return settings;
  }

  /** Tells whether nothing can be missing. */
  public boolean isComplete() {
    return complete;
  }

  /** Tells whether the analysis stopped early. */
  public boolean isCutShort() {
    return cutShort;
  }

  /**
   * Returns the findings, the tables' shapes and the warnings, as a summary for an interactive
   * shell.
   */
  @Override
  public String toString() {
    return Stream.of(findings, tables, warnings)
        .flatMap(List::stream)
        .map(Object::toString)
        .collect(Collectors.joining("\n"));
  }
}
