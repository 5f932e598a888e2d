package org.trophic.transforms.diffusion;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Transform;
import org.trophic.equilibria.ModelScales;
import org.trophic.language.derive.Derivation;
import org.trophic.language.derive.Nodes;
import org.trophic.language.syntax.ModelSyntax;
import org.trophic.language.syntax.Node;
import org.trophic.language.syntax.SpaceOperator;

/**
 * Lets each state of a flow diffuse, with a coefficient of its own. They all start equal, and the
 * domain is a hundred times the distance that a state spreads in the time of the kinetics.
 */
public abstract sealed class AddedDiffusion implements Transform {
  /** Diffusion on a line. */
  @ServiceProvider(service = Transform.class, position = 86)
  public static final class Line extends AddedDiffusion {
    /** Called by the service lookup. */
    public Line() {
      super("diffusion", "line", 1);
    }
  }

  /** Diffusion on a square. */
  @ServiceProvider(service = Transform.class, position = 87)
  public static final class Square extends AddedDiffusion {
    /** Called by the service lookup. */
    public Square() {
      super("diffusion-2d", "square", 2);
    }
  }

  private final String id;
  private final String shape;
  private final int dimensions;

  private AddedDiffusion(String id, String shape, int dimensions) {
    this.id = id;
    this.shape = shape;
    this.dimensions = dimensions;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String title() {
    return "Diffusion on a " + shape;
  }

  @Override
  public boolean accepts(Model model) {
    return model.kind() == ModelKind.FLOW;
  }

  @Override
  public String derive(Model model, Optional<String> parameterName) {
    if (!accepts(model)) {
      throw new InputException(model.name() + " is a map, and only a flow can diffuse.");
    }
    var spread = new Derivation(model);
    spread.comment(
        "Each state diffuses, and nothing crosses the edges. With no start values, a simulation perturbs the uniform"
            + " equilibrium. A Turing pattern needs unequal coefficients.");
    spread.rewriteEquations((state, side) -> {
      String name =
          parameterName.orElse("D") + (model.states().size() == 1 ? "" : "_" + state.name());
      Node coefficient =
          spread.addFirst(Derivation.parameter(name, 1, 0.01, 100, "diffusion of " + state.name()));
      return Nodes.sum(
          List.of(
              side,
              Nodes.product(coefficient, new Node.Spatial(SpaceOperator.LAPLACIAN, "", state))));
    });
    double wanted = 100 / Math.sqrt(ModelScales.of(model).rate());
    double length =
        Double.isFinite(wanted) && wanted > 0
            ? new BigDecimal(wanted, new MathContext(1)).doubleValue()
            : 100;
    Node side =
        spread.addLast(
            Derivation.parameter(
                "L", length, length / 10, 4 * length, dimensions == 1 ? "length" : "side"));
    Set<String> taken = spread.original().names();
    List<String> coordinates =
        Stream.of(List.of("x", "y"), List.of("xi", "eta"), List.of("s1", "s2"))
            .map(names -> names.subList(0, dimensions))
            .filter(names -> Collections.disjoint(names, taken))
            .findFirst()
            .orElse(List.of("x", "y").subList(0, dimensions));
    spread.addSpace(coordinates, new ModelSyntax.Ends(Nodes.ZERO, side));
    return spread.text(model.kind(), "with diffusion");
  }
}
