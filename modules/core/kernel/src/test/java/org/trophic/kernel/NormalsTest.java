package org.trophic.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class NormalsTest {
  private static double[][] draws(Tier tier, int counters) {
    var graph = new KernelGraph();
    Row seed = graph.fixed();
    Row path = graph.fixed();
    Row counter = graph.row();
    List<Row> rows = graph.rows(Normals.PER_COUNTER);
    List<Value> values = Normals.draw(seed, path, graph.fixed(), counter);
    var assignments = new HashMap<Row, Value>();
    assignments.put(counter, counter.plus(1));
    for (int i = 0; i < rows.size(); i++) {
      assignments.put(rows.get(i), values.get(i));
    }
    Routine draw = graph.routine(assignments);
    Block block = Lanes.on(tier, graph::compile).newBlock();
    block.use(16);
    block.fill(seed, 7);
    for (int lane = 0; lane < 16; lane++) {
      block.set(path, lane, lane);
    }
    var draws = new double[rows.size()][16 * counters];
    for (int k = 0; k < counters; k++) {
      block.run(draw);
      for (int i = 0; i < rows.size(); i++) {
        block.read(rows.get(i), draws[i], 16 * k);
      }
    }
    return draws;
  }

  @Test
  void philoxGivesThePublishedAnswerForTheDigitsOfPi() {
    var graph = new KernelGraph();
    List<Value> counter =
        LongStream.of(0x243f6a88L, 0x85a308d3L, 0x13198a2eL, 0x03707344L)
            .mapToObj(graph::bits)
            .toList();

    List<Value> words =
        Normals.philox(counter, List.of(graph.bits(0xa4093822L), graph.bits(0x299f31d0L)));

    assertThat(words.stream().map(word -> (int) word.immediate))
        .containsExactly(0x4dfccaba, 0x190a87f0, 0xc47362ba, 0xb6b5242a);
  }

  @Test
  void drawsAreIndependentAndHaveTheMomentsOfAStandardNormal() {
    double[][] draws = draws(Tier.PLAIN, 30_000);
    int n = draws[0].length;
    // Four standard errors; the variances of x, x^2, x^3 and x^4 are 1, 2, 15 and 96.
    double error = 4 / Math.sqrt(n);
    double[] moments = {0, 1, 0, 3};
    double[] variances = {1, 2, 15, 96};

    for (int i = 0; i < draws.length; i++) {
      for (int order = 1; order <= 4; order++) {
        int power = order;
        assertThat(Arrays.stream(draws[i]).map(x -> Math.pow(x, power)).sum() / n)
            .isCloseTo(moments[order - 1], within(error * Math.sqrt(variances[order - 1])));
      }
      double across = 0;
      double neighbours = 0;
      for (int k = 0; k < n; k++) {
        across += draws[i][k] * draws[(i + 1) % 4][k];
        neighbours += draws[i][k] * draws[i][(k + 1) % n];
      }
      assertThat(across / n).isCloseTo(0, within(error));
      assertThat(neighbours / n).isCloseTo(0, within(error));
    }
  }

  @Test
  void everyTierDrawsTheSameNumbers() {
    assertThat(draws(Tier.PLAIN, 20))
        .isDeepEqualTo(draws(Tier.VECTOR, 20))
        .isDeepEqualTo(draws(Tier.INTERPRETER, 20));
  }
}
