package org.trophic.engines.individuals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Model;
import org.trophic.api.model.Variable;
import org.trophic.numerics.interval.Interval;
import org.trophic.numerics.interval.IntervalFunction;

/**
 * Encloses the rates over ranges of the counts and of time, in interval arithmetic. One thread at a
 * time.
 */
final class RateBounds {
  private final List<IntervalFunction> functions;
  private final Interval[] box;
  private final int[] columns;
  private final int size;

  RateBounds(Reactions reactions) {
    Model model = reactions.model;
    size = reactions.size;
    List<Expr> inputs =
        Stream.concat(
                Stream.concat(model.states().stream(), model.parameters().stream())
                    .map(Variable::expr),
                Stream.of(Expr.TIME))
            .toList();
    functions =
        reactions.expressions.stream().map(rate -> new IntervalFunction(rate, inputs)).toList();
    box = new Interval[inputs.size()];
    columns = IntStream.range(0, box.length).toArray();
  }

  /** Returns the range of each rate. */
  Interval[] over(double[] least, double[] most, double[] parameters, double from, double to) {
    for (int i = 0; i < size; i++) {
      box[i] = new Interval(least[i], most[i]);
    }
    for (int k = 0; k < parameters.length; k++) {
      box[size + k] = Interval.point(parameters[k]);
    }
    box[box.length - 1] = new Interval(from, to);
    var ranges = new Interval[functions.size()];
    Arrays.setAll(ranges, k -> functions.get(k).value(box, columns));
    return ranges;
  }
}
