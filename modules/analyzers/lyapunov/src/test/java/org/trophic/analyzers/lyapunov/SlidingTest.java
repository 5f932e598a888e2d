package org.trophic.analyzers.lyapunov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.api.result.Table;
import org.trophic.jobs.Runner;

class SlidingTest {
  @Test
  void aStockHeldAtAHarvestThresholdHasAnExponentOfMinusInfinity() {
    Model model =
        Model.parse(
            "x' = x*(1 - x) - if(x > 0.5, 0.8*x, 0)\ny' = x - 2*y\nstate x = 0.1\nstate y = 1");

    Table table = Runner.run(new Lyapunov(), model, Options.none()).table("lyapunov");

    assertThat(table.column("lambda1").number(0)).isCloseTo(-2, within(1e-3));
    assertThat(table.column("lambda2").number(0)).isEqualTo(Double.NEGATIVE_INFINITY);
  }
}
