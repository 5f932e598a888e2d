package org.trophic.cli;

import java.util.List;
import java.util.StringJoiner;
import org.trophic.api.analysis.Declaration;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.settings.Question;

/** The manual's table of which analysis takes which kind of model. */
final class KindsTable {
  private static final String HEADER =
      """
      | analysis | map | flow | delays | fractional order | individuals | space | inputs from data |
      |---|---|---|---|---|---|---|---|
      """;

  private static final List<Feature> COLUMNS =
      List.of(
          Feature.DELAYS, Feature.FRACTIONAL_ORDER, Feature.RATES, Feature.SPACE, Feature.INPUTS);

  private KindsTable() {}

  static String of(List<Declaration<?>> analyses) {
    var table = new StringBuilder(HEADER);
    Question.grouped(analyses, Declaration::id)
        .forEach((question, group) -> {
          table
              .append("| **")
              .append(question.words())
              .append("** |")
              .append(" |".repeat(2 + COLUMNS.size()))
              .append('\n');
          group.forEach(each -> table.append(row(each)));
        });
    return table.toString();
  }

  private static String row(Declaration<?> analysis) {
    boolean needsSpace =
        analysis.supported().contains(Feature.SPACE)
            && !analysis.suits(Model.parse("x' = -x\nstate x = 1"));
    var row = new StringJoiner(" | ", "| ", " |\n").add("[`%1$s`](#%1$s)".formatted(analysis.id()));
    for (ModelKind kind : List.of(ModelKind.MAP, ModelKind.FLOW)) {
      row.add(analysis.kinds().contains(kind) && !needsSpace ? "yes" : "");
    }
    boolean takesFlows = analysis.kinds().contains(ModelKind.FLOW) && !needsSpace;
    for (Feature feature : COLUMNS) {
      row.add(
          analysis.supported().contains(feature) ? "yes" : takesFlows ? substitute(feature) : "");
    }
    return row.toString();
  }

  /** Returns what an analysis of plain flows is given in place of such a model, if anything. */
  private static String substitute(Feature feature) {
    return switch (feature) {
      case RATES -> "mean field";
      case SPACE -> "local kinetics";
      default -> "";
    };
  }
}
