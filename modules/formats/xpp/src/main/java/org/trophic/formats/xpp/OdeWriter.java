package org.trophic.formats.xpp;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Event;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Term;
import org.trophic.api.model.Variable;
import org.trophic.language.Expressions;
import org.trophic.language.print.Trees;
import org.trophic.language.syntax.Node;
import org.trophic.text.NumberText;

/** Writes one model as an {@code .ode} file. Named terms stay; functions are written out. */
final class OdeWriter {
  private static final int LONGEST_NAME = 9;

  private final Model model;
  private final List<String> lines = new ArrayList<>();
  private final Map<String, String> names = new LinkedHashMap<>();
  private final Set<String> taken =
      new HashSet<>(
          List.of(
              "t", "pi", "if", "then", "else", "sum", "of", "shift", "start", "end", "int", "nxxqq",
              "ceil", "mouse_x", "mouse_y"));
  private final Map<Expr, Node> terms = new HashMap<>();
  private final OdeExpressionWriter writer = new OdeExpressionWriter(this::name);

  OdeWriter(Model model) {
    this.model = model;
    taken.addAll(OdeFunctions.SAME.keySet());
    taken.addAll(OdeFunctions.REWRITTEN);
    taken.addAll(OdeFunctions.REFUSED.keySet());
  }

  String text() {
    model.states().forEach(state -> name(state.name()));
    declare("par", model.parameters(), model.values());
    model.noises().forEach(noise -> lines.add("wiener " + name(noise)));
    fixedQuantities();
    String left = model.kind() == ModelKind.MAP ? "(t+1)=" : "'=";
    for (int i = 0; i < model.states().size(); i++) {
      lines.add(
          name(model.states().get(i).name()) + left + formula(model.equations().get(i), terms));
    }
    for (Term output : model.outputs()) {
      lines.add("aux " + name(output.name()) + "=" + formula(output.expr(), terms));
    }
    model.events().forEach(this::event);
    declare("init", model.states(), model.start());
    options();
    var heading = new ArrayList<>(List.of(model.title()));
    if (!model.citation().isEmpty()) {
      heading.add(model.citation());
    }
    names.forEach((ours, theirs) -> {
      if (!ours.equals(theirs)) {
        heading.add(theirs + " stands for " + ours);
      }
    });
    return heading.stream().map(OdeWriter::comment).collect(joining())
        + String.join("\n", lines)
        + "\ndone\n";
  }

  /** A backslash would join the next line to the comment. */
  private static String comment(String text) {
    String safe = text.replaceAll("[\\\\\\p{Cntrl}]", " ");
    return "# " + safe.substring(0, Math.min(safe.length(), 240)) + "\n";
  }

  /** XPPAUT's names are short, plain ASCII, and the same in either letter case. */
  private String name(String ours) {
    return names.computeIfAbsent(ours, this::claim);
  }

  private String claim(String wanted) {
    String stem = wanted.replaceAll("[^A-Za-z0-9_]", "u");
    String name = stem.substring(0, Math.min(stem.length(), LONGEST_NAME));
    for (int k = 2; !taken.add(name.toLowerCase(Locale.ROOT)) || name.matches("(?i)arg\\d+"); k++) {
      String suffix = "_" + k;
      name = stem.substring(0, Math.min(stem.length(), LONGEST_NAME - suffix.length())) + suffix;
    }
    return name;
  }

  private void declare(String keyword, List<Variable> variables, double[] values) {
    for (int from = 0; from < values.length; from += 5) {
      var items = new ArrayList<String>();
      for (int i = from; i < Math.min(values.length, from + 5); i++) {
        items.add(name(variables.get(i).name()) + "=" + NumberText.WIDE.exact(values[i]));
      }
      lines.add(keyword + " " + String.join(", ", items));
    }
  }

  /** XPPAUT computes these in the order of the file, so each follows those that it uses. */
  private void fixedQuantities() {
    var nameOf = new HashMap<Expr, String>();
    model.terms().forEach(term -> nameOf.putIfAbsent(term.expr(), term.name()));
    for (Expr node : Graphs.nodes(model.terms().stream().map(Term::expr).toList())) {
      String name = nameOf.get(node);
      if (name != null && !node.operands().isEmpty()) {
        lines.add(name(name) + "=" + formula(node, terms));
        terms.put(node, new Node.Name(name));
      }
    }
  }

  private String formula(Expr expr, Map<Expr, Node> known) {
    return OdeExpressionWriter.fitting(writer.write(Trees.of(expr, known)));
  }

  /** Fixed quantities are a step old inside an event, so its formulas are written out in full. */
  private void event(Event event) {
    List<String> changes = changes(event);
    String trigger = formula(event.trigger(), Map.of());
    if (event.kind() == Event.Kind.EVERY) {
      String clock = claim("clock");
      lines.add(
          "# XPPAUT misses an event that falls exactly on a step, so this one is"
              + " slightly early");
      lines.add(clock + "'=1");
      changes.add(clock + "=" + clock + "-(" + trigger + ")");
      trigger = clock + "-0.9999999*(" + trigger + ")";
    }
    if (!changes.isEmpty()) {
      lines.add(
          OdeExpressionWriter.fitting(
              "global 1 {" + trigger + "} {" + String.join(";", changes) + "}"));
    }
  }

  /**
   * XPPAUT assigns one state after another, so a state is set only once no other formula needs its
   * old value.
   */
  private List<String> changes(Event event) {
    var waiting = new LinkedHashMap<Expr, Expr>();
    for (int i = 0; i < model.states().size(); i++) {
      Expr state = model.states().get(i).expr();
      if (!event.after().get(i).equals(state)) {
        waiting.put(state, event.after().get(i));
      }
    }
    var changes = new ArrayList<String>();
    while (!waiting.isEmpty()) {
      var needed = new HashSet<Expr>();
      waiting.forEach((state, value) ->
          Graphs.nodes(List.of(value)).stream()
              .filter(node -> !node.equals(state))
              .forEach(needed::add));
      Expr free =
          waiting.keySet().stream()
              .filter(state -> !needed.contains(state))
              .findFirst()
              .orElseThrow(() ->
                  new InputException(
                      "XPPAUT sets states one after another, so it cannot represent the event \""
                          + event.text()
                          + "\""));
      changes.add(
          name(free.name())
              + "="
              + formula(Objects.requireNonNull(waiting.remove(free)), Map.of()));
      OdeExpressionWriter.fitting(String.join(";", changes));
    }
    return changes;
  }

  private void options() {
    Options run = model.defaults("trajectory");
    boolean map = model.kind() == ModelKind.MAP;
    double dropped = number(run, "transient", 0);
    double total = dropped + number(run, map ? "steps" : "time", 100);
    double dt = map ? 1 : number(run, "dt", Math.min(0.01, number(run, "every", 1)));
    long spacing = map ? 1 : Math.max(1, Math.round(number(run, "every", 0.05) / dt));
    boolean euler = !model.noises().isEmpty() || run.get("solver").contains("euler");
    String method = map ? "discrete" : euler ? "euler" : "rungekutta";
    double step = run.get("backward").contains("true") ? -dt : dt;
    lines.add(
        "@ meth="
            + method
            + ", total="
            + NumberText.WIDE.exact(total)
            + ", dt="
            + NumberText.WIDE.exact(step)
            + ", nout="
            + spacing
            + (dropped > 0 ? ", trans=" + NumberText.WIDE.exact(dropped) : ""));
    lines.add("@ bounds=1e30, maxstor=" + (long) Math.min(1e7, total / dt / spacing + 1_000));
    List<Variable> states = model.states();
    if (states.size() > 1) {
      axis("x", states.getFirst());
    } else {
      lines.add("@ xlo=0, xhi=" + NumberText.WIDE.exact(total));
    }
    axis("y", states.get(Math.min(1, states.size() - 1)));
  }

  private void axis(String axis, Variable state) {
    String limits =
        state
            .range()
            .map(range ->
                ", "
                    + axis
                    + "lo="
                    + NumberText.WIDE.exact(range.from())
                    + ", "
                    + axis
                    + "hi="
                    + NumberText.WIDE.exact(range.to()))
            .orElse("");
    lines.add("@ " + axis + "p=" + name(state.name()) + limits);
  }

  private static double number(Options run, String option, double otherwise) {
    List<String> given = run.get(option);
    return given.isEmpty() ? otherwise : Expressions.constant(option, given.getFirst());
  }
}
