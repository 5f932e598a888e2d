package org.trophic.numerics.totals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.Op;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.Words;

/** The sentence that tells a user which totals are conserved. */
final class TotalsText {
  private static final int MOST_TOTALS = 4;
  private static final int MOST_TERMS = 12;

  private TotalsText() {}

  static String of(Model model, List<List<Expr>> weights, TotalsLevel level) {
    var sums = new ArrayList<String>();
    for (int k = 0; k < Math.min(weights.size(), MOST_TOTALS); k++) {
      sums.add(sum(model, level.weights()[k]));
    }
    if (weights.size() > MOST_TOTALS) {
      sums.add((weights.size() - MOST_TOTALS) + " more");
    }
    String varying =
        Graphs.nodes(weights.stream().flatMap(List::stream).toList()).stream()
            .filter(node -> node.op() == Op.VARIABLE)
            .map(node -> node.name() + " = " + Words.number(model.value(node.name())))
            .collect(Collectors.joining(", "));
    return (weights.size() == 1 ? "The model conserves a total" : "The model conserves totals")
        + ", so it is analysed on the level set through the start values: "
        + String.join(" and ", sums)
        + (varying.isEmpty() ? "." : " at " + varying + ", with other weights at other values.");
  }

  /** Writes a total with the weight 1 on its first state. */
  private static String sum(Model model, double[] weights) {
    var text = new StringBuilder();
    double unit = 0;
    int terms = 0;
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] != 0 && ++terms <= MOST_TERMS) {
        unit = terms == 1 ? weights[i] : unit;
        String factor = Words.number(Math.abs(weights[i] / unit));
        text.append(terms == 1 ? "" : weights[i] / unit < 0 ? " - " : " + ")
            .append(factor.equals("1") ? "" : factor + " ")
            .append(model.states().get(i).name());
      }
    }
    return text
        + (terms > MOST_TERMS ? " + … = " : " = ")
        + Words.number(Vectors.dot(weights, model.start()) / unit + 0.0);
  }
}
