package org.trophic.language;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophic.api.InputException;
import org.trophic.api.internal.Space;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.language.syntax.ModelSyntax;
import org.trophic.language.syntax.SpaceOperator;

/**
 * The derivatives in space that a model's text uses. Each is a variable while the text is lowered,
 * and the rates are then split into reactions and transport.
 */
final class SpaceDerivatives {
  /** A gradient has no dimension of its own. */
  private static final int ALL = -1;

  private static final String FLUX_FORM =
      "Write diffusion as laplacian(e) or div(a*grad(u)), and taxis as div(u*grad(v))";

  private record Slope(int dimension, Expr potential) {}

  private record Flux(int dimension, Expr coefficient, Expr potential) {}

  /** Makes an error that points at the formula being read. */
  interface Errors {
    InputException error(String cause, String fix);
  }

  private final List<Expr> coordinates = new ArrayList<>();
  private final Set<String> parameters = new HashSet<>();
  private final Map<Expr, Slope> slopes = new HashMap<>();
  private final Map<Expr, List<Flux>> divergences = new HashMap<>();
  private final Map<Expr, Expr> zeros = new HashMap<>();

  SpaceDerivatives(ModelSyntax syntax) {
    if (syntax.domain().isPresent()) {
      syntax
          .domain()
          .get()
          .extents()
          .forEach(extent -> coordinates.add(Expr.variable(extent.coordinate())));
      syntax.parameters().forEach(parameter -> parameters.add(parameter.name()));
    }
  }

  /** Returns what stands for a derivative. */
  Expr of(SpaceOperator operator, String coordinate, Expr operand, Errors errors) {
    if (Graphs.nodes(List.of(operand)).stream().anyMatch(node -> node.name().startsWith("#"))) {
      throw errors.error(
          "a function cannot take a derivative in space of its argument",
          "Take the derivative outside the function, as in laplacian(f(u))");
    }
    boolean line = coordinates.size() == 1;
    int along =
        operator == SpaceOperator.PARTIAL
            ? coordinates.indexOf(Expr.variable(coordinate))
            : line ? 0 : ALL;
    List<Expr> inner = within(operand);
    if (inner.isEmpty() && operator == SpaceOperator.LAPLACIAN) {
      return divergence(fluxes(ALL, Expr.ONE, operand));
    }
    if (inner.isEmpty() && (line || operator != SpaceOperator.DIVERGENCE)) {
      Expr variable = variable();
      slopes.put(variable, new Slope(along, operand));
      return variable;
    }
    if (operator == SpaceOperator.LAPLACIAN || inner.stream().anyMatch(divergences::containsKey)) {
      throw errors.error("this is a derivative in space of more than the second order", FLUX_FORM);
    }
    Expr drift = withoutDerivatives(List.of(operand)).getFirst();
    if (operator == SpaceOperator.GRADIENT
        || !isLinear(operand)
        || (along == ALL && !drift.is(0))
        || inner.stream().anyMatch(slope -> slope(slope).dimension != along)) {
      throw errors.error(
          "this is not the divergence of a sum of multiples of gradients", FLUX_FORM);
    }
    var fluxes = new ArrayList<Flux>();
    for (Expr slope : inner) {
      fluxes.addAll(fluxes(along, operand.derivative(slope), slope(slope).potential));
    }
    if (!drift.is(0)) {
      fluxes.add(new Flux(along, drift, coordinates.get(along)));
    }
    return divergence(fluxes);
  }

  private Slope slope(Expr variable) {
    return Objects.requireNonNull(slopes.get(variable));
  }

  private List<Flux> fluxes(int along, Expr coefficient, Expr potential) {
    return IntStream.range(0, coordinates.size())
        .filter(d -> along == ALL || d == along)
        .mapToObj(d -> new Flux(d, coefficient, potential))
        .toList();
  }

  private Expr divergence(List<Flux> fluxes) {
    Expr variable = variable();
    divergences.put(variable, fluxes);
    return variable;
  }

  static boolean isDerivative(Expr node) {
    return node.name().startsWith("∂");
  }

  private Expr variable() {
    Expr variable = Expr.variable("∂" + zeros.size());
    zeros.put(variable, Expr.ZERO);
    return variable;
  }

  /** Returns the derivatives that an expression uses. */
  List<Expr> within(Expr expression) {
    return Graphs.nodes(List.of(expression)).stream().filter(zeros::containsKey).toList();
  }

  List<Expr> withoutDerivatives(List<Expr> expressions) {
    return Graphs.substitute(expressions, zeros);
  }

  private boolean isLinear(Expr expression) {
    Set<String> names = zeros.keySet().stream().map(Expr::name).collect(Collectors.toSet());
    return !new Dependence(List.of(expression), parameters, names).hasNonLinearNoise(expression);
  }

  /** Returns the terms of a state's rate that move it. */
  List<Space.Transport> transport(int state, Expr rate, Errors errors) {
    if (!isLinear(rate)) {
      throw errors.error(
          "derivatives in space must enter a rate linearly, and here they do not", FLUX_FORM);
    }
    var terms = new ArrayList<Space.Transport>();
    for (Expr variable : within(rate)) {
      Expr factor = rate.derivative(variable);
      List<Flux> fluxes = divergences.get(variable);
      if (fluxes == null) {
        Slope slope = slope(variable);
        if (slope.dimension == ALL) {
          throw errors.error("a gradient is a vector, so it can stand only inside div", FLUX_FORM);
        }
        // Only then is the term the divergence of a flux, which a closed edge can stop.
        if (!new Dependence(List.of(factor), parameters, Set.of()).onParametersAlone(factor)) {
          throw errors.error(
              "the factor of a first derivative in space must be constant",
              "Write a drift at a varying speed c as -partial(c*u, x), and taxis as div(u*grad(v))");
        }
        fluxes =
            List.of(new Flux(slope.dimension, slope.potential, coordinates.get(slope.dimension)));
      }
      for (Flux flux : fluxes) {
        terms.add(
            new Space.Transport(state, factor, flux.dimension, flux.coefficient, flux.potential));
      }
    }
    return terms;
  }
}
