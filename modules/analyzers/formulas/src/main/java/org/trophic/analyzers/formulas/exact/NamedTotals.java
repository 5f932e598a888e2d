package org.trophic.analyzers.formulas.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Model;
import org.trophic.api.model.Variable;
import org.trophic.language.Expressions;
import org.trophic.language.print.Tidy;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.totals.ConservedTotals;
import org.trophic.numerics.totals.TotalsLevel;
import org.trophic.text.CanonicalNames;
import org.trophic.text.NumberText;

/**
 * A model with one more parameter for each total that it conserves at all parameter values, as a
 * paper writes N for S + I + R. Its equilibria are then isolated, and have formulas in N.
 */
public final class NamedTotals {
  private final Model model;
  private final ConservedTotals totals;
  private final List<String> names;

  private NamedTotals(Model given) {
    totals = ConservedTotals.of(given, given.parameters().stream().map(Variable::name).toList());
    names = freeNames(Expressions.syntax(given).names(), totals.count());
    model = totals.isEmpty() ? given : extended(given);
  }

  public static NamedTotals of(Model model) {
    return new NamedTotals(model);
  }

  private static List<String> freeNames(Set<String> taken, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(k -> count == 1 ? "" : Integer.toString(k))
        .map(number ->
            Stream.of("N", "M", "C")
                .map(letter -> letter + number)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseGet(() -> CanonicalNames.free("total" + number, taken::contains)))
        .toList();
  }

  /**
   * The text uses the totals at the model's declared values, so that a slider does not change it.
   */
  private Model extended(Model given) {
    Model written = Model.parse(given.name(), given.text());
    double[] writtenTotals = valuesOfTotals(written);
    var text = new StringBuilder(given.text());
    for (int k = 0; k < names.size(); k++) {
      text.append("\nparam " + names.get(k) + " = " + NumberText.WIDE.exact(writtenTotals[k]));
    }
    Model extended = Model.parse(given.name(), text.toString()).withStart(given.start());
    double[] values = Vectors.join(given.values(), valuesOfTotals(given));
    for (int i = 0; i < values.length; i++) {
      extended = extended.with(extended.parameters().get(i).name(), values[i]);
    }
    return extended;
  }

  private double[] valuesOfTotals(Model at) {
    return Arrays.stream(totals.levelAt(at.values()).weights())
        .mapToDouble(weights -> Vectors.dot(weights, at.start()) + 0.0)
        .toArray();
  }

  /** Returns the model, with the totals as its last parameters. */
  public Model model() {
    return model;
  }

  public List<String> names() {
    return names;
  }

  /** Returns the weight of a state in a total. It is 1 for the total's dependent state. */
  public Expr weight(int total, int state) {
    return Tidy.of(totals.weights().get(total).get(state));
  }

  /** Returns the state whose equation follows from a total and the other equations. */
  public int dependent(int total) {
    return totals.dependentStates()[total];
  }

  /** Returns the states that serve as coordinates on a level set, and so index the Jacobian. */
  public int[] independent() {
    return totals.level().independent();
  }

  /** Returns a total as a sum of states. */
  public Expr sum(int total) {
    return sum(total, model.states().stream().map(Variable::expr).toList());
  }

  private Expr sum(int total, List<Expr> states) {
    return IntStream.range(0, states.size())
        .mapToObj(i -> weight(total, i).times(states.get(i)))
        .reduce(Expr.ZERO, Expr::plus);
  }

  /** Returns a total at the start, in the parameters that the user declared. */
  public Expr atStart(int total) {
    return sum(total, Arrays.stream(model.start()).mapToObj(Expr::constant).toList());
  }

  /** Returns each sum minus its parameter, which is zero on the level set. */
  public List<Expr> excesses() {
    var excesses = new ArrayList<Expr>();
    names.forEach(name -> excesses.add(sum(excesses.size()).minus(Expr.variable(name))));
    return excesses;
  }

  /** Returns the level set that some values of {@link #model}'s parameters determine. */
  public TotalsLevel levelAt(double[] parameters) {
    int declared = parameters.length - names.size();
    var point = new double[model.states().size()];
    for (int k = 0; k < names.size(); k++) {
      point[dependent(k)] = parameters[declared + k];
    }
    return totals.levelAt(Arrays.copyOf(parameters, declared)).through(point);
  }
}
