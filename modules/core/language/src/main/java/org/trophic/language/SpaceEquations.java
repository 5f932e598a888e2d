package org.trophic.language;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.trophic.api.InputException;
import org.trophic.api.internal.Space;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Op;
import org.trophic.api.model.Term;
import org.trophic.api.model.Variable;
import org.trophic.language.print.ModelText;
import org.trophic.language.syntax.Domain;
import org.trophic.language.syntax.GraphBuilder;
import org.trophic.language.syntax.ModelSyntax;
import org.trophic.language.syntax.ParsedText;
import org.trophic.language.syntax.PlacedExpression;
import org.trophic.language.syntax.Token;

/** What the text of a model in space adds to its {@link ModelEquations}. */
final class SpaceEquations {
  /** The mean of a start is taken over about so many points. */
  private static final int SAMPLES = 1024;

  final Domain domain;
  final Space space;

  private final ParsedText text;
  private final SpaceDerivatives derivatives;
  private final List<Variable> states;
  private final List<Expr> parameters;

  SpaceEquations(
      ParsedText text, Meanings meanings, List<Variable> states, List<Variable> parameters) {
    this.text = text;
    this.states = states;
    this.parameters = parameters.stream().map(Variable::expr).toList();
    domain = text.syntax().domain().orElseThrow();
    derivatives = meanings.derivatives;
    var builder = new GraphBuilder();
    var dimensions = new ArrayList<Space.Dimension>();
    for (Domain.Extent extent : domain.extents()) {
      dimensions.add(
          new Space.Dimension(
              Expr.variable(extent.coordinate()),
              builder.lower(extent.ends().from()),
              builder.lower(extent.ends().to()),
              extent.periodic()));
    }
    var rates = new ArrayList<Expr>();
    var transport = new ArrayList<Space.Transport>();
    for (Variable state : states) {
      rates.add(meanings.equation(state.name()));
      transport.addAll(
          derivatives.transport(
              rates.size() - 1, rates.getLast(), (cause, fix) -> error(state.name(), cause, fix)));
    }
    var outputs = new ArrayList<Term>();
    for (ModelSyntax.Definition definition : text.syntax().definitions()) {
      String name = definition.name();
      boolean isOutput = definition.purpose() == ModelSyntax.Purpose.OUTPUT;
      if (isOutput && !derivatives.within(meanings.term(name)).isEmpty()) {
        throw error(name, "an output cannot hold a derivative in space", "Drop the word output");
      } else if (isOutput) {
        outputs.add(new Term(name, meanings.term(name)));
      }
    }
    space =
        new Space(
            List.copyOf(dimensions),
            List.copyOf(derivatives.withoutDerivatives(rates)),
            List.copyOf(transport),
            edges(dimensions),
            List.copyOf(outputs));
  }

  /** A value for one edge takes precedence over a value for all. */
  private List<Space.FixedEdge> edges(List<Space.Dimension> dimensions) {
    var edges = new ArrayList<Space.FixedEdge>();
    for (int i = 0; i < states.size(); i++) {
      int state = i;
      for (int end = 0; end < 2 * dimensions.size(); end++) {
        var side = new Domain.Side(end / 2, end % 2 == 1);
        domain.edges().stream()
            .filter(edge ->
                edge.state().equals(states.get(state).name())
                    && edge.side().orElse(side).equals(side))
            .filter(_ -> !dimensions.get(side.dimension()).periodic())
            .max(Comparator.comparing(edge -> edge.side().isPresent()))
            .ifPresent(edge ->
                edges.add(
                    new Space.FixedEdge(
                        state,
                        side.dimension(),
                        side.upper(),
                        new GraphBuilder().lower(edge.value()))));
      }
    }
    return List.copyOf(edges);
  }

  /** Returns expressions with no movement, at the centre of the domain. */
  List<Expr> local(List<Expr> expressions) {
    return space.atCentre(derivatives.withoutDerivatives(expressions));
  }

  /** Returns a state's start as it is written. */
  Expr start(int state) {
    return new GraphBuilder().lower(text.syntax().states().get(state).value());
  }

  /** Tells whether a state's start is more than the one number that a model holds for it. */
  boolean isProfileOrOpen(int state) {
    return domain.unstarted().contains(states.get(state).name())
        || space.varies(List.of(start(state)));
  }

  /** Returns the mean of a state's written start, by the midpoint rule and to 12 digits. */
  double meanStart(int state, double[] values) {
    var inputs = new ArrayList<>(parameters);
    inputs.addAll(space.coordinates());
    Evaluator profile = Evaluator.of(List.of(start(state)), inputs);
    double[] ends = ends(values);
    double[] at = Arrays.copyOf(values, inputs.size());
    int across = ends.length == 2 ? SAMPLES : (int) Math.sqrt(SAMPLES);
    double sum = 0;
    for (int k = 0; k < SAMPLES; k++) {
      for (int d = 0; 2 * d < ends.length; d++) {
        int cell = d == 0 ? k % across : k / across;
        at[values.length + d] =
            ends[2 * d] + (ends[2 * d + 1] - ends[2 * d]) * (cell + 0.5) / across;
      }
      sum += profile.at(at)[0];
    }
    return Double.isFinite(sum)
        ? new BigDecimal(sum / SAMPLES, new MathContext(12)).doubleValue()
        : sum;
  }

  /** Returns the two ends of each dimension. */
  double[] ends(double[] values) {
    return Evaluator.of(
            space.dimensions().stream().flatMap(each -> Stream.of(each.from(), each.to())).toList(),
            parameters)
        .at(values);
  }

  void check(double[] values) {
    double[] ends = ends(values);
    for (int d = 0; 2 * d < ends.length; d++) {
      double length = ends[2 * d + 1] - ends[2 * d];
      if (!(length > 0 && Double.isFinite(length))) {
        Domain.Extent extent = domain.extents().get(d);
        Token place = text.scope().declaration(extent.coordinate());
        throw text.source()
            .error(
                place.start(),
                place.end(),
                "the domain from %s to %s has no positive length at these values"
                    .formatted(
                        ModelText.of(extent.ends().from()), ModelText.of(extent.ends().to())),
                "The second end must be finite, and above the first");
      }
    }
    var self = new HashMap<List<Integer>, Expr>();
    for (Space.Transport term : space.transport()) {
      Expr slope = term.potential().derivative(states.get(term.state()).expr());
      self.merge(
          List.of(term.state(), term.dimension()),
          term.factor().times(term.coefficient()).times(slope),
          Expr::plus);
    }
    for (Space.Transport term : space.transport()) {
      checkSelfDiffusion(
          states.get(term.state()).name(),
          Objects.requireNonNull(self.get(List.of(term.state(), term.dimension()))),
          values);
    }
  }

  private void checkSelfDiffusion(String state, Expr coefficient, double[] values) {
    boolean constant =
        Graphs.nodes(List.of(coefficient)).stream()
            .allMatch(node ->
                node.op() == Op.VARIABLE ? parameters.contains(node) : node.op() != Op.TIME);
    double value = constant ? Evaluator.of(List.of(coefficient), parameters).at(values)[0] : 0;
    if (!(value >= 0 && Double.isFinite(value))) {
      throw error(
          state,
          "the self-diffusion of %s, which is %s, is %s at these values"
              .formatted(
                  state, ModelText.of(coefficient), value < 0 ? "negative" : "not a finite number"),
          "Self-diffusion must be zero or positive, or else the equation has no solution");
    }
  }

  /** Returns an error that points at the formula of a name. */
  InputException error(String name, String cause, String fix) {
    PlacedExpression formula = Objects.requireNonNull(text.formulas().get(name));
    return text.source().error(formula.start(), formula.end(), cause, fix);
  }
}
