package org.trophic.settings;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Consumer;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.api.model.Variable;
import org.trophic.text.NumberText;

/** Reads the values of {@code vary}, and of other options that sweep a parameter. */
public final class SweepOptions {
  /** The option that names the parameters to vary. */
  public static final String VARY = "vary";

  /** The most values in one sweep. */
  public static final int MOST_VALUES = 10_000_000;

  private static final String EXAMPLE = "r=2:4, r=2:4:500 or r=2.5,3.2";

  private SweepOptions() {}

  /**
   * Reads texts like {@code l=0.2:0.9:1000}, {@code l=0.2:0.9}, {@code l=0.6,0.67} or {@code l}.
   *
   * @param option the option's name, for messages
   * @throws InputException if a text is not a sweep of one of the model's parameters
   */
  public static List<Sweep> parse(Model model, String option, List<String> texts) {
    return parse(model, option, texts, _ -> {});
  }

  /** Reads sweeps, and passes on a sentence for each range that had to be chosen for the user. */
  static List<Sweep> parse(Model model, String option, List<String> texts, Consumer<String> notes) {
    var sweeps = new ArrayList<Sweep>();
    var seen = new HashSet<String>();
    for (String text : texts) {
      try {
        for (Sweep sweep : parse(model, text, notes)) {
          ModelValues.once(sweep.parameter(), seen);
          sweeps.add(sweep);
        }
      } catch (InputException e) {
        throw Assignment.fault(option, text, e);
      }
    }
    return sweeps;
  }

  private static List<Sweep> parse(Model model, String text, Consumer<String> notes) {
    var sweeps = new ArrayList<Sweep>();
    if (text.contains("=") || text.isBlank() || !Character.isLetter(text.strip().charAt(0))) {
      for (Assignment each : Assignment.parseAll(text, EXAMPLE)) {
        sweeps.add(sweep(each.parameter(model), each.value()));
      }
    } else {
      for (String name : OptionNumbers.split(text, ',')) {
        Variable parameter = new Assignment(name, "").parameter(model);
        sweeps.add(Sweep.over(parameter.name(), ParameterRanges.of(model, parameter)));
        if (parameter.range().isEmpty()) {
          notes.accept(ParameterRanges.explanation(model, parameter) + ".");
        }
      }
    }
    return sweeps;
  }

  private static Sweep sweep(Variable parameter, String value) {
    List<String> parts = OptionNumbers.split(value, ':');
    if (parts.size() == 1) {
      if (value.matches(
          "-?[0-9.]+ *[-–−] *[0-9.]+")) { // As an expression this would be a difference, which
        // nobody means.
        throw new InputException("A range is written with a colon, as in r=2:4.");
      }
      return listed(parameter, OptionNumbers.split(value, ','));
    }
    if (parts.size() > 3) {
      throw new InputException("Write it like " + EXAMPLE + ".");
    }
    if (parts.size() == 2) {
      return Sweep.over(parameter.name(), Assignment.range(parts.get(0), parts.get(1)));
    }
    double last = OptionNumbers.real(parts.get(2));
    if (last != Math.rint(last) || last < 2 || last > MOST_VALUES) {
      throw new InputException(
          "The order is FROM:TO:COUNT, and the count is a whole number from 2 to "
              + NumberText.OPTION.exact(MOST_VALUES)
              + ".");
    }
    return Sweep.over(parameter.name(), Assignment.range(parts.get(0), parts.get(1)), (int) last);
  }

  private static Sweep listed(Variable parameter, List<String> items) {
    var values = new double[items.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = OptionNumbers.real(items.get(i));
    }
    if (hasDecimalCommas(parameter, items, values)) {
      throw new InputException(
          "This looks like a decimal comma. Write "
              + items.get(0)
              + "."
              + items.get(1)
              + " for one number, or "
              + items.get(0)
              + ".0,"
              + items.get(1)
              + " for two.");
    }
    return Sweep.of(parameter.name(), values);
  }

  /**
   * Tells whether whole numbers make more sense in pairs: one has a leading zero, the first comes
   * again, or the pairs lie in the parameter's range while the numbers themselves do not.
   */
  private static boolean hasDecimalCommas(Variable parameter, List<String> items, double[] values) {
    if (items.size() % 2 != 0) {
      return false;
    }
    Range range = parameter.range().orElse(null);
    boolean odd = false;
    boolean pairsFit = true;
    boolean singlesFit = true;
    for (int i = 0; i < items.size(); i += 2) {
      String whole = items.get(i);
      String fraction = items.get(i + 1);
      if (!OptionNumbers.isDigits(whole.startsWith("-") ? whole.substring(1) : whole)
          || !OptionNumbers.isDigits(fraction)) {
        return false;
      }
      odd |=
          (fraction.length() > 1 && fraction.startsWith("0"))
              || (i > 0 && values[i] == values[i - 2]);
      if (range != null) {
        pairsFit &= range.contains(Double.parseDouble(whole + "." + fraction));
        singlesFit &= range.contains(values[i]) && range.contains(values[i + 1]);
      }
    }
    return odd || (pairsFit && !singlesFit);
  }

  /** Returns the sweep of the parameter most worth varying, of those that are not yet varied. */
  static Sweep next(Model model, List<Sweep> taken, Consumer<String> notes) {
    for (Variable parameter : ParameterRanges.byPreference(model)) {
      if (taken.stream().noneMatch(sweep -> sweep.parameter().equals(parameter.name()))) {
        notes.accept(
            ParameterRanges.explanation(model, parameter)
                + (parameter.range().isPresent()
                    ? ", as no other parameter was chosen."
                    : ". Choose another parameter or range with --vary NAME=FROM:TO."));
        return Sweep.over(parameter.name(), ParameterRanges.of(model, parameter));
      }
    }
    throw new InputException(
        taken.isEmpty()
            ? "This analysis needs a parameter to vary, and the model has no parameter."
            : "This analysis needs another parameter to vary, and the model has no other parameter.");
  }
}
