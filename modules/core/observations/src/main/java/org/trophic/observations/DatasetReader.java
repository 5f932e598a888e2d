package org.trophic.observations;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.result.Warning;
import org.trophic.data.DataTable;
import org.trophic.data.DecimalMark;
import org.trophic.observations.ColumnMatching.Match;
import org.trophic.quantities.Quantity;
import org.trophic.text.NamedText;
import org.trophic.text.NumberText;
import org.trophic.text.Suggestions;

/** Turns the rows that a user chose into series. */
final class DatasetReader {
  static final int MOST_TREATMENTS = 50;
  static final int MOST_INPUT_CHANGES = 5_000;
  private static final Set<Double> MISSING_CODES = Set.of(-99.0, -999.0, -9999.0);

  private final Model model;
  private final Optional<String> by;
  private final List<Match> matches;
  private final Optional<DecimalMark> decimal;
  private final boolean hasUnit;
  private final DataTable table;
  private final Timeline timeline;
  private final Set<Warning> warnings = new LinkedHashSet<>();

  DatasetReader(Model model, DataSettings settings, Optional<String> by) {
    this.model = model;
    this.by = by;
    decimal = settings.decimal();
    hasUnit = settings.timeUnit().isPresent();
    var matching = new ColumnMatching(model, settings);
    matches = matching.matches();
    DataTable chosen = matching.table();
    for (String condition : settings.where()) {
      chosen = rowsWhere(chosen, condition);
    }
    table = chosen;
    timeline =
        new Timeline(table, matches.stream().map(Match::timeColumn).distinct().toList(), settings);
    warnings.addAll(table.warnings());
  }

  private static DataTable rowsWhere(DataTable table, String condition) {
    int sign = condition.indexOf('=');
    if (sign <= 0) {
      throw new InputException("--where " + condition + ": Write it like site=north or set=1,2.");
    }
    String name = condition.substring(0, sign).strip();
    List<String> cells = table.texts(table.require(name).getFirst());
    Set<String> present = cells.stream().map(DatasetReader::label).collect(Collectors.toSet());
    String whole = condition.substring(sign + 1).strip();
    var wanted = new HashSet<String>();
    for (String value :
        present.contains(label(whole)) ? new String[] {whole} : whole.split(",", -1)) {
      if (!present.contains(label(value))) {
        throw new InputException(
            "--where %s: No row of %s has %s in the column %s. %s"
                .formatted(
                    condition,
                    table.name(),
                    NamedText.quote(value),
                    name,
                    Suggestions.fix(value, cells.stream().distinct().toList(), "values")));
      }
      wanted.add(label(value));
    }
    return table.filtered(row -> wanted.contains(label(cells.get(row))));
  }

  /** Returns the form in which two spellings of a treatment, such as 1 and 1.0, are equal. */
  private static String label(String cell) {
    String plain =
        Normalizer.normalize(cell, Normalizer.Form.NFKC)
            .strip()
            .toLowerCase(Locale.ROOT)
            .replaceFirst("\\.$", "");
    return plain.matches("-?\\d{1,30}([.,]\\d{1,30})?(e[-+]?\\d\\d?)?")
        ? new BigDecimal(plain.replace(',', '.')).stripTrailingZeros().toPlainString()
        : plain;
  }

  Dataset read() {
    var numbers = new HashMap<Integer, double[]>();
    for (Match match : matches) {
      double[] values = table.numbers(match.column(), decimal);
      numbers.put(match.column(), values);
      table.doubt(match.column()).filter(_ -> decimal.isEmpty()).ifPresent(warnings::add);
      if (Arrays.stream(values).allMatch(Double::isNaN)) {
        warnings.add(
            new Warning(
                "empty-column",
                "The column %s has no values.".formatted(table.names().get(match.column()))));
      }
    }
    warnOfNearNames();
    var treatments = new ArrayList<Treatment>();
    groups()
        .forEach((name, rows) -> {
          var observed = new ArrayList<Series>();
          var inputs = new ArrayList<Series>();
          double end = 0;
          for (Match match : matches) {
            Series series =
                series(match, Objects.requireNonNull(numbers.get(match.column())), rows);
            end = Math.max(end, series.size() == 0 ? 0 : series.times()[series.size() - 1]);
            (match.isInput() ? inputs : observed).add(match.isInput() ? changes(series) : series);
          }
          treatments.add(
              new Treatment(
                  name, List.copyOf(observed), new InputSeries(List.copyOf(inputs)), end));
        });
    if (by.isEmpty()) {
      warnOfTreatments();
    }
    return new Dataset(
        table.name(),
        List.copyOf(treatments),
        timeline.origin(),
        List.of(finding()),
        List.copyOf(warnings));
  }

  /** Returns the rows of each treatment, in the order of their first rows. */
  private Map<String, List<Integer>> groups() {
    if (by.isEmpty()) {
      return Map.of("", IntStream.range(0, table.size()).boxed().toList());
    }
    int column = table.require(by.get()).getFirst();
    List<String> cells = table.texts(column);
    var spellings = new HashMap<String, String>();
    var groups = new LinkedHashMap<String, List<Integer>>();
    for (int row = 0; row < cells.size(); row++) {
      if (cells.get(row).isEmpty()) {
        throw table.fault(row, column, "names no treatment. Fill it in on every row.");
      }
      spellings.putIfAbsent(label(cells.get(row)), cells.get(row));
      groups.computeIfAbsent(spellings.get(label(cells.get(row))), _ -> new ArrayList<>()).add(row);
      if (groups.size() > MOST_TREATMENTS) {
        throw new InputException(
            "--by %s: The column has more than the limit of %s values."
                .formatted(by.get(), MOST_TREATMENTS));
      }
    }
    return groups;
  }

  private Series series(Match match, double[] values, List<Integer> rows) {
    double[] times = timeline.of(match.timeColumn());
    var kept = new ArrayList<Integer>();
    for (int row : rows) {
      if (Double.isNaN(values[row])) {
        if (match.isInput() && !Double.isNaN(times[row])) {
          warnings.add(
              new Warning(
                  "input-missing",
                  "The input %s is missing in some rows, where it keeps its last value. Write 0 if that is meant."
                      .formatted(match.quantity().name())));
        }
        continue;
      }
      if (Double.isNaN(times[row])) {
        throw table.fault(row, match.timeColumn(), "gives no time for the values in its row.");
      }
      if (times[row] < 0 && !match.isInput()) {
        throw table.fault(
            row,
            match.timeColumn(),
            "is before the origin, " + timeline.origin() + ". Choose an earlier --origin.");
      }
      if (MISSING_CODES.contains(values[row])) {
        warnings.add(
            new Warning(
                "missing-value-code",
                "The column %s holds %s, which is read as a number. If it marks a missing value, write NA."
                    .formatted(
                        table.names().get(match.column()), NumberText.WIDE.exact(values[row]))));
      }
      kept.add(row);
    }
    // The order of the file's rows must not change the rounding of any sum.
    kept.sort(
        Comparator.<Integer>comparingDouble(row -> times[row])
            .thenComparingDouble(row -> values[row]));
    return new Series(
        match.quantity(),
        table.names().get(match.column()),
        kept.stream().mapToDouble(row -> onSteps(times[row])).toArray(),
        kept.stream().mapToDouble(row -> values[row]).toArray(),
        kept.stream().mapToInt(table::line).toArray());
  }

  /** Rounds a map's time to the step that it misses only because its unit is like 1/12. */
  private double onSteps(double time) {
    boolean near = Math.abs(time - Math.rint(time)) < (hasUnit ? 0.01 : 1e-9);
    return model.kind() == ModelKind.MAP && near ? Math.rint(time) : time;
  }

  private Series changes(Series input) {
    if (input.size() == 0 || input.times()[0] > 0) {
      throw new InputException(
          "%s gives the input %s no value at the origin, %s. Fill in its first row, or choose a later --origin."
              .formatted(table.name(), input.name(), timeline.origin()));
    }
    for (int i = 1; i < input.size(); i++) {
      if (input.times()[i] == input.times()[i - 1] && input.values()[i] != input.values()[i - 1]) {
        throw new InputException(
            "%s, rows %s and %s: the input %s has two values at one time. If they belong to different treatments, choose one with --where."
                .formatted(table.name(), input.rows()[i - 1], input.rows()[i], input.name()));
      }
    }
    Series changes = input.filtered(i -> i == 0 || input.values()[i] != input.values()[i - 1]);
    if (changes.size() > MOST_INPUT_CHANGES) {
      throw new InputException(
          "The input %s changes %s times, and the limit is %s. Average it over longer intervals."
              .formatted(input.name(), changes.size(), MOST_INPUT_CHANGES));
    }
    return changes;
  }

  /** A misspelt header would otherwise leave its state unobserved, with a plausible result. */
  private void warnOfNearNames() {
    List<String> unused =
        IntStream.range(0, table.names().size())
            .filter(column ->
                matches.stream()
                    .noneMatch(match -> match.column() == column || match.timeColumn() == column))
            .filter(table::holdsValues)
            .mapToObj(table.names()::get)
            .toList();
    for (Quantity quantity : ColumnMatching.candidates(model)) {
      String name = quantity.name();
      if (name.length() > 2
          && table.find(name).isEmpty()
          && matches.stream().noneMatch(match -> match.quantity().equals(quantity))) {
        Suggestions.nearest(name, unused)
            .ifPresent(near ->
                warnings.add(
                    new Warning(
                        "near-column",
                        "No column is called %s, so it is unobserved. To use the column %s, give --observe %s=%s."
                            .formatted(name, near, name, near))));
      }
    }
  }

  /** Looks for a column that tells apart the rows that share a time. */
  private void warnOfTreatments() {
    double[] times = timeline.of(matches.getFirst().timeColumn());
    long distinct = Arrays.stream(times).distinct().count();
    for (int column = 0;
        column < table.names().size() && distinct < 0.75 * times.length;
        column++) {
      int each = column;
      List<String> cells = table.texts(column);
      List<String> levels = cells.stream().distinct().limit(MOST_TREATMENTS + 1).toList();
      if (matches.stream().noneMatch(match -> match.column() == each)
          && levels.size() <= Math.min(MOST_TREATMENTS, times.length / 3)
          && IntStream.range(0, times.length)
                  .mapToObj(row -> times[row] + " " + cells.get(row))
                  .distinct()
                  .count()
              > 1.3 * (double) distinct) {
        String name = table.names().get(column);
        warnings.add(
            new Warning(
                "replicates",
                "Rows with the same time are taken as replicates. If the column %s names treatments, choose one with --where %s=%s, or fit them together with --by %s."
                    .formatted(name, name, levels.getFirst(), name)));
        return;
      }
    }
  }

  private String finding() {
    var pairs = new StringJoiner(", ");
    for (Match match : matches.stream().limit(12).toList()) {
      pairs.add(match.quantity().name() + " from the column " + table.names().get(match.column()));
    }
    int time = matches.getFirst().timeColumn();
    return "The data give %s%s. Time is the column %s, with t = 0 at %s."
        .formatted(
            pairs,
            matches.size() > 12 ? " and more" : "",
            table.names().get(time),
            timeline.origin());
  }
}
