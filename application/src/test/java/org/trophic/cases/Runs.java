package org.trophic.cases;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophic.api.Catalogue;
import org.trophic.api.Trophic;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.api.model.Transform;
import org.trophic.api.result.Result;
import org.trophic.api.result.Warning;

/** Runs analyses and transforms on model text, for tests of whole results. */
public final class Runs {
  private Runs() {}

  /** Runs an analysis with options such as {@code time=10}. */
  public static Result run(String analysis, String text, String... words) {
    return Trophic.run(analysis, Model.parse(text), options(words));
  }

  public static Options options(String... words) {
    Options options = Options.none();
    for (String word : words) {
      String[] parts = word.split("=", 2);
      options = options.with(parts[0], parts[1]);
    }
    return options;
  }

  public static String derive(String how, String text) {
    return Catalogue.installed().all(Transform.class).stream()
        .filter(each -> each.id().equals(how))
        .findFirst()
        .orElseThrow()
        .derive(Model.parse(text), Optional.empty());
  }

  public static double[] cells(Result result, String table, String column) {
    return result.table(table).column(column).toArray();
  }

  public static List<String> texts(Result result, String table, String column) {
    return IntStream.range(0, result.table(table).size())
        .mapToObj(result.table(table).column(column)::text)
        .toList();
  }

  public static List<String> warnings(Result result) {
    return result.warnings().stream().map(Warning::code).toList();
  }
}
