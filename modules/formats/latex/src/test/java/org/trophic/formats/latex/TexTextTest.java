package org.trophic.formats.latex;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TexTextTest {
  @Test
  void commandsInTextStayText() {
    assertThat(TexText.plain("\\input{x} 5% Hénon 蛇"))
        .isEqualTo("$\\backslash$input\\{x\\} 5\\% H\\'{e}non {[U+86C7]}");
  }

  @Property(tries = 200, seed = "8")
  void anyTextBecomesAsciiWithNoComment(@ForAll String text) {
    assertThat(TexText.plain(text).replace("\\%", "")).matches("[ -$&-~]*");
  }

  @Test
  void onlyALongFractionIsOpenedSoThatLinesCanBreak() {
    String sum = "a + ".repeat(60) + "\\frac{1}{2}";

    assertThat(TexText.breakable("\\frac{" + sum + "}{b}"))
        .isEqualTo("\\Bigl[" + sum + "\\Bigr]\\Big/\\Bigl[b\\Bigr]");
  }
}
