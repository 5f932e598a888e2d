package org.trophic.analyzers.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.trophic.analyzers.sensitivity.LinearisedAttractor.Shape;
import org.trophic.api.model.Model;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.numerics.Words;

/** Confidence ellipses and bands over the simulated cloud. */
record SensitivityFigures(
    Model model, Prediction prediction, SimulatedStates cloud, double confidence) {
  private static final int MOST_IN_PLANES = 4;
  private static final int MOST_ALONE = 12;
  private static final int ELLIPSE_POINTS = 96;
  private static final int BARS = 80;

  List<Figure> all() {
    int[] shown = SensitivityReport.shown(model);
    LinearisedAttractor attractor = prediction.attractor();
    var figures = new ArrayList<Figure>();
    boolean seasonal = attractor.shape() == Shape.FLOW_CYCLE && attractor.forced();
    for (int a = 0; a < Math.min(shown.length, MOST_ALONE) && seasonal; a++) {
      figures.add(overForcingPeriod(shown[a]));
    }
    for (int a = 0; a < Math.min(shown.length, MOST_IN_PLANES); a++) {
      for (int b = a + 1; b < Math.min(shown.length, MOST_IN_PLANES); b++) {
        figures.add(plane(shown[a], shown[b]));
      }
    }
    for (int a = 0;
        a < Math.min(shown.length, MOST_ALONE) && attractor.shape() != Shape.FLOW_CYCLE;
        a++) {
      var range = Arrays.stream(cloud.coordinate(shown[a])).summaryStatistics();
      if (range.getMin() < range.getMax()) {
        figures.add(density(shown[a], range.getMin(), range.getMax()));
      }
    }
    return figures;
  }

  private Axis axis(int state) {
    return Axis.state(model.states().get(state));
  }

  private Look outline(String what) {
    return Look.plain().coloured(1).labelled(Words.number(100 * confidence) + "% " + what);
  }

  private static double[] values(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).toArray();
  }

  /** Returns a value at each point, and at the first again. */
  private double[] around(IntToDoubleFunction value) {
    int count = prediction.attractor().points().size();
    return values(count + 1, k -> value.applyAsDouble(k % count));
  }

  private double at(int point, int state) {
    return prediction.attractor().points().get(point)[state];
  }

  private Figure plane(int i, int j) {
    LinearisedAttractor attractor = prediction.attractor();
    var layers =
        new ArrayList<>(
            List.of(Layer.of(Layer.Kind.DENSITY, cloud.coordinate(i), cloud.coordinate(j))));
    boolean banded = !attractor.velocities().isEmpty();
    if (banded) {
      layers.add(edge(i, j, deviates()));
      layers.add(edge(i, j, -deviates()));
    }
    int stride = attractor.shape() == Shape.FLOW_CYCLE ? attractor.points().size() / 16 : 1;
    for (int k = 0; k < attractor.points().size() && !banded; k += stride) {
      layers.add(ellipse(k, i, j));
    }
    double[] x = around(k -> at(k, i));
    double[] y = around(k -> at(k, j));
    Look ink =
        Look.plain()
            .coloured(Look.INK)
            .labelled(attractor.shape() == Shape.EQUILIBRIUM ? "equilibrium" : "cycle");
    layers.add(
        attractor.shape() == Shape.FLOW_CYCLE
            ? Layer.line(x, y).with(ink)
            : Layer.points(x, y)
                .with(
                    ink.with(
                        attractor.shape() == Shape.EQUILIBRIUM
                            ? Look.Marker.FILLED
                            : Look.Marker.DOT)));
    String pair = axis(i).name() + "-" + axis(j).name();
    return Figure.of(
        "cloud-" + pair,
        "Cloud of " + axis(i).name() + " and " + axis(j).name(),
        axis(i),
        axis(j),
        layers);
  }

  /**
   * Draws the image, under the Cholesky factor, of the circle that holds the given probability of a
   * standard Gaussian in the plane.
   */
  private Layer ellipse(int point, int i, int j) {
    double radius = Math.sqrt(-2 * StrictMath.log1p(-confidence));
    double[][] w = prediction.covariances().get(point);
    double first = prediction.sd(point, i);
    double shared = first > 0 ? w[i][j] / first : 0;
    double own = Math.sqrt(Math.max(0, w[j][j] - shared * shared));
    double turn = 2 * Math.PI / ELLIPSE_POINTS;
    return Layer.line(
            values(
                ELLIPSE_POINTS + 1, k -> at(point, i) + radius * first * StrictMath.cos(k * turn)),
            values(
                ELLIPSE_POINTS + 1,
                k ->
                    at(point, j)
                        + radius
                            * (shared * StrictMath.cos(k * turn) + own * StrictMath.sin(k * turn))))
        .with(outline("ellipse"));
  }

  /** One side of the band: where each point's ellipse reaches farthest across the drawn cycle. */
  private Layer edge(int i, int j, double deviates) {
    List<double[]> offsets = new ArrayList<>();
    for (int k = 0; k < prediction.attractor().points().size(); k++) {
      double[] velocity = prediction.attractor().velocities().get(k);
      double[][] w = prediction.covariances().get(k);
      double x = w[i][j] * velocity[i] - w[i][i] * velocity[j];
      double y = w[j][j] * velocity[i] - w[i][j] * velocity[j];
      double variance = y * velocity[i] - x * velocity[j];
      double reach = variance > 0 ? deviates / Math.sqrt(variance) : 0;
      offsets.add(new double[] {reach * x, reach * y});
    }
    return Layer.line(
            around(k -> at(k, i) + offsets.get(k)[0]), around(k -> at(k, j) + offsets.get(k)[1]))
        .with(outline("band"));
  }

  /** Returns the z for which a given fraction of a Gaussian lies within z standard deviations. */
  double deviates() {
    double z = 0;
    for (int turn = 0; turn < 40; turn++) {
      // The probability within z is 2 phi(z) (z + z^3/3 + z^5/15 + ...), and Newton's method
      // converges to z from below.
      double series = 0;
      double term = z;
      for (int k = 3; k < 200; k += 2) {
        series += term;
        term *= z * z / k;
      }
      z += confidence / (2 * gaussian(z)) - series;
    }
    return z;
  }

  private static double gaussian(double z) {
    return StrictMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  }

  private Figure overForcingPeriod(int i) {
    LinearisedAttractor attractor = prediction.attractor();
    double[] times = values(attractor.points().size() + 1, k -> k * attractor.spacing());
    double z = deviates();
    return Figure.of(
        "band-" + axis(i).name(),
        "Band of " + axis(i).name() + " over one period",
        Axis.time(),
        axis(i),
        List.of(
            Layer.of(
                Layer.Kind.DENSITY,
                values(cloud.states().size(), k -> times[cloud.nearest().get(k)]),
                cloud.coordinate(i)),
            Layer.line(times, around(k -> at(k, i) + z * prediction.sd(k, i)))
                .with(outline("band")),
            Layer.line(times, around(k -> at(k, i) - z * prediction.sd(k, i)))
                .with(outline("band")),
            Layer.line(times, around(k -> at(k, i)))
                .with(Look.plain().coloured(Look.INK).labelled("cycle"))));
  }

  private Figure density(int i, double least, double most) {
    double width = (most - least) / BARS;
    var heights = new double[BARS];
    for (double value : cloud.coordinate(i)) {
      heights[Math.min(BARS - 1, (int) ((value - least) / width))] +=
          1 / width / cloud.states().size();
    }
    double[] x = values(8 * BARS + 1, k -> least + k * width / 8);
    int points = prediction.attractor().points().size();
    var predicted = new double[x.length];
    for (int point = 0; point < points; point++) {
      double sd = prediction.sd(point, i);
      for (int k = 0; k < x.length; k++) {
        predicted[k] += gaussian((x[k] - at(point, i)) / sd) / sd / points;
      }
    }
    return Figure.of(
        "density-" + axis(i).name(),
        "Density of " + axis(i).name(),
        axis(i),
        Axis.of(Axis.Role.QUANTITY, "", "probability density"),
        List.of(
            Layer.of(Layer.Kind.BARS, values(BARS + 1, k -> least + k * width), heights)
                .with(Look.plain().labelled("simulated")),
            Layer.line(x, predicted).with(Look.plain().coloured(1).labelled("predicted"))));
  }
}
