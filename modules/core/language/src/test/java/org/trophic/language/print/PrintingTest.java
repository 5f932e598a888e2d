package org.trophic.language.print;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Model;
import org.trophic.api.model.Op;
import org.trophic.language.Expressions;

class PrintingTest {
  private static final Model MODEL =
      Model.parse("x' = x\nparam alpha = 0.6, b = 1.7\nstate x = 0.9");
  private static final Expr X = Expr.variable("x");
  private static final List<Op> ARITHMETIC =
      List.of(Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE, Op.NEGATE, Op.POWER);
  private static final List<Op> ALL =
      List.of(Op.values()).stream().filter(op -> op.arity() > 0 && op != Op.POLYGAMMA).toList();

  private static Expr graph(SplittableRandom random, int depth, List<Op> rare, double... numbers) {
    if (depth == 0) {
      Expr number = Expr.constant(numbers[random.nextInt(numbers.length)]);
      return List.of(X, X, Expr.variable("alpha"), Expr.variable("b"), Expr.TIME, number, number)
          .get(random.nextInt(7));
    }
    List<Op> ops = random.nextInt(3) == 0 ? rare : ARITHMETIC;
    Op op = ops.get(random.nextInt(ops.size()));
    var operands = new Expr[op.arity()];
    for (int i = 0; i < operands.length; i++) {
      operands[i] = graph(random, depth - 1 - random.nextInt(Math.min(2, depth)), rare, numbers);
    }
    return Expr.of(op, operands);
  }

  private static double value(Expr expr) {
    return MODEL.evaluator(List.of(expr)).at(MODEL.inputs(MODEL.start(), 1.3))[0] + 0.0;
  }

  private static Expr read(String text) {
    return Expressions.parse(MODEL, "text", text);
  }

  @Property(tries = 500, seed = "4")
  void textReadsBackToTheSameBits(@ForAll long seed) {
    Expr expr = graph(new SplittableRandom(seed), 5, ALL, 2, -3, 0.1, 1.5e-9, 1e21, Math.PI);

    assertThat(value(read(ModelText.of(expr))))
        .as(ModelText.of(expr))
        .isEqualTo(Double.valueOf(value(expr)));
  }

  @Property(tries = 300, seed = "5")
  void latexAndTidyFormsKeepTheValue(@ForAll long seed) {
    Expr expr =
        graph(
            new SplittableRandom(seed),
            4,
            List.of(Op.EXP, Op.SQRT, Op.ABS, Op.ATAN, Op.MIN),
            2,
            -3,
            0.25);
    double value = value(expr);
    double derivative = value(expr.derivative(X));
    if (Math.abs(value) < 1e3
        && Math.abs(derivative) < 1e3
        && !ModelText.of(expr).matches(".*(/0|log\\(-1).*")) {
      // Factors are regrouped, which costs a few roundings of terms of moderate size.
      assertThat(value(read(Latex.of(expr)))).as(Latex.of(expr)).isCloseTo(value, within(1e-9));
      assertThat(value(Tidy.of(expr))).as(ModelText.of(expr)).isCloseTo(value, within(1e-9));
      assertThat(value(Tidy.derivative(expr, X, List.of(X))))
          .as(ModelText.of(expr))
          .isCloseTo(derivative, within(1e-9));
    }
  }

  @Test
  void textHasOnlyTheBracketsThatItNeeds() {
    for (String text :
        List.of(
            "x*(1 - x/b) - alpha*x^2/(b + x)",
            "x - (b - alpha)",
            "(-x)^b",
            "-x^(b^2)",
            "x/(b*alpha)",
            "if(x > 0.5, 1e-7, 2*x)")) {
      assertThat(ModelText.of(read(text))).isEqualTo(text);
    }
  }

  @Test
  void modelInTheUsualLayoutIsWrittenAsItIs() {
    String text =
        """
        title Stock
        cite A. Author.

        x' = f(x) - catch + s*xi
        f(u) = b*u
        output catch = x/2
        condition lasts = 0 < s < 1 or b > 2
        when x > 1: x = x/2
        every 2*pi: x = x + 1

        noise xi
        param b = 8/3, s = 0.5
        state x = 1 in [0, 2] "stock"
        default trajectory: time = 5, every = 0.1
        """;

    assertThat(ModelText.of(Model.parse(text))).isEqualTo(text);
    assertThat(ModelText.of(Model.parse(text).with("s", -0.25))).contains("b = 8/3, s = -0.25");
  }

  @Test
  void timeAndNumbersAvoidDeclaredNames() {
    Model model = Model.parse("x(t+1) = x(t-1)^n + t*e\nparam n = 2, e = 0.0000001\nstate x = 1");

    assertThat(ModelText.of(model)).contains("x(t+1) = x(t-1)^n + t*e", "e = 0.0000001");
  }

  @Test
  void latexHasGreekLettersSubscriptsAndFractions() {
    Model model =
        Model.parse(
            "x1(n+1) = alpha_max*x1/(1 + x1(n-1)) - prey_loss\nprey_loss = 2*3e-9\nparam alpha_max = 1");

    assertThat(Latex.lines(model))
        .containsExactly(
            new Latex.Line(
                "x_{1,n+1}",
                "= \\frac{\\alpha_{\\mathrm{max}}\\,x_{1,n}}{1 + x_{1,n-1}} - \\mathit{prey\\_loss}"),
            new Latex.Line("\\mathit{prey\\_loss}", "= 2 \\cdot 3 \\times 10^{-9}"));
  }

  @Test
  void jacobianIsAsSimpleAsByHand() {
    Model model = Model.parse("x' = r*x*(1 - x) - a*x*y/(1 + x)\ny' = -y\nparam r = 1, a = 1");

    assertThat(Latex.jacobian(model))
        .contains(
            "r - 2\\,r\\,x - \\frac{a\\,y}{\\left(1 + x\\right)^{2}} & -\\frac{a\\,x}{1 + x} \\\\\n0 & -1");
  }

  @Test
  void usersTextStaysText() {
    assertThat(Latex.escape("\\input{x} 5% & $α_1$"))
        .isEqualTo("$\\backslash$input\\{x\\} 5\\% \\& \\$$\\alpha$\\_1\\$");
  }
}
