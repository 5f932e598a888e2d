package org.trophic.workbench.parameters;

import javax.swing.JCheckBox;
import javax.swing.JTextField;
import org.trophic.api.InputException;
import org.trophic.api.model.Range;
import org.trophic.settings.OptionNumbers;
import org.trophic.text.NumberText;
import org.trophic.workbench.shell.LiveScenario;
import org.trophic.workbench.shell.Prompt;
import org.trophic.workbench.shell.SliderScale;

/** Changes the range of a slider. */
final class ScaleForm {
  private ScaleForm() {}

  static void edit(LiveScenario live, SliderValue sliderValue, SliderScale initial) {
    var prompt = new Prompt("Range of " + sliderValue.name());
    JTextField from = prompt.text("From", NumberText.OPTION.exact(initial.range().from()));
    JTextField to = prompt.text("To", NumberText.OPTION.exact(initial.range().to()));
    JCheckBox log = prompt.add("Scale", new JCheckBox("Logarithmic", initial.logarithmic()));
    prompt
        .ask(
            "The range sets the slider only. Any value can be typed.",
            () -> read(from.getText(), to.getText(), log.isSelected()))
        .ifPresent(scale -> apply(live, sliderValue, scale));
  }

  /** A range that reaches zero has no logarithm, so the user is offered its top three decades. */
  static void toggleLogarithmic(LiveScenario live, SliderValue sliderValue) {
    SliderScale scale = sliderValue.scale(live.get());
    if (scale.range().from() > 0) {
      apply(live, sliderValue, new SliderScale(scale.range(), !scale.logarithmic()));
    } else {
      double top = scale.range().to() > Double.MIN_NORMAL ? scale.range().to() : 1;
      edit(
          live,
          sliderValue,
          new SliderScale(new Range(SliderScale.rounded(top / 1e3, top / 1e6), top), true));
    }
  }

  static SliderScale read(String from, String to, boolean logarithmic) {
    double lower = OptionNumbers.real(from);
    double upper = OptionNumbers.real(to);
    if (lower >= upper || Double.isInfinite(upper - lower)) {
      throw new InputException(
          "The range is empty, reversed or too wide. Put its lower end first.");
    }
    if (logarithmic && lower <= 0) {
      throw new InputException("A logarithmic scale needs both ends above 0.");
    }
    return new SliderScale(new Range(lower, upper), logarithmic);
  }

  private static void apply(LiveScenario live, SliderValue sliderValue, SliderScale scale) {
    live.change("Change Range", live.get().withScale(sliderValue.name(), scale));
  }
}
