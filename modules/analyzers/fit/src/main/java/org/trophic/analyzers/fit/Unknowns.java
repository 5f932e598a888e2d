package org.trophic.analyzers.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.api.InputException;
import org.trophic.api.internal.Delays;
import org.trophic.api.internal.Orders;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.Variable;
import org.trophic.language.Expressions;
import org.trophic.language.WrittenStarts;
import org.trophic.numerics.Vectors;
import org.trophic.observations.Dataset;
import org.trophic.orbits.Launch;
import org.trophic.simulation.Launches;
import org.trophic.text.CanonicalNames;
import org.trophic.text.NamedText;
import org.trophic.text.Suggestions;

/** What a fit estimates, and the launch that values of it give in each treatment. */
final class Unknowns {
  private static final int MOST = 200;

  private final Model model;
  private final Launches launches;
  private final List<Unknown> all = new ArrayList<>();
  private final List<BitSet> absent;
  private final int[][] withLags;
  private final Map<String, String> requested = new LinkedHashMap<>();

  /**
   * Reads the options.
   *
   * @param reset the states that start from the data, in a fit one step ahead
   * @param absent for each treatment, the species that it lacks
   */
  Unknowns(Model model, Fit.Settings settings, Dataset data, BitSet reset, List<BitSet> absent) {
    this.model = model;
    this.absent = absent;
    launches = new Launches(model);
    withLags =
        model.states().stream()
            .map(state -> WrittenStarts.withLags(model, state.name()))
            .toArray(int[][]::new);
    names(settings.free()).forEach(this::request);
    if (requested.isEmpty()) {
      byDefault(data, reset).forEach(variable -> requested.put(variable.name(), ""));
    }
    Set<String> separate = separate(settings);
    int treatments = data.treatments().size();
    requested.forEach((name, bounds) -> {
      boolean isState = model.states().stream().anyMatch(state -> state.name().equals(name));
      int index = isState ? model.stateIndex(name) : model.parameterIndex(name);
      if (isState && reset.get(index)) {
        throw new InputException(
            "--free %s: One step ahead, %s starts from the data. Leave it out."
                .formatted(name, name));
      }
      boolean own = settings.by().isPresent() && (isState || separate.contains(name));
      for (int k = 0; k < (own ? treatments : 1); k++) {
        if (!isState || !absent.get(k).get(index)) {
          all.add(unknown(isState, index, own ? k : -1, bounds, data));
        }
      }
    });
    if (all.isEmpty() || all.size() > MOST) {
      throw new InputException(
          all.isEmpty()
              ? "There is nothing to estimate. Name parameters or start values with --free."
              : "There are %s unknowns, and the limit is %s. Name fewer with --free."
                  .formatted(all.size(), MOST));
    }
  }

  private static Stream<String> names(List<String> texts) {
    return texts.stream().flatMap(text -> Stream.of(text.split(",", -1))).map(String::strip);
  }

  private void request(String item) {
    int sign = item.indexOf('=');
    String name = CanonicalNames.canonical((sign < 0 ? item : item.substring(0, sign)).strip());
    List<String> known =
        Stream.concat(model.parameters().stream(), model.states().stream())
            .map(Variable::name)
            .toList();
    if (!known.contains(name)) {
      throw new InputException(
          "--free %s: %s is not a parameter or a state of %s. %s"
              .formatted(
                  item,
                  NamedText.quote(name),
                  model.name(),
                  Suggestions.fix(name, known, "names")));
    }
    if (requested.put(name, sign < 0 ? "" : item.substring(sign)) != null) {
      throw new InputException("--free: " + name + " is given twice.");
    }
  }

  private Set<String> separate(Fit.Settings settings) {
    if (settings.by().isEmpty() && !settings.separate().isEmpty()) {
      throw new InputException("--separate needs --by, with the column that names the treatments.");
    }
    Set<String> names =
        names(settings.separate())
            .map(CanonicalNames::canonical)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    for (String name : names) {
      if (!requested.containsKey(name)) {
        throw new InputException(
            "--separate %s: It is not among the unknowns. %s"
                .formatted(name, Suggestions.fix(name, requested.keySet(), "unknowns")));
      }
    }
    return names;
  }

  /**
   * Leaves out zeros, which switch terms off, and parameters that only noise or other outputs use.
   */
  private List<Variable> byDefault(Dataset data, BitSet reset) {
    Delays delays = Delays.of(model);
    var acting = new ArrayList<>(delays.equations());
    data.observed().forEach(quantity -> acting.add(quantity.expr()));
    delays.values().forEach(value -> acting.add(value.lag()));
    acting.addAll(delays.histories().values());
    acting.addAll(launches.starts());
    acting.addAll(Orders.of(model).values());
    model
        .events()
        .forEach(event ->
            Stream.concat(Stream.of(event.trigger()), event.after().stream()).forEach(acting::add));
    var written = new ArrayList<>(acting);
    Stream.concat(model.outputs().stream(), model.conditions().stream())
        .forEach(term -> written.add(term.expr()));
    var idle = new HashSet<>(Graphs.nodes(written));
    Graphs.nodes(model.withoutNoise(acting)).forEach(idle::remove);
    double[] start = model.start();
    return Stream.concat(
            model.parameters().stream()
                .filter(each -> model.value(each.name()) != 0 && !idle.contains(each.expr())),
            IntStream.range(0, start.length)
                .filter(i -> start[i] != 0 && !launches.follows(i) && !reset.get(i))
                .mapToObj(model.states()::get)
                .filter(state -> !state.isLag()))
        .toList();
  }

  private Unknown unknown(boolean isState, int index, int treatment, String bounds, Dataset data) {
    Variable variable = (isState ? model.states() : model.parameters()).get(index);
    double value = (isState ? model.start() : model.values())[index];
    double lower = value > 0 ? 0 : Double.NEGATIVE_INFINITY;
    double upper = value < 0 ? 0 : Double.POSITIVE_INFINITY;
    if (Orders.of(model).values().contains(variable.expr())) {
      upper = 1;
    }
    if (!bounds.isEmpty()) {
      String[] ends = bounds.substring(1).split(":", -1);
      String origin = "--free " + variable.name() + bounds;
      if (ends.length != 2) {
        throw new InputException(
            origin
                + ": Write bounds like r=0:2, or r=-inf:inf for any sign. To start elsewhere, use --set.");
      }
      lower = bound(origin, ends[0], -1);
      upper = bound(origin, ends[1], 1);
      if (!(lower < upper)) {
        throw new InputException(origin + ": The lower bound must be below the upper.");
      }
    }
    boolean logarithmic = lower >= 0 || upper <= 0;
    double size =
        DoubleStream.of(
                logarithmic && !(lower <= value && value <= upper) ? 0 : Math.abs(value),
                logarithmic ? Math.abs(lower + upper) / 2 : (upper - lower) / 4,
                logarithmic ? 2 * Math.min(Math.abs(lower), Math.abs(upper)) : 0,
                variable.range().map(range -> range.width() / 4).orElse(0.0),
                observedSize(variable, data),
                1)
            .filter(each -> each > 0 && Double.isFinite(each))
            .findFirst()
            .orElseThrow();
    return new Unknown(
        variable, isState, index, treatment, logarithmic, upper <= 0 ? -size : size, lower, upper);
  }

  private static double observedSize(Variable variable, Dataset data) {
    return data.treatments().stream()
        .flatMap(treatment -> treatment.series().stream())
        .filter(series -> series.quantity().expr().equals(variable.expr()))
        .mapToDouble(series -> Vectors.largest(series.values()) / 4)
        .max()
        .orElse(0);
  }

  private static double bound(String origin, String text, int side) {
    String plain = text.strip().toLowerCase(Locale.ROOT).replace('−', '-');
    if (plain.isEmpty() || plain.matches("[-+]?(inf|infinity|∞)")) {
      return (plain.isEmpty() ? side : plain.startsWith("-") ? -1 : 1) * Double.POSITIVE_INFINITY;
    }
    return Expressions.constant(origin, text);
  }

  List<Unknown> all() {
    return all;
  }

  Unknown get(int k) {
    return all.get(k);
  }

  int size() {
    return all.size();
  }

  /** Returns the value of the option that names these unknowns. */
  String option() {
    return requested.entrySet().stream()
        .map(each -> each.getKey() + each.getValue())
        .collect(Collectors.joining(","));
  }

  /** Returns the states whose starts follow the parameters, and are not estimated themselves. */
  List<Variable> following() {
    return IntStream.range(0, model.states().size())
        .filter(launches::follows)
        .mapToObj(model.states()::get)
        .filter(state -> !state.isLag() && !requested.containsKey(state.name()))
        .toList();
  }

  /** Returns the coordinates of the model's own values, moved within the bounds. */
  double[] initial() {
    return clamped(
        all.stream()
            .mapToDouble(each ->
                each.logarithmic()
                    ? 0
                    : each.coordinate(
                        (each.isState() ? model.start() : model.values())[each.index()]))
            .toArray());
  }

  double[] edges(int side) {
    return all.stream().mapToDouble(each -> each.edge(side)).toArray();
  }

  double[] clamped(double[] point) {
    return IntStream.range(0, point.length)
        .mapToDouble(k -> Math.clamp(point[k], get(k).edge(-1), get(k).edge(1)))
        .toArray();
  }

  Launch launch(double[] point, int treatment) {
    double[] parameters = model.values();
    for (int k = 0; k < point.length; k++) {
      if (!get(k).isState() && get(k).holdsIn(treatment)) {
        parameters[get(k).index()] = get(k).value(point[k]);
      }
    }
    Launch launch = launches.at(parameters);
    setStarts(launch, treatment, k -> get(k).value(point[k]));
    return launch;
  }

  /** Returns the rate of change of a treatment's launch along one coordinate. */
  Launch direction(double[] point, int unknown, Launch at, int treatment) {
    double rate = get(unknown).rate(point[unknown]);
    Launch direction =
        get(unknown).isState()
            ? new Launch(new double[at.parameters().length], new double[at.start().length], 0)
            : launches.direction(at.parameters(), get(unknown).index(), rate);
    setStarts(direction, treatment, k -> k == unknown ? rate : 0);
    return direction;
  }

  /** A lag that is an unknown of its own is set after its state, which sets all its lags. */
  private void setStarts(Launch launch, int treatment, IntToDoubleFunction value) {
    for (boolean lags : new boolean[] {false, true}) {
      for (int k = 0; k < all.size(); k++) {
        Unknown each = get(k);
        if (each.isState() && each.holdsIn(treatment) && each.variable().isLag() == lags) {
          for (int i : withLags[each.index()]) {
            launch.start()[i] = value.applyAsDouble(k);
          }
        }
      }
    }
    absent.get(treatment).stream()
        .flatMap(i -> Arrays.stream(withLags[i]))
        .forEach(i -> launch.start()[i] = 0);
  }
}
