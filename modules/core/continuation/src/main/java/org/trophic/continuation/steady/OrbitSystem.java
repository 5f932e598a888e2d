package org.trophic.continuation.steady;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.trophic.continuation.DefiningSystem;
import org.trophic.continuation.End;
import org.trophic.continuation.Node;
import org.trophic.continuation.Segment;
import org.trophic.continuation.TestFunction;
import org.trophic.continuation.Zero;
import org.trophic.continuation.steady.Condition.Reading;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Vectors;

/** The defining system of a curve of equilibria, or of a map's cycles, that meet a condition. */
final class OrbitSystem implements DefiningSystem<Reading> {
  /** Beyond this multiplier, rounding in the product of the Jacobians hides the others. */
  private static final double LARGEST_MULTIPLIER = 1e7;

  /** The amplitude at which a curve in two parameters has reached a shorter cycle's curve. */
  private static final double TIP = 3e-4;

  private final Layout layout;
  private final Condition condition;
  private final double[] scales;

  /** Takes its scales from the unknowns near which it is to be used. */
  OrbitSystem(Layout layout, Condition condition, double[] near) {
    this.layout = layout;
    this.condition = condition;
    this.scales = layout.scales(near);
  }

  static OrbitSystem of(Node<Reading> node) {
    return (OrbitSystem) node.system();
  }

  static Orbit orbitAt(Node<Reading> node) {
    return new Orbit(of(node).layout, node.u());
  }

  Layout layout() {
    return layout;
  }

  Condition condition() {
    return condition;
  }

  @Override
  public double[] scales() {
    return scales;
  }

  @Override
  public Linearized linearize(double[] u) {
    var orbit = new Orbit(layout, u);
    Condition.Rows rows = condition.rows(orbit);
    double[] residual = Vectors.join(orbit.residual(), rows.values());
    double[] unfolding = rows.unfolding();
    for (int i = 0; i < unfolding.length; i++) {
      residual[layout.parametersAt() - unfolding.length + i] += u[layout.size()] * unfolding[i];
    }
    return new Linearized() {
      @Override
      public double[] residual() {
        return residual;
      }

      @Override
      public UnaryOperator<double[]> bordered(double[] row) {
        var all = new ArrayList<>(rows.gradients());
        all.add(row);
        return orbit.solverWith(all, unfolding);
      }
    };
  }

  @Override
  public List<TestFunction> tests() {
    return condition.tests();
  }

  @Override
  public Examined<Reading> examine(double[] u, double[] tangent) {
    return condition.examine(new Orbit(layout, u), tangent, scales);
  }

  @Override
  public Margin margin(double[] u) {
    return layout.margin(u);
  }

  @Override
  public double[] clamped(double[] u) {
    return layout.clamped(u);
  }

  @Override
  public Node<Reading> adapted(Node<Reading> node) {
    Layout suited = layout.around(node.u());
    Condition next = node.detail().next();
    if (suited.equals(layout)) {
      return node.in(new OrbitSystem(layout, next, node.u()));
    }
    double[] u = suited.converted(layout, node.u());
    return Node.at(
        new OrbitSystem(suited, next.converted(layout.family(), suited.family()), u),
        u,
        suited.converted(layout, node.tangent()));
  }

  /** Steps are short for the sake of the figure, but not where it shows nothing of them. */
  @Override
  public double stretch(Node<Reading> node) {
    return 0.5 / layout.drawnLength(node.u(), node.tangent());
  }

  double amplitude(double[] u) {
    return layout.amplitude(u, scales);
  }

  private boolean isInAPlane() {
    return layout.family().parameters() == 2;
  }

  @Override
  public double longestStep(Node<Reading> node) {
    return isInAPlane() ? amplitude(node.u()) / 2 : Double.POSITIVE_INFINITY;
  }

  @Override
  public Optional<End> endAt(Node<Reading> node) {
    if (layout.steps() > 1 && node.detail().eigenvalues().getFirst().abs() > LARGEST_MULTIPLIER) {
      return Optional.of(End.TOO_UNSTABLE);
    }
    return isInAPlane() && amplitude(node.u()) < TIP
        ? Optional.of(End.COLLAPSED)
        : Optional.empty();
  }

  @Override
  public Optional<End> endAt(Zero<Reading> zero) {
    if (hasCollapsed(zero.node())) {
      return Optional.of(End.COLLAPSED);
    }
    return condition.endsAt(zero.test()) ? Optional.of(End.BIFURCATION) : Optional.empty();
  }

  /** Tells whether a cycle has become a shorter one, gone round more than once. */
  boolean hasCollapsed(Node<Reading> node) {
    return amplitude(node.u()) < 1e-6;
  }

  @Override
  public End endAtStall(Node<Reading> node) {
    double[] u = node.u();
    if (isOnABreak(node)) {
      return End.JUMP;
    }
    // Towards the tip of a tongue the fold's equations grow singular, the sooner the longer it is.
    if (amplitude(u) < (isInAPlane() ? 0.03 : 1e-4)) {
      return End.COLLAPSED;
    }
    if (hasTwoNeutralModes(node)) {
      return End.BIFURCATION;
    }
    Margin margin = margin(u);
    boolean heading = margin(Vectors.plus(u, 1e-6, node.tangent())).room() < margin.room();
    boolean grazing = margin.room() != 0 && margin.room() < 1e-8;
    return grazing || (margin.room() < 1e-3 && heading) ? margin.end() : End.NO_CONVERGENCE;
  }

  /** Tells whether a node lies at an end of a range, or its curve leaves the window there. */
  boolean isAtALimit(Node<Reading> node) {
    return layout.roomInRange(node.u()) < 1e-5
        || margin(Vectors.plus(node.u(), 1e-5, node.tangent())).room() < -1e-9
        || margin(Vectors.plus(node.u(), -1e-5, node.tangent())).room() < -1e-9;
  }

  boolean isOnABreak(Node<Reading> node) {
    double[] u = node.u();
    return breaksBetween(
        Vectors.plus(u, -1e-6, node.tangent()), Vectors.plus(u, 1e-6, node.tangent()));
  }

  /**
   * Where many branches meet, as symmetry makes them, none can be followed right into the point.
   */
  private boolean hasTwoNeutralModes(Node<Reading> node) {
    double neutral = layout.family().neutral();
    List<Complex> nearest = Spectra.nearestTo(neutral, node.detail().eigenvalues());
    double size = Vectors.largest(Kernel.of(new Orbit(layout, node.u()), neutral).slopes());
    return nearest.size() > 1 && Spectra.distance(nearest.get(1), neutral) < 1e-3 * size;
  }

  @Override
  public boolean breaksBetween(double[] u, double[] other) {
    return IntStream.range(0, layout.steps())
        .anyMatch(
            k -> layout.family().breaksBetween(layout.point(u, k), layout.point(other, k), k));
  }

  @Override
  public double alignment(Segment<Reading> segment, Node<Reading> node) {
    int parameter = layout.parametersAt();
    Layout other = of(node).layout;
    double[] u = layout.converted(other, node.u());
    double apart = Math.abs(u[parameter] - segment.from().u()[parameter]) / scales[parameter];
    for (int shift = 0;
        shift < layout.steps() && apart < 2 * segment.length() + 1e-4;
        shift += layout.family().forcing()) {
      double cosine =
          segment.alignment(
              layout.shifted(u, shift),
              layout.shifted(layout.converted(other, node.tangent()), shift));
      if (cosine != 0) {
        return cosine;
      }
    }
    return 0;
  }
}
