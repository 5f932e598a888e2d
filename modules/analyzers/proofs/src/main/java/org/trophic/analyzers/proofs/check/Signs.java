package org.trophic.analyzers.proofs.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.algebra.Poly;
import org.trophic.algebra.Ratio;
import org.trophic.analyzers.proofs.check.RationalBox.Side;

/**
 * Decides the signs of rational functions on boxes, exactly. A change of variables maps the box
 * onto the positive orthant, where a polynomial with no negative coefficient is not negative. These
 * are its Bernstein coefficients, up to positive factors. Boxes that stay undecided are halved.
 */
final class Signs {
  /** That a function is above zero, or if not strictly, at least zero. */
  record Condition(Ratio function, boolean strictly) {}

  private record Question(RationalBox box, List<List<Condition>> cases) {}

  private static final int BOXES_PER_QUESTION = 1500;
  private static final int DEEPEST = 90;

  private final RationalModel model;
  private final Map<Question, Boolean> answers = new HashMap<>();
  private long boxesLeft;
  private int leftForQuestion;

  Signs(RationalModel model, long boxes) {
    this.model = model;
    boxesLeft = boxes;
  }

  /** Returns the conditions that all these functions are above zero. */
  static List<Condition> positive(Ratio... functions) {
    return Stream.of(functions).map(function -> new Condition(function, true)).toList();
  }

  /** Returns the cases in which one of these functions is not zero. */
  static List<List<Condition>> anyNonZero(List<Ratio> functions) {
    var cases = new ArrayList<List<Condition>>();
    for (Ratio function : functions) {
      cases.add(positive(function));
      cases.add(positive(function.negated()));
    }
    return cases;
  }

  boolean isSpent() {
    return boxesLeft <= 0;
  }

  boolean isPositive(Ratio function, RationalBox box) {
    return cover(box, List.of(positive(function)));
  }

  boolean isNotNegative(Ratio function, RationalBox box) {
    return cover(box, List.of(List.of(new Condition(function, false))));
  }

  /** Tells whether each point of a box is shown to meet all the conditions of some case. */
  boolean cover(RationalBox box, List<List<Condition>> cases) {
    leftForQuestion = BOXES_PER_QUESTION;
    return answers.computeIfAbsent(
        new Question(box, List.copyOf(cases)), _ -> cover(box, cases, 0));
  }

  private boolean cover(RationalBox box, List<List<Condition>> cases, int depth) {
    if (boxesLeft-- <= 0 || leftForQuestion-- <= 0 || depth > DEEPEST) {
      return false;
    }
    if (anyHolds(box, cases)) {
      return true;
    }
    int[] wide =
        IntStream.range(0, model.size()).filter(i -> !box.sides().get(i).isPoint()).toArray();
    if (wide.length == 0
        || !anyHolds(RationalBox.point(box.sides().stream().map(Side::middle).toList()), cases)) {
      return false;
    }
    int state = wide[depth % wide.length];
    Side side = box.sides().get(state);
    return cover(
            box.with(state, new Side(side.low(), Optional.of(side.middle()), side.holdsLow())),
            cases,
            depth + 1)
        && cover(box.with(state, new Side(side.middle(), side.high(), true)), cases, depth + 1);
  }

  private boolean anyHolds(RationalBox box, List<List<Condition>> cases) {
    return cases.stream()
        .anyMatch(all -> all.stream().allMatch(condition -> holds(condition, box)));
  }

  /** Each budget of the algebra serves one box, as the boxes have a budget of their own. */
  private boolean holds(Condition condition, RationalBox box) {
    return model
        .ring()
        .budget()
        .attempt(() ->
            hasSign(condition.function.above(), box, condition.strictly)
                && hasSign(condition.function.below(), box, true))
        .orElse(false);
  }

  private boolean hasSign(Poly polynomial, RationalBox box, boolean strictly) {
    Poly mapped = polynomial;
    var degrees = new int[model.size()];
    for (int i = 0; i < degrees.length; i++) {
      degrees[i] = mapped.degree(i);
      mapped = degrees[i] == 0 ? mapped : Ratio.cleared(mapped, i, ontoSide(i, box.sides().get(i)));
    }
    return mapped.part(-1).isZero() && (!strictly || isNowhereZero(mapped, box, degrees, 0));
  }

  /** Returns the state as a function of a variable that runs from zero to infinity. */
  private Ratio ontoSide(int state, Side side) {
    Ratio low = model.constant(side.low());
    if (side.isPoint()) {
      return low;
    }
    Poly variable = model.ring().symbol(state);
    if (side.high().isEmpty()) {
      return new Ratio(low.above().plus(low.below().times(variable)), low.below());
    }
    Ratio high = model.constant(side.high().get());
    return new Ratio(
        low.above().times(high.below()).plus(high.above().times(low.below()).times(variable)),
        low.below().times(high.below()).times(variable.plus(model.ring().constant(1))));
  }

  /**
   * At a side's lower end only the terms of degree zero remain, and at its upper end the highest.
   */
  private static boolean isNowhereZero(Poly mapped, RationalBox box, int[] degrees, int state) {
    if (mapped.isZero() || state == degrees.length) {
      return !mapped.isZero();
    }
    Side side = box.sides().get(state);
    if (side.isPoint() || degrees[state] == 0 || (!side.holdsLow() && side.high().isEmpty())) {
      return isNowhereZero(mapped, box, degrees, state + 1);
    }
    return (!side.holdsLow()
            || isNowhereZero(mapped.coefficient(state, 0), box, degrees, state + 1))
        && (side.high().isEmpty()
            || isNowhereZero(mapped.coefficient(state, degrees[state]), box, degrees, state + 1));
  }
}
