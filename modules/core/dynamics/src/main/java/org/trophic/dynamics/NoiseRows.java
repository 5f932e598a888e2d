package org.trophic.dynamics;

import java.util.HashMap;
import java.util.List;
import org.trophic.kernel.Block;
import org.trophic.kernel.Graph;
import org.trophic.kernel.Normals;
import org.trophic.kernel.Routine;
import org.trophic.kernel.Row;
import org.trophic.kernel.Value;

/**
 * Rows of standard normal draws, renewed at each step. A draw is a function of the seed, the lane's
 * path, the step and the row, and of nothing else. All the lanes of a block are at one step.
 */
public final class NoiseRows {
  private final Row seed;
  private final Row path;
  private final Row counter;
  private final List<Row> draws;
  private final List<Row> drawn;
  private final List<Row> ahead;
  private final Routine draw;

  /** Adds the rows for a number of draws a step. */
  public NoiseRows(Graph graph, int count) {
    seed = graph.fixed();
    path = graph.fixed();
    counter = graph.row();
    draws = graph.rows(count);
    drawn = graph.rows(Normals.PER_COUNTER);
    ahead = graph.rows(count * Normals.PER_COUNTER);
    var assignments = new HashMap<Row, Value>();
    List<Value> normals = Normals.draw(seed, path, counter);
    for (int i = 0; i < drawn.size(); i++) {
      assignments.put(drawn.get(i), normals.get(i));
    }
    draw = graph.routine(assignments);
  }

  /** Returns the rows that hold the present step's draws. */
  public List<Row> draws() {
    return draws;
  }

  /** Chooses the stream of one lane. */
  public void load(Block block, int lane, long seedValue, long pathNumber) {
    block.set(seed, lane, (double) seedValue);
    block.set(path, lane, (double) pathNumber);
  }

  /**
   * Fills the rows for a step.
   *
   * @param follows whether the last call on this block was for the step before, on the same streams
   */
  public void renew(Block block, long step, boolean follows) {
    // One counter serves one row for several steps, so no draw is wasted.
    int phase = (int) (step % Normals.PER_COUNTER);
    for (int i = 0; i < draws.size(); i++) {
      int first = i * Normals.PER_COUNTER;
      if (phase == 0 || !follows) {
        long number = step / Normals.PER_COUNTER * draws.size() + i;
        block.fill(counter, (double) number);
        block.run(draw);
        for (int k = 0; k < Normals.PER_COUNTER; k++) {
          block.copy(drawn.get(k), ahead.get(first + k));
        }
      }
      block.copy(ahead.get(first + phase), draws.get(i));
    }
  }
}
