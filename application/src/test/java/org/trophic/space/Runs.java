package org.trophic.space;

import java.util.List;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.api.result.Result;
import org.trophic.api.result.Warning;
import org.trophic.jobs.Request;
import org.trophic.jobs.Runner;

/** Runs analyses on model text, for the tests of this package. */
final class Runs {
  /**
   * Its equilibrium is u = v = (sqrt(41) - 1)/20, and its Turing threshold is at d = 10.2962643.
   */
  static final String HOLLING_TANNER =
      """
      u' = u*(1 - u) - u*v/(u + 0.1) + laplacian(u)
      v' = s*v*(1 - v/u) + d*laplacian(v)
      param d = 40, s = 0.3
      """;

  private Runs() {}

  static Options options(String... pairs) {
    Options options = Options.none();
    for (String pair : pairs) {
      options = options.with(pair.split("=", 2)[0], pair.split("=", 2)[1]);
    }
    return options;
  }

  static Result run(String analysis, String model, String... pairs) {
    return Runner.run(new Request(analysis, Model.parse(model), options(pairs)));
  }

  static double first(Result result, String table, String column) {
    return result.table(table).column(column).number(0);
  }

  static List<String> codes(Result result) {
    return result.warnings().stream().map(Warning::code).toList();
  }
}
