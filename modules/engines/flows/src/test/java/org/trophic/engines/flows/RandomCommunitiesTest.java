package org.trophic.engines.flows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.trophic.api.model.Model;
import org.trophic.orbits.Fate;
import org.trophic.orbits.OrbitPlan;
import org.trophic.orbits.Trace;

/** Seasonal communities of three species with random rates, where no closed form is known. */
class RandomCommunitiesTest {
  private static final double NONE = Double.NaN;

  private static Model community(long seed) {
    var random = new Random(seed);
    var text = new StringBuilder();
    for (String name : new String[] {"x", "y", "z"}) {
      text.append(
          String.format(
              Locale.ROOT,
              "%1$s' = %1$s*(%2$.3f + %3$.3f*sin(t) - 2*%1$s + %4$.3f*x + %5$.3f*min(y, 0.4) + %6$.3f*z/(1 + x));"
                  + "state %1$s = %7$.3f;",
              name,
              random.nextDouble(-2, 3),
              random.nextDouble(5),
              random.nextDouble(-3, 0.5),
              random.nextDouble(-3, 3),
              random.nextDouble(-3, 0.5),
              random.nextDouble(0.01, 1)));
    }
    return Flows.model(text.toString());
  }

  @Property(tries = 10, seed = "3")
  void lanesAndTheLibrarysSolverAgreeOnEveryPopulationHoweverRare(@ForAll long seed) {
    Model model = community(seed);
    Trace reference = Flows.trace(model, 30, Flows.solver("dop853", 1e-12, NONE));
    OrbitPlan plan = Flows.plan(0, 30, Flows.solver(null, 1e-11, NONE), OrbitPlan.Effort.SWEEP);
    Fate onLanes = Flows.fate(model, plan);
    double[] alone = Flows.at(model, 30);
    for (int i = 0; i < 3; i++) {
      double expected = Flows.last(reference.states()[i]);
      assertThat(alone[i]).isPositive().isCloseTo(expected, withinPercentage(1e-4));
      assertThat(onLanes.end()[i]).isCloseTo(expected, withinPercentage(1e-4));
    }
  }
}
