package org.trophic.analyzers.influence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophic.api.model.Range;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.TableBuilder;
import org.trophic.api.result.Warning;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Words;
import org.trophic.text.NumberText;

/**
 * The tables, the figures and the first finding of some indices, of which the last ranks the
 * parameters.
 */
@SuppressWarnings("ArrayRecordComponent")
record IndexReport(Study study, List<Index> indices, double[] times) {
  private static final int MOST_DRAWN = 24;
  private static final int MOST_OVER_TIME = 8;

  /**
   * Returns the table of the indices, which the caller may widen before it {@linkplain #fill fills}
   * a row.
   */
  TableBuilder table() {
    TableBuilder table = Table.builder("indices").texts("parameter");
    indices.forEach(
        each -> table.numbers(each.column(), each.column() + "_lower", each.column() + "_upper"));
    return table;
  }

  TableBuilder fill(TableBuilder table, int k) {
    table.row().set("parameter", study.names.get(k));
    for (Index each : indices) {
      table
          .set(each.column(), each.values()[k])
          .set(each.column() + "_lower", each.lower()[k])
          .set(each.column() + "_upper", each.upper()[k]);
    }
    return table;
  }

  Result result(Table main, Table summary) {
    Result result =
        Result.of(main, summary)
            .withFigures(List.of(bars()))
            .withFindings(ranking().stream().toList());
    if (times.length < 2) {
      return result;
    }
    TableBuilder series = Table.builder("series").numbers("t").texts("parameter");
    indices.forEach(each -> series.numbers(each.column()));
    for (int k = 0; k < study.names.size(); k++) {
      for (int i = 0; i < times.length; i++) {
        series.row().set("t", times[i]).set("parameter", study.names.get(k));
        for (Index each : indices) {
          series.set(each.column(), each.overTime()[i][k]);
        }
      }
    }
    return result
        .withTables(List.of(series.build()))
        .withFigures(indices.reversed().stream().map(this::overTime).toList());
  }

  /** Returns the result of a sample, which says so if runs failed or the intervals are wide. */
  Result sampled(long samples, Failures failures, double mean, double deviation, double goal) {
    double widest = indices.stream().mapToDouble(Index::widest).max().orElseThrow();
    boolean varies = study.varies(mean, deviation);
    boolean wide =
        !(widest <= goal) && study.settings.samples().isEmpty() && !study.context.isDraft();
    String status =
        !varies
            ? "undefined"
            : failures.failed() > 0 ? "runs-failed" : wide ? "not-converged" : "ok";
    TableBuilder table = table().texts("status");
    IntStream.range(0, study.names.size()).forEach(k -> fill(table, k).set("status", status));
    Table summary =
        Table.builder("summary")
            .integers("samples", "runs", "failed")
            .numbers("mean", "sd")
            .row()
            .set("samples", (double) samples)
            .set("runs", (double) failures.runs())
            .set("failed", (double) failures.failed())
            .set("mean", mean)
            .set("sd", deviation)
            .build();
    Result result =
        result(table.build(), summary)
            .withFindings(
                List.of(
                    "Over %s samples (%s runs), %s has the mean %s and the standard deviation %s."
                        .formatted(
                            samples,
                            failures.runs(),
                            study.subject(),
                            Words.number(mean),
                            Words.number(deviation))));
    if (failures.failed() > 0) {
      result =
          result.incomplete(
              new Warning(
                  "runs-failed",
                  failures.describe(study)
                      + " The indices describe only the samples that had no failure."));
    }
    if (!varies) {
      return result.withWarnings(
          List.of(
              new Warning(
                  "no-variation",
                  "The quantity varies no more than the error of its computation, so it has no indices.")));
    }
    return !wide
        ? result
        : result.incomplete(
            new Warning(
                "not-converged",
                "The budget of %s runs is spent, and an interval still has the half-width %s, where %s is the goal. Ask for more with --samples."
                    .formatted(
                        study.budget(), NumberText.BRIEF.rounded(widest, 2), Words.number(goal))));
  }

  private Optional<String> ranking() {
    Index main = indices.getLast();
    String list =
        Arrays.stream(main.order())
            .filter(k -> Math.abs(main.values()[k]) > 1e-9)
            .limit(3)
            .mapToObj(k ->
                "%s (%s)"
                    .formatted(study.names.get(k), NumberText.BRIEF.rounded(main.values()[k], 3)))
            .collect(Collectors.joining(", "));
    String subject = study.subject();
    return list.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "By the %s, %s depends most on %s."
                .formatted(main.words(), subject, list.replaceFirst(", ([^,]*)$", " and $1")));
  }

  private Figure bars() {
    int[] order = Arrays.stream(indices.getLast().order()).limit(MOST_DRAWN).toArray();
    var layers = new ArrayList<Layer>();
    var whiskers = new ArrayList<Layer>();
    double width = 0.7 / indices.size();
    for (int n = 0; n < indices.size(); n++) {
      Index index = indices.get(n);
      var edges = new double[2 * order.length];
      var heights = new double[edges.length - 1];
      var x = new double[3 * order.length];
      var y = new double[x.length];
      Arrays.fill(heights, Double.NaN);
      Arrays.fill(y, Double.NaN);
      for (int i = 0; i < order.length; i++) {
        edges[2 * i] = i + 1 - 0.35 + n * width;
        edges[2 * i + 1] = edges[2 * i] + width;
        heights[2 * i] = index.values()[order[i]];
        Arrays.fill(x, 3 * i, 3 * i + 3, edges[2 * i] + width / 2);
        y[3 * i] = index.lower()[order[i]];
        y[3 * i + 1] = index.upper()[order[i]];
      }
      layers.add(
          Layer.of(Layer.Kind.BARS, edges, heights)
              .with(Look.plain().coloured(n).labelled(indices.size() > 1 ? index.words() : ""))
              .withId(index.column()));
      whiskers.add(
          Layer.line(x, y)
              .with(Look.plain().coloured(Look.INK))
              .withId(index.column() + "-interval"));
    }
    layers.addAll(whiskers);
    layers.add(
        Layer.of(Layer.Kind.HORIZONTAL, new double[] {0})
            .with(Look.plain().coloured(Look.INK).with(Look.Weight.FAINT)));
    var ticks =
        new Axis.Ticks(
            IntStream.rangeClosed(1, order.length).mapToObj(i -> (double) i).toList(),
            Arrays.stream(order).mapToObj(study.names::get).toList(),
            0);
    return Figure.of(
        "indices",
        "Influence on " + study.subject(),
        Axis.of(Axis.Role.QUANTITY, "", "parameter")
            .within(new Range(0.4, order.length + 0.6))
            .with(ticks),
        Axis.of(
            Axis.Role.QUANTITY,
            "",
            (indices.size() > 1 ? "Sobol index" : indices.getFirst().words())
                + " of "
                + study.quantity.name()),
        layers);
  }

  private Figure overTime(Index index) {
    double[][] byParameter = Matrices.transposed(index.overTime());
    List<Layer> lines =
        IntStream.range(0, byParameter.length)
            .boxed()
            .sorted(
                Comparator.comparingDouble(k ->
                    -Arrays.stream(byParameter[k]).filter(Double::isFinite).map(Math::abs).sum()))
            .limit(MOST_OVER_TIME)
            .sorted()
            .map(k ->
                Layer.line(times, byParameter[k]).with(Look.plain().labelled(study.names.get(k))))
            .toList();
    return Figure.of(
        index.equals(indices.getLast()) ? "series" : "series-" + index.column(),
        "The " + index.words() + " over time",
        Axis.time(),
        Axis.of(Axis.Role.QUANTITY, "", index.words() + " of " + study.quantity.name()),
        IntStream.range(0, lines.size())
            .mapToObj(k -> lines.get(k).with(lines.get(k).look().coloured(k)))
            .toList());
  }
}
