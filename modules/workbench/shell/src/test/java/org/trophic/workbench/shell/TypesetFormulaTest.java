package org.trophic.workbench.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class TypesetFormulaTest {
  @Test
  void everyCapitalGreekLetterLeavesInk() {
    for (String letter :
        "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega".split(" ", -1)) {
      var image = new BufferedImage(40, 40, BufferedImage.TYPE_INT_ARGB);
      TypesetFormula.of("\\" + letter).orElseThrow().paintIcon(null, image.getGraphics(), 0, 0);

      assertThat(Arrays.stream(image.getRGB(0, 0, 40, 40, null, 0, 40)).filter(argb -> argb != 0))
          .as(letter)
          .hasSizeGreaterThan(10);
    }
  }
}
