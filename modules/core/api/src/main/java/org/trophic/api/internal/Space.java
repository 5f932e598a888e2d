package org.trophic.api.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.trophic.api.InputException;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.Term;
import org.trophic.api.model.Variable;

/**
 * The domain of a model in space, and how its states move in it. {@link Model#equations} gives the
 * local kinetics at the centre of the domain.
 *
 * @param dimensions one or two
 * @param reactions each state's rate without movement. It may use the coordinates
 * @param transport the terms that are added to those rates
 * @param edges where a state has a fixed value. Nothing crosses the other edges, unless they are
 *     periodic
 * @param outputs the model's outputs, which may use the coordinates
 */
public record Space(
    List<Dimension> dimensions,
    List<Expr> reactions,
    List<Transport> transport,
    List<FixedEdge> edges,
    List<Term> outputs) {

  /** A model that may have space. */
  public interface Source {
    /** Returns its space, if it has one. */
    Optional<Space> space();

    /**
     * Returns a state's start in the coordinates and parameters, or nothing if no start is given.
     * {@link Model#start} has the mean of such a profile.
     */
    Optional<Expr> startProfile(int state);

    /**
     * Returns the ordinary flow that is left without movement, with a warning that says so. Each
     * coordinate that it uses is a parameter, at the centre of the domain.
     */
    Model localKinetics();

    /**
     * Checks the present values.
     *
     * @throws InputException if the domain is empty, or a constant self-diffusion is negative
     */
    void checkSpace();

    /** Returns an error that points at the equation of a state. */
    InputException errorInEquation(int state, String cause, String fix);
  }

  /** A coordinate, and its ends in the parameters. */
  public record Dimension(Expr coordinate, Expr from, Expr to, boolean periodic) {}

  /**
   * The term {@code factor * d/dx (coefficient * d/dx potential)} in a state's rate, where x is the
   * coordinate of a dimension. In a drift, the potential is that coordinate.
   */
  public record Transport(
      int state, Expr factor, int dimension, Expr coefficient, Expr potential) {}

  /** A state's value at one end of a dimension, in the coordinates, parameters and time. */
  public record FixedEdge(int state, int dimension, boolean upper, Expr value) {}

  /** Returns a model's space, if it has one. */
  public static Optional<Space> of(Model model) {
    return model instanceof Source source ? source.space() : Optional.empty();
  }

  /** Returns the local kinetics of a model in space, and any other model as it is. */
  public static Model localKinetics(Model model) {
    return model instanceof Source source && source.space().isPresent()
        ? source.localKinetics()
        : model;
  }

  /** Returns the variables of the coordinates. */
  public List<Expr> coordinates() {
    return dimensions.stream().map(Dimension::coordinate).toList();
  }

  /** Returns expressions with each coordinate replaced by the centre of its dimension. */
  public List<Expr> atCentre(List<Expr> expressions) {
    var centre = new HashMap<Expr, Expr>();
    for (Dimension dimension : dimensions) {
      centre.put(dimension.coordinate, dimension.from.plus(dimension.to).times(0.5));
    }
    return Graphs.substitute(expressions, centre);
  }

  /** Tells whether any of some expressions uses a coordinate. */
  public boolean varies(List<Expr> expressions) {
    return !Collections.disjoint(Graphs.nodes(expressions), coordinates());
  }

  /**
   * Returns the diffusion matrix along a dimension, row by row: the factor of the second derivative
   * of each state in the rate of each state.
   */
  public List<Expr> diffusion(int dimension, List<Variable> states) {
    int size = states.size();
    var matrix = new ArrayList<>(Collections.nCopies(size * size, Expr.ZERO));
    for (Transport term : transport) {
      for (int j = 0; j < size && term.dimension == dimension; j++) {
        Expr slope = term.potential.derivative(states.get(j).expr());
        int entry = term.state * size + j;
        matrix.set(entry, matrix.get(entry).plus(term.factor.times(term.coefficient).times(slope)));
      }
    }
    return matrix;
  }
}
