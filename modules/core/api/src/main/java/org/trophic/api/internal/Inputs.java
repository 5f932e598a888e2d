package org.trophic.api.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;

/** The series that a model takes from data. Until it has them, each is one more variable. */
public final class Inputs {
  /** A model that can have inputs. */
  public interface Source {
    /** Returns the names of those that lack their series. */
    List<String> inputNames();

    /**
     * Returns the model with a function of time for each input. Its text is still the original's,
     * so it is never saved or sent.
     */
    Model driven(Map<String, Expr> series);
  }

  private Inputs() {}

  /** Returns the names of a model's inputs that lack their series. */
  public static List<String> of(Model model) {
    return model instanceof Source source ? source.inputNames() : List.of();
  }

  /** Returns expressions of a model with each of those inputs undefined. */
  public static List<Expr> undefined(Model model, List<Expr> expressions) {
    var missing = new HashMap<Expr, Expr>();
    of(model).forEach(name -> missing.put(Expr.variable(name), Expr.constant(Double.NaN)));
    return missing.isEmpty() ? expressions : Graphs.substitute(expressions, missing);
  }
}
