package org.trophic.orbits;

import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.trophic.kernel.Block;
import org.trophic.kernel.KernelGraph;
import org.trophic.kernel.Normals;
import org.trophic.kernel.Routine;
import org.trophic.kernel.Row;
import org.trophic.kernel.Value;

/**
 * Rows of standard normal draws, renewed at each step. A draw is a function of the seed, the lane's
 * path, the step and the row, and of nothing else. All the lanes of a block are at one step.
 */
public final class NoiseRows {
  /** Up to this many rows, each has its own copy of the generator, which saves moving its draws. */
  private static final int MOST_UNROLLED = 4;

  private final Row seed;
  private final Row path;
  private final Row epoch;
  private final Row counter;
  private final List<Row> draws;

  /**
   * For each row, its draws for the steps that one value of the generator's counter covers, so that
   * none is wasted.
   */
  private final List<Row> ahead;

  /** What one run of the generator fills: all the rows ahead, or the first row's. */
  private final List<Row> drawn;

  private final Routine draw;

  /** Adds the rows for a given number of draws per step. */
  public NoiseRows(KernelGraph graph, int count) {
    seed = graph.fixed();
    path = graph.fixed();
    epoch = graph.fixed();
    counter = graph.row();
    draws = graph.rows(count);
    ahead = graph.rows(count * Normals.PER_COUNTER);
    drawn = count <= MOST_UNROLLED ? ahead : ahead.subList(0, Normals.PER_COUNTER);
    var assignments = new HashMap<Row, Value>();
    for (int first = 0, row = 0; first < drawn.size(); first += Normals.PER_COUNTER, row++) {
      List<Value> normals = Normals.draw(seed, path, epoch, counter.plus(row));
      for (int k = 0; k < Normals.PER_COUNTER; k++) {
        assignments.put(drawn.get(first + k), normals.get(k));
      }
    }
    draw = graph.routine(assignments);
  }

  /** Returns the rows that {@link #renew} fills with the present step's draws. */
  public List<Row> draws() {
    return draws;
  }

  /**
   * Returns the rows that {@link #drawAhead} fills for the steps with a given remainder modulo
   * four.
   */
  public List<Row> drawsAt(int phase) {
    return IntStream.range(0, draws.size())
        .mapToObj(i -> ahead.get(i * Normals.PER_COUNTER + phase))
        .toList();
  }

  /** Chooses the stream of one lane. */
  public void load(Block block, int lane, long seedValue, long pathNumber) {
    block.set(seed, lane, (double) seedValue);
    block.set(path, lane, (double) pathNumber);
  }

  /**
   * Draws the noise for the group of four steps that contains a step. A group starts at a multiple
   * of four.
   */
  public void drawAhead(Block block, long step) {
    long group = step / Normals.PER_COUNTER;
    long groupsInEpoch = Normals.COUNTERS / Math.max(1, draws.size());
    long number = group % groupsInEpoch * draws.size();
    long present = group / groupsInEpoch;
    if ((long) block.get(epoch, 0) != present) {
      block.fill(epoch, (double) present);
    }
    for (int i = drawn.size() < ahead.size() ? draws.size() - 1 : 0; i >= 0; i--) {
      block.fill(counter, (double) (number + i));
      block.run(draw);
      for (int k = 0; k < Normals.PER_COUNTER && i > 0; k++) {
        block.copy(drawn.get(k), ahead.get(i * Normals.PER_COUNTER + k));
      }
    }
  }

  /**
   * Fills the rows for a step.
   *
   * @param follows whether the last call on this block was for the step before, on the same streams
   */
  public void renew(Block block, long step, boolean follows) {
    int phase = (int) (step % Normals.PER_COUNTER);
    if (phase == 0 || !follows) {
      drawAhead(block, step);
    }
    for (int i = 0; i < draws.size(); i++) {
      block.copy(ahead.get(i * Normals.PER_COUNTER + phase), draws.get(i));
    }
  }
}
