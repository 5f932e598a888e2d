package org.trophic.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;
import org.trophic.language.print.Latex;
import org.trophic.language.print.ModelText;
import org.trophic.language.syntax.Lexer;
import org.trophic.language.syntax.Token;

class FuzzTest {
  private static final List<String> SEEDS =
      List.of(
          "title T\nx(n+1) = r*x*(1 - x(n-1)) + f(y(n+1), 2)\ny_{n+1} = |y_n|² + w\nf(u, v) = u/v\nnoise w\nparam r = 8/3 in [0, 4] \"rate\"\nstate x = 1",
          "\\frac{dx}{dt} &= αx e^{-x} - h \\\\\noutput h = min(x, 1)\ncondition c = α > 0\nwhen x > 1: x = 0\nevery 2: x = x + 1\nparam α = 1e-3\ndefault trajectory: time = 2",
          "$$\\left. \\begin{aligned} x_t &= ax_{t-1} - y^2_{t-1} \\\\ y_t &= \\begin{cases} 0 & x_t < 1 \\\\ y_{t-1} & \\text{otherwise} \\end{cases} \\end{aligned} \\right\\} \\quad (6)$$\nwhere $a = 1$ and $x_0 = 2$.",
          "(1) \\quad dx_1 = ax_1^2(t)\\,dt + {x_1 \\over 2}dB_1(t), \\frac{1}{y}\\frac{dy}{dt} = aₛ \\equiv f(y), t > 0\n(a, aₛ) = (1, 2), y(0) = a",
          "\\begin{pmatrix} x \\\\ y \\end{pmatrix} \\to \\begin{pmatrix} 1 & a \\\\ 0 & 2 \\end{pmatrix} \\begin{pmatrix} x \\\\ y \\end{pmatrix}, n = 0, 1, \\dots\nparam a = 1",
          "dxdt(1) = np.exp(x(1)).^2; % rate\ndN <- p.r*N\nz'[t] == Exp[z[t]]");
  private static final List<String> PIECES =
      List.of(
          ("x y n t e d dt f in and pi if exp sqrt polygamma ( ) [ ] { } _{ _ ^ ** - + * / , ; : . = == < | & ' \" # 0 1 1e9 2.5 \n \n \r \t"
                  + " ² ⁻ ₙ ₊₁ α ẋ 𝑥 \uD835 \u0307 \0 \\ \\\\ \\frac \\dot \\sqrt \\left \\mathrm{ \\begin{ \\alpha_ (n+1) (t-1)"
                  + " $$ \\quad (6) \\end{cases} \\begin{pmatrix} \\text{ \\over \\bar _1 _n ₛ ˙ → dB where % ([t]) (0) ^2 \\right\\}"
                  + " \nparam \nstate \nnoise \nwhen \nevery \noutput \ntitle \ndefault")
              .split(" ", -1));

  static String mutant(SplittableRandom random) {
    var text = new StringBuilder(SEEDS.get(random.nextInt(SEEDS.size())));
    for (int edits = random.nextInt(1, 5); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      String piece = random.nextInt(4) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size()));
      int cut = random.nextInt(20) == 0 ? text.length() : random.nextInt(4);
      text.replace(
          at, Math.min(text.length(), at + cut), random.nextBoolean() ? piece : piece + " ");
    }
    return text.toString();
  }

  @Property(tries = 30, seed = "3", shrinking = ShrinkingMode.OFF)
  void anyTextIsReadOrRefusedAtAPlaceAndLosesNoCharacter(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    for (int i = 0; i < 100; i++) {
      String text = mutant(random);
      try {
        check(text);
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError(text, e);
      }
    }
  }

  static void check(String text) {
    int end = 0;
    for (Token token : Lexer.tokens(text)) {
      if (token.start() != end || token.end() <= end) {
        throw new AssertionError(token + " does not follow offset " + end);
      }
      end = token.end();
    }
    assertThat(end).isEqualTo(text.length());
    Model model;
    try {
      model = Model.parse(text);
    } catch (InputException e) {
      for (InputException each : e.each()) {
        assertThat(each.place()).isPresent();
        assertThat(each.getMessage()).startsWith("model:").hasLineCount(4);
        each.fix().ifPresent(fix -> assertThat(fix.end()).isBetween(fix.start(), text.length()));
      }
      DraftModel.of("model", text)
          .ifPresent(draft -> assertThat(Latex.equations(draft.preview())).isNotEmpty());
      return;
    }
    Model again = Model.parse(ModelText.of(model));
    assertThat(again.states()).isEqualTo(model.states());
    assertThat(again.values()).isEqualTo(model.values());
    assertThat(again.title()).isEqualTo(model.title());
    assertThat(Latex.equations(model)).isNotEmpty();
  }
}
