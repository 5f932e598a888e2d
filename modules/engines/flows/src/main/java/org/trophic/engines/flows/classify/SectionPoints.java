package org.trophic.engines.flows.classify;

import java.util.Arrays;

/**
 * An orbit's latest passages through a section, or through the maxima of a state. Each has a time,
 * a mark (the height of the maximum), the depth of the trough before it, and some of the variables.
 */
public final class SectionPoints {
  private static final int HEAD = 3;

  private final int stride;
  private final int capacity;
  private double[] data = {};
  private int count;

  /** Prepares to keep at least a number of passages, each with a number of variables. */
  SectionPoints(int variables, int capacity) {
    this.stride = HEAD + variables;
    this.capacity = capacity;
  }

  /** Notes a passage that a later one may replace, until {@link #confirm} is called. */
  void propose(double time, double mark, double trough, double[] variables) {
    if ((count + 1) * stride > data.length) {
      if (count >= 2 * capacity) {
        System.arraycopy(data, (count - capacity) * stride, data, 0, capacity * stride);
        count = capacity;
      } else {
        data = Arrays.copyOf(data, Math.max(16, 4 * count) * stride);
      }
    }
    int at = count * stride;
    data[at] = time;
    data[at + 1] = mark;
    data[at + 2] = trough;
    for (int i = HEAD; i < stride; i++) {
      data[at + i] = variables[i - HEAD];
    }
  }

  void confirm() {
    count++;
  }

  /** Adds a passage through a section, which has no mark. */
  public void add(double time, double[] variables) {
    propose(time, 1, 0, variables);
    confirm();
  }

  public int count() {
    return count;
  }

  public boolean hasVariables() {
    return stride > HEAD;
  }

  public double time(int index) {
    return data[index * stride];
  }

  public double mark(int index) {
    return data[index * stride + 1];
  }

  double trough(int index) {
    return data[index * stride + 2];
  }

  public double variable(int index, int variable) {
    return data[index * stride + HEAD + variable];
  }

  /** Returns the index of the first passage at or after a time. */
  int firstSince(double time) {
    int first = count;
    while (first > 0 && time(first - 1) >= time) {
      first--;
    }
    return first;
  }

  /** Returns the index of the first passage within one period of the last. */
  int firstOfLast(double period) {
    return count == 0 ? 0 : firstSince(time(count - 1) - 0.999 * period);
  }
}
