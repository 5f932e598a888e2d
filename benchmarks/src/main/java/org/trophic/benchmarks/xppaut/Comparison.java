package org.trophic.benchmarks.xppaut;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.trophic.api.Catalogue;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.result.Column;
import org.trophic.api.result.Table;
import org.trophic.jobs.Runner;

/**
 * Follows one model in both programs, for a stretch so short that chaos cannot part them: 20 steps
 * of a map, or 100 rows of a flow. XPPAUT takes 200 Runge-Kutta steps a row, unless the file asks
 * for Euler's method.
 */
final class Comparison {
  private static final int MAP_STEPS = 20;
  private static final int FLOW_ROWS = 100;
  private static final int STEPS_A_ROW = 200;
  private static final Pattern DONE = Pattern.compile("(?im)^\\s*d(o|on|one)?\\s*$");
  private static final Pattern OUTPUT_ONLY = Pattern.compile("(?i)\\s*(set|only)\\s.*");

  private Comparison() {}

  /** Returns a file with each noise a constant 0, so that its drift can be compared. */
  static String withoutNoise(String text) {
    return text.replaceAll("(?im)^\\s*w\\w* +(?=\\w)", "par ");
  }

  /**
   * Returns the largest gap in a column, as a share of that column's largest value, or nothing if
   * XPPAUT does not run the text. The model has as many states as the text, or fewer.
   */
  static OptionalDouble gap(String text, Model model) throws IOException, InterruptedException {
    boolean map = model.kind() == ModelKind.MAP;
    Options own = model.defaults("trajectory");
    boolean euler = own.get("solver").contains("euler");
    double spacing = map ? 1 : number(own, euler ? "dt" : "every", 0.05);
    double total =
        map
            ? MAP_STEPS
            : spacing * Math.min(FLOW_ROWS, Math.ceil(number(own, "time", 100) / spacing));
    int steps = map || euler ? 1 : STEPS_A_ROW;
    double dt = (own.get("backward").isEmpty() ? spacing : -spacing) / steps;
    String method = map || euler ? "" : ",meth=rungekutta";
    List<double[]> theirs =
        Xppaut.rows(withOptions(text, "total=" + total + ",dt=" + dt + ",nout=" + steps + method));
    if (theirs.size() < 2) {
      return OptionalDouble.empty();
    }
    Options run =
        map
            ? Options.none().with("steps", total)
            : Options.none().with("time", total).with("every", spacing);
    Table ours =
        Runner.run(Catalogue.installed().analyzer("trajectory"), model, run).table("trajectory");
    int rows = (int) Math.round(total / spacing) + 1;
    if (ours.size() != rows || theirs.size() < rows) {
      return OptionalDouble.of(Double.POSITIVE_INFINITY);
    }
    return OptionalDouble.of(gap(theirs.subList(0, rows), ours, model));
  }

  /** States are in the same order. Each output has its counterpart among the aux columns. */
  private static double gap(List<double[]> theirs, Table ours, Model model) {
    double largest = 0;
    int width = theirs.getFirst().length;
    int ownStates = 0;
    for (int i = 0; i < model.states().size(); i++) {
      boolean wasParameter = model.equations().get(i).is(0) && !model.events().isEmpty();
      if (!wasParameter) {
        largest =
            Math.max(largest, gap(theirs, i + 1, ours.variable(model.states().get(i).name()), 0));
        ownStates++;
      }
    }
    for (var output : model.outputs()) {
      double least = Double.POSITIVE_INFINITY;
      for (int column = ownStates + 1; column < width; column++) {
        least = Math.min(least, gap(theirs, column, ours.variable(output.name()), 1));
      }
      largest = Math.max(largest, least);
    }
    return largest;
  }

  private static double gap(List<double[]> theirs, int column, Column ours, int firstRow) {
    double scale = 1e-6;
    double gap = 0;
    for (int row = firstRow; row < theirs.size(); row++) {
      double value = theirs.get(row)[column];
      double difference = Math.abs(value - ours.number(row));
      scale = Math.max(scale, Math.abs(value));
      gap = Math.max(gap, Double.isNaN(difference) ? Double.POSITIVE_INFINITY : difference);
    }
    return Double.isNaN(scale) ? Double.POSITIVE_INFINITY : gap / scale;
  }

  /** Without high bounds and room to store, XPPAUT stops early and says nothing. */
  private static String withOptions(String text, String options) {
    Matcher done = DONE.matcher(text);
    var lines =
        new ArrayList<>((done.find() ? text.substring(0, done.start()) : text).lines().toList());
    for (int i = 0; i < lines.size(); i++) {
      while (OUTPUT_ONLY.matcher(lines.get(i)).matches() && lines.get(i).contains("\\")) {
        lines.set(i, lines.get(i).replace("\\", "") + lines.remove(i + 1));
      }
    }
    return lines.stream()
            .filter(line -> !OUTPUT_ONLY.matcher(line).matches())
            .collect(Collectors.joining("\n"))
        + "\n@ "
        + options.toLowerCase(Locale.ROOT)
        + "\n@ trans=0,bounds=1e30,maxstor=1000,output=output.dat\ndone\n";
  }

  private static double number(Options options, String name, double otherwise) {
    return options.get(name).isEmpty()
        ? otherwise
        : Double.parseDouble(options.get(name).getFirst());
  }
}
