package org.trophic.benchmarks.growth;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.api.model.Model;

/**
 * Writes food webs of any size. Species take turns as plant, grazer and predator. Each consumer
 * eats the species before it and, at a lower rate, the corresponding species of the previous chain,
 * with a saturating response. Three species are the food chain of Hastings and Powell, Ecology 72
 * (1991), 896-903. The map applies the same growth rates for a fixed time, as Ricker's does.
 */
final class FoodWeb {
  private static final int LEVELS = 3;
  private static final List<String> STARTS = List.of("0.8", "0.2", "8");

  private FoodWeb() {}

  /** Returns a web whose parameter {@code b1} is the grazers' saturation. */
  static Model of(int species, boolean map) {
    var lines = new ArrayList<String>();
    lines.add("param a1 = 5, b1 = 3, d1 = 0.4, a2 = 0.1, b2 = 2, d2 = 0.01, side = 0.1, h = 0.25");
    for (int i = 0; i < species; i++) {
      int level = i % LEVELS;
      var rate = new StringBuilder(level == 0 ? "1 - x" + i : "-d" + level);
      if (level > 0) {
        String food =
            i < LEVELS ? "x" + (i - 1) : "x%s + side*x%s".formatted(i - 1, i - 1 - LEVELS);
        lines.add("food%s = %s".formatted(i, food));
        lines.add("attack%s = a%s/(1 + b%s*food%s)".formatted(i, level, level, i));
        rate.append(" + attack%s*food%s".formatted(i, i));
      }
      for (int eater : eaters(i, species)) {
        rate.append(" - %sattack%s*x%s".formatted(eater == i + 1 ? "" : "side*", eater, eater));
      }
      lines.add(
          (map ? "x%1$s(n+1) = x%1$s*exp(h*(%2$s))" : "x%1$s' = x%1$s*(%2$s)").formatted(i, rate));
      lines.add("state x%s = %s".formatted(i, STARTS.get(level)));
    }
    return Model.parse(String.join("\n", lines));
  }

  private static int[] eaters(int prey, int species) {
    return IntStream.of(prey + 1, prey + 1 + LEVELS)
        .filter(eater -> eater < species && eater % LEVELS > 0)
        .toArray();
  }
}
