package org.trophic.workbench.parameters;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.Insets;
import java.util.Optional;
import java.util.prefs.Preferences;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JToggleButton;
import javax.swing.SwingConstants;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbPreferences;
import org.openide.util.RequestProcessor;
import org.trophic.api.model.Model;
import org.trophic.language.print.Latex;
import org.trophic.workbench.shell.Glyph;
import org.trophic.workbench.shell.Theme;
import org.trophic.workbench.shell.TypesetFormula;
import org.trophic.workbench.shell.Widgets;

/** A model's equations, typeset and scaled to the width, under a heading that folds them away. */
final class EquationCard extends JPanel {
  private static final String UNFOLDED = "equations";
  private static final int MOST_LINES = 12;
  private static final int PAUSE_MILLIS = 400;
  private static final double LEAST_SCALE = 0.62;
  private static final RequestProcessor TYPESETTER = new RequestProcessor("trophic-equations");

  private final JToggleButton fold = Widgets.flat(new JToggleButton("Equations"), "Equations");
  private final JLabel picture = new JLabel();
  private final JScrollPane scroller = new JScrollPane(picture);
  private @Nullable TypesetFormula formula;
  private volatile String wanted = "";

  EquationCard() {
    super(new BorderLayout());
    Preferences store = NbPreferences.forModule(EquationCard.class);
    fold.setFont(Theme.font(Font.BOLD, 0.92));
    fold.setForeground(Theme.muted());
    fold.setContentAreaFilled(false);
    fold.setMargin(new Insets(4, 0, 2, 0));
    fold.setHorizontalAlignment(SwingConstants.LEFT);
    fold.setHorizontalTextPosition(SwingConstants.LEFT);
    fold.setIcon(Glyph.RIGHT.icon());
    fold.setSelectedIcon(Glyph.DOWN.icon());
    fold.setSelected(store.getBoolean(UNFOLDED, true));
    fold.addActionListener(_ -> {
      store.putBoolean(UNFOLDED, fold.isSelected());
      revalidate();
    });
    scroller.setBorder(BorderFactory.createEmptyBorder());
    scroller.setVerticalScrollBarPolicy(JScrollPane.VERTICAL_SCROLLBAR_NEVER);
    scroller.setWheelScrollingEnabled(false);
    add(fold, BorderLayout.NORTH);
    add(scroller);
    setVisible(false);
  }

  void show(Model model) {
    String text = model.text();
    if (text.equals(wanted)) {
      return;
    }
    // Plots come first, so an edit is typeset after a pause in the typing.
    int delay = wanted.isEmpty() ? 0 : PAUSE_MILLIS;
    wanted = text;
    TYPESETTER.post(
        () -> {
          if (text.equals(wanted)) {
            Optional<TypesetFormula> typeset =
                Latex.lines(model).size() > MOST_LINES
                    ? Optional.empty()
                    : TypesetFormula.of(Latex.equations(model));
            EventQueue.invokeLater(() -> take(typeset));
          }
        },
        delay);
  }

  private void take(Optional<TypesetFormula> typeset) {
    formula = typeset.orElse(null);
    setVisible(formula != null);
    revalidate();
    repaint();
  }

  @Override
  public void doLayout() {
    if (formula != null) {
      picture.setIcon(formula.fitting(getWidth() - 1, LEAST_SCALE));
    }
    super.doLayout();
  }

  @Override
  public Dimension getPreferredSize() {
    int height = fold.getPreferredSize().height;
    if (formula != null && fold.isSelected()) {
      TypesetFormula fitted = formula.fitting(getWidth() - 1, LEAST_SCALE);
      boolean scrolls = fitted.getIconWidth() > getWidth();
      height +=
          fitted.getIconHeight()
              + 4
              + (scrolls ? scroller.getHorizontalScrollBar().getPreferredSize().height : 0);
    }
    return new Dimension(0, height);
  }
}
