package org.trophic.text;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a user probably meant. */
public final class Suggestions {
  private static final int LONGEST_COMPARED = 64;
  private static final int MOST_LISTED = 20;

  private Suggestions() {}

  /**
   * Returns the known name nearest to a typed one, if a typing error could explain the difference:
   * letter case, underscores, or about one wrong, missing or swapped letter in three. The first
   * wins a tie.
   */
  public static Optional<String> nearest(String typed, Collection<String> known) {
    if (typed.length() > LONGEST_COMPARED) {
      return Optional.empty();
    }
    String wanted = folded(typed);
    String best = null;
    int least = Integer.MAX_VALUE;
    for (String name : known) {
      if (name.length() <= LONGEST_COMPARED) {
        String candidate = folded(name);
        int distance = distance(wanted, candidate);
        int longer = Math.max(wanted.length(), candidate.length());
        if (distance < least && distance <= (longer + 1) / 3) {
          best = name;
          least = distance;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /**
   * Returns the suggested fix for an unknown name: "Did you mean alpha?", or else "The parameters
   * are a, b."
   *
   * @param plural what the known names are, such as {@code parameters}
   */
  public static String fix(String typed, Collection<String> known, String plural) {
    Optional<String> near = nearest(typed, known);
    if (near.isPresent()) {
      return "Did you mean " + near.get() + "?";
    }
    if (known.isEmpty()) {
      return "There are no " + plural + ".";
    }
    List<String> shown = known.stream().limit(MOST_LISTED).toList();
    String rest =
        known.size() > MOST_LISTED ? " and " + (known.size() - MOST_LISTED) + " more" : "";
    return "The " + plural + " are " + String.join(", ", shown) + rest + ".";
  }

  private static String folded(String name) {
    return CanonicalNames.canonical(name).toLowerCase(Locale.ROOT).replace("_", "");
  }

  /** The optimal string alignment distance: edits and swaps of neighbours cost 1 each. */
  private static int distance(String a, String b) {
    var cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replaced = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replaced, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
