package org.trophic.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.trophic.api.model.Model;

/** Prints generated models as papers do, and reads them back to the same graph. */
class PrintedStylesTest {
  private static final String DECLARATIONS =
      "\nparam a = 1, b = 2, beta = 3, m1 = 4\nstate x = 1, y2 = 2";

  /** The spellings of one style, for the names a, b, beta, m1, x and y2. */
  private record Style(
      boolean isMap,
      List<String> names,
      String fraction,
      String square,
      String exponential,
      String minus,
      String display) {}

  private static Style latex(boolean isMap, String x, String y, String display) {
    return new Style(
        isMap,
        List.of("a", "b", "\\beta ", "m_1", x, y),
        "\\dfrac{%s}{%s}",
        "\\left(%s\\right)^2 ",
        "e^{%s}",
        "-",
        display);
  }

  private static Style copied(boolean isMap, String x, String y, String display) {
    return new Style(
        isMap, List.of("a", "b", "β", "m₁", x, y), "((%s)/(%s))", "(%s)²", "exp(%s)", "−", display);
  }

  private static final List<Style> STYLES =
      List.of(
          latex(
              false,
              "x",
              "y_2",
              "$$\\begin{cases} \\dot{x} = %s, \\\\[2mm] \\dot{y}_2 = %s. \\end{cases} \\quad (2.1)$$"),
          latex(
              false,
              "x(t)",
              "y_{2}(t)",
              "\\begin{align}\n\\frac{\\mathrm{d}x}{\\mathrm{d}t} &= %s \\nonumber \\\\\ny_2'(t) &= %s \\tag{3}\n\\end{align}"),
          latex(false, "x", "y_2", "dx = \\left(%s\\right)dt \\\\ dy_2 = \\left[%s\\right]\\,dt"),
          latex(
              true,
              "x_n",
              "y_{2,n}",
              "\\[\\left. \\begin{array}{rcl} x_{n+1} &=& %s \\\\ y_{2,n+1} &=& %s \\end{array} \\right\\} \\qquad (6)\\]"),
          latex(
              true,
              "x_{t-1}",
              "y_2(t-1)",
              "(1a) \\quad x_t = %s + 0x_{t-1}, \\\\ (1b) \\quad y_2(t) = %s + 0y_2(t-1)"),
          copied(false, "x", "y₂", "dx∕dt = %s ,\t(1)\ndy₂/dt = %s  (2)"),
          copied(true, "xₙ", "y₂ₙ", "⎧ xₙ₊₁ = %s\n⎩ y₂ₙ₊₁ = %s"));
  private static final List<String> PLAIN = List.of("a", "b", "beta", "m1", "x", "y2");

  private record Printed(String plain, String styled) {}

  private static Printed sum(SplittableRandom random, Style style, int depth) {
    var plain = new StringBuilder();
    var styled = new StringBuilder();
    for (int terms = random.nextInt(1, 4); terms > 0; terms--) {
      boolean minus = random.nextBoolean();
      plain.append(plain.isEmpty() ? "" : minus ? " - " : " + ");
      styled.append(styled.isEmpty() ? "" : minus ? " " + style.minus + " " : " + ");
      for (int factors = random.nextInt(1, 4); factors > 0; factors--) {
        Printed factor = factor(random, style, depth);
        plain.append(factor.plain).append(factors > 1 ? "*" : "");
        styled.append(factor.styled);
      }
    }
    return new Printed(plain.toString(), styled.toString());
  }

  private static Printed factor(SplittableRandom random, Style style, int depth) {
    int choice = random.nextInt(depth == 0 ? 6 : 9);
    if (choice < 6) {
      return new Printed(PLAIN.get(choice), style.names.get(choice));
    }
    Printed a = sum(random, style, depth - 1);
    Printed b = sum(random, style, depth - 1);
    return switch (choice) {
      case 6 ->
          new Printed(
              "((" + a.plain + ")/(" + b.plain + "))",
              style.fraction.formatted(a.styled, b.styled));
      case 7 -> new Printed("(" + a.plain + ")^2", style.square.formatted(a.styled));
      default -> new Printed("exp(" + a.plain + ")", style.exponential.formatted(a.styled));
    };
  }

  @Property(tries = 100, seed = "17", shrinking = ShrinkingMode.OFF)
  void eachStyleReadsBackToTheSameGraph(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    for (Style style : STYLES) {
      Printed first = sum(random, style, 2);
      Printed second = sum(random, style, 2);
      boolean previous = style.display.contains("0x_");
      String form =
          previous
              ? "x(n+1) = %s + 0*x\ny2(n+1) = %s + 0*y2"
              : style.isMap ? "x(n+1) = %s\ny2(n+1) = %s" : "x' = %s\ny2' = %s";
      String display = style.display.formatted(first.styled, second.styled);
      assertThat(Model.parse(display + DECLARATIONS).equations())
          .as(display)
          .isEqualTo(
              Model.parse(form.formatted(first.plain, second.plain) + DECLARATIONS).equations());
    }
  }
}
