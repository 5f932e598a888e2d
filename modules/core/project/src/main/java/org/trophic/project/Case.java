package org.trophic.project;

import java.util.Map;
import java.util.stream.Collectors;
import org.trophic.jobs.Request;
import org.trophic.project.spec.Setup;
import org.trophic.text.NumberText;

/**
 * One of the runs that an analysis stands for.
 *
 * @param name the case's label; empty if the analysis lists no cases
 * @param point the values of the grid
 * @param setup the model's name, and every value and option, those of the grid included
 */
public record Case(String name, Map<String, Double> point, Setup setup, Request request) {
  /** Returns words such as "l = 0.6, k = 0.0002". */
  public static String describe(Map<String, Double> values) {
    return values.entrySet().stream()
        .map(value -> value.getKey() + " = " + NumberText.WIDE.exact(value.getValue()))
        .collect(Collectors.joining(", "));
  }

  /** Returns a label that distinguishes this run from the others of its analysis. */
  public String label() {
    return name + (name.isEmpty() || point.isEmpty() ? "" : ", ") + describe(point);
  }
}
