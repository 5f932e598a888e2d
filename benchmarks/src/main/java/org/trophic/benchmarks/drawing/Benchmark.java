package org.trophic.benchmarks.drawing;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.view.Painter;
import org.trophic.api.view.Sheet;
import org.trophic.api.view.Style;

/**
 * Redraws whole figures at 1000 by 700 pixels: warm, by CPU time. The yardstick fills one smooth
 * shape for each item, as a charting library's renderer does.
 */
public final class Benchmark {
  private static final Rectangle AREA = new Rectangle(1000, 700);

  private Benchmark() {}

  /** Prints the median milliseconds of each figure, and the ratio to the yardstick. */
  public static void main(String[] arguments) {
    double[] rates = array(200_000, i -> 2.8 + 1.2 * Math.floorDiv(i, 200) / 999);
    var orbit = new double[rates.length];
    double x = 0.3;
    for (int i = 0; i < orbit.length; i++) {
      x = 0.999 * rates[i] * x * (1 - x);
      orbit[i] = x;
    }
    double[] grid = array(1000, i -> i);
    double[] cells = array(1_000_000, i -> StrictMath.sin(i * 0.0063));

    System.out.println("figure                 ms     times the yardstick");
    measure("density, 1000 by 200", Layer.of(Layer.Kind.DENSITY, rates, orbit));
    measure("raster, 1000 by 1000", Layer.of(Layer.Kind.RASTER, grid, grid, cells));
    measure("line, 200,000 points", Layer.line(array(orbit.length, i -> i), orbit));
  }

  private static double[] array(int size, IntToDoubleFunction value) {
    return IntStream.range(0, size).mapToDouble(value).toArray();
  }

  private static void measure(String name, Layer layer) {
    Axis across = Axis.of(Axis.Role.PARAMETER, "r", "growth rate");
    Axis up = Axis.of(Axis.Role.STATE, "x", "prey");
    var sheet = Sheet.of(Figure.of("figure", name, across, up, List.of(layer)));
    double ours = median(60, g -> Painter.installed().draw(sheet, Style.plain(), g, AREA));
    double yardstick = median(6, g -> fillShapes(g, layer.arrays().getLast().length));
    System.out.printf(Locale.ROOT, "%-22s %-6.1f %.1f%n", name, ours, yardstick / ours);
  }

  private static void fillShapes(Graphics2D g, int count) {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setColor(Color.BLUE);
    for (int i = 0; i < count; i++) {
      g.fill(new Rectangle2D.Double(1000.0 * i / count, (i % 1000) * 0.7, 1, 1));
    }
  }

  /** Returns the median of the second half of the runs. */
  private static double median(int runs, Consumer<Graphics2D> drawing) {
    var image = new BufferedImage(AREA.width, AREA.height, BufferedImage.TYPE_INT_RGB);
    var clock = ManagementFactory.getThreadMXBean();
    var millis = new double[runs];
    for (int run = 0; run < runs; run++) {
      Graphics2D g = image.createGraphics();
      long start = clock.getCurrentThreadCpuTime();
      drawing.accept(g);
      millis[run] = (clock.getCurrentThreadCpuTime() - start) / 1e6;
      g.dispose();
    }
    Arrays.sort(millis, runs / 2, runs);
    return millis[3 * runs / 4];
  }
}
