package org.trophic.api.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;

/**
 * Evaluates expressions at one point at a time, with no warm-up and no allocation. It keeps working
 * memory, so each thread needs its own: see {@link #copy}.
 */
public final class Evaluator {
  private final int inputCount;
  private final Op[] ops;
  private final int[] operandSlots;
  private final int[] resultSlots;
  private final double[] slots;

  private Evaluator(int inputs, Op[] ops, int[] operandSlots, int[] resultSlots, double[] slots) {
    this.inputCount = inputs;
    this.ops = ops;
    this.operandSlots = operandSlots;
    this.resultSlots = resultSlots;
    this.slots = slots;
  }

  /**
   * Prepares expressions for evaluation.
   *
   * @param inputs the variables, and {@link Expr#TIME} if it is used, in the order of their values
   * @throws IllegalArgumentException if an expression uses a variable that is not an input
   */
  public static Evaluator of(List<Expr> expressions, List<Expr> inputs) {
    var slotOf = new HashMap<Expr, Integer>();
    for (int i = 0; i < inputs.size(); i++) {
      slotOf.put(inputs.get(i), i);
    }
    var constants = new ArrayList<Expr>();
    var steps = new ArrayList<Expr>();
    for (Expr node : Graphs.nodes(expressions)) {
      if (node.op() == Op.CONSTANT) {
        constants.add(node);
      } else if (!node.operands().isEmpty()) {
        steps.add(node);
      } else if (!slotOf.containsKey(node)) {
        throw new IllegalArgumentException(node + " is not among the inputs");
      }
    }
    var slots = new double[inputs.size() + steps.size() + constants.size()];
    int next = inputs.size();
    for (Expr step : steps) {
      slotOf.put(step, next++);
    }
    for (Expr constant : constants) {
      slots[next] = constant.value();
      slotOf.put(constant, next++);
    }
    var operandSlots = new int[3 * steps.size()];
    for (int i = 0; i < steps.size(); i++) {
      List<Expr> operands = steps.get(i).operands();
      for (int k = 0; k < operands.size(); k++) {
        operandSlots[3 * i + k] = Objects.requireNonNull(slotOf.get(operands.get(k)));
      }
    }
    Op[] ops = steps.stream().map(Expr::op).toArray(Op[]::new);
    int[] results =
        expressions.stream().mapToInt(root -> Objects.requireNonNull(slotOf.get(root))).toArray();
    return new Evaluator(inputs.size(), ops, operandSlots, results, slots);
  }

  /** Returns an evaluator of the same expressions, for another thread. */
  public Evaluator copy() {
    return new Evaluator(inputCount, ops, operandSlots, resultSlots, slots.clone());
  }

  /** Returns the value of each expression at the given inputs. */
  public double[] at(double... inputs) {
    var results = new double[resultSlots.length];
    evaluate(inputs, results);
    return results;
  }

  /** Writes the value of each expression into {@code results}, which may be {@code inputs}. */
  public void evaluate(double[] inputs, double[] results) {
    double[] s = slots;
    System.arraycopy(inputs, 0, s, 0, inputCount);
    for (int i = 0; i < ops.length; i++) {
      double a = s[operandSlots[3 * i]];
      double b = s[operandSlots[3 * i + 1]];
      Op op = ops[i];
      // Arithmetic is nearly all of a model, and is twice as fast outside the large switch.
      s[inputCount + i] =
          op == Op.MULTIPLY
              ? a * b
              : op == Op.ADD
                  ? a + b
                  : op == Op.SUBTRACT ? a - b : op.apply(a, b, s[operandSlots[3 * i + 2]]);
    }
    for (int i = 0; i < resultSlots.length; i++) {
      results[i] = s[resultSlots[i]];
    }
  }
}
