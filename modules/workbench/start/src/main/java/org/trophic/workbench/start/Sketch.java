package org.trophic.workbench.start;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trophic.api.internal.Delays;
import org.trophic.api.internal.Orders;
import org.trophic.api.internal.Rates;
import org.trophic.api.internal.Space;
import org.trophic.api.model.Evaluator;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Graphs;
import org.trophic.api.model.Model;
import org.trophic.api.model.ModelKind;
import org.trophic.api.model.Variable;
import org.trophic.settings.ParameterRanges;
import org.trophic.workbench.shell.Theme;

/**
 * A thumbnail of a model's dynamics, in the unit square: a map's attractor along its first ranged
 * parameter, or a flow's orbits. It is an illustration and not a result. It compiles no kernel, so
 * a whole gallery costs less than one analysis.
 *
 * @param strokes runs of x, y, x, y and so on
 * @param joined whether each run is a line, or dots
 */
record Sketch(List<double[]> strokes, boolean joined) {
  private static final int COLUMNS = 180;
  private static final int DROPPED = 150;
  private static final int KEPT = 40;
  private static final int MOST_POINTS = 2500;
  private static final int MOST_OPERATIONS = 1000;

  static Sketch of(Model given) {
    Model model = Orders.ofOrderOne(Space.localKinetics(given));
    if (!Rates.of(model).isEmpty() && Graphs.nodes(model.equations()).size() <= MOST_OPERATIONS) {
      return Rates.of(model).counts().size() == model.states().size()
          ? new Sketch(fitted(List.of(CountedOrbit.of(model))), true)
          : of(Rates.meanField(model));
    }
    if (!Set.of(Feature.DELAYS).containsAll(model.features())
        || Graphs.nodes(Delays.of(model).equations()).size() > MOST_OPERATIONS) {
      return new Sketch(List.of(), false);
    }
    if (model.features().contains(Feature.DELAYS)) {
      return new Sketch(fitted(List.of(DelayOrbit.of(model))), true);
    }
    boolean flow = model.kind() == ModelKind.FLOW;
    return new Sketch(fitted(flow ? orbits(model) : List.of(attractors(model))), flow);
  }

  private static double[] attractors(Model model) {
    Variable swept = ParameterRanges.byPreference(model).stream().findFirst().orElse(null);
    Evaluator step = model.evaluator(model.equations());
    var dots = new double[2 * COLUMNS * KEPT];
    int at = 0;
    for (int column = 0; column < COLUMNS; column++) {
      double fraction = (column + 0.5) / COLUMNS;
      Model here =
          swept == null
              ? model
              : model.with(swept.name(), ParameterRanges.of(model, swept).at(fraction));
      double[] inputs = here.inputs(model.start(), 0);
      for (int n = 1; n <= DROPPED + KEPT; n++) {
        step.evaluate(inputs, inputs);
        inputs[inputs.length - 1] = n;
        if (n > DROPPED) {
          dots[at++] = fraction;
          dots[at++] = inputs[0];
        }
      }
    }
    return dots;
  }

  /** One long orbit shows a strange attractor best, and several short ones a plane or a line. */
  private static List<double[]> orbits(Model model) {
    int size = model.states().size();
    var strokes = new ArrayList<double[]>();
    for (double factor : size > 2 ? new double[] {1} : new double[] {1, 0.25, 0.6, 1.5, 2.2}) {
      double[] start = Arrays.stream(model.start()).map(value -> factor * value).toArray();
      strokes.add(orbit(model, start, size > 2 ? MOST_POINTS : size > 1 ? 400 : 60));
    }
    if (size == 1) {
      double end =
          strokes.stream()
              .filter(s -> s.length > 0)
              .mapToDouble(s -> s[s.length - 2])
              .min()
              .orElse(0);
      strokes.replaceAll(stroke -> until(stroke, end));
    }
    return strokes;
  }

  private static double[] until(double[] series, double end) {
    int length = 0;
    while (length < series.length && series[length] <= end) {
      length += 2;
    }
    return Arrays.copyOf(series, length);
  }

  /** Midpoint steps, whose size follows the difference from Euler's. */
  private static double[] orbit(Model model, double[] start, int points) {
    Evaluator rates = model.evaluator(model.equations());
    int size = start.length;
    double[] state = start;
    double[] scale = Arrays.stream(start).map(value -> Math.max(Math.abs(value), 1e-9)).toArray();
    var path = DoubleStream.builder();
    double time = 0;
    double step = 1e-3;
    for (int n = 0; n < 4 * points && Double.isFinite(step) && step < 1e6; n++) {
      if (n % 4 == 0) {
        path.add(size == 1 ? time : state[0]).add(state[size - 1]);
      }
      double[] first = rates.at(model.inputs(state, time));
      double[] second = rates.at(model.inputs(moved(state, first, step / 2), time + step / 2));
      state = moved(state, second, step);
      time += step;
      double error = 1e-12;
      for (int i = 0; i < size; i++) {
        scale[i] = Math.max(scale[i], Math.abs(state[i]));
        error = Math.max(error, step * Math.abs(second[i] - first[i]) / scale[i]);
      }
      step *= Math.clamp(Math.sqrt((size == 1 ? 1e-5 : size == 2 ? 1e-4 : 6e-4) / error), 0.3, 1.2);
    }
    return path.build().toArray();
  }

  private static double[] moved(double[] state, double[] rates, double time) {
    var next = new double[state.length];
    Arrays.setAll(next, i -> state[i] + time * rates[i]);
    return next;
  }

  /** Scales all but the most extreme 1% of the points into the unit square. */
  private static List<double[]> fitted(List<double[]> strokes) {
    for (int axis = 0; axis < 2; axis++) {
      int first = axis;
      double[] sorted =
          strokes.stream()
              .flatMapToDouble(
                  s -> IntStream.range(0, s.length / 2).mapToDouble(i -> s[2 * i + first]))
              .filter(Double::isFinite)
              .sorted()
              .toArray();
      if (sorted.length == 0) {
        return List.of();
      }
      double low = sorted[sorted.length / 500];
      double span = sorted[sorted.length - 1 - sorted.length / 500] - low;
      for (double[] stroke : strokes) {
        for (int i = axis; i < stroke.length; i += 2) {
          stroke[i] = span > 0 ? (stroke[i] - low) / span : 0.5;
        }
      }
    }
    return strokes;
  }

  /** Returns the sketch in a colour on a transparent background, at a size in pixels. */
  BufferedImage draw(int width, int height, Color colour) {
    var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
    Graphics2D g = image.createGraphics();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    float pixel = (float) width / COLUMNS;
    g.setStroke(
        new BasicStroke(
            (strokes.size() == 1 ? 0.6f : 1) * pixel,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_BEVEL));
    g.setColor(Theme.faded(colour, joined ? 0.85 : 0.4));
    for (double[] stroke : strokes) {
      var line = new Path2D.Double();
      for (int i = 0; i < stroke.length; i += 2) {
        double x = width * (0.02 + 0.96 * stroke[i]);
        double y = height * (0.96 - 0.92 * stroke[i + 1]);
        if (!(Math.abs(x) + Math.abs(y) < 1e4)) {
          continue;
        }
        if (!joined) {
          g.fill(new Rectangle2D.Double(x, y, pixel, pixel));
        } else if (line.getCurrentPoint() == null) {
          line.moveTo(x, y);
        } else {
          line.lineTo(x, y);
        }
      }
      g.draw(line);
    }
    g.dispose();
    return image;
  }
}
