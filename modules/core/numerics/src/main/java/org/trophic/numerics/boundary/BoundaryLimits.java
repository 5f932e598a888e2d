package org.trophic.numerics.boundary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.Op;
import org.trophic.api.model.Variable;
import org.trophic.numerics.boundary.LeadingTerms.Factored;

/**
 * Removes the removable singularities that expressions have where states are zero. An expression
 * that has none is returned as it is. An instance belongs to one thread.
 *
 * <p>Method: powers of a single state are cancelled, so that x/(1 + x/y) becomes x y/(y + x). Where
 * a ratio is 0/0 only if several states vanish together, the smallest enclosing term that has a
 * limit gets a branch for that corner. The branch is the sum of the term's restrictions to the
 * axes, so its partial derivatives are the term's own: the rates at which each species invades
 * alone. A term with no limit, such as x/(x + y) by itself, stays undefined.
 *
 * <p>The results hold for all values of the parameters, but an exponent must stay on its side of 0
 * and of 1 for the limit to be taken.
 */
public final class BoundaryLimits {
  /** States are scaled by this to see whether a term nears its limit from inside the orthant. */
  private static final double SHRUNK = 1e-60;

  private final List<Expr> states;
  private final IdentitySamples samples;
  private final Set<Expr> regular = new HashSet<>();
  private final Map<Expr, LeadingTerms> leading = new HashMap<>();

  private BoundaryLimits(Model model) {
    states = model.states().stream().map(Variable::expr).toList();
    samples = new IdentitySamples(model);
  }

  /** Prepares for expressions in a model's states, parameters, noises and time. */
  public static BoundaryLimits of(Model model) {
    return new BoundaryLimits(model);
  }

  /**
   * Returns equal expressions that take their limits where they evaluate to 0/0 or 0 times
   * infinity.
   */
  public static List<Expr> removed(Model model, List<Expr> expressions) {
    BoundaryLimits limits = of(model);
    return expressions.stream().map(limits::removed).toList();
  }

  /**
   * Returns an equal expression that takes its limits where it evaluates to 0/0 or 0 times
   * infinity.
   */
  public Expr removed(Expr expr) {
    return withCorners(onFaces(expr));
  }

  /**
   * Returns an expression divided by a state, if it vanishes with the state at least as fast as x
   * or x log x does. At zero this is the invasion rate, also where other species are absent.
   */
  public Optional<Expr> perCapita(Expr expr, Expr state) {
    if (!hasFactor(expr, state)) {
      return Optional.empty();
    }
    LeadingTerms terms = leading(state);
    Expr rate = onFaces(terms.over(terms.of(expr), Expr.ONE));
    Expr whole = withCorners(rate);
    for (Set<Expr> corner : corners(whole)) {
      if (corner.contains(state)
          && samples.isUndefined(at(whole, corner, IdentitySamples.UNFOLDED_ZERO))) {
        whole = Expr.of(Op.IF, areZero(corner), onAxis(rate, corner, state), whole);
      }
    }
    return Optional.of(whole);
  }

  /** Tells whether {@link #perCapita} has an answer. */
  public boolean hasFactor(Expr expr, Expr state) {
    LeadingTerms terms = leading(state);
    return terms.order(terms.of(expr)) >= 1;
  }

  /**
   * Returns equal expressions that keep their relative accuracy as a state nears zero. As written,
   * 1 - 1/(1 + x) is pure rounding error at x = 1e-16.
   */
  public List<Expr> withoutCancellation(List<Expr> expressions) {
    List<Expr> rewritten = expressions;
    for (Expr state : statesIn(expressions)) {
      var terms = new LeadingTerms(state, samples, regular, true);
      rewritten = rewritten.stream().map(expr -> terms.of(expr).value()).toList();
    }
    return rewritten;
  }

  /** Returns an expression that has the sign of this one's limit as a state falls to zero. */
  Expr signAtZero(Expr expr, Expr state) {
    LeadingTerms terms = leading(state);
    Factored term = terms.of(expr);
    return terms.order(term) > 0 ? Expr.ZERO : terms.coefficient(term);
  }

  private LeadingTerms leading(Expr state) {
    return leading.computeIfAbsent(state, _ -> new LeadingTerms(state, samples, regular, false));
  }

  private List<Expr> statesIn(List<Expr> expressions) {
    var nodes = new HashSet<>(Graphs.nodes(expressions));
    return states.stream().filter(nodes::contains).toList();
  }

  private Expr onFaces(Expr expr) {
    List<Expr> singular =
        Graphs.nodes(List.of(expr)).stream()
            .flatMap(node -> singularOperand(node).stream())
            .toList();
    Expr rewritten = expr;
    for (Expr state : statesIn(singular)) {
      rewritten = leading(state).of(rewritten).value();
    }
    return rewritten;
  }

  /** Returns the operand at whose zero a node, or its derivative, may be infinite. */
  private static Optional<Expr> singularOperand(Expr node) {
    return switch (node.op()) {
      case DIVIDE -> Optional.of(node.operand(1));
      case LOG, LOG10, SQRT -> Optional.of(node.operand(0));
      case POWER ->
          Optional.of(node.operand(0))
              .filter(_ -> node.operand(1).value() < 1 || node.operand(1).value() % 1 != 0);
      default -> Optional.empty();
    };
  }

  /** An expression, and the corners at which it is still 0/0. */
  private record Open(Expr expr, Set<Set<Expr>> corners) {}

  private Expr withCorners(Expr expr) {
    return Graphs.fold(List.of(expr), this::closeCorners).getFirst().expr;
  }

  private Open closeCorners(Expr node, List<Open> in) {
    var open = new LinkedHashSet<Set<Expr>>();
    in.forEach(operand -> open.addAll(operand.corners));
    corner(node).ifPresent(open::add);
    Expr closed = NodeValues.rebuilt(node, in.stream().map(Open::expr).toList());
    for (Set<Expr> corner : List.copyOf(open)) {
      Optional<Expr> branch = branch(node, corner);
      if (branch.isPresent()) {
        closed = Expr.of(Op.IF, areZero(corner), branch.get(), closed);
        open.remove(corner);
      }
    }
    return new Open(closed, open);
  }

  private List<Set<Expr>> corners(Expr expr) {
    return Graphs.nodes(List.of(expr)).stream()
        .flatMap(node -> corner(node).stream())
        .distinct()
        .toList();
  }

  /** Returns the states, if they are several, that must vanish for a node to be singular. */
  private Optional<Set<Expr>> corner(Expr node) {
    Set<Expr> corner = singularOperand(node).map(this::zeros).orElse(Set.of());
    if (corner.size() == 1 && node.op() == Op.DIVIDE && !vanishes(node.operand(0), corner)) {
      corner.addAll(zeros(node.operand(0)));
    }
    return corner.size() > 1 ? Optional.of(corner) : Optional.empty();
  }

  /**
   * Returns a minimal set of states with which an expression vanishes, or none if there is none.
   */
  private Set<Expr> zeros(Expr expr) {
    var zeros = new LinkedHashSet<>(statesIn(List.of(expr)));
    if (zeros.isEmpty() || !vanishes(expr, zeros)) {
      return Set.of();
    }
    for (Expr state : List.copyOf(zeros)) {
      var others = new HashSet<>(zeros);
      others.remove(state);
      if (!others.isEmpty() && vanishes(expr, others)) {
        zeros.remove(state);
      }
    }
    return zeros;
  }

  private boolean vanishes(Expr expr, Set<Expr> zeros) {
    return samples.areEqual(at(expr, zeros, IdentitySamples.UNFOLDED_ZERO), Expr.ZERO);
  }

  /** Returns what stands for a term at a corner, if it has a limit there. */
  private Optional<Expr> branch(Expr term, Set<Expr> corner) {
    var axes = new ArrayList<Expr>();
    var limits = new ArrayList<Expr>();
    for (Expr state : corner) {
      axes.add(onAxis(term, corner, state));
      limits.add(leading(state).limit(axes.getLast()));
      if (!samples.areEqual(limits.getFirst(), limits.getLast())) {
        return Optional.empty();
      }
    }
    Expr limit = limits.getFirst();
    var shrunk = new HashMap<Expr, Expr>();
    corner.forEach(state -> shrunk.put(state, state.times(SHRUNK)));
    double target = samples.of(limit)[0];
    double near = samples.of(Graphs.substitute(List.of(term), shrunk).getFirst())[0];
    double size = Math.abs(samples.of(term)[0]) + Math.abs(target);
    if (!(Math.abs(near - target) <= 1e-4 * size)) {
      return Optional.empty();
    }
    return Optional.of(
        withCorners(axes.stream().reduce(limit, (sum, axis) -> sum.plus(axis.minus(limit)))));
  }

  /** Returns a term's limit as all the states of a corner but one fall to zero. */
  private Expr onAxis(Expr term, Set<Expr> corner, Expr state) {
    // The state's own limit is to be taken last, so a branch that takes it first is dropped.
    Map<Expr, Expr> present = Map.of(areZero(Set.of(state)), Expr.ZERO);
    Expr restricted = Graphs.substitute(List.of(term), present).getFirst();
    for (Expr other : corner) {
      restricted = other.equals(state) ? restricted : leading(other).limit(restricted);
    }
    return onFaces(restricted);
  }

  private static Expr at(Expr expr, Set<Expr> states, Expr value) {
    var values = new HashMap<Expr, Expr>();
    states.forEach(state -> values.put(state, value));
    return Graphs.substitute(List.of(expr), values).getFirst();
  }

  private static Expr areZero(Set<Expr> corner) {
    return corner.stream()
        .map(state -> Expr.of(Op.EQUAL, state, Expr.ZERO))
        .reduce(Expr.ONE, Expr::times);
  }
}
