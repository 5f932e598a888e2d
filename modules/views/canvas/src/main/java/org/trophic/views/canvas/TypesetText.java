package org.trophic.views.canvas;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.trophic.libraries.fonts.Typeface;

/** One line of type, with italics, subscripts and superscripts. It never reads markup. */
public final class TypesetText {
  /** The distance from the middle of a digit down to the baseline, as a fraction of the size. */
  public static final double MIDDLE = 0.35;

  /** No text. */
  public static final TypesetText EMPTY = new TypesetText(List.of());

  private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
  private static final int LONGEST = 300;
  private static final double SCRIPT = 0.72;

  private record Run(String string, Typeface face, double rise, Font font, double width) {
    static Run of(String string, Typeface face, double rise) {
      Font font = Fonts.of(face, string);
      double width = font.deriveFont(100f).getStringBounds(string, EXACT).getWidth() / 100;
      return new Run(string, face, rise, font, rise == 0 ? width : SCRIPT * width);
    }
  }

  private final List<Run> runs;

  private TypesetText(List<Run> runs) {
    this.runs = runs;
  }

  /** Returns upright text, as it is given. */
  public static TypesetText plain(String string) {
    return of(string, Typeface.REGULAR, 0);
  }

  /** Returns bold text. */
  public static TypesetText bold(String string) {
    return of(string, Typeface.BOLD, 0);
  }

  static TypesetText italic(String string) {
    return of(string, Typeface.ITALIC, 0);
  }

  static TypesetText subscript(String string) {
    return of(string, Typeface.REGULAR, -0.2);
  }

  static TypesetText powerOfTen(int exponent) {
    String digits = Integer.toString(exponent).replace('-', '−');
    return plain("10").then(of(digits, Typeface.REGULAR, 0.38));
  }

  private static TypesetText of(String string, Typeface face, double rise) {
    var clean = new StringBuilder();
    string.codePoints().limit(LONGEST).forEach(c -> clean.appendCodePoint(prints(c) ? c : ' '));
    return clean.isEmpty() ? EMPTY : new TypesetText(List.of(Run.of(clean.toString(), face, rise)));
  }

  private static boolean prints(int c) {
    int type = Character.getType(c);
    return type != Character.CONTROL
        && type != Character.FORMAT
        && type != Character.SURROGATE
        && type != Character.UNASSIGNED;
  }

  /** Returns this text followed by another. */
  public TypesetText then(TypesetText next) {
    var joined = new ArrayList<>(runs);
    joined.addAll(next.runs);
    return new TypesetText(joined);
  }

  /** Returns this text followed by upright text. */
  public TypesetText then(String next) {
    return then(plain(next));
  }

  /** Tells whether there is nothing to draw. */
  public boolean isEmpty() {
    return runs.isEmpty();
  }

  /** Returns the width at a font size. */
  public double width(double size) {
    double width = 0;
    for (Run run : runs) {
      width += run.width;
    }
    return width * size;
  }

  /** Returns the text, cut off with an ellipsis if it is wider than the room. */
  public TypesetText fitted(double size, double room) {
    if (width(size) <= room + 1e-6) {
      return this;
    }
    var kept = new ArrayList<Run>();
    double left = room / size - 1;
    for (Run run : runs) {
      Run part = run;
      while (part.width > left && !part.string.isEmpty()) {
        int end = part.string.offsetByCodePoints(part.string.length(), -1);
        part = Run.of(part.string.substring(0, end), run.face, run.rise);
      }
      if (!part.string.isEmpty()) {
        kept.add(part);
      }
      left -= run.width;
    }
    return new TypesetText(kept).then("…");
  }

  /**
   * Draws in the present colour.
   *
   * @param anchor the fraction of the text that lies left of x
   */
  public void draw(Graphics2D g, double size, double x, double baseline, double anchor) {
    double at = x - anchor * width(size);
    for (Run run : runs) {
      g.setFont(run.font.deriveFont((float) (run.rise == 0 ? size : SCRIPT * size)));
      g.drawString(run.string, (float) at, (float) (baseline - run.rise * size));
      at += run.width * size;
    }
  }

  /** Draws centred on a point of the baseline, reading upwards. */
  public void drawUpwards(Graphics2D g, double size, double baseline, double y) {
    var saved = g.getTransform();
    g.translate(baseline, y);
    g.rotate(-Math.PI / 2);
    draw(g, size, 0, 0, 0.5);
    g.setTransform(saved);
  }

  /** Returns the characters, with _ before a subscript and ^ before a superscript. */
  @Override
  public String toString() {
    return runs.stream()
        .map(run -> (run.rise > 0 ? "^" : run.rise < 0 ? "_" : "") + run.string)
        .collect(Collectors.joining());
  }
}
