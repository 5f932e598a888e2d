package org.trophic.api.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.trophic.api.InputException;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Model;

/**
 * The random events of a model. {@link Model#equations} gives their mean field: each state's drift,
 * plus each event's rate times the change that it makes.
 *
 * @param reactions one for each rate line
 * @param drift each state's rate of change between events
 * @param counts the states that are whole numbers, with the line that gives each its start
 */
public record Rates(List<Reaction> reactions, List<Expr> drift, Map<Integer, SourceLine> counts) {
  /** The events of a model that has none. */
  public static final Rates NONE = new Rates(List.of(), List.of(), Map.of());

  /** Doubles hold every whole number up to nine times this. */
  public static final double LARGEST_COUNT = 1e15;

  /** A model that can tell its random events. */
  public interface Source {
    /** Returns them. */
    Rates rates();

    /** Returns the mean field as an ordinary flow, with a warning that says so. */
    Model meanField();
  }

  /**
   * An event that fires at random times.
   *
   * @param rate its chance per unit of time
   * @param after the value of every state just after it
   * @param changes what it adds to every state
   */
  public record Reaction(Expr rate, List<Expr> after, List<Expr> changes, SourceLine line) {
    /** Returns the error for a rate that is negative or undefined somewhere, such as "at N = 3". */
    public InputException badRate(double value, String where) {
      return line.error(
          "this rate is %s %s"
              .formatted(
                  value < 0 ? "negative, " + SourceLine.number(value) + "," : "not a finite number",
                  where),
          value < 0
              ? "A rate cannot be negative. Give the losses a line of their own, or write max(..., 0)"
              : "Give it a value there, with if(test, a, b)");
    }
  }

  /** Returns a model's random events. */
  public static Rates of(Model model) {
    return model instanceof Source source ? source.rates() : NONE;
  }

  /** Returns a model's mean field, which is the model itself if it has no random events. */
  public static Model meanField(Model model) {
    return model instanceof Source source && !source.rates().isEmpty() ? source.meanField() : model;
  }

  /** Tells whether there is no rate line. */
  public boolean isEmpty() {
    return reactions.isEmpty();
  }

  /** Tells whether a state is a whole number. */
  public boolean isCount(int state) {
    return counts.containsKey(state);
  }

  /** Returns the rate of each event. */
  public List<Expr> values() {
    return reactions.stream().map(Reaction::rate).toList();
  }

  /**
   * Checks the start of each count.
   *
   * @throws InputException if one is not a whole number from zero up
   */
  public void checkStart(Model model, double[] start) {
    for (int i = 0; i < start.length; i++) {
      SourceLine line = counts.get(i);
      if (line != null
          && !(start[i] >= 0 && start[i] <= LARGEST_COUNT && start[i] == Math.rint(start[i]))) {
        String name = model.states().get(i).name();
        throw line.error(
            "%s counts individuals, so it cannot start at %s"
                .formatted(name, BigDecimal.valueOf(start[i]).stripTrailingZeros().toPlainString()),
            "Give a whole number from 0 to 1e15. For a density, add an equation: %s' = ..."
                .formatted(name));
      }
    }
  }
}
