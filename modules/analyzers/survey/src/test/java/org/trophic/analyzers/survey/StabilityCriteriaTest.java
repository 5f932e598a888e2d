package org.trophic.analyzers.survey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.trophic.numerics.Complex;

class StabilityCriteriaTest {
  private static List<Complex> roots(long seed, double centre) {
    var random = new SplittableRandom(seed);
    var roots = new ArrayList<Complex>();
    for (int degree = random.nextInt(1, 6); roots.size() < degree; ) {
      var root =
          new Complex(
              centre + random.nextDouble(-1.2, 1.2),
              random.nextBoolean() ? 0 : random.nextDouble(0.8));
      roots.addAll(root.im() == 0 ? List.of(root) : List.of(root, root.conjugate()));
    }
    return roots;
  }

  @Property(tries = 500, seed = "1")
  void jurysConditionsHoldExactlyWhereEveryRootIsInsideTheUnitCircle(@ForAll long seed) {
    List<Complex> roots = roots(seed, 0);

    assertThat(
            Arrays.stream(StabilityCriteria.jury(Complex.polynomial(roots)))
                .allMatch(value -> value > 0))
        .isEqualTo(roots.stream().allMatch(root -> root.abs() < 1));
  }

  @Property(tries = 500, seed = "2")
  void routhAndHurwitzsHoldExactlyWhereEveryRootIsOnTheLeft(@ForAll long seed) {
    List<Complex> roots = roots(seed, -0.8);

    assertThat(
            Arrays.stream(StabilityCriteria.routhHurwitz(Complex.polynomial(roots)))
                .allMatch(value -> value > 0))
        .isEqualTo(roots.stream().allMatch(root -> root.re() < 0));
  }
}
