package org.trophic.workbench.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.trophic.api.model.Range;

class ScaleProperties {
  @Property(seed = "1", tries = 300)
  void eachStepOfASliderComesBackToItself(
      @ForAll @IntRange(min = -12, max = 12) int power,
      @ForAll @IntRange(min = 2, max = 5000) int ratio,
      @ForAll @IntRange(max = 1000) int step,
      @ForAll boolean logarithmic) {
    double from = Math.pow(10, power) / 3;
    var scale = new SliderScale(new Range(from, from * ratio), logarithmic);

    // Rounding moves a value by at most half a step, and a logarithmic step grows by under 1 %.
    assertThat(1000 * scale.fraction(scale.at(step, 1000))).isCloseTo(step, within(0.51));
  }

  @Test
  void valuesHaveNoNeedlessDigits() {
    assertThat(new SliderScale(new Range(0.2, 0.9), false).at(669, 1000)).isEqualTo(0.6683);
    assertThat(new SliderScale(new Range(1e-6, 1), true).at(500, 1000)).isEqualTo(0.001);
  }
}
