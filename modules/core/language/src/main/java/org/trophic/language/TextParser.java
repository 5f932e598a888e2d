package org.trophic.language;

import java.util.ArrayList;
import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.internal.ModelParser;
import org.trophic.api.model.Model;
import org.trophic.api.result.Warning;
import org.trophic.language.syntax.ParsedText;
import org.trophic.text.NamedText;

/** Reads model text: its grammar, then the meaning of its names, then its {@link Restrictions}. */
@ServiceProvider(service = ModelParser.class)
public final class TextParser implements ModelParser {
  @Override
  public Model parse(String name, String text) {
    return parse(name, text, List.of());
  }

  /** Reads text that was translated from another notation, and adds the translator's warnings. */
  public static Model parse(String name, String text, List<Warning> warnings) {
    String unmarked = text.startsWith("\uFEFF") ? text.substring(1) : text;
    var equations = new ModelEquations(ParsedText.of(new NamedText(name, unmarked), warnings));
    var model =
        new ParsedModel(
            equations, equations.defaultValues(), equations.defaultStart(), equations.warnings);
    if (!equations.orders.isEmpty()) {
      FractionalOrders.check(model, equations.text);
    }
    if (!equations.rates.isEmpty()) {
      EventRates.check(model);
    }
    Restrictions.check(model, equations);
    if (equations.space != null) {
      model.checkSpace();
    }
    return model;
  }

  /** Returns a model with one more warning, about the file that it came from. */
  public static Model withWarning(Model model, Warning warning) {
    var warnings = new ArrayList<>(List.of(warning));
    warnings.addAll(model.warnings());
    return new ParsedModel(
        ParsedModel.equationsOf(model), model.values(), model.start(), List.copyOf(warnings));
  }
}
