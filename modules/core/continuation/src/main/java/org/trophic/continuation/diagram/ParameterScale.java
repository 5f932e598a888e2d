package org.trophic.continuation.diagram;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.equilibria.Scales;

/**
 * A varied parameter, and how finely its range is resolved: uniformly near zero, and in proportion
 * to the value beyond a floor. So a point is located as well on a wide range as on a narrow one.
 *
 * @param floor the size below which the parameter is resolved no further
 */
public record ParameterScale(String name, Range range, double floor) {
  /** A range whose farther end is this many times the floor is also sampled logarithmically. */
  private static final double WIDE = 30;

  /** The largest ratio of the range's farther end to the floor, which bounds the work. */
  private static final double WIDEST = 1e30;

  /** However narrow a range is, the parameter's scale is at least this fraction of its value. */
  private static final double NARROWEST = 1e-4;

  /**
   * The same bound for a unit of its coordinate, which the less accurate equations of cycles use.
   */
  private static final double NARROWEST_UNIT = 0.1;

  /**
   * Finds the floor: the end nearer to zero, or in a range that holds zero, the least value at
   * which the parameter's terms compete with others.
   *
   * @param sizes the typical size of each state
   */
  public static ParameterScale of(Model model, String name, Range range, double[] sizes) {
    double far = Scales.of(range);
    double floor =
        range.contains(0)
            ? ParameterFloor.ofParameter(model, name, range, sizes)
            : Math.min(Math.abs(range.from()), Math.abs(range.to()));
    return new ParameterScale(name, range, Math.clamp(floor, far / WIDEST, far));
  }

  public boolean isWide() {
    return Scales.of(range) > WIDE * floor;
  }

  /** Returns the size of the parameter near a value, which is never zero. */
  public double sizeAt(double value) {
    return Math.min(Scales.of(range), 4 * Math.max(floor, Math.abs(value)));
  }

  /** Returns the parameter's scale near a value: the change that counts as 1 in scaled units. */
  public double scaleAt(double value) {
    return Math.min(
        Math.max(range.width(), NARROWEST * Scales.of(range)), 0.05 * floor + 2 * Math.abs(value));
  }

  private double span() {
    return Math.max(range.width(), NARROWEST_UNIT * Scales.of(range));
  }

  /**
   * Returns a smooth coordinate that is 0 at the lower end, and grows by about 1 for each scale. On
   * an ordinary range it is the fraction of the range.
   */
  public double coordinate(double value) {
    return isWide()
        ? (asinh(value / floor) - asinh(range.from() / floor)) / 2
        : (value - range.from()) / span();
  }

  /** Returns the coordinate of the upper end. */
  public double extent() {
    return coordinate(range.to());
  }

  /** Returns the value at a coordinate: exactly the ends at 0 and at the extent. */
  public double valueAt(double coordinate) {
    if (coordinate == 0 || coordinate == extent()) {
      return coordinate == 0 ? range.from() : range.to();
    }
    return isWide()
        ? floor * StrictMath.sinh(2 * coordinate + asinh(range.from() / floor))
        : range.from() + coordinate * span();
  }

  /** Returns the derivative of the value with respect to the coordinate. */
  public double derivativeAt(double value) {
    return isWide() ? 2 * StrictMath.hypot(value, floor) : span();
  }

  /**
   * Returns values in ascending order: some spread evenly, and in a wide range more that are spaced
   * logarithmically, where the even ones lie too far apart.
   *
   * @param count how many are spread evenly; the others number an eighth of this in each decade
   */
  public double[] values(int count) {
    DoubleStream even = Arrays.stream(DiagramScope.fractions(count)).map(range::at);
    if (!isWide()) {
      return even.toArray();
    }
    double decades = 2 * extent() / StrictMath.log(10);
    int more = (int) Math.clamp(decades * count / 8, 2, 3 * count);
    DoubleStream byRatio =
        Arrays.stream(DiagramScope.fractions(more))
            .map(fraction -> valueAt(fraction * extent()))
            .filter(value -> Math.abs(value) < 2 * range.width() / count);
    return DoubleStream.concat(even, byRatio).sorted().toArray();
  }

  /** Returns the range, or if it is wide, parts of it that each span a few factors of ten. */
  public List<Range> parts() {
    int count = isWide() ? Math.clamp(Math.round(extent() / 2.5), 1, 8) : 1;
    var ends = new double[count + 1];
    Arrays.setAll(ends, k -> valueAt(k == count ? extent() : extent() * k / count));
    return IntStream.range(0, count).mapToObj(k -> new Range(ends[k], ends[k + 1])).toList();
  }

  private static double asinh(double x) {
    double size = Math.abs(x);
    return Math.copySign(StrictMath.log1p(size + size * size / (1 + StrictMath.hypot(1, size))), x);
  }
}
