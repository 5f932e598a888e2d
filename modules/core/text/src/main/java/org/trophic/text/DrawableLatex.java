package org.trophic.text;

/** Rewrites LaTeX for JLaTeXMath, which draws the formulas of windows and of reports. */
public final class DrawableLatex {
  private DrawableLatex() {}

  /**
   * Replaces the capital omega by a turned mho, which looks the same. The typesetter's fonts keep
   * the omega at the code of the soft hyphen, and Java draws nothing for that.
   */
  public static String of(String latex) {
    return latex.replace("\\Omega", "\\rotatebox[origin=c]{180}{\\mho}");
  }
}
