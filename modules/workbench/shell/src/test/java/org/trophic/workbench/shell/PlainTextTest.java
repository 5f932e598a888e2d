package org.trophic.workbench.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import javax.swing.JLabel;
import org.junit.jupiter.api.Test;

class PlainTextTest {
  @Test
  void swingReadsNoHtmlInGuardedText() {
    String hostile = "<html><b>bold";
    assertThat(new JLabel(hostile).getClientProperty("html")).isNotNull();
    assertThat(new JLabel(PlainText.of(hostile)).getClientProperty("html")).isNull();
    assertThat(PlainText.label(hostile).getClientProperty("html")).isNull();
  }

  @Test
  void aFormulaThatWouldReadAFileOrCannotBeReadIsNotTypeset() {
    assertThat(TypesetFormula.of("\\frac{a}{b}")).isPresent();
    assertThat(TypesetFormula.of("\\includegraphics{picture.png}")).isEmpty();
    assertThat(TypesetFormula.of("\\frac{a}{\\nonsense}")).isEmpty();
  }

  @Test
  void namesLookAsOnPaper() {
    assertThat(Stream.of("lambda1", "b12", "Delta", "prey", "1").map(PlainText::symbol))
        .containsExactly("λ₁", "b₁₂", "Δ", "prey", "1");
  }

  @Test
  void anUnderscoreBeforeLoweredDigitsIsLeftOut() {
    assertThat(PlainText.symbol("beta_12")).isEqualTo("β₁₂");
    assertThat(PlainText.symbol("k_")).isEqualTo("k_");
  }
}
