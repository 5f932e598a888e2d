package org.trophic.views.canvas;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.trophic.api.result.Figure;

/**
 * A figure's legend. It lies outside the axes, so it never covers data and never jumps while a
 * slider moves: in rows above them, or in columns to their right if that leaves them more room.
 */
public final class Legend {
  private static final double LINE = 1.2;
  private static final double GAP = 1.0;

  /** A legend with more entries takes smaller type in a small figure. */
  private static final int MANY = 10;

  private static final double LARGEST_FRACTION = 0.5;

  private record Placed(LegendEntry entry, TypesetText text, double x, double y) {}

  /** An arrangement, which takes either a height above the axes or a width beside them. */
  private record Arrangement(List<Placed> placed, double above, double beside, int missing) {}

  private final FigureTheme theme;
  private final List<LegendEntry> entries;
  private final Arrangement arrangement;

  /** Lays out the legend for axes that would otherwise have this width and height. */
  public Legend(Figure figure, FigureTheme theme, double width, double height) {
    this.entries = theme.style().hasLegend() ? LegendEntry.of(figure, theme) : List.of();
    boolean crowded = 2 * entries.size() * theme.em() > height;
    this.theme =
        crowded && entries.size() > MANY
            ? new FigureTheme(theme.style().withFontSize(0.82 * theme.em()))
            : theme;
    Arrangement rows = rows(width, height);
    Arrangement columns = columns(width, height);
    boolean rowsAreBetter =
        rows.missing != columns.missing
            ? rows.missing < columns.missing
            : rows.above <= 1.5 * LINE * theme.em() || rows.above / height < columns.beside / width;
    this.arrangement = rowsAreBetter ? rows : columns;
  }

  /** Returns the height that it needs above the axes. */
  public double above() {
    return arrangement.above;
  }

  /** Returns the width that it needs to their right. */
  public double beside() {
    return arrangement.beside;
  }

  /** Draws the legend over the axes, or from a position to their right. */
  public void draw(Graphics2D g, Rectangle2D axes, double right) {
    double em = theme.em();
    double left = beside() > 0 ? right : axes.getX();
    for (Placed each : arrangement.placed) {
      double x = left + each.x;
      double y = axes.getY() - above() + each.y + LINE * em / 2;
      double sample = sampleWidth(each.entry);
      each.entry.sample().accept(g, new Rectangle2D.Double(x, y - 0.42 * em, sample, 0.84 * em));
      g.setColor(theme.ink());
      each.text.draw(
          g, theme.small(), x + sample + 0.35 * em, y + TypesetText.MIDDLE * theme.small(), 0);
    }
  }

  private double sampleWidth(LegendEntry entry) {
    return theme.em() * (entry.wide() ? 1.8 : 0.95);
  }

  private Placed place(LegendEntry entry, double room, double x, double y) {
    double forText = room - sampleWidth(entry) - 0.35 * theme.em();
    return new Placed(entry, entry.text().fitted(theme.small(), forText), x, y);
  }

  private double width(Placed placed) {
    return sampleWidth(placed.entry) + 0.35 * theme.em() + placed.text.width(theme.small());
  }

  private Arrangement rows(double width, double height) {
    double line = LINE * theme.em();
    var placed = new ArrayList<Placed>();
    double x = 0;
    double y = 0;
    for (LegendEntry entry : entries) {
      Placed next = place(entry, width, x, y);
      if (x > 0 && x + width(next) > width) {
        if (y + 2 * line > LARGEST_FRACTION * height) {
          break;
        }
        x = 0;
        y += line;
        next = place(entry, width, x, y);
      }
      placed.add(next);
      x += width(next) + GAP * theme.em();
    }
    return finish(placed, placed.isEmpty() ? 0 : y + line + 0.3 * theme.em(), 0);
  }

  private Arrangement columns(double width, double height) {
    double line = LINE * theme.em();
    int most = Math.max(1, (int) (height / line) + 1);
    int length = Math.ceilDiv(entries.size(), Math.max(1, Math.ceilDiv(entries.size(), most)));
    var placed = new ArrayList<Placed>();
    double right = 0;
    for (int first = 0; first < entries.size(); first += length) {
      var column = new ArrayList<Placed>();
      double x = right + 0.7 * theme.em();
      for (LegendEntry entry : entries.subList(first, Math.min(entries.size(), first + length))) {
        column.add(place(entry, width, x, column.size() * line));
      }
      double end = x + column.stream().mapToDouble(this::width).max().orElse(0);
      if (end > LARGEST_FRACTION * width) {
        break;
      }
      placed.addAll(column);
      right = end;
    }
    return finish(placed, 0, right);
  }

  /** Uses the last line to count the entries that did not fit. */
  private Arrangement finish(List<Placed> placed, double above, double beside) {
    int missing = entries.size() - placed.size();
    if (missing > 0 && !placed.isEmpty()) {
      Placed last = placed.removeLast();
      var more = new LegendEntry(TypesetText.plain((missing + 1) + " more"), false, (_, _) -> {});
      placed.add(new Placed(more, more.text(), last.x, last.y));
    }
    return new Arrangement(placed, above, beside, missing);
  }
}
