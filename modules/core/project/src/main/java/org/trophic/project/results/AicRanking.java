package org.trophic.project.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trophic.api.result.Column;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.TableBuilder;

/** Ranks the fits of a comparison by Akaike's information criterion. */
public final class AicRanking {
  private record Entry(String name, Table fit, List<Double> observed) {
    double number(String column) {
      return fit.column(column).number(0);
    }
  }

  private AicRanking() {}

  /**
   * Returns the ranking, best first, if at least two of the results are fits. Only likelihoods of
   * the same observations can be compared, so any other fit is listed last, with no rank.
   */
  public static Optional<Table> of(List<String> names, List<Result> results) {
    var entries = new ArrayList<Entry>();
    for (int i = 0; i < results.size(); i++) {
      Optional<Table> fit =
          table(results.get(i), "fit", List.of("points", "unknowns", "loglik", "aic"));
      Optional<Table> residuals = table(results.get(i), "residuals", List.of("observed"));
      if (fit.isPresent() && residuals.isPresent()) {
        entries.add(
            new Entry(
                names.get(i),
                fit.get(),
                Arrays.stream(residuals.get().column("observed").toArray())
                    .sorted()
                    .boxed()
                    .toList()));
      }
    }
    if (entries.size() < 2) {
      return Optional.empty();
    }
    List<Double> data =
        entries.stream()
            .map(Entry::observed)
            .max(
                Comparator.comparingLong(
                    each -> entries.stream().filter(other -> other.observed.equals(each)).count()))
            .orElseThrow();
    double[] aics =
        entries.stream()
            .filter(each -> each.observed.equals(data))
            .mapToDouble(each -> each.number("aic"))
            .toArray();
    double best = Arrays.stream(aics).min().orElseThrow();
    double total = Arrays.stream(aics).map(aic -> StrictMath.exp((best - aic) / 2)).sum();
    entries.sort(
        Comparator.comparing((Entry each) -> !each.observed.equals(data))
            .thenComparingDouble(each -> each.number("aic")));
    TableBuilder table =
        Table.builder("ranking")
            .texts("case")
            .integers("points", "unknowns")
            .numbers("loglik", "aic", "delta", "weight")
            .texts("status");
    for (Entry each : entries) {
      boolean ranked = each.observed.equals(data) && aics.length > 1;
      double delta = ranked ? each.number("aic") - best : Double.NaN;
      table
          .row()
          .set("case", each.name)
          .set("delta", delta)
          .set("weight", StrictMath.exp(-delta / 2) / total);
      Stream.of("points", "unknowns", "loglik", "aic")
          .forEach(column -> table.set(column, each.number(column)));
      table.set("status", ranked ? "ok" : "other-data");
    }
    return Optional.of(table.build());
  }

  private static Optional<Table> table(Result result, String name, List<String> columns) {
    return result.tables().stream()
        .filter(table -> table.name().equals(name) && table.size() > 0)
        .filter(table -> table.columns().stream().map(Column::name).toList().containsAll(columns))
        .findFirst();
  }
}
