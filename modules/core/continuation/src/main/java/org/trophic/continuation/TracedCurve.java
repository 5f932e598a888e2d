package org.trophic.continuation;

import java.util.List;
import java.util.stream.Stream;

/**
 * A traced curve.
 *
 * @param nodes from one end to the other, the zeros among them
 * @param steps the segments of the steps taken, each within one system
 * @param breaks where the curve turned a corner, or a test function jumped across zero
 */
public record TracedCurve<T>(
    List<CurvePoint<T>> nodes,
    List<CurveSegment<T>> steps,
    List<LocatedZero<T>> zeros,
    List<CurvePoint<T>> breaks,
    EndReason first,
    EndReason last) {

  /** Tells whether a point lies on this curve and runs along it. */
  public boolean holds(CurvePoint<T> node) {
    for (CurveSegment<T> step : steps) {
      if (Math.abs(step.from().system().alignment(step, node)) > CurveTracer.ALIGNED) {
        return true;
      }
    }
    return false;
  }

  /** Joins two curves that start from the same point in opposite directions. */
  static <T> TracedCurve<T> joining(TracedCurve<T> backward, TracedCurve<T> forward) {
    return new TracedCurve<>(
        join(backward.nodes, forward.nodes.subList(1, forward.nodes.size())),
        join(backward.steps, forward.steps),
        join(backward.zeros, forward.zeros),
        join(backward.breaks, forward.breaks),
        backward.last,
        forward.last);
  }

  private static <E> List<E> join(List<E> backward, List<E> forward) {
    return Stream.concat(backward.reversed().stream(), forward.stream()).toList();
  }
}
