package org.trophic.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.trophic.api.analysis.Options;
import org.trophic.api.internal.Space;
import org.trophic.api.model.Model;
import org.trophic.api.model.Variable;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.export.CommandLine;
import org.trophic.export.ReportOutline;
import org.trophic.export.TheoremText;
import org.trophic.space.StartText;
import org.trophic.text.NumberText;

/** A result for a person to read: what was run, what was found, and the tables abbreviated. */
final class Summary {
  private static final int MOST_ROWS_WHOLE = 40;
  private static final int ROWS_SAMPLED = 11;
  private static final int MOST_LISTED = 24;
  private static final int LABEL_WIDTH = 13;

  private final int width;
  private final StringBuilder text = new StringBuilder();

  Summary(int width) {
    this.width = width;
  }

  String of(String title, Model model, Options settings, Result result, List<Path> written) {
    text.append(TerminalText.wrapped(title + ": " + model.title(), "", 2, width));
    describeRun(model, settings);
    if (!result.findings().isEmpty()) {
      text.append('\n');
    }
    for (String finding : result.findings()) {
      text.append(TerminalText.wrapped(finding, "", 2, width));
    }
    boolean shortened = false;
    boolean isReport = ReportOutline.isIn(result);
    if (!result.tables().isEmpty() && FormulaText.suits(result.tables().getFirst())) {
      text.append(FormulaText.of(result.tables().getFirst(), width));
      text.append("\nFor lines to add to the model: --table conditions\n");
    } else if (!isReport) {
      for (Table table : result.tables()) {
        shortened |= shorten(table);
      }
    }
    int end = text.append('\n').length();
    if (!result.isComplete()) {
      text.append(result.isCutShort() ? "The run was cut short" : "Something may be missing")
          .append(": see the warnings.\n");
    }
    if (isReport && written.isEmpty()) {
      text.append("For the whole report add --out FILE.html or --out FILE.tex.\n");
    }
    if (shortened && written.isEmpty()) {
      text.append("For all the rows add --table NAME, --json or --out FILE.csv.\n");
    }
    var figures = new ArrayList<String>();
    for (Figure figure : result.figures()) {
      figures.add(figure.name());
    }
    if (!figures.isEmpty() && written.isEmpty()) {
      String how = figures.size() > 1 ? "--out FILE.png --figure NAME" : "--out FILE.png";
      text.append(TerminalText.wrapped("Figures (" + how + "): " + listed(figures), "", 2, width));
    }
    for (Path file : written) {
      text.append("Wrote ").append(file).append('\n');
    }
    return text.substring(0, text.length() == end ? end - 1 : text.length());
  }

  private void describeRun(Model model, Options settings) {
    var varied = new HashSet<String>();
    for (String value : settings.get("vary")) {
      varied.add(value.substring(0, Math.max(0, value.indexOf('='))));
    }
    line("parameters", values(model.parameters(), model.values(), varied));
    line(
        "start",
        Space.of(model).isPresent()
            ? List.of(StartText.of(model))
            : values(model.states(), model.start(), Set.of()));
    if (!settings.names().isEmpty()) {
      // It is neither wrapped nor shortened, so that it can be pasted.
      text.append(TerminalText.padded("  settings", LABEL_WIDTH + 1))
          .append(CommandLine.words(settings))
          .append('\n');
    }
  }

  private static List<String> values(List<Variable> variables, double[] values, Set<String> left) {
    var shown = new ArrayList<String>();
    for (int i = 0; i < values.length; i++) {
      if (!left.contains(variables.get(i).name())) {
        shown.add(
            (variables.get(i).name() + " = " + NumberText.OPTION.exact(values[i]))
                .replace(" ", TerminalText.NO_BREAK));
      }
    }
    return shown;
  }

  private void line(String label, List<String> items) {
    if (!items.isEmpty()) {
      String start = TerminalText.padded("  " + label, LABEL_WIDTH + 1);
      text.append(TerminalText.wrapped(listed(items), start, start.length(), width));
    }
  }

  private static String listed(List<String> items) {
    int more = items.size() - MOST_LISTED;
    return more <= 1
        ? String.join(", ", items)
        : String.join(", ", items.subList(0, MOST_LISTED)) + " and " + more + " more";
  }

  /** Appends a table, and tells whether rows were left out. */
  private boolean shorten(Table table) {
    if (TheoremText.suits(table)) {
      text.append('\n').append(table.name()).append('\n');
      for (TheoremText theorem : TheoremText.of(table)) {
        text.append(
            TerminalText.wrapped(
                theorem.heading() + " " + theorem.statement().plain(), "  ", 2, width));
        text.append(
            TerminalText.wrapped(
                theorem.lead() + " " + theorem.proof().plain(), "      ", 6, width));
      }
      return false;
    }
    int size = table.size();
    boolean sampled = size > MOST_ROWS_WHOLE;
    var rows = new int[sampled ? ROWS_SAMPLED : size];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = sampled ? (int) Math.round((size - 1.0) * i / (rows.length - 1)) : i;
    }
    text.append('\n').append(table.name());
    if (size != 1) {
      text.append(
          size == 0
              ? ": no rows"
              : sampled
                  ? " (" + rows.length + " of " + size + " rows, evenly spaced)"
                  : " (" + size + " rows)");
    }
    text.append('\n').append(TableText.of(table, rows, width));
    return sampled;
  }
}
