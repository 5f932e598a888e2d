package org.trophic.settings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What a user wants to know, by which the menu, the help and the manual group the analyses. */
public enum Question {
  OVERVIEW("Where do I begin?", "survey"),
  ORBITS("What does it do?", "trajectory", "portrait", "basins", "lyapunov"),
  EQUILIBRIA("What is stable, and why?", "equilibria", "formulas", "prove", "bounds"),
  PARAMETERS("What do the parameters change?", "continue", "orbit", "chart", "influence"),
  SPACE_AND_CHANCE("What do space and chance add?", "turing", "pattern", "noise", "sensitivity"),
  DATA("Does it fit the data?", "fit"),
  MANAGEMENT("How should it be managed?", "harvest", "policy", "control"),
  OTHER("From plug-ins");

  private final String words;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> analyses;

  Question(String words, String... analyses) {
    this.words = words;
    this.analyses = List.of(analyses);
  }

  /** Returns the heading. */
  public String words() {
    return words;
  }

  /**
   * Sorts analyses into the questions that have any, each in the order in which one would try them.
   */
  public static <T> Map<Question, List<T>> grouped(List<T> analyses, Function<T, String> id) {
    var groups = new EnumMap<Question, List<T>>(Question.class);
    for (T analysis : analyses) {
      groups.computeIfAbsent(answeredBy(id.apply(analysis)), _ -> new ArrayList<>()).add(analysis);
    }
    groups.forEach((question, group) ->
        group.sort(Comparator.comparingInt(each -> question.analyses.indexOf(id.apply(each)))));
    return groups;
  }

  private static Question answeredBy(String id) {
    return Arrays.stream(values())
        .filter(each -> each.analyses.contains(id))
        .findFirst()
        .orElse(OTHER);
  }
}
