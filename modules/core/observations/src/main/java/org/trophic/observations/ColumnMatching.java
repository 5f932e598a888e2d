package org.trophic.observations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.api.InputException;
import org.trophic.api.internal.Inputs;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Model;
import org.trophic.data.DataTable;
import org.trophic.language.Expressions;
import org.trophic.quantities.Quantity;
import org.trophic.text.CanonicalNames;
import org.trophic.text.Suggestions;

/** Decides which column holds each of a model's quantities, and which holds its times. */
public final class ColumnMatching {
  private static final List<String> TIME_NAMES =
      List.of(
          "t",
          "time",
          "times",
          "date",
          "datetime",
          "timestamp",
          "day",
          "days",
          "year",
          "years",
          "yr",
          "week",
          "weeks",
          "month",
          "months",
          "hour",
          "hours",
          "minute",
          "minutes",
          "generation",
          "generations",
          "step");

  /** A quantity with the columns of its values and of their times. */
  record Match(Quantity quantity, boolean isInput, int column, int timeColumn) {}

  private final Model model;
  private final DataSettings settings;
  private final DataTable table;

  /** For each quantity that the user named, its column, or the empty text for none. */
  private final Map<Quantity, String> given = new LinkedHashMap<>();

  ColumnMatching(Model model, DataSettings settings) {
    this.model = model;
    this.settings = settings;
    settings.observe().stream().flatMap(ColumnMatching::pairs).forEach(this::readPair);
    var wanted = new ArrayList<>(given.values());
    candidates(model).forEach(quantity -> wanted.add(quantity.name()));
    settings.timeColumn().ifPresent(wanted::add);
    table = DataTable.of(settings.data().orElseThrow()).headedFor(wanted, TIME_NAMES);
  }

  /** Returns the states, outputs and inputs, which are matched by their names. */
  public static List<Quantity> candidates(Model model) {
    return Stream.of(
            model.states().stream()
                .filter(state -> !state.isLag())
                .map(state -> new Quantity(state.name(), state.expr())),
            model.outputs().stream().map(output -> new Quantity(output.name(), output.expr())),
            Inputs.of(model).stream().map(name -> new Quantity(name, Expr.variable(name))))
        .flatMap(Function.identity())
        .toList();
  }

  /** Splits {@code x=a,y=b}, but not at a comma within an expression or a column's name. */
  private static Stream<String> pairs(String text) {
    return Pattern.compile("(?<==[^=]{0,200}),(?=\\s*[\\p{L}][\\p{L}\\p{N}_]*\\s*=)")
        .splitAsStream(text);
  }

  private void readPair(String text) {
    int sign = text.lastIndexOf('=');
    if (sign <= 0) {
      throw new InputException(
          "--observe " + text + ": Write the model's name and then the column's, as in y=yield.");
    }
    String left = text.substring(0, sign).strip();
    Expr expr = Expressions.parse(model, "--observe", left);
    Quantity quantity =
        candidates(model).stream()
            .filter(each -> each.name().equals(CanonicalNames.canonical(left)))
            .findFirst()
            .orElse(new Quantity(left, expr));
    if (given.put(quantity, text.substring(sign + 1).strip()) != null) {
      throw new InputException(
          "--observe %s: %s is given twice. Put replicates in further rows of one column."
              .formatted(text, left));
    }
  }

  DataTable table() {
    return table;
  }

  /**
   * Returns the matches, in the model's order.
   *
   * @throws InputException if there is none, or an input has no column
   */
  List<Match> matches() {
    var columns = new LinkedHashMap<Quantity, Integer>();
    var taken = new HashSet<Integer>();
    given.values().stream().filter(name -> !name.isEmpty()).forEach(name -> taken.add(only(name)));
    settings.timeColumn().ifPresent(name -> taken.addAll(table.require(name)));
    List<String> inputs = Inputs.of(model);
    for (Quantity quantity :
        Stream.concat(candidates(model).stream(), given.keySet().stream()).distinct().toList()) {
      String chosen = given.get(quantity);
      Optional<Integer> column =
          chosen == null
              ? byName(quantity.name()).filter(each -> !taken.contains(each))
              : chosen.isEmpty() ? Optional.empty() : Optional.of(only(chosen));
      column.ifPresent(each -> columns.put(quantity, each));
      if (column.isEmpty() && inputs.contains(quantity.name())) {
        throw unmatched("the input " + quantity.name(), quantity.name());
      }
    }
    if (columns.isEmpty()) {
      List<String> names = candidates(model).stream().map(Quantity::name).limit(12).toList();
      throw unmatched(String.join(" or ", names), names.getFirst());
    }
    List<Integer> times = timeColumns(Set.copyOf(columns.values()));
    // Where each series has its own times, they stand on the same side of every series.
    boolean timesFirst =
        times.getFirst() < Collections.min(columns.values())
            || times.getLast() < Collections.max(columns.values())
            || times.getFirst() == 0;
    var matches = new ArrayList<Match>();
    columns.forEach((quantity, column) -> {
      int time =
          (timesFirst ? times.reversed() : times)
              .stream()
                  .filter(each -> timesFirst == (each < column))
                  .findFirst()
                  .orElse(times.getFirst());
      matches.add(new Match(quantity, inputs.contains(quantity.name()), column, time));
    });
    return matches;
  }

  /**
   * A column that has another quantity's exact name, or that of time, is not taken in its place.
   */
  private Optional<Integer> byName(String name) {
    List<Integer> found = table.find(name);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    String header = table.names().get(found.getFirst());
    if (!header.equals(name)
        && (header.equals("t")
            || candidates(model).stream().anyMatch(other -> other.name().equals(header)))) {
      return Optional.empty();
    }
    List<String> rivals =
        candidates(model).stream()
            .map(Quantity::name)
            .filter(other -> !given.containsKey(new Quantity(other, Expr.variable(other))))
            .filter(other -> table.find(other).equals(found))
            .toList();
    if (!header.equals(name) && rivals.size() > 1) {
      throw new InputException(
          "The column %s of %s could be %s. Choose with --observe %s=%s."
              .formatted(header, table.name(), String.join(" or ", rivals), name, header));
    }
    return Optional.of(only(name));
  }

  private int only(String name) {
    List<Integer> found = table.require(name);
    if (found.size() > 1) {
      throw new InputException(
          "%s has %s columns called %s. Rename all but one, or put replicates in further rows."
              .formatted(table.name(), found.size(), name));
    }
    return found.getFirst();
  }

  private InputException unmatched(String what, String first) {
    List<String> names =
        table.names().stream().filter(name -> !name.isEmpty()).distinct().limit(30).toList();
    String likely =
        Suggestions.nearest(first, names)
            .orElse(
                names.reversed().stream()
                    .filter(name -> table.holdsValues(table.names().indexOf(name)))
                    .findFirst()
                    .orElse("COLUMN"));
    return new InputException(
        "%s has no column for %s. Its columns are %s. Match one with --observe, as in %s=%s."
            .formatted(table.name(), what, String.join(", ", names), first, likely));
  }

  private List<Integer> timeColumns(Set<Integer> matched) {
    if (settings.timeColumn().isPresent()) {
      return table.require(settings.timeColumn().get());
    }
    List<Integer> others =
        IntStream.range(0, table.names().size())
            .filter(column -> !matched.contains(column) && !table.names().get(column).isEmpty())
            .boxed()
            .toList();
    Map<String, List<Integer>> named =
        others.stream()
            .filter(column -> TIME_NAMES.contains(DataTable.key(table.names().get(column))))
            .collect(
                Collectors.groupingBy(
                    column -> DataTable.key(table.names().get(column)),
                    LinkedHashMap::new,
                    Collectors.toList()));
    if (named.size() > 1) {
      throw new InputException(
          "%s has several columns that could be time: %s. Choose one with --time-column."
              .formatted(table.name(), String.join(", ", named.keySet())));
    }
    if (named.size() == 1) {
      return named.values().iterator().next();
    }
    int first = table.names().getFirst().isEmpty() ? 1 : 0;
    if (!others.contains(first)) {
      throw new InputException(
          "%s has no column called t, time, day or year, and its first holds observations. Name the column of times with --time-column."
              .formatted(table.name()));
    }
    return List.of(first);
  }
}
