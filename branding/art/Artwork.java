import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.util.function.Consumer;
import javax.imageio.ImageIO;

/** Draws the splash and the icons. From the branding folder: {@code java art/Artwork.java}. */
public final class Artwork {
  private static final String FOLDER =
      "src/main/nbm-branding/core/core.jar/org/netbeans/core/startup/";
  private static final Color DEEP = new Color(0x0B2A38);
  private static final Color SHALLOW = new Color(0x14505F);
  private static final Color SKY = new Color(0x56B4E9);
  private static final Color AMBER = new Color(0xE69F00);

  private Artwork() {}

  public static void main(String[] args) throws IOException {
    write("splash.gif", 560, 320, Artwork::splash);
    write("frame.gif", 16, 16, g -> icon(g, 16));
    for (int size : new int[] {32, 48}) {
      write("frame" + size + ".gif", size, size, g -> icon(g, size));
    }
    for (int size : new int[] {256, 512, 1024}) {
      write("frame" + size + ".png", size, size, g -> icon(g, size));
    }
  }

  /** The platform asks for some images by a .gif name, but reads any format: all are PNG. */
  private static void write(String name, int width, int height, Consumer<Graphics2D> drawing)
      throws IOException {
    var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    Graphics2D g = image.createGraphics();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    drawing.accept(g);
    g.dispose();
    ImageIO.write(image, "png", new File(FOLDER + name));
    if (name.endsWith(".gif")) {
      // Without these, the dark theme would show the platform's own.
      ImageIO.write(image, "png", new File(FOLDER + name.replace(".gif", "_dark.gif")));
    }
  }

  /** A predator and its self-limited prey spiral in to coexistence at (1, 1). */
  private static Point2D rate(double prey, double predator) {
    return new Point2D.Double(prey * (1.16 - 0.16 * prey - predator), predator * (prey - 1));
  }

  private static Point2D onSplash(double prey, double predator) {
    return new Point2D.Double(285 + 82 * prey, 298 - 92 * predator);
  }

  private static void splash(Graphics2D g) {
    g.setPaint(new GradientPaint(0, 0, DEEP, 560, 320, SHALLOW));
    g.fillRect(0, 0, 560, 320);
    directionField(g);
    orbit(g);
    g.setColor(Color.WHITE);
    g.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 52));
    g.drawString("Trophic", 36, 150);
    g.setColor(new Color(0xBBD7E0));
    g.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 14));
    g.drawString("Dynamics of population models", 37, 184);
  }

  private static void directionField(Graphics2D g) {
    g.setStroke(round(1));
    for (double prey = 0.1; prey < 3.3; prey += 0.2) {
      for (double predator = 0.1; predator < 3.2; predator += 0.2) {
        Point2D at = onSplash(prey, predator);
        Point2D rate = rate(prey, predator);
        double scale = 4 / rate.distance(0, 0);
        double dx = scale * rate.getX();
        double dy = -scale * rate.getY();
        g.setColor(new Color(255, 255, 255, (int) Math.min(36, 8 + 24 * prey)));
        g.draw(new Line2D.Double(at.getX() - dx, at.getY() - dy, at.getX() + dx, at.getY() + dy));
      }
    }
  }

  private static void orbit(Graphics2D g) {
    int steps = 42_000;
    double prey = 2.2;
    double predator = 0.16;
    g.setStroke(round(2.2));
    Point2D from = onSplash(prey, predator);
    for (int step = 1; step <= steps; step++) {
      Point2D rate = rate(prey, predator);
      prey += 1e-3 * rate.getX();
      predator += 1e-3 * rate.getY();
      if (step % 40 == 0) {
        Point2D to = onSplash(prey, predator);
        g.setColor(blend(SKY, Color.WHITE, (double) step / steps));
        g.draw(new Line2D.Double(from, to));
        from = to;
      }
    }
    dot(g, onSplash(1, 1), 4);
  }

  /** A spiral with fewer turns and a thicker line at small sizes, so that it stays legible. */
  private static void icon(Graphics2D g, int size) {
    g.scale(size, size);
    g.setPaint(new GradientPaint(0, 0, DEEP, 1, 1, SHALLOW));
    g.fill(new RoundRectangle2D.Double(0.02, 0.02, 0.96, 0.96, 0.42, 0.42));
    double turns = size < 32 ? 1.15 : 1.9;
    var centre = new Point2D.Double(0.48, 0.53);
    var spiral = new Path2D.Double();
    for (int i = 0; i <= 400; i++) {
      double along = i / 400.0;
      double radius = 0.39 * StrictMath.pow(size < 32 ? 0.5 : 0.33, along);
      double angle = 0.35 + 2 * Math.PI * turns * along;
      double x = centre.x + radius * StrictMath.cos(angle);
      double y = centre.y - radius * StrictMath.sin(angle);
      if (i == 0) {
        spiral.moveTo(x, y);
      } else {
        spiral.lineTo(x, y);
      }
    }
    g.setColor(blend(SKY, Color.WHITE, 0.6));
    g.setStroke(round(size < 32 ? 0.09 : 0.055));
    g.draw(spiral);
    dot(g, centre, size < 32 ? 0.09 : 0.06);
  }

  private static void dot(Graphics2D g, Point2D at, double radius) {
    g.setColor(AMBER);
    g.fill(new Ellipse2D.Double(at.getX() - radius, at.getY() - radius, 2 * radius, 2 * radius));
  }

  private static BasicStroke round(double width) {
    return new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  }

  private static Color blend(Color from, Color to, double share) {
    return new Color(
        (int) (from.getRed() + share * (to.getRed() - from.getRed())),
        (int) (from.getGreen() + share * (to.getGreen() - from.getGreen())),
        (int) (from.getBlue() + share * (to.getBlue() - from.getBlue())));
  }
}
