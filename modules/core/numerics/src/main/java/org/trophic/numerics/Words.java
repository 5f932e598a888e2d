package org.trophic.numerics;

import java.util.List;
import java.util.StringJoiner;
import org.trophic.api.model.Model;
import org.trophic.api.model.Variable;
import org.trophic.text.NumberText;

/** Numbers and points as they appear in findings and warnings. */
public final class Words {
  private static final int MOST_NAMED = 6;

  private Words() {}

  /** Returns a number to six digits, with no trailing zeros. */
  public static String number(double value) {
    return NumberText.BRIEF.rounded(value, 6);
  }

  /** Returns a fraction as a percentage, to three digits. */
  public static String percent(double fraction) {
    return NumberText.BRIEF.rounded(100 * fraction, 3) + "%";
  }

  /** Returns a state as "x = 1, y = 2", without lags, and cut short in a large model. */
  public static String state(Model model, double[] state) {
    var text = new StringJoiner(", ");
    List<Variable> states = model.states();
    for (int i = 0; i < states.size() && !states.get(i).isLag(); i++) {
      if (i == MOST_NAMED) {
        return text.add("…").toString();
      }
      text.add(states.get(i).name() + " = " + number(state[i]));
    }
    return text.toString();
  }

  /** Returns a count with its noun, such as "1 cycle" or "no cycles". */
  public static String count(long count, String one, String many) {
    return count == 1 ? "1 " + one : (count == 0 ? "no" : Long.toString(count)) + " " + many;
  }
}
