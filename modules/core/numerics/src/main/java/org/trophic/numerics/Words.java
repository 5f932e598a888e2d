package org.trophic.numerics;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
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

  /**
   * Returns a state as "x = 1, y = 2", without lags. In a large model it is cut short, and leaves
   * out the zeros if they are most of it, since many equilibria of a community would otherwise read
   * alike.
   */
  public static String state(Model model, double[] state) {
    List<Variable> states = model.states();
    int[] all = IntStream.range(0, states.size()).filter(i -> !states.get(i).isLag()).toArray();
    int[] present = IntStream.of(all).filter(i -> state[i] != 0).toArray();
    boolean sparse =
        all.length > MOST_NAMED && present.length > 0 && 2 * present.length < all.length;
    int[] named = sparse ? present : all;
    var text = new StringJoiner(", ");
    IntStream.of(named)
        .limit(MOST_NAMED)
        .forEach(i -> text.add(states.get(i).name() + " = " + number(state[i])));
    if (named.length > MOST_NAMED) {
      text.add("…");
    } else if (sparse) {
      text.add("the others 0");
    }
    return text.toString();
  }

  /** Returns names as "x, y and z", and counts those beyond the first few. */
  public static String names(List<String> names) {
    int shown = Math.min(names.size() - 1, MOST_NAMED);
    if (shown < 1) {
      return String.join("", names);
    }
    return String.join(", ", names.subList(0, shown))
        + " and "
        + (shown + 1 == names.size() ? names.getLast() : (names.size() - shown) + " more");
  }

  /** Returns a count with its noun, such as "1 cycle" or "no cycles". */
  public static String count(long count, String one, String many) {
    return count == 1 ? "1 " + one : (count == 0 ? "no" : Long.toString(count)) + " " + many;
  }
}
