package org.trophic.equilibria;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.trophic.api.analysis.Window;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.api.model.Variable;
import org.trophic.api.result.Warning;
import org.trophic.numerics.Words;
import org.trophic.numerics.interval.Interval;

/**
 * A range for every state. A range that the user gave is a hard limit. Any other contains zero, the
 * declared range and the points that a {@link WindowSearch} finds, with a margin.
 *
 * @param ranges where to search: one for each state, lags included
 * @param found the names of the states that have no range, given or declared
 * @param pictured what to draw: as {@code ranges}, but a declared range is not widened
 * @param occupied as {@code ranges}, but as if no range were declared, so it shows the scale of the
 *     dynamics
 * @param limits how far a branch may be followed: a given range, or else from zero or minus
 *     infinity up
 * @param beyond some equilibria that lie outside, although no limit keeps them out
 * @param isExhaustive whether the search for equilibria outside was completed
 */
public record DefaultWindow(
    List<Range> ranges,
    List<String> found,
    List<Range> pictured,
    List<Range> occupied,
    List<Interval> limits,
    List<double[]> beyond,
    boolean isExhaustive) {
  /** The effort of each search outside the window, in the units of {@link EquilibriumSearch}. */
  public static final double QUICK = 0.02;

  private static final int MOST_NAMED = 6;
  private static final double[] ROUND = {1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10};

  /** Completes a window. It searches for nothing if every state's range is given. */
  public static DefaultWindow of(Model model, Window given, Runnable checkpoint) {
    return of(List.of(model), given, checkpoint);
  }

  /** Returns one window that suits a model at each of several sets of parameter values. */
  public static DefaultWindow of(List<Model> variants, Window given, Runnable checkpoint) {
    return of(variants, given, QUICK, checkpoint);
  }

  /** As {@link #of(List, Window, Runnable)}, with this much work for each search outside. */
  public static DefaultWindow of(
      List<Model> variants, Window given, double effort, Runnable checkpoint) {
    Model model = variants.getFirst();
    List<Variable> states = model.states();
    List<Interval> limits = limits(variants, given);
    List<String> found =
        states.stream()
            .filter(state -> !state.isLag() && given.of(state).isEmpty())
            .map(Variable::name)
            .toList();
    List<WindowSearch> searches =
        limits.stream().allMatch(Interval::isBounded)
            ? List.of()
            : variants.stream()
                .map(each -> new WindowSearch(each, limits, !found.isEmpty(), effort, checkpoint))
                .toList();
    List<double[]> points = searches.stream().flatMap(each -> each.points().stream()).toList();
    double[] scales = new DeterministicModel(model).startScales().states();
    var ranges = new ArrayList<Range>();
    var pictured = new ArrayList<Range>();
    var occupied = new ArrayList<Range>();
    for (Variable state : states) {
      int index = source(model, state);
      Interval limit = limits.get(ranges.size());
      Optional<Range> declared = states.get(index).range();
      Range range =
          limit.isBounded()
              ? new Range(limit.lo(), limit.hi())
              : holding(points, index, declared, limit.lo(), scales[index]);
      ranges.add(range);
      pictured.add(limit.isBounded() ? range : declared.orElse(range));
      occupied.add(
          limit.isBounded()
              ? range
              : holding(points, index, Optional.empty(), limit.lo(), scales[index]));
    }
    return new DefaultWindow(
        List.copyOf(ranges),
        found,
        List.copyOf(pictured),
        List.copyOf(occupied),
        limits,
        searches.stream()
            .flatMap(each -> each.beyond().stream())
            .filter(point -> !contains(ranges, point))
            .toList(),
        searches.stream().allMatch(WindowSearch::isExhaustive));
  }

  private static List<Interval> limits(List<Model> variants, Window given) {
    Model model = variants.getFirst();
    List<boolean[]> populations =
        variants.stream().map(each -> PopulationStates.of(new DeterministicModel(each))).toList();
    var limits = new ArrayList<Interval>();
    for (Variable state : model.states()) {
      int index = source(model, state);
      Variable source = model.states().get(index);
      Range range = given.ranges().getOrDefault(state.name(), given.ranges().get(source.name()));
      boolean fromZero =
          populations.stream().allMatch(each -> each[index])
              && source.range().filter(declared -> declared.from() < 0).isEmpty();
      limits.add(
          range != null
              ? new Interval(range.from(), range.to())
              : fromZero ? Interval.NOT_NEGATIVE : Interval.ALL);
    }
    return List.copyOf(limits);
  }

  /**
   * Returns the index of the state of which this one is a lag, or its own index if it is not a lag.
   */
  private static int source(Model model, Variable state) {
    int index = model.stateIndex(state.name());
    while (model.states().get(index).isLag()) {
      index = model.stateIndex(model.equations().get(index).name());
    }
    return index;
  }

  private static Range holding(
      List<double[]> points, int index, Optional<Range> declared, double least, double scale) {
    double lowest = 0;
    double highest = 0;
    for (double[] point : points) {
      lowest = Math.min(lowest, Math.max(least, point[index]));
      highest = Math.max(highest, point[index]);
    }
    double from = declared.map(range -> Math.min(range.from(), 0)).orElse(0.0);
    double to = declared.map(range -> Math.max(range.to(), 0)).orElse(0.0);
    from = lowest < from ? -roundedUp(-1.15 * lowest) : from;
    to = highest > to ? roundedUp(1.15 * highest) : to;
    return new Range(from, from < to ? to : roundedUp(scale));
  }

  private static double roundedUp(double value) {
    int exponent = (int) Math.floor(StrictMath.log10(Math.clamp(value, 1e-300, 1e300)));
    return Arrays.stream(ROUND)
        .map(digits -> BigDecimal.valueOf(digits).scaleByPowerOfTen(exponent).doubleValue())
        .filter(round -> round >= value)
        .findFirst()
        .orElse(Math.min(value, 1e300));
  }

  /** Returns this window with other ranges to search and to draw. */
  public DefaultWindow with(List<Range> searched, List<Range> drawn) {
    return new DefaultWindow(searched, found, drawn, occupied, limits, beyond, isExhaustive);
  }

  /** Returns the window by name, without lags, for {@code Result.withSettings}. */
  public Window asWindow(Model model) {
    var named = new LinkedHashMap<String, Range>();
    for (int i = 0; i < ranges.size(); i++) {
      Variable state = model.states().get(i);
      if (!state.isLag() || !ranges.get(i).equals(ranges.get(source(model, state)))) {
        named.put(state.name(), ranges.get(i));
      }
    }
    return new Window(named);
  }

  /** Returns sentences that report the ranges that were found or widened, if any were. */
  public List<String> findings(Model model) {
    List<String> widened =
        model.states().stream()
            .filter(state -> !state.isLag() && !found.contains(state.name()))
            .map(Variable::name)
            .filter(name ->
                !ranges.get(model.stateIndex(name)).equals(pictured.get(model.stateIndex(name))))
            .toList();
    var findings = new ArrayList<String>();
    if (!found.isEmpty()) {
      findings.add(
          "The window was found from an orbit and the equilibria: " + listed(model, found));
    }
    if (!widened.isEmpty()) {
      findings.add("The search went beyond the declared ranges: " + listed(model, widened));
    }
    return findings;
  }

  private String listed(Model model, List<String> names) {
    var text = new StringJoiner(", ", "", ".");
    for (String name : names.subList(0, Math.min(names.size(), MOST_NAMED))) {
      Range range = ranges.get(model.stateIndex(name));
      text.add(name + " in [" + Words.number(range.from()) + ", " + Words.number(range.to()) + "]");
    }
    return (names.size() > MOST_NAMED ? text.add("and so on") : text).toString();
  }

  /** Returns a warning if equilibria are known to lie outside. */
  public List<Warning> warnings(Model model) {
    return beyond.stream()
        .limit(1)
        .map(point ->
            new Warning(
                "beyond-window",
                ("More equilibria lie beyond the window, such as " + Words.state(model, point))
                    + ". They are too many to list, so choose a region with --window."))
        .toList();
  }

  /** Tells whether a state lies in the window, to within rounding. */
  public boolean contains(double[] state) {
    return contains(ranges, state);
  }

  private static boolean contains(List<Range> ranges, double[] state) {
    for (int i = 0; i < ranges.size(); i++) {
      Range range = ranges.get(i);
      double slack = 1e-12 * Scales.of(range);
      if (!(state[i] >= range.from() - slack && state[i] <= range.to() + slack)) {
        return false;
      }
    }
    return true;
  }
}
