package org.trophic.workbench.shell;

import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.swing.Icon;
import org.jspecify.annotations.Nullable;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;
import org.trophic.text.DrawableLatex;

/** Typeset LaTeX, which can be drawn at any scale. */
public final class TypesetFormula implements Icon {
  private static final int LONGEST = 20_000;

  /**
   * LaTeX commands that read files, load classes or change the typesetter for all later formulas.
   */
  private static final Pattern UNSAFE =
      Pattern.compile("\\\\(includegraphics|jlm|(re)?new|Declare|define|dynamic|magnification)");

  private final TeXIcon icon;
  private final double scale;

  private TypesetFormula(TeXIcon icon, double scale) {
    this.icon = icon;
    this.scale = scale;
  }

  /**
   * Typesets mathematics, unless it cannot be read. It is slow, so keep it off the event thread.
   */
  public static Optional<TypesetFormula> of(String latex) {
    return typeset(latex, TeXConstants.STYLE_DISPLAY);
  }

  /** Typesets mathematics that stands in a sentence. */
  public static Optional<TypesetFormula> inline(String latex) {
    Optional<TypesetFormula> formula = typeset(latex, TeXConstants.STYLE_TEXT);
    // The usual margins would stand between a formula and the comma after it.
    formula.ifPresent(each -> each.icon.setInsets(new Insets(2, 1, 2, 0), true));
    return formula;
  }

  /** Returns the fraction of the height that lies above the baseline. */
  public float baseline() {
    return 1 - (float) icon.getIconDepth() / icon.getIconHeight();
  }

  private static synchronized Optional<TypesetFormula> typeset(String latex, int style) {
    if (latex.length() > LONGEST || UNSAFE.matcher(latex).find()) {
      return Optional.empty();
    }
    try {
      float size = Theme.font(0, 1.2).getSize2D();
      TeXIcon icon = new TeXFormula(DrawableLatex.of(latex)).createTeXIcon(style, size);
      icon.setForeground(Theme.ink());
      return Optional.of(new TypesetFormula(icon, 1));
    } catch (RuntimeException | StackOverflowError unreadable) {
      return Optional.empty();
    }
  }

  /** Returns this formula, made smaller if need be to fit a width, but never below a scale. */
  public TypesetFormula fitting(int width, double leastScale) {
    return new TypesetFormula(
        icon, Math.clamp((double) width / icon.getIconWidth(), leastScale, 1));
  }

  @Override
  public void paintIcon(@Nullable Component owner, Graphics graphics, int x, int y) {
    var g = (Graphics2D) graphics.create();
    g.translate(x, y);
    g.scale(scale, scale);
    icon.paintIcon(owner, g, 0, 0);
    g.dispose();
  }

  @Override
  public int getIconWidth() {
    return (int) Math.ceil(scale * icon.getIconWidth());
  }

  @Override
  public int getIconHeight() {
    return (int) Math.ceil(scale * icon.getIconHeight());
  }
}
