package org.trophic.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trophic.api.Trophic;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;

class LargeModelTest {
  /** Patches that exchange at equal rates keep the uniform mode, whose exponent at x = 1 is -r. */
  @Test
  void aLongRingHasTheExponentOfOnePatchWhateverLanesItShares() {
    Model ring =
        Model.parse(
            """
            index i in 1..90 ring
            x[i]' = r*x[i]*(1 - x[i]) + 0.5*sum(j, x[i+j] - x[i])
            index j in 1..30
            param r = 1
            state x[i] = 1 + 0.1*sin(i)
            """);

    double[] many = exponents(ring, "r=0.5:2:13");
    double[] few = exponents(ring, "r=0.5,2");

    // The other modes decay faster by at least 2.5, so that they have gone after the transient.
    assertThat(many)
        .containsExactly(
            IntStream.range(0, 13).mapToDouble(k -> -0.5 - k / 8.0).toArray(), within(1e-4));
    assertThat(few).containsExactly(many[0], many[12]);
  }

  private static double[] exponents(Model model, String vary) {
    Options options =
        Options.none()
            .with("vary", vary)
            .with("exponents", 1)
            .with("transient", 20)
            .with("time", 4);
    return Trophic.run("lyapunov", model, options).table("lyapunov").column("lambda1").toArray();
  }
}
