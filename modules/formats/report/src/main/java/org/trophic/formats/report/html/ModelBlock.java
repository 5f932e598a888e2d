package org.trophic.formats.report.html;

import static org.trophic.formats.report.html.Html.tag;

import java.util.LinkedHashMap;
import java.util.List;
import org.trophic.api.model.Model;
import org.trophic.api.model.Variable;
import org.trophic.language.print.Latex;
import org.trophic.project.Case;

/** A model: its typeset equations, its values and its text. */
public final class ModelBlock {
  private ModelBlock() {}

  /** Returns all but the model's heading. */
  public static Html of(Model model) {
    return Html.join(
        Html.paragraphs(model.description()),
        Typeset.formula(Latex.equations(model), model.text()),
        values("Parameters: ", model.parameters(), model.values()),
        values("Start: ", model.states(), model.start()),
        Blocks.cautions(model.warnings()),
        Blocks.folded("The model's text", tag("pre").of(model.text().strip())));
  }

  private static Html values(String lead, List<Variable> variables, double[] values) {
    var named = new LinkedHashMap<String, Double>();
    variables.forEach(variable -> named.put(variable.name(), values[named.size()]));
    String text = Case.describe(named).replace(" = ", "\u00a0=\u00a0");
    return named.isEmpty()
        ? Html.EMPTY
        : tag("p").of(tag("span").styled("soft").of(lead), Html.text(text));
  }
}
