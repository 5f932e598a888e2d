package org.trophic.orbits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.kernel.Block;
import org.trophic.kernel.KernelGraph;
import org.trophic.kernel.Normals;

class NoiseRowsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 7})
  void noDrawReturnsWhenTheCounterRunsOver(int count) {
    var graph = new KernelGraph();
    var noise = new NoiseRows(graph, count);
    Block block = graph.compile().newBlock();
    noise.load(block, 0, 1, 0);
    long overflow = Normals.COUNTERS / count * Normals.PER_COUNTER;
    var draws = new ArrayList<Double>();

    for (long first : new long[] {0, overflow - 8, 2 * overflow - 8}) {
      for (long step = first; step < first + 16; step++) {
        noise.renew(block, step, step > first);
        noise.draws().forEach(row -> draws.add(block.get(row, 0)));
      }
    }
    noise.renew(block, 0, false);

    assertThat(draws).hasSize(48 * count).doesNotHaveDuplicates();
    assertThat(block.get(noise.draws().getFirst(), 0)).isEqualTo(draws.getFirst());
  }
}
