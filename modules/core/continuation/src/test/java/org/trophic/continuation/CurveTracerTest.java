package org.trophic.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.trophic.numerics.LinearSolver;
import org.trophic.numerics.Vectors;

class CurveTracerTest {
  private static final CurveTracer TRACER = new CurveTracer(0.02, 2000, () -> {});

  /** The unit circle, with one test function, cut off above a height. */
  private record Circle(ToDoubleFunction<double[]> test, double top)
      implements DefiningSystem<String> {
    @Override
    public double[] scales() {
      return new double[] {1, 1};
    }

    @Override
    public Linearized linearize(double[] u) {
      return new Linearized() {
        @Override
        public double[] residual() {
          return new double[] {Vectors.dot(u, u) - 1};
        }

        @Override
        public UnaryOperator<double[]> bordered(double[] row) {
          return LinearSolver.of(new double[][] {Vectors.times(2, u), row})::solve;
        }
      };
    }

    @Override
    public List<TestFunction> tests() {
      return List.of(TestFunction.of("test"));
    }

    @Override
    public Examined<String> examine(double[] u, double[] tangent) {
      return new Examined<>(new double[] {test.applyAsDouble(u)}, "");
    }

    @Override
    public Margin margin(double[] u) {
      return new Margin(top - u[1], EndReason.LEFT_RANGE);
    }

    TracedCurve<String> traced() {
      return TRACER.through(CurvePoint.at(this, new double[] {0, -1}, new double[] {1, 0}));
    }
  }

  private static double[] heights(TracedCurve<String> curve) {
    return curve.zeros().stream().mapToDouble(zero -> zero.node().u()[1]).sorted().toArray();
  }

  @Test
  void aClosedCurveIsTraversedOnce() {
    TracedCurve<String> curve = new Circle(u -> u[1] - 0.6, 2).traced();

    assertThat(curve.last()).isEqualTo(EndReason.CLOSED);
    assertThat(heights(curve)).containsExactly(new double[] {0.6, 0.6}, within(1e-12));
  }

  @Test
  void aCurveEndsOnItsLimit() {
    TracedCurve<String> curve = new Circle(_ -> 1, 0.6).traced();

    assertThat(List.of(curve.first(), curve.last())).containsOnly(EndReason.LEFT_RANGE);
    assertThat(curve.nodes().getFirst().u())
        .containsExactly(new double[] {-0.8, 0.6}, within(1e-9));
    assertThat(curve.nodes().getLast().u()).containsExactly(new double[] {0.8, 0.6}, within(1e-9));
  }

  @Property(tries = 50, seed = "1")
  void zerosAThousandthOfAStepApartAreBothFound(@ForAll long seed) {
    double low = 1.6 * new Random(seed).nextDouble() - 0.8;
    double high = low + 2e-5;

    assertThat(heights(new Circle(u -> (u[1] - low) * (u[1] - high), 2).traced()))
        .containsExactly(new double[] {low, low, high, high}, within(1e-11));
  }

  @Test
  void aJumpAcrossZeroIsNoZero() {
    TracedCurve<String> curve = new Circle(u -> u[1] > 0.3 ? 1 : -1, 2).traced();

    assertThat(curve.zeros()).isEmpty();
    assertThat(curve.breaks()).hasSize(2);
  }
}
