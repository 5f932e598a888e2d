package org.trophic.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Model;

/** Each spelling must give the very graph that the plain one gives. */
class GrammarTest {
  private static final String NAMES =
      "\nparam a = 2, b = 3, alpha = 5, m1 = 7, K_max = 11\nstate x = 1";

  private static List<Expr> graph(String equations) {
    return Model.parse(equations + NAMES).equations();
  }

  private static void same(String plain, String... spellings) {
    for (String spelling : spellings) {
      assertThat(graph(spelling)).as(spelling).isEqualTo(graph(plain));
      assertThat(Model.parse(spelling + NAMES).kind()).isEqualTo(Model.parse(plain + NAMES).kind());
    }
  }

  private static void sameSide(String plain, String... spellings) {
    for (String spelling : spellings) {
      same("x' = " + plain, "x' = " + spelling);
    }
  }

  private static double value(String constant) {
    return Expressions.constant("value", constant);
  }

  @Test
  void mapsHaveManySpellings() {
    same(
        "x(n+1) = a*x",
        "x[n+1] = a x[n]",
        "x_{n+1} = a x_n",
        "x(t+1) = a*x(t)",
        "x_{t + 1} = a x_{t}",
        "xₙ₊₁ = a·xₙ",
        "x (n + 1) = a x (n)",
        "x_{n+1} &= a x_{n}, \\\\[2mm]");
    same(
        "x(n+1) = x(n-1)*x(n-2)",
        "x_{n+1} = x_{n-1} x_{n−2}",
        "xₙ₊₁ = xₙ₋₁xₙ₋₂",
        "x[t+1] = x[t-1]x[t-2]");
  }

  @Test
  void flowsHaveManySpellings() {
    same(
        "x' = a*x",
        "dx/dt = a x",
        "x′ = a×x",
        "x’(t) = a x(t)",
        "dx(t)/dt = a*x",
        "\\dot{x} = a x",
        "\\dot x = a \\cdot x",
        "ẋ = a*x",
        "\\frac{dx}{dt} &=& a\\,x.",
        "\\frac{\\mathrm{d}x}{\\mathrm{d}t} = a x;",
        "\\frac{d}{dt} x = a x",
        "$$x' = a*x$$",
        "\uFEFFx'\t=\u00a0a*x\r",
        "𝑥′ = 𝑎 𝑥",
        "\\left\\{\\begin{array}{l}\nx' = a x \\label{eq:one}\n\\end{array}\\right.");
  }

  @Test
  void productsNeedNoSign() {
    sameSide(
        "2*x*(1 - x)*(a + b)",
        "2x(1 − x)(a + b)",
        "2 x [1 – x] {a + b}",
        "2x\\left(1 - x\\right)\\big[a + b\\big]");
    sameSide("x*((1 - x)^2)", "x(1 - x)^2", "x(1 - x)²");
    sameSide("a*x/b", "a x/b", "\\frac{a x}{b}");
    sameSide("(x^2)*a", "x²a", "x^{2}a", "x^(2) a", "x^2 a");
    sameSide("alpha*(x^2)", "α x²", "αx^2", "\\alpha x**2");
    sameSide("x*(1 + t)", "x(1 + t)");
    sameSide("a*(t - 1)", "a(t - 1)");
  }

  @Test
  void namesHaveOneSpelling() {
    sameSide("m1*K_max", "m₁ K_{max}", "m1 K_\\mathrm{max}", "m1 \\mathit{K\\_max}");
    assertThat(Model.parse("dΩ/dt = -µ*Ω*ϵ\nparam μ = 1, \\varepsilon = 2").parameterIndex("ε"))
        .isEqualTo(1);
  }

  @Test
  void functionsHaveManySpellings() {
    sameSide(
        "exp(-a*x)",
        "e^(-a x)",
        "e^{-a x}",
        "\\mathrm{e}^{-a x}",
        "\\exp\\left(-a x\\right)",
        "exp[-a x]");
    sameSide("2*exp(x)*a", "2e^x*a");
    sameSide("abs(x - 1)*a", "|x - 1|a", "\\left|x - 1\\right| a");
    sameSide("x^(1/3)", "\\sqrt[3]{x}");
    sameSide("sqrt(x)", "\\sqrt{x}", "√(x)");
    sameSide("min(min(x, a), b)", "min(x, a, b)");
    sameSide("0 < x and x <= a", "0 < x ≤ a", "0 < x && a >= x");
  }

  @Test
  void operatorsBindAsOnPaper() {
    assertThat(value("2^3^2")).isEqualTo(512);
    assertThat(value("-2^2")).isEqualTo(-4);
    assertThat(value("2**-1*4")).isEqualTo(2);
    assertThat(value("8/4/2 - 1 - 1")).isEqualTo(-1);
    assertThat(value("1 + 1 > 1 + 2")).isEqualTo(0);
    assertThat(value("1 or 1 and 0")).isEqualTo(1);
    assertThat(value("mod(-1, 3) + log(1) + gammafn(4) + if(2 > 1, 10, 20)")).isEqualTo(18);
  }

  @Test
  void numbersHaveManySpellings() {
    for (String text :
        List.of(
            "0.25", ".25", "+0.250", "25e-2", "25E−2", "25.e-02", "1/4", "25×10⁻²", "25·10^-2")) {
      assertThat(value(text)).as(text).isEqualTo(0.25);
    }
    assertThat(value("2π")).isEqualTo(2 * Math.PI);
  }

  @Test
  void expressionGoesOnInsideBracketsAndBesideAnOperator() {
    sameSide(
        "a*(x + b) - 1",
        "a*(x\n+ b) - 1",
        "a*(x + b) -  # more\n\n1",
        "a*(x + b)\n  - 1",
        "\n a*(\nx + b\n) - 1",
        "a*(x + b) \\\\\n & - 1");
  }

  @Test
  void termsAndFunctionsComeInAnyOrder() {
    sameSide("a*x/(1 + a*x) + b", "f(u, 1) + b\nu = a*x\nf(x, a) = g(x)/(a + x)\ng(u) = u");
    sameSide("(x + a)*2", "f(2)\nf(x) = w*x\nw = x + a");
  }

  @Test
  void declaredNameWinsOverKeywordsAndBuiltIns() {
    Model model =
        Model.parse(
            """
            state' = noise*exp(e + pi) + title(t) + n + e^2
            noise = 2
            title(u) = u
            param exp = 3, e = 5, pi = 7, t = 11, n = 13
            state state = 0
            """);

    assertThat(model.equations()).hasSize(1);
    assertThat(model.evaluator(model.equations()).at(model.inputs(model.start(), 99)))
        .containsExactly(2 * 3 * (5 + 7) + 11 + 13 + 25);
    assertThat(model.dependsOnTime()).isFalse();
  }
}
