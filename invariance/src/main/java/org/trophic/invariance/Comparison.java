package org.trophic.invariance;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * How one analysis fared when a model was written differently.
 *
 * @param details what differs
 * @param replay the rewritten model and the options, to repeat the run by hand
 */
public record Comparison(
    Subject subject,
    Analysis analysis,
    Set<Change> changes,
    Outcome outcome,
    List<String> details,
    String replay) {
  /** What the two answers say of each other. */
  public enum Outcome {
    /** They assert the same facts. */
    AGREES,
    /** One lacks a fact of the other, and says that it is undecided or not complete. */
    DECLINED,
    /** At least one of them is wrong, and does not say so. */
    DIFFERS
  }

  static Comparison of(
      Subject subject,
      Analysis analysis,
      Set<Change> changes,
      Answer before,
      Answer after,
      String replay) {
    var details = new ArrayList<String>();
    before.faults().forEach(fault -> details.add("before: " + fault));
    after.faults().forEach(fault -> details.add("after: " + fault));
    boolean wrong =
        !details.isEmpty()
            || !before.contradictedBy(after).isEmpty()
            || !after.contradictedBy(before).isEmpty();
    before.missingFrom(after).forEach(fact -> details.add("only before: " + fact));
    after.missingFrom(before).forEach(fact -> details.add("only after: " + fact));
    Outcome outcome =
        wrong ? Outcome.DIFFERS : details.isEmpty() ? Outcome.AGREES : Outcome.DECLINED;
    if (outcome != Outcome.AGREES) {
      details.add("doubts before: " + before.doubts() + ", after: " + after.doubts());
    }
    return new Comparison(subject, analysis, changes, outcome, details, replay);
  }

  @Override
  public String toString() {
    return (outcome + ": " + analysis.id() + " of " + subject.name() + ", with another ")
        + changes.stream().map(Change::words).collect(Collectors.joining(", "))
        + details.stream().map(line -> "\n  " + line).collect(Collectors.joining());
  }
}
