package org.trophic.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.trophic.api.internal.Delays;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Model;
import org.trophic.api.model.Variable;
import org.trophic.kernel.Block;
import org.trophic.numerics.Vectors;
import org.trophic.orbits.Launch;

/** The history and the earlier steps of one lane of a delay equation. */
final class LanePast {
  /** What the lanes of one model share. */
  static final class Source {
    private final SampleProgram program;
    private final List<Delays.Value> values;
    private final Evaluator lags;
    private final Map<Integer, Evaluator> histories = new HashMap<>();

    Source(Model model, SampleProgram program) {
      this.program = program;
      Delays delays = Delays.of(model);
      values = delays.values();
      List<Expr> parameters = model.parameters().stream().map(Variable::expr).toList();
      lags = Evaluator.of(values.stream().map(Delays.Value::lag).toList(), parameters);
      List<Expr> withTime = Stream.concat(parameters.stream(), Stream.of(Expr.TIME)).toList();
      delays
          .histories()
          .forEach(
              (state, history) -> histories.put(state, Evaluator.of(List.of(history), withTime)));
    }

    LanePast of(Launch launch) {
      return new LanePast(this, launch);
    }
  }

  private final Source source;
  private final SampleProgram program;
  private final double[] start;
  private final double[] historyInputs;
  private final double[] historyValue = new double[1];
  private final double[] lags;
  private final double[] kinks;

  /** For each earlier value, where its state's coefficients lie in a piece. */
  private final int[] offsets;

  /** For each earlier value, the piece in which the last attempt began to read. */
  private final int[] cursors;

  /** A piece is the start of a step, its length and the coefficients. */
  private final int width;

  private double[] pieces;
  private int count;
  private double from;

  private LanePast(Source source, Launch launch) {
    this.source = source;
    program = source.program;
    start = launch.start();
    historyInputs = Vectors.join(launch.parameters(), 0);
    lags = source.lags.at(launch.parameters());
    offsets =
        source.values.stream()
            .mapToInt(value -> 2 + 5 * Arrays.binarySearch(program.remembered, value.state()))
            .toArray();
    cursors = new int[lags.length];
    width = 2 + program.quartics.size();
    pieces = new double[64 * width];
    kinks = kinks(Arrays.stream(lags).distinct().toArray());
  }

  /** Returns the times to which the kink at time 0 returns, until it is too smooth to matter. */
  private static double[] kinks(double[] lags) {
    double[] sums = lags;
    for (int order = 2; order <= 4 && sums.length * lags.length <= 64; order++) {
      double[] shorter = sums;
      sums =
          DoubleStream.concat(
                  Arrays.stream(lags),
                  Arrays.stream(lags).flatMap(lag -> Arrays.stream(shorter).map(sum -> sum + lag)))
              .distinct()
              .toArray();
    }
    return Arrays.stream(sums).filter(time -> time > 0).sorted().toArray();
  }

  /** Returns the shortest lag, or zero if any is not positive, so that the lane takes no step. */
  double shortestLag() {
    double shortest = Arrays.stream(lags).min().orElseThrow();
    return shortest > 0 ? shortest : 0;
  }

  double kinkAfter(double time) {
    for (double kink : kinks) {
      if (kink > time) {
        return kink;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Writes the earlier values that the next attempt needs. */
  void supplyAttempt(Block block, int lane) {
    from = block.get(program.time, lane);
    double length =
        Math.min(from + block.get(program.step, lane), block.get(program.until, lane)) - from;
    for (int k = 0; k < lags.length; k++) {
      // Steps land on each lag, so the middle tells on which side of a jump at 0 both ends lie.
      boolean inHistory = from + length / 2 < lags[k] || count == 0;
      cursors[k] = pieceAt(from - lags[k], cursors[k]);
      int piece = cursors[k];
      for (int node = 0; node < program.nodes.length; node++) {
        double time = from + program.nodes[node] * length - lags[k];
        piece = pieceAt(time, piece);
        block.set(
            program.earlier.get(node).get(k),
            lane,
            inHistory ? history(k, time) : value(k, piece, time));
      }
    }
  }

  /** Writes the earlier values at the present time. */
  void supplySample(Block block, int lane) {
    for (int k = 0; k < lags.length; k++) {
      double time = block.get(program.time, lane) - lags[k];
      block.set(
          program.earlier.getFirst().get(k),
          lane,
          time < 0 || count == 0 ? history(k, time) : value(k, pieceAt(time, cursors[k]), time));
    }
  }

  private int pieceAt(double time, int first) {
    int piece = first;
    while (piece + 1 < count && pieces[(piece + 1) * width] <= time) {
      piece++;
    }
    return piece;
  }

  private double history(int k, double time) {
    int state = source.values.get(k).state();
    Evaluator written = source.histories.get(state);
    if (written == null) {
      return start[state];
    }
    historyInputs[historyInputs.length - 1] = Math.min(time, 0);
    written.evaluate(historyInputs, historyValue);
    return historyValue[0];
  }

  private double value(int k, int piece, double time) {
    int at = piece * width;
    double s = (time - pieces[at]) / pieces[at + 1];
    at += offsets[k];
    return pieces[at]
        + s * (pieces[at + 1] + s * (pieces[at + 2] + s * (pieces[at + 3] + s * pieces[at + 4])));
  }

  /** Stores the last attempt, if it was accepted. */
  void keepAttempt(Block block, int lane) {
    double length = block.get(program.time, lane) - from;
    if (length <= 0) {
      return;
    }
    if ((count + 1) * width > pieces.length) {
      int oldest = Arrays.stream(cursors).min().orElseThrow();
      count -= oldest;
      pieces = Arrays.copyOfRange(pieces, oldest * width, (oldest + 2 * count + 64) * width);
      Arrays.setAll(cursors, k -> cursors[k] - oldest);
    }
    int at = count++ * width;
    pieces[at] = from;
    pieces[at + 1] = length;
    for (int i = 0; i < width - 2; i++) {
      pieces[at + 2 + i] = block.get(program.quartics.get(i), lane);
    }
  }
}
