package org.trophic.formats.xpp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.trophic.api.model.Event;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.Op;

/**
 * Writes a model's events as {@code global} lines that fire once for each crossing, with the states
 * and functions that they need. Fixed quantities are a step old inside an event, so none is used.
 */
final class OdeEventWriter {
  private static final int MOST_ASSIGNMENTS = 20;
  private static final int LONGEST_ASSIGNMENTS = 700;

  /** The lines that define the further states and the functions, with their comments. */
  final List<String> definitions = new ArrayList<>();

  final List<String> globals = new ArrayList<>();

  private final Model model;
  private final WrittenNames names;
  private final Integration integration;
  private final OdeExpressionWriter writer;
  private final Map<Expr, Expr> copies = new HashMap<>();
  private int states;
  private int functions;

  OdeEventWriter(Model model, WrittenNames names, Integration integration) {
    this.model = model;
    this.names = names;
    this.integration = integration;
    this.writer = new OdeExpressionWriter(names, true, this::function);
    model.events().forEach(this::write);
  }

  int states() {
    return states;
  }

  int functions() {
    return functions;
  }

  private String function(String formula) {
    functions++;
    String name = names.claim("part");
    // XPPAUT demands an argument. One that is named after no variable hides none.
    definitions.add(name + "(" + names.claim("unused") + ")=" + formula);
    return name + "(0)";
  }

  private Expr state(String wanted, String purpose) {
    states++;
    Expr state = names.newVariable(wanted);
    definitions.add("# " + names.of(state.name()) + " " + purpose);
    definitions.add(names.of(state.name()) + "'=0");
    return state;
  }

  private void write(Event event) {
    var changes = new LinkedHashMap<Expr, Expr>();
    for (int i = 0; i < model.states().size(); i++) {
      Expr state = model.states().get(i).expr();
      if (!event.after().get(i).equals(state)) {
        changes.put(state, event.after().get(i));
      }
    }
    if (changes.isEmpty()) {
      return;
    }
    List<String> assignments = inTurn(changes);
    Expr trigger = event.trigger();
    double dt = integration.dt();
    if (event.kind() == Event.Kind.EVERY) {
      Expr count = state("count", "counts a periodic event, which fires just before its step ends");
      Expr next = count.plus(Expr.ONE);
      assignments.add(assignment(count, next));
      trigger = Expr.TIME.plus(Expr.constant(dt / 1_000)).minus(next.times(trigger));
      trigger = dt < 1e-6 ? trigger.over(Expr.constant(dt)) : trigger;
    } else {
      boolean settles = isLinear(trigger) && reads(trigger).stream().anyMatch(changes::containsKey);
      trigger = detectable(trigger);
      if (!settles) {
        // Interpolation can leave the trigger just short of zero, which it would cross again.
        Expr until = state("until", "is the time before which an event cannot fire again");
        assignments.add(assignment(until, Expr.TIME.plus(Expr.constant(2 * dt))));
        trigger = Expr.of(Op.IF, Expr.of(Op.LESS, Expr.TIME, until), Expr.ONE, trigger);
      }
    }
    addGlobals(writer.write(trigger), assignments);
  }

  /** Lines with the same condition fire together, in the order of the file. */
  private void addGlobals(String condition, List<String> assignments) {
    int from = 0;
    while (from < assignments.size()) {
      int to = from;
      int length = 0;
      while (to < Math.min(assignments.size(), from + MOST_ASSIGNMENTS)
          && length + assignments.get(to).length() < LONGEST_ASSIGNMENTS) {
        length += assignments.get(to++).length() + 1;
      }
      globals.add(
          "global 1 {" + condition + "} {" + String.join(";", assignments.subList(from, to)) + "}");
      from = to;
    }
  }

  /**
   * XPPAUT misses a crossing that falls exactly on a step, and one at which the trigger changes by
   * less than 1e-10. The first is moved slightly earlier, and the second is scaled up.
   */
  private Expr detectable(Expr trigger) {
    if (integration.trial().isEmpty()) {
      return trigger;
    }
    TrialRun trial = integration.trial().get();
    double[] times = trial.times();
    double[] values = trial.along(trigger);
    double size = Arrays.stream(values).filter(Double::isFinite).map(Math::abs).max().orElse(0);
    double unit = size > 0 ? Double.parseDouble("1e" + (int) Math.floor(Math.log10(size))) : 1;
    boolean onStep = false;
    for (int row = 1; row < times.length; row++) {
      double steps = times[row] / integration.dt();
      onStep |=
          Math.abs(values[row]) <= 1e-9 * unit
              && values[row - 1] < -1e-7 * unit
              && Math.abs(steps - Math.rint(steps)) < 1e-3;
    }
    Expr shifted = onStep ? trigger.plus(Expr.constant(unit / 1e8)) : trigger;
    return unit < 0.1 ? shifted.times(1e3 / unit) : shifted;
  }

  /** Tells whether an expression is linear in the states and time, apart from a constant. */
  private boolean isLinear(Expr expr) {
    var varying = new HashSet<>(List.of(Expr.TIME));
    model.states().forEach(state -> varying.add(state.expr()));
    for (Expr node : Graphs.nodes(List.of(expr))) {
      long count = node.operands().stream().filter(varying::contains).count();
      boolean linear =
          switch (node.op()) {
            case ADD, SUBTRACT, NEGATE -> true;
            case MULTIPLY -> count < 2;
            case DIVIDE -> !varying.contains(node.operand(1));
            default -> count == 0;
          };
      if (!linear) {
        return false;
      }
      if (count > 0) {
        varying.add(node);
      }
    }
    return true;
  }

  /**
   * XPPAUT assigns one state after another, so a state is set only once no other formula needs its
   * old value. Where states need each other's, one of them is copied first.
   */
  private List<String> inTurn(Map<Expr, Expr> changes) {
    var waiting = new LinkedHashMap<Expr, Set<Expr>>();
    changes.forEach((state, value) -> {
      Set<Expr> read = reads(value);
      read.remove(state);
      waiting.put(state, read);
    });
    var copied = new HashMap<Expr, Expr>();
    var assignments = new ArrayList<String>();
    while (!waiting.isEmpty()) {
      var needed = new HashSet<Expr>();
      waiting.values().forEach(needed::addAll);
      Expr next =
          waiting.keySet().stream()
              .filter(state -> !needed.contains(state))
              .findFirst()
              .orElse(waiting.firstEntry().getKey());
      if (needed.contains(next)) {
        Expr copy =
            copies.computeIfAbsent(
                next,
                old -> state("old", "keeps the value of " + names.of(old.name()) + " in an event"));
        assignments.add(assignment(copy, next));
        copied.put(next, copy);
      }
      waiting.remove(next);
      List<Expr> value = List.of(Objects.requireNonNull(changes.get(next)));
      assignments.add(assignment(next, Graphs.substitute(value, copied).getFirst()));
    }
    return assignments;
  }

  private String assignment(Expr state, Expr value) {
    return names.of(state.name()) + "=" + writer.write(value);
  }

  private static Set<Expr> reads(Expr expr) {
    var variables = new HashSet<>(Graphs.nodes(List.of(expr)));
    variables.removeIf(node -> node.op() != Op.VARIABLE);
    return variables;
  }
}
