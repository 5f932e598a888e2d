package org.trophic.orbits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Model;
import org.trophic.api.model.Variable;
import org.trophic.kernel.Block;
import org.trophic.kernel.KernelGraph;
import org.trophic.kernel.Row;
import org.trophic.kernel.Value;

/** The rows that hold a model's states, parameters and time in a kernel. */
public final class ModelRows {
  private final List<Row> states;
  private final List<Row> parameters = new ArrayList<>();
  private final Row time;
  private final Map<Expr, Value> bindings = new HashMap<>();

  public ModelRows(KernelGraph graph, Model model) {
    states = graph.rows(model.states().size());
    for (int i = 0; i < states.size(); i++) {
      bindings.put(model.states().get(i).expr(), states.get(i));
    }
    for (Variable parameter : model.parameters()) {
      parameters.add(graph.fixed());
      bindings.put(parameter.expr(), parameters.getLast());
    }
    time = graph.row();
    bindings.put(Expr.TIME, time);
  }

  public List<Row> states() {
    return states;
  }

  public Row time() {
    return time;
  }

  /** Returns a new map from the model's variables to their rows, for {@link KernelGraph#lower}. */
  public Map<Expr, Value> bindings() {
    return new HashMap<>(bindings);
  }

  /** Puts a launch's parameters and start into a lane. */
  public void load(Block block, int lane, Launch launch) {
    for (int i = 0; i < parameters.size(); i++) {
      block.set(parameters.get(i), lane, launch.parameters()[i]);
    }
    for (int i = 0; i < states.size(); i++) {
      block.set(states.get(i), lane, launch.start()[i]);
    }
  }

  /** Returns the values of some rows in one lane. */
  public static double[] read(Block block, List<Row> rows, int lane) {
    var values = new double[rows.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = block.get(rows.get(i), lane);
    }
    return values;
  }
}
