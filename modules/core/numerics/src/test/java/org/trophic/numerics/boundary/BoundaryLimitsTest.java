package org.trophic.numerics.boundary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Model;

class BoundaryLimitsTest {
  private static final Expr X = Expr.variable("x");
  private static final Expr Y = Expr.variable("y");

  private static Model model(String term) {
    return Model.parse("x' = " + term + "\ny' = -y\nparam a = 2, h = 0.5\nstate x = 1, y = 1");
  }

  private static double at(Model model, Expr expr, double x, double y) {
    return model.evaluator(List.of(expr)).at(model.inputs(new double[] {x, y}, 0))[0];
  }

  private static void assertClose(double found, double expected) {
    if (Double.isInfinite(expected)) {
      assertThat(found).isEqualTo(expected);
    } else {
      assertThat(found).isCloseTo(expected, within(1e-13 * Math.abs(expected)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          x*y/(x + y);              0; 0; 0; 0;        0
          x^2/(x + y);              0; 0; 0; 1;        0
          a*x/(1 + h*x/y);          3; 0; 0; 0;        4
          a*x/(1 + h*x/y);          0; 0; 0; 0;        0
          1/(1/x + 1/y);            0; 3; 0; 1;        0
          y*(x/y)/(1 + x/y);        3; 0; 0; 0;        1
          x*exp(1 - y/(y + x));     0; 0; 0; 2.718281828459045; 0
          x^(-0.5)*x*y;             0; 3; 0; Infinity; 0
          x*log(a/x);               0; 3; 0; Infinity; 0
          x*(1 - x^h);              0; 3; 0; 1;        0
          x*(1 - exp(-a*y/x));      0; 3; 0; 1;        0
          x*(1 - exp(-a*y/x));      0; 0; 0; 0;        0
          y*(1 - exp(-a*x))/x;      0; 3; 6; -6;       2
          1e9*x*y/(1e-9*x + 1e9*y); 0; 0; 0; 0;        0
          """)
  void termsTakeTheirLimitsAndPartialDerivatives(
      String term, double x, double y, double value, double byX, double byY) {
    Model model = model(term);
    Expr written = model.equations().getFirst();

    Expr removed = BoundaryLimits.removed(model, List.of(written)).getFirst();

    assertClose(at(model, removed, x, y), value);
    assertClose(at(model, removed.derivative(X), x, y), byX);
    assertClose(at(model, removed.derivative(Y), x, y), byY);
    assertClose(at(model, removed, 0.7, 1.9), at(model, written, 0.7, 1.9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"x/(x + y)", "x*y/(x^2 + y^2)", "y*(1 - y/x)"})
  void termsWithNoLimitStayUndefined(String term) {
    Model model = model(term);

    assertThat(at(model, BoundaryLimits.removed(model, model.equations()).getFirst(), 0, 0))
        .isNaN();
  }

  @Test
  void regularTermsAreLeftAsWritten() {
    Model model = model("x*(1 - x/a) - x^2*y/(h + x^2) + 1 - exp(-x) + x^a/(1 + x^a)");

    assertThat(BoundaryLimits.removed(model, model.equations())).isEqualTo(model.equations());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          x - x^2;                   3; 1
          1 - 1/(1 + x);             3; 1
          y*(exp(a*x) - 1);          3; 6
          y - y*exp(-a*x);           3; 6
          (x + y)^2 - y^2;           3; 6
          1 - (1 + a*x/h)^(-h);      3; 2
          x^a + tanh(x);             3; 1
          log(a + x) - log(a);       3; 0.5
          y + x*h - y;               3; 0.5
          a*x/(1 + h*x/y);           3; 2
          x*(1 - a*y/(x + y));       0; 1
          """)
  void perCapitaRatesDoNotDependOnSpelling(String term, double y, double invasionRate) {
    Model model = model(term);
    Expr written = model.equations().getFirst();
    BoundaryLimits limits = BoundaryLimits.of(model);

    Expr rate = limits.perCapita(written, X).orElseThrow();
    Expr accurate = limits.withoutCancellation(List.of(written)).getFirst();

    assertClose(at(model, rate, 0, y), invasionRate);
    assertClose(at(model, rate, 0.7, 1.9), at(model, written, 0.7, 1.9) / 0.7);
    assertClose(at(model, accurate, 1e-40, y), 1e-40 * invasionRate);
  }

  @ParameterizedTest
  @ValueSource(strings = {"x + 1e-30", "x^h", "1 - exp(-x - y)", "a - 2/(1 + x)", "x*y/x"})
  void termsThatDoNotVanishFastEnoughHaveNoPerCapitaRate(String term) {
    Model model = model(term);

    assertThat(BoundaryLimits.of(model).perCapita(model.equations().getFirst(), X)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          x' = (1 - 0.9*y/(a + y))*y - x;      true
          x' = y - 0.9*y^2/(a + y) - x;        true
          x' = (1 - 1.1*y/(a + y))*y - x;      false
          x' = y/(1 + y/x) - x;                true
          x' = 1 - 1/(1 + y) - x^h;            true
          x' = 1 - exp(-a*y) - x;              true
          x' = y + h*y*sin(t) - x;             true
          x' = y + a*y*sin(t) - x;             false
          x' = 1 - y^h/(1 + y^h) - x;          true
          x' = x*(1 - x) - h;                  false
          x' = x*(1 - x) - min(h, x);          true
          x' = x*log(a/x) - if(x > h, 1, 0);   true
          x' = (y - 1)^2 - 1e-6;               false
          x(n+1) = x*exp(a*(1 - x));           true
          x(n+1) = x - h*x*y/(1 + y);          true
          x(n+1) = y - y*exp(-a*x);            true
          x(n+1) = a*x*(1 - x);                false
          """)
  void signsDoNotDependOnSpelling(String equation, boolean staysNonNegative) {
    String other = equation.startsWith("x'") ? "y' = -y" : "y(n+1) = y/2";
    Model model =
        Model.parse(equation + "\n" + other + "\nparam a = 2, h = 0.5\nstate x = 1, y = 1");

    assertThat(NonNegativeStates.of(model)).containsExactly(staysNonNegative, true);
  }
}
