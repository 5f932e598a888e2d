package org.trophic.workbench.plots;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.api.result.Column;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.TableBuilder;
import org.trophic.jobs.Request;
import org.trophic.language.print.ModelText;
import org.trophic.settings.BoundSettings;
import org.trophic.settings.ModelValues;
import org.trophic.text.NumberText;
import org.trophic.workbench.plots.canvas.PlotContents;
import org.trophic.workbench.plots.run.Analyses;

/** The table of what differs between the runs of a comparison: a row for each thing that does. */
final class Differences {
  private static final String WHAT = "what";
  private static final MathContext DIGITS = new MathContext(7);

  /** A table with more rows than this is a curve, which the plot compares better. */
  private static final int MOST_ROWS = 6;

  private Differences() {}

  static Table of(List<PlotContents.Part> parts) {
    var headings = new ArrayList<>(List.of(WHAT));
    var things = new LinkedHashSet<String>();
    var all = new ArrayList<Map<String, String>>();
    for (PlotContents.Part part : parts) {
      String title = part.run().title();
      while (headings.contains(title)) {
        title += "′";
      }
      headings.add(title);
      all.add(inputs(part));
      things.addAll(all.getLast().keySet());
    }
    for (int i = 0; i < parts.size(); i++) {
      Map<String, String> found = outputs(parts.get(i).result());
      all.get(i).putAll(found);
      things.addAll(found.keySet());
    }
    TableBuilder table = Table.builder("differences").texts(headings.toArray(String[]::new));
    for (String thing : things) {
      if (all.stream().map(facts -> facts.getOrDefault(thing, "")).distinct().count() > 1) {
        table.row().set(WHAT, thing);
        for (int i = 0; i < all.size(); i++) {
          table.set(headings.get(i + 1), all.get(i).getOrDefault(thing, ""));
        }
      }
    }
    return table.build();
  }

  private static Map<String, String> inputs(PlotContents.Part part) {
    Request request = part.run().request();
    Model model = Analyses.bound(request).map(BoundSettings::model).orElse(request.model());
    var facts = new LinkedHashMap<String, String>();
    facts.put("analysis", request.analyzer());
    facts.put("model", model.name());
    facts.put("kind", model.kind().name().toLowerCase(Locale.ROOT));
    double[] values = model.values();
    for (int i = 0; i < values.length; i++) {
      facts.put(
          "parameter " + model.parameters().get(i).name(), NumberText.OPTION.exact(values[i]));
    }
    double[] start = model.start();
    for (int i = 0; i < start.length; i++) {
      String state = model.states().get(i).name();
      facts.put("start of " + state, NumberText.OPTION.exact(start[i]));
      facts.put("equation of " + state, equation(model, i));
    }
    Options used = part.result().settings();
    for (String name : used.without(ModelValues.SET).names()) {
      facts.put("setting " + name, String.join("; ", used.get(name)));
    }
    return facts;
  }

  private static String equation(Model model, int index) {
    try {
      return ModelText.of(model, model.equations().get(index));
    } catch (InputException tooLong) {
      return "too long to show";
    }
  }

  private static Map<String, String> outputs(Result result) {
    var facts = new LinkedHashMap<String, String>();
    result.findings().stream().findFirst().ifPresent(finding -> facts.put("finding", finding));
    for (Table table : result.tables()) {
      facts.put(table.name() + ": rows", Integer.toString(table.size()));
      for (int row = 0; table.size() <= MOST_ROWS && row < table.size(); row++) {
        for (Column column : table.columns()) {
          facts.put(
              table.name() + " " + (row + 1) + ": " + column.name(),
              CellText.text(column, row, DIGITS));
        }
      }
    }
    return facts;
  }
}
