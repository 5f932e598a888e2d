package org.trophic.workbench.parameters;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Insets;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyEvent;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JSlider;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.SwingConstants;
import javax.swing.Timer;
import org.openide.awt.StatusDisplayer;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;
import org.trophic.settings.OptionNumbers;
import org.trophic.text.NumberText;
import org.trophic.workbench.shell.Glyph;
import org.trophic.workbench.shell.LiveScenario;
import org.trophic.workbench.shell.PlainText;
import org.trophic.workbench.shell.Scenario;
import org.trophic.workbench.shell.SliderScale;
import org.trophic.workbench.shell.Theme;
import org.trophic.workbench.shell.Widgets;

/** The name, slider, text field and menu of one value. */
final class SliderRow extends JPanel {
  private static final int STEPS = 1000;

  /** A mouse reports several times a frame, and every window plans its runs at each new value. */
  private static final int FRAME_MILLIS = 22;

  private static final String OUTLINE = "JComponent.outline";

  private final LiveScenario live;
  private final SliderValue sliderValue;
  private final JLabel symbol;
  private final JSlider slider = new JSlider(0, STEPS);
  private final JTextField field = new JTextField(6);
  private final Font usual = Theme.font(Font.PLAIN, 1.08);
  private final Font changed = Theme.font(Font.BOLD, 1.08);
  private final Timer frame = new Timer(FRAME_MILLIS, _ -> nextFrame());
  private boolean behind;
  private boolean refreshing;
  private double shown = Double.NaN;

  SliderRow(LiveScenario live, SliderValue sliderValue, int nameWidth) {
    super(new BorderLayout(2, 0));
    this.live = live;
    this.sliderValue = sliderValue;
    symbol = PlainText.label(PlainText.symbol(sliderValue.name()));
    symbol.setPreferredSize(new Dimension(nameWidth, 0));
    symbol.setToolTipText(PlainText.of(sliderValue.name()));
    symbol.setLabelFor(slider);
    slider.setName("Slider " + sliderValue.name());
    slider.addChangeListener(_ -> slid());
    prepareField();
    JButton more = Widgets.menuButton(Glyph.DOWN, "Range of " + sliderValue.name(), this::fill);
    more.setMargin(new Insets(3, 0, 3, 0));
    more.setFocusable(false);
    var end = new JPanel(new BorderLayout());
    end.add(field);
    end.add(more, BorderLayout.EAST);
    add(symbol, BorderLayout.WEST);
    add(slider);
    add(end, BorderLayout.EAST);
    String label = sliderValue.variable(live.model()).label();
    if (!label.isEmpty()) {
      JLabel caption = PlainText.label(label);
      caption.setFont(Theme.font(Font.PLAIN, 0.85));
      caption.setForeground(Theme.muted());
      add(caption, BorderLayout.NORTH);
    }
  }

  /** Leaves out the label, for a row below a table that already shows it. */
  SliderRow withoutCaption() {
    Optional.ofNullable(((BorderLayout) getLayout()).getLayoutComponent(BorderLayout.NORTH))
        .ifPresent(this::remove);
    return this;
  }

  private void prepareField() {
    field.setName("Value " + sliderValue.name());
    field.getAccessibleContext().setAccessibleName(sliderValue.name());
    field.setHorizontalAlignment(SwingConstants.LEFT);
    field.setMargin(new Insets(1, 4, 1, 2));
    field.addActionListener(_ -> typed());
    field.registerKeyboardAction(
        _ -> showValue(), KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0), WHEN_FOCUSED);
    field.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            if (!event.isTemporary() && isShowing()) {
              typed();
              showValue();
            }
          }
        });
  }

  /** Shows the scenario's present value, and leaves alone what is being typed. */
  void refresh() {
    Scenario scenario = live.get();
    double value = sliderValue.value(scenario.model());
    SliderScale scale = sliderValue.scale(scenario);
    if (value != shown) {
      shown = value;
      showValue();
    }
    if (!slider.getValueIsAdjusting()) {
      refreshing = true;
      slider.setValue((int) Math.round(STEPS * scale.fraction(value)));
      refreshing = false;
      slider.setToolTipText(
          NumberText.OPTION.exact(scale.range().from())
              + " to "
              + NumberText.OPTION.exact(scale.range().to())
              + (scale.logarithmic() ? ", logarithmic" : ""));
    }
    boolean moved = value != sliderValue.value(live.saved().model());
    symbol.setFont(moved ? changed : usual);
    symbol.setForeground(moved ? Theme.accent() : Theme.ink());
  }

  private void showValue() {
    field.setText(NumberText.OPTION.exact(shown));
    field.setCaretPosition(0);
    field.putClientProperty(OUTLINE, null);
    field.setToolTipText(NumberText.OPTION.exact(shown));
  }

  private void slid() {
    if (refreshing) {
      return;
    }
    if (!slider.getValueIsAdjusting()) {
      frame.stop();
      take();
    } else if (!frame.isRunning()) {
      frame.start();
      take();
    } else {
      behind = true;
    }
  }

  private void nextFrame() {
    if (behind && slider.getValueIsAdjusting()) {
      take();
    } else {
      frame.stop();
    }
  }

  private void take() {
    behind = false;
    Scenario scenario = live.get();
    SliderScale scale = sliderValue.scale(scenario);
    // Touching the thumb must not round a value that was typed with more digits.
    boolean still = slider.getValue() == Math.round(STEPS * scale.fraction(shown));
    Model model =
        sliderValue.set(
            scenario.model(),
            still
                ? shown
                : sliderValue.nearest(scenario.model(), scale.at(slider.getValue(), STEPS)));
    if (slider.getValueIsAdjusting()) {
      live.adjust(model);
    } else {
      live.change("Change " + sliderValue.name(), scenario.with(model));
    }
  }

  private void typed() {
    if (field.getText().equals(NumberText.OPTION.exact(shown))) {
      return;
    }
    try {
      live.change(
          "Change " + sliderValue.name(),
          sliderValue.typed(live.get(), OptionNumbers.real(field.getText())));
      showValue();
    } catch (InputException refusal) {
      field.putClientProperty(OUTLINE, "error");
      field.setToolTipText(PlainText.of(refusal.getMessage()));
      StatusDisplayer.getDefault().setStatusText(sliderValue.name() + ": " + refusal.getMessage());
    }
  }

  private void fill(JPopupMenu menu) {
    Scenario scenario = live.get();
    SliderScale scale = sliderValue.scale(scenario);
    double saved = sliderValue.value(live.saved().model());
    menu.add(Widgets.item("Edit Range…", () -> ScaleForm.edit(live, sliderValue, scale)));
    menu.add(
        Widgets.checkItem(
            "Logarithmic",
            scale.logarithmic(),
            () -> ScaleForm.toggleLogarithmic(live, sliderValue)));
    menu.add(
            Widgets.item(
                "Use the Model's Range",
                () -> live.change("Change Range", scenario.withoutScale(sliderValue.name()))))
        .setEnabled(scenario.scales().containsKey(sliderValue.name()));
    menu.addSeparator();
    menu.add(
            Widgets.item(
                "Reset to " + NumberText.OPTION.exact(saved),
                () ->
                    live.change("Reset " + sliderValue.name(), sliderValue.typed(scenario, saved))))
        .setEnabled(saved != shown);
  }
}
