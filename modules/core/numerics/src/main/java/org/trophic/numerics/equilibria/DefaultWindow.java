package org.trophic.numerics.equilibria;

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
import org.trophic.numerics.Scales;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.Words;

/**
 * A range for every state: the one given, else the one declared, else one that is found.
 *
 * <p>A found range holds zero, the start, a rough orbit from it unless that escapes, and the
 * equilibria within twelve orders of magnitude of these, with a margin. Negative equilibria do not
 * count in a model of populations that stay positive.
 *
 * @param ranges one for each state, lags included
 * @param found the names of the states whose ranges had to be found
 */
public record DefaultWindow(List<Range> ranges, List<String> found) {
  private static final double REACH = 1e12;
  private static final int MOST_EQUILIBRIA = 64;
  private static final int STEPS = 600;
  private static final int FEW_STATES = 12;

  /** Each jump of a relaxation oscillation takes hundreds of steps, and a turn has several. */
  private static final int STEPS_OF_A_SMALL_FLOW = 3000;

  private static final double[] ROUND = {1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10};

  /** Completes a window. It computes nothing if every state has a range. */
  public static DefaultWindow of(Model model, Window given, Runnable checkpoint) {
    return of(List.of(model), given, checkpoint);
  }

  /** Returns one window that suits a model at each of several sets of parameter values. */
  public static DefaultWindow of(List<Model> variants, Window given, Runnable checkpoint) {
    Model model = variants.getFirst();
    List<Variable> states = model.states();
    var known = new ArrayList<Optional<Range>>();
    var found = new ArrayList<String>();
    for (Variable state : states) {
      Optional<Range> own = Optional.ofNullable(given.ranges().get(state.name()));
      known.add(own.or(() -> given.of(states.get(source(model, state)))));
      if (known.getLast().isEmpty() && !state.isLag()) {
        found.add(state.name());
      }
    }
    var points = new ArrayList<double[]>();
    if (!found.isEmpty()) {
      variants.forEach(variant -> points.addAll(landmarks(variant, known, checkpoint)));
    }
    double[] scales = Scales.of(model);
    var ranges = new ArrayList<Range>();
    for (Variable state : states) {
      int index = source(model, state);
      ranges.add(known.get(ranges.size()).orElseGet(() -> holding(points, index, scales[index])));
    }
    return new DefaultWindow(List.copyOf(ranges), List.copyOf(found));
  }

  /** Returns the place of the state of which this one is a lag, or its own. */
  private static int source(Model model, Variable state) {
    int index = model.stateIndex(state.name());
    while (model.states().get(index).isLag()) {
      index = model.stateIndex(model.equations().get(index).name());
    }
    return index;
  }

  private static List<double[]> landmarks(
      Model model, List<Optional<Range>> known, Runnable checkpoint) {
    var skeleton = new Skeleton(model);
    double[] scales = Scales.of(model);
    int steps = skeleton.isMap() || scales.length > FEW_STATES ? STEPS : STEPS_OF_A_SMALL_FLOW;
    List<double[]> orbit = RoughOrbit.from(skeleton, model.start(), steps, new Budget(checkpoint));
    var points =
        new ArrayList<>(RoughOrbit.escapes(orbit, scales) ? List.of(model.start()) : orbit);
    boolean positive =
        skeleton.hasPopulations()
            && points.stream().flatMapToDouble(Arrays::stream).min().orElse(0)
                >= -1e-3 * Arrays.stream(scales).min().orElse(0);
    var wide = new ArrayList<Range>();
    for (int i = 0; i < scales.length; i++) {
      int index = i;
      points.forEach(point -> scales[index] = Math.max(scales[index], Math.abs(point[index])));
      double far = Math.min(REACH * scales[i], 1e300);
      wide.add(known.get(i).orElse(new Range(positive ? 0 : -far, far)));
    }
    if (skeleton.forcingPeriod().orElse(Integer.MAX_VALUE) <= 12 && scales.length <= 60) {
      List<Equilibrium> equilibria = search(skeleton, wide, scales, checkpoint);
      if (equilibria.size() >= MOST_EQUILIBRIA / 2) {
        // They go on for ever, as those of a sine do: keep the ones on the orbit's own scale.
        equilibria =
            equilibria.stream()
                .filter(each -> Vectors.distance(each.state(), model.start(), scales) < 10)
                .toList();
      }
      equilibria.forEach(each -> points.addAll(each.points()));
    }
    return points;
  }

  private static List<Equilibrium> search(
      Skeleton skeleton, List<Range> wide, double[] scales, Runnable checkpoint) {
    double[] start = skeleton.model().start();
    return EquilibriumSearch.of(skeleton, wide)
        .scales(scales)
        .effort(0.03)
        .atMost(MOST_EQUILIBRIA)
        .checkpoint(checkpoint)
        .run()
        .found()
        .stream()
        // Far out, a term that has only faded to nothing can pass for an unproven root.
        .filter(each ->
            each.proven()
                || (!each.onContinuum() && Vectors.distance(each.state(), start, scales) < 1e3))
        .toList();
  }

  private static Range holding(List<double[]> points, int index, double scale) {
    double lowest = 0;
    double highest = 0;
    for (double[] point : points) {
      lowest = Math.min(lowest, point[index]);
      highest = Math.max(highest, point[index]);
    }
    // A rough orbit may undershoot zero a little where the true one does not.
    double from = lowest < -1e-4 * highest ? -roundedUp(-1.15 * lowest) : 0;
    double to = highest > 0 ? roundedUp(1.15 * highest) : from < 0 ? 0 : roundedUp(scale);
    return new Range(from, to);
  }

  private static double roundedUp(double value) {
    int exponent = (int) Math.floor(StrictMath.log10(Math.clamp(value, 1e-300, 1e300)));
    return Arrays.stream(ROUND)
        .map(digits -> BigDecimal.valueOf(digits).scaleByPowerOfTen(exponent).doubleValue())
        .filter(round -> round >= value)
        .findFirst()
        .orElse(Math.min(value, 1e300));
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

  /** Returns a sentence that reports the ranges that were found, if any were. */
  public List<String> findings(Model model) {
    if (found.isEmpty()) {
      return List.of();
    }
    var text =
        new StringJoiner(", ", "The window was found from an orbit and the equilibria: ", ".");
    for (String name : found.subList(0, Math.min(found.size(), 6))) {
      Range range = ranges.get(model.stateIndex(name));
      text.add(name + " in [" + Words.number(range.from()) + ", " + Words.number(range.to()) + "]");
    }
    return List.of((found.size() > 6 ? text.add("and so on") : text).toString());
  }

  /** Tells whether a state lies in the window, to within rounding. */
  public boolean contains(double[] state) {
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
