package org.trophic.analyzers.formulas.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophic.algebra.FactorSigns;
import org.trophic.algebra.FormulaTrees;
import org.trophic.algebra.Poly;
import org.trophic.algebra.Quadratic;
import org.trophic.algebra.Ratio;
import org.trophic.analyzers.formulas.exact.EquilibriumFamily;
import org.trophic.analyzers.formulas.exact.ExactModel;
import org.trophic.language.derive.Nodes;
import org.trophic.language.syntax.Node;
import org.trophic.language.syntax.Operator;

/** Writes the coordinates of a family's equilibria, and the conditions for them to be positive. */
final class EquilibriumWriter {
  private final EquilibriumFamily family;
  private final ExactModel model;
  private final Notation notation;
  private final String radicand;
  private final String real;
  private final String positive;
  private final List<Ratio> states;

  EquilibriumWriter(EquilibriumFamily family, Notation notation) {
    this.family = family;
    this.model = family.model();
    this.notation = notation;
    radicand = notation.firstFree("D", "Delta");
    real = notation.fresh("real");
    positive = notation.fresh("positive");
    states =
        family.states().stream()
            .map(state ->
                state.size() <= 2
                    ? state
                    : model.algebra().budget().attempt(() -> family.reduced(state)).orElse(state))
            .toList();
  }

  /** Returns the name of the test that every species that is present is positive. */
  Node positive() {
    return new Node.Name(positive);
  }

  List<Integer> present() {
    return IntStream.range(0, model.size()).filter(i -> !family.isAbsent(i)).boxed().toList();
  }

  /** Returns the signs that are known where the equilibrium is positive. */
  FactorSigns signsIfPositive() {
    FactorSigns signs = model.signs();
    for (int i : present()) {
      signs = signs.given(Ratio.of(model.algebra().symbol(model.state(i))));
    }
    // One state's sign may settle that of an earlier one, so each is looked at twice.
    for (int round = 0; round < 2; round++) {
      for (int i : present()) {
        signs = signs.given(family.states().get(i)).given(states.get(i));
      }
    }
    return signs;
  }

  /** Returns the polynomial, if there is one, and the states that do not remain unknowns. */
  List<Formula> coordinates() {
    var formulas = new ArrayList<Formula>();
    family
        .root()
        .ifPresent(root -> {
          Poly polynomial = root.polynomial();
          Poly upright =
              polynomial.leading(root.symbol()).sign() < 0 ? polynomial.negated() : polynomial;
          Node written = model.shortener().byPowers(upright, root.symbol());
          Node compact = model.shortener().of(upright);
          Node body =
              3 * FormulaTrees.length(compact) < 2 * FormulaTrees.length(written)
                      && root.degree() == 2
                  ? compact
                  : written;
          formulas.add(new Formula("polynomial", "", body, Meaning.Plain.EQUATION, Formula.PLACE));
        });
    for (int i = 0; i < model.size(); i++) {
      if (!family.unknowns().contains(i)) {
        formulas.add(state(i, written(i)));
      }
    }
    return formulas;
  }

  /** A state is often a short multiple of one that was written before it. */
  private Node written(int index) {
    var forms = new ArrayList<Node>();
    forms.add(model.shortener().of(family.states().get(index)));
    forms.add(model.shortener().of(states.get(index)));
    for (int i = 0; i < index && !family.isAbsent(index); i++) {
      int earlier = i;
      if (!family.isAbsent(i) && FormulaTrees.length(forms.getFirst()) > 40) {
        Ratio star = Ratio.of(model.algebra().symbol(model.state(i)));
        model
            .algebra()
            .budget()
            .attempt(() -> states.get(index).over(states.get(earlier)).times(star))
            .filter(ratio -> 2 * ratio.size() < states.get(index).size())
            .ifPresent(ratio -> forms.add(model.shortener().of(ratio)));
      }
    }
    return FormulaTrees.shortest(forms);
  }

  private Formula state(int index, Node body) {
    String name = notation.model().states().get(index).name();
    return new Formula(name, notation.star(index), body, new Meaning.State(index), Formula.PLACE);
  }

  /** Returns the coordinates of each root, or of the one point, and the test of being positive. */
  List<Formula> whole() {
    List<Formula> formulas = coordinates();
    var tests = new ArrayList<Node>();
    for (int i : family.unknowns()) {
      tests.add(FormulaTrees.positive(new Node.Name(notation.star(i))));
    }
    if (!present().isEmpty()) {
      formulas.add(positivity(tests));
    }
    return formulas;
  }

  /** Returns the coordinates of the larger or the smaller root of a quadratic. */
  List<Formula> branch(EquilibriumFamily.Root root, int sign) {
    Quadratic quadratic = Quadratic.of(root.polynomial(), root.symbol());
    Node discriminant = model.shortener().of(quadratic.radicand());
    Node under = FormulaTrees.length(discriminant) > 8 ? new Node.Name(radicand) : discriminant;
    List<Formula> formulas = coordinates();
    int state = root.symbol() - model.state(0);
    formulas.add(1, state(state, model.shortener().root(quadratic, sign, under)));
    Node exists =
        model.signs().of(quadratic.radicand()) > 0
            ? Nodes.ONE
            : under.join(Operator.GREATER_OR_EQUAL, Nodes.ZERO);
    if (!exists.equals(Nodes.ONE)) {
      formulas.add(1, new Formula("real", real, exists, Meaning.Plain.REAL, Formula.PLACE));
    }
    formulas.add(1, Formula.part(radicand, discriminant));
    Node test =
        rootIsPositive(root, quadratic, sign, exists)
            .orElse(FormulaTrees.positive(new Node.Name(notation.star(state))));
    formulas.add(positivity(new ArrayList<>(List.of(test))));
    return formulas;
  }

  /** Reads the signs of the roots from their sum and product, if it is plain which is larger. */
  private Optional<Node> rootIsPositive(
      EquilibriumFamily.Root root, Quadratic quadratic, int sign, Node exists) {
    FactorSigns signs = model.signs();
    int order = sign * signs.of(quadratic.outside()) * signs.of(quadratic.below());
    if (order == 0) {
      return Optional.empty();
    }
    Poly lead = root.polynomial().leading(root.symbol());
    Ratio sum = Ratio.of(root.polynomial().coefficient(root.symbol(), 1).negated(), lead);
    Ratio product = Ratio.of(root.polynomial().coefficient(root.symbol(), 0), lead);
    Node both = FormulaTrees.all(List.of(signs.positive(sum, model.shortener()), exists));
    return Optional.of(
        order > 0
            ? FormulaTrees.any(List.of(signs.positive(product.negated(), model.shortener()), both))
            : FormulaTrees.all(List.of(signs.positive(product, model.shortener()), both)));
  }

  /** Each state's test may assume that the earlier tests hold. */
  private Formula positivity(List<Node> tests) {
    FactorSigns signs = model.signs();
    for (int i : family.unknowns()) {
      signs = signs.given(Ratio.of(model.algebra().symbol(model.state(i))));
    }
    for (int i : present()) {
      if (!family.unknowns().contains(i)) {
        Node plain = FormulaTrees.positive(new Node.Name(notation.star(i)));
        Node test =
            new Phrasing(Optional.of(family)).positive(family.states().get(i), signs).orElse(plain);
        tests.add(family.root().isPresent() && FormulaTrees.length(test) > 20 ? plain : test);
        signs = signs.given(family.states().get(i));
      }
    }
    var meaning = new Meaning.Positive(present(), false);
    return new Formula("positive", positive, FormulaTrees.all(tests), meaning, Formula.PLACE);
  }
}
