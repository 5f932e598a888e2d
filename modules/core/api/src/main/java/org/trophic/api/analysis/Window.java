package org.trophic.api.analysis;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.trophic.api.model.Range;
import org.trophic.api.model.Variable;

/**
 * A region of state space, edges included.
 *
 * @param ranges the ranges that the user gave, by state; often none
 */
public record Window(Map<String, Range> ranges) {
  /** Copies the ranges, in their order. */
  public Window {
    ranges = Collections.unmodifiableMap(new LinkedHashMap<>(ranges));
  }

  /** Returns a state's range: the one given here, or else the one that its model declares. */
  public Optional<Range> of(Variable state) {
    return Optional.ofNullable(ranges.get(state.name())).or(state::range);
  }

  /** Returns the window as the value of the option {@code window}. */
  @Override
  public String toString() {
    return ranges.entrySet().stream()
        .map(side ->
            side.getKey()
                + "="
                + Options.text(side.getValue().from())
                + ":"
                + Options.text(side.getValue().to()))
        .collect(Collectors.joining(","));
  }
}
