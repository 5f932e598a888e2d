package org.trophic.analyzers.noise;

import java.util.Arrays;

/** The numbers that a chunk sends back: written in one order, and read in the same. */
final class Packet {
  private double[] data;
  private int position;

  Packet() {
    this(new double[1024]);
  }

  Packet(double[] data) {
    this.data = data;
  }

  void put(double value) {
    reserve(1);
    data[position++] = value;
  }

  void putCount(long count) {
    put((double) count);
  }

  /** Writes an array with its length. */
  void putAll(double[] values) {
    putCount(values.length);
    reserve(values.length);
    System.arraycopy(values, 0, data, position, values.length);
    position += values.length;
  }

  private void reserve(int count) {
    if (position + count > data.length) {
      data = Arrays.copyOf(data, Math.max(2 * data.length, position + count));
    }
  }

  double take() {
    return data[position++];
  }

  long takeCount() {
    return (long) take();
  }

  double[] takeAll() {
    int length = (int) take();
    position += length;
    return Arrays.copyOfRange(data, position - length, position);
  }

  double[] written() {
    return Arrays.copyOf(data, position);
  }
}
