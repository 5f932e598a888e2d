package org.trophic.invariance;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One thing that a result asserts, in the original units.
 *
 * @param topic what it is about, such as an equilibrium
 * @param place the numbers that distinguish it from others of its topic
 * @param verdict the words that it asserts
 * @param values the numbers that it asserts
 */
record Fact(String topic, List<Measure> place, String verdict, List<Measure> values) {
  /** A number and the error that its analysis may make. */
  record Measure(double value, double error) {
    boolean agreesWith(Measure other) {
      return Double.compare(value + 0.0, other.value + 0.0) == 0
          || Math.abs(value - other.value) <= error + other.error;
    }

    @Override
    public String toString() {
      return Double.toString(value);
    }
  }

  boolean hasPlaceOf(Fact other) {
    return topic.equals(other.topic) && agree(place, other.place);
  }

  boolean agreesWith(Fact other) {
    return hasPlaceOf(other) && verdict.equals(other.verdict) && agree(values, other.values);
  }

  private static boolean agree(List<Measure> a, List<Measure> b) {
    return a.size() == b.size()
        && IntStream.range(0, a.size()).allMatch(i -> a.get(i).agreesWith(b.get(i)));
  }

  @Override
  public String toString() {
    return topic + (place.isEmpty() ? "" : " at " + place) + ": " + verdict + " " + values;
  }
}
