package org.trophic.numerics.interval;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Op;

/**
 * One expression and its gradient, evaluated over boxes. It keeps its last evaluation, so it serves
 * one thread at a time.
 *
 * <p>A constant that is not a short binary fraction stands for the numbers within two units in its
 * last place, so that what is proven holds for the decimal that the user typed.
 */
public final class IntervalFunction {
  private final Op[] ops;
  private final int[][] operands;
  private final int[] inputSlots;
  private final int[] gradientSlots;
  private final int root;
  private final Interval[] values;
  private final boolean[] continuous;
  private final boolean[] needed;

  /** Whether a slot is a comparison, or a product of comparisons, which is their conjunction. */
  private final boolean[] isCondition;

  /** Prepares an expression, all of whose variables are among the inputs. */
  public IntervalFunction(Expr expr, List<Expr> inputs) {
    List<Expr> gradient = Graphs.jacobian(List.of(expr), inputs);
    // The expression's own nodes come first, so that its value needs only the start of the tape.
    var ordered = new LinkedHashSet<>(inputs);
    ordered.addAll(Graphs.nodes(List.of(expr)));
    ordered.addAll(Graphs.nodes(gradient));
    ops = new Op[ordered.size()];
    operands = new int[ops.length][];
    values = new Interval[ops.length];
    continuous = new boolean[ops.length];
    needed = new boolean[ops.length];
    isCondition = new boolean[ops.length];
    var slots = new HashMap<Expr, Integer>();
    for (Expr node : ordered) {
      int slot = slots.size();
      slots.put(node, slot);
      ops[slot] = node.op();
      operands[slot] = slotsOf(node.operands(), slots);
      values[slot] = constant(node.value());
      continuous[slot] = true;
      isCondition[slot] =
          isComparison(node.op())
              || (node.op() == Op.MULTIPLY
                  && Arrays.stream(operands[slot]).allMatch(operand -> isCondition[operand]));
    }
    inputSlots = slotsOf(inputs, slots);
    gradientSlots = slotsOf(gradient, slots);
    root = Objects.requireNonNull(slots.get(expr));
  }

  private static int[] slotsOf(List<Expr> nodes, Map<Expr, Integer> slots) {
    var found = new int[nodes.size()];
    for (int i = 0; i < found.length; i++) {
      found[i] = Objects.requireNonNull(slots.get(nodes.get(i)));
    }
    return found;
  }

  private static Interval constant(double value) {
    if (Double.isInfinite(value)) {
      return Interval.point(Math.copySign(Double.MAX_VALUE, value)).hull(Interval.point(value));
    }
    double shifted = value * 0x1p20;
    return Interval.around(value, shifted == Math.rint(shifted) ? 0 : 2 * Math.ulp(value));
  }

  /** Returns the number of operations in one evaluation of the value. */
  public int valueCost() {
    return root + 1;
  }

  /** Returns the number of operations in one evaluation of the value and the gradient. */
  public int gradientCost() {
    return ops.length;
  }

  /** Encloses the expression, with input i taken from {@code box[columns[i]]}. */
  public Interval value(Interval[] box, int[] columns) {
    for (int i = 0; i < inputSlots.length; i++) {
      values[inputSlots[i]] = box[columns[i]];
    }
    run(0, root + 1);
    return values[root];
  }

  /** Tells whether the expression is defined and continuous all over the last box. */
  public boolean isContinuous() {
    return continuous[root] && !values[root].isEmpty();
  }

  /** Encloses the gradient over the box last given to {@link #value}; at a kink, both sides. */
  public Interval[] gradient() {
    run(root + 1, ops.length);
    var gradient = new Interval[gradientSlots.length];
    for (int i = 0; i < gradient.length; i++) {
      gradient[i] = values[gradientSlots[i]];
    }
    return gradient;
  }

  private void run(int from, int to) {
    for (int slot = from; slot < to; slot++) {
      int[] in = operands[slot];
      if (in.length == 0) {
        continue;
      }
      Op op = ops[slot];
      int last = in[in.length - 1];
      if (op == Op.IF) {
        choose(slot, in[0], in[1], last);
        continue;
      }
      Interval a = values[in[0]];
      Interval b = values[last];
      Interval result =
          op == Op.MULTIPLY && in[0] == last ? a.abs().times(a.abs()) : Enclosures.of(op, a, b, b);
      boolean sound = continuous[in[0]] && continuous[last];
      // A comparison with an undefined number is not undefined: it is simply false.
      values[slot] = !sound && isComparison(op) ? Interval.UNIT : result;
      continuous[slot] = sound && Enclosures.isContinuous(op, a, b, result);
      if (op == Op.MULTIPLY && isCondition[slot] && (isFalse(in[0]) || isFalse(last))) {
        values[slot] = Interval.ZERO;
        continuous[slot] = true;
      }
    }
  }

  private boolean isFalse(int condition) {
    return continuous[condition] && values[condition].magnitude() == 0;
  }

  private void choose(int slot, int test, int yes, int no) {
    boolean decided = continuous[test] && (values[test].isPoint() || !values[test].contains(0));
    int taken = values[test].contains(0) ? no : yes;
    values[slot] = decided ? values[taken] : values[yes].hull(values[no]);
    continuous[slot] = decided && continuous[taken];
  }

  private static boolean isComparison(Op op) {
    return op == Op.LESS || op == Op.LESS_OR_EQUAL || op == Op.EQUAL || op == Op.NOT_EQUAL;
  }

  /**
   * Shrinks a box, in place, and keeps every point of it at which the expression is zero.
   *
   * <p>Method: evaluation, and then each operation backwards (HC4-revise). Source: Benhamou,
   * Goualard, Granvilliers and Puget, Revising hull and box consistency, ICLP 1999.
   *
   * @return false if the box holds no zero
   */
  public boolean narrow(Interval[] box, int[] columns) {
    if (!value(box, columns).contains(0)) {
      return false;
    }
    Arrays.fill(needed, 0, root, false);
    require(root, Interval.ZERO);
    for (int slot = root; slot >= 0; slot--) {
      if (needed[slot] && (values[slot].isEmpty() || !narrowOperands(slot))) {
        return false;
      }
    }
    for (int i = 0; i < inputSlots.length; i++) {
      box[columns[i]] = values[inputSlots[i]];
    }
    return true;
  }

  private boolean narrowOperands(int slot) {
    int[] in = operands[slot];
    Op op = ops[slot];
    Interval result = values[slot];
    if (op == Op.IF) {
      return narrowChoice(in[0], in[1], in[2], result);
    }
    if (in.length == 0) {
      return true;
    }
    int last = in[in.length - 1];
    if (isComparison(op) && !(continuous[in[0]] && continuous[last])) {
      return true;
    }
    return require(in[0], Preimages.first(op, values[in[0]], values[last], result))
        && (in.length == 1
            || require(last, Preimages.second(op, values[in[0]], values[last], result)));
  }

  /** A branch is narrowed only if it must be taken: the other may even be undefined. */
  private boolean narrowChoice(int test, int yes, int no, Interval result) {
    boolean isTruth = isComparison(ops[test]);
    boolean mayHold = !(isTruth || continuous[test]) || values[test].magnitude() > 0;
    boolean canBeYes = mayHold && values[yes].meets(result);
    boolean canBeNo = values[test].contains(0) && values[no].meets(result);
    if (canBeYes == canBeNo) {
      return canBeYes;
    }
    return require(canBeYes ? yes : no, result)
        && (!isTruth || require(test, canBeYes ? Interval.ONE : Interval.ZERO));
  }

  private boolean require(int slot, Interval allowed) {
    if (ops[slot] == Op.CONSTANT) {
      return values[slot].meets(allowed);
    }
    needed[slot] = true;
    values[slot] = values[slot].intersect(allowed);
    return !values[slot].isEmpty();
  }
}
