package org.trophic.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophic.api.InputException;
import org.trophic.api.internal.Space;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.api.model.Variable;
import org.trophic.language.print.Latex;
import org.trophic.language.print.ModelText;

class SpaceTest {
  private static final String REST = "\nv' = 0\nparam D = 2, chi = 3\nspace x in [0, 10]\n";

  private static double[] diffusion(Model model, int dimension) {
    List<Expr> matrix = Space.of(model).orElseThrow().diffusion(dimension, model.states());
    return model.evaluator(matrix).at(model.inputs(new double[] {5, 7}, 0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "u' = D*laplacian(u) - chi*div(u*grad(v)) + u",
        "u' = div(D*grad(u) - chi*u*grad(v)) + u",
        "u' = u - div(J)\nJ = chi*u*grad(v) - D*grad(u)",
        "∂u/∂t = D ∂²u/∂x² − χ ∂/∂x(u ∂v/∂x) + u",
        "∂u(x,t)/∂t = DΔu(x,t) − χ∇·(u∇v) + u(x,t), x ∈ Ω, t > 0\n∂u/∂ν = ∂v/∂ν = 0, x ∈ ∂Ω",
        "∂ₜu = D∇²u − χ∇(u∇v) + u",
        "u_t = D*u_xx - chi*partial(u*v_x, x) + u",
        "\\partial_t u = D \\Delta u - \\chi \\nabla \\cdot (u \\nabla v) + u",
        "\\frac{\\partial u}{\\partial t} = D\\nabla^2 u - \\chi\\,\\mathrm{div}(u\\nabla v) + u",
        "\\frac{\\partial u}{\\partial t} = D\\frac{\\partial^2 u}{\\partial x^2} - \\chi\\frac{\\partial}{\\partial x}\\left(u\\frac{\\partial v}{\\partial x}\\right) + u",
        "\\frac{\\partial}{\\partial t} u = D\\partial_{xx} u - \\chi\\partial_x(u\\partial_x v) + u"
      })
  void everyNotationGivesTheSameKineticsAndDiffusion(String equation) {
    Model model = Model.parse(equation + REST);
    String latex =
        Latex.lines(model).stream()
            .filter(line -> line.right().startsWith("="))
            .map(line -> line.left() + line.right())
            .collect(Collectors.joining("\n"));

    for (Model read :
        List.of(
            model,
            Model.parse(ModelText.of(model)),
            Model.parse(latex + REST.replace("v' = 0", "")))) {
      assertThat(read.features()).containsExactly(Feature.SPACE);
      assertThat(read.equations()).containsExactly(Expr.variable("u"), Expr.ZERO);
      assertThat(diffusion(read, 0)).containsExactly(2, -15, 0, 0);
    }
    assertThat(Space.localKinetics(model).text()).startsWith("u' = u\nv' = 0\n\n");
  }

  @Property(tries = 60, seed = "21")
  void theMatrixOfCrossDiffusionIsTheDerivativeOfThePotential(
      @ForAll @IntRange(max = 9) int a, @ForAll @IntRange(max = 9) int b, @ForAll boolean flux) {
    String potential = "(1 + %d*u + %d*v)*u".formatted(a, b);
    Model model =
        Model.parse(
            "u' = "
                + (flux ? "div(grad(%s))" : "laplacian(%s)").formatted(potential)
                + "\nv' = partial(partial(v, y), y)\nspace x in [0, 1], y in [0, 1]");

    assertThat(diffusion(model, 0)).containsExactly(1 + 10 * a + 7 * b, 5 * b, 0, 0);
    assertThat(diffusion(model, 1)).containsExactly(1 + 10 * a + 7 * b, 5 * b, 0, 1);
  }

  @Property(tries = 300, seed = "21")
  void anySequenceOfSignsIsReadOrRefusedWithAPlace(
      @ForAll @Size(max = 9) List<@IntRange(max = 17) Integer> picks) {
    String[] signs = {
      "∂", "∇", "Δ", "u", "x", "/", "²", "(", ")", "{", "}", "\\frac", "·", ",", "t", "_x", " div",
      "="
    };
    try {
      Space.localKinetics(
          Model.parse(
              "u' = " + picks.stream().map(k -> signs[k]).collect(Collectors.joining()) + REST));
    } catch (InputException error) {
      assertThat(error.each().getFirst().place()).isPresent();
    }
  }

  @Test
  void aProfileHasItsMeanAsTheStartUntilAnotherIsSet() {
    Model model =
        Model.parse("u' = laplacian(u)\nv' = 0\nparam L = 8\nspace x in [0, L]\nstate u = x");

    Model copy = model.with("L", 4).withStart(new double[] {2, 0.1});

    assertThat(model.start()[0]).isEqualTo(4);
    assertThat(model.warnings()).isEmpty();
    assertThat(((Space.Source) copy).startProfile(0)).contains(Expr.variable("x"));
    assertThat(((Space.Source) copy).startProfile(1)).isEmpty();
    assertThat(((Space.Source) copy.withStart("v", 0.1)).startProfile(1))
        .contains(Expr.constant(0.1));
    assertThat(ModelText.of(copy)).endsWith("space x in [0, L]\nstate u = x\n");
  }

  @Test
  void localKineticsTakeACoordinateAsAParameterAndSaySo() {
    Model local =
        Space.localKinetics(
            Model.parse(
                "u' = D*laplacian(u) + (r - x)*u\nparam D = 1 in [0, 2], r = 1\nspace x in [0, 8]"));

    assertThat(local.features()).isEmpty();
    assertThat(local.parameters()).extracting(Variable::name).containsExactly("r", "D", "x");
    assertThat(local.warnings().getLast().message()).contains("at the one place given by x");
    assertThat(local.value("x")).isEqualTo(4);
  }

  @Test
  void aValueOnOneEdgeTakesPrecedence() {
    Model model =
        Model.parse(
            "u' = laplacian(u)\nspace x in [0, 1], y in [0, 2]\nboundary periodic in y, u = 1 at x = 0, u = 3");

    assertThat(Space.of(Model.parse(ModelText.of(model))).orElseThrow().edges())
        .containsExactly(
            new Space.FixedEdge(0, 0, false, Expr.ONE),
            new Space.FixedEdge(0, 0, true, Expr.constant(3)));
  }

  @Test
  void declaredNamesWinOverTheNotation() {
    Model model =
        Model.parse(
            "space' = Δ u + div(u) + u_x\nu' = 0\nparam Delta = 1, div = 2, u_x = 4\nspace x in [0, 1]");

    assertThat(model.evaluator(model.equations()).at(model.inputs(new double[] {0, 1}, 0))[0])
        .isEqualTo(7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          u' = laplacian(u)                                        | needs a domain
          ∂u/∂t = u                                                | space x in
          u' = -laplacian(u);space x in [0, 1]                     | 1:6: the self-diffusion of u
          u' = laplacian(u)^2;space x in [0, 1]                    | linearly
          u' = laplacian(laplacian(u));space x in [0, 1]           | second order
          u' = grad(u);space x in [0, 1], y in [0, 1]              | vector
          u' = div(u);space x in [0, 1], y in [0, 1]               | not the divergence
          u' = u*partial(u, x);space x in [0, 1]                   | must be constant
          u' = partial(u, u);space x in [0, 1]                     | Name a coordinate
          u' = f(u);f(w) = laplacian(w);space x in [0, 1]          | its argument
          u' = u;space x in [1, 0]                                 | 2:7: the domain
          u' = u;space x in [0, u]                                 | only numbers and parameters
          u' = u;space x in [0, 1], y in [0, 1], z in [0, 1]       | one or two dimensions
          u(n+1) = u;space x in [0, 1]                             | a map
          u' = u;boundary periodic                                 | no domain
          u' = u;space x in [0, 1];boundary periodic, u = 0        | periodic domain
          u' = u;space x in [0, 1];boundary u = 0 at x = 2         | not an end
          u' = u;space x in [0, 1];boundary open                   | not a boundary condition
          u' = u;space x in [0, 1];state u = laplacian(x)          | cannot depend
          u' = u;space x in [0, 1];param a = laplacian(1)          | in space
          u' = u;space x in [0, 1];every 1: u = laplacian(u)       | an event
          """)
  void faultsAreRefused(String lines, String says) {
    assertThatThrownBy(() -> Model.parse(lines.replace(';', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(says);
  }
}
