package org.trophic.settings;

import java.util.ArrayList;
import java.util.List;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.api.model.Variable;

/** One {@code name=value} of a list that is separated by commas. */
record Assignment(String name, String value) {
  /**
   * Reads a list. A part with no name belongs to the value before it, so that a list of values
   * survives and a decimal comma is recognised.
   *
   * @param example what a valid list looks like
   */
  static List<Assignment> parseAll(String text, String example) {
    var found = new ArrayList<Assignment>();
    for (String part : OptionNumbers.split(text, ',')) {
      int equals = part.indexOf('=');
      if (equals > 0) {
        found.add(
            new Assignment(part.substring(0, equals).strip(), part.substring(equals + 1).strip()));
      } else if (equals == 0
          || found.isEmpty()
          || part.isEmpty()
          || (Character.isLetter(part.charAt(0))
              && !part.startsWith("pi")
              && !part.contains("("))) {
        throw new InputException("Write it like " + example + ".");
      } else {
        Assignment last = found.removeLast();
        found.add(new Assignment(last.name, last.value + "," + part));
      }
    }
    return found;
  }

  Variable parameter(Model model) {
    return model.parameters().get(model.parameterIndex(name));
  }

  Variable state(Model model) {
    return model.states().get(model.stateIndex(name));
  }

  static Range range(String from, String to) {
    double lower = OptionNumbers.real(from);
    double upper = OptionNumbers.real(to);
    if (lower > upper) {
      throw new InputException("The range is reversed. Write " + to + ":" + from + ".");
    }
    if (lower == upper) {
      throw new InputException("The range is empty: both its ends are " + from + ".");
    }
    if (Double.isInfinite(upper - lower)) {
      throw new InputException("The range is too wide.");
    }
    return new Range(lower, upper);
  }

  /** Puts the option and its text in front of an error's message. */
  static InputException fault(String option, String text, InputException cause) {
    String shown = text.length() > 80 ? text.substring(0, 77) + "..." : text;
    return new InputException(("--" + option + " " + shown).strip() + ": " + cause.getMessage());
  }
}
