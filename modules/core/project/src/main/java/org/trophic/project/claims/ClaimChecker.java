package org.trophic.project.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trophic.api.InputException;
import org.trophic.project.Case;
import org.trophic.project.claims.ClaimComparison.Outcome;
import org.trophic.project.results.AnalysisFailure;
import org.trophic.project.results.CaseRun;
import org.trophic.project.results.ResultRow;
import org.trophic.project.results.Results;
import org.trophic.project.results.RowFormulas;
import org.trophic.project.spec.AnalysisSpec;
import org.trophic.project.spec.ClaimSpec;
import org.trophic.project.spec.Item;
import org.trophic.project.spec.Selection;

/**
 * Checks a claim at the project's values and, if it is a formula or has a condition, at sampled
 * values too. This catches a formula that is right at only one point.
 */
public final class ClaimChecker {
  private static final int USUAL_SAMPLES = 5;

  private final ClaimSpec claim;
  private final Selection selection;
  private final Results results;
  private final RowFormulas formulas;
  private final ClaimComparison trial;

  private ClaimChecker(ClaimSpec claim, Selection selection, Results results) {
    this.claim = claim;
    this.selection = selection;
    this.results = results;
    this.formulas = new RowFormulas(claim.sampling().let());
    this.trial = new ClaimComparison(claim, selection, formulas);
  }

  /** Checks a claim. An error in the claim or in its analysis leaves it unchecked. */
  public static CheckedClaim check(Item item, ClaimSpec claim, Results results) {
    if (claim.rows().isEmpty()) {
      return new CheckedClaim(item, claim, ClaimVerdict.UNCHECKED, List.of(), "", Optional.empty());
    }
    try {
      Outcome outcome =
          results
              .project()
              .within(item, new ClaimChecker(claim, claim.rows().get(), results)::judge);
      return new CheckedClaim(
          item, claim, outcome.verdict(), outcome.computed(), outcome.detail(), Optional.empty());
    } catch (InputException | AnalysisFailure fault) {
      String reason = String.valueOf(fault.getMessage()).lines().findFirst().orElse("");
      return new CheckedClaim(
          item, claim, ClaimVerdict.UNCHECKED, List.of(), reason, Optional.of(fault));
    }
  }

  private Outcome judge() {
    List<CaseRun> runs = results.of(selection.analysis());
    ClaimSpec.Sampling sampling = claim.sampling();
    List<String> swept = sweptParameters(runs.getFirst());
    boolean conditional = !sampling.condition().isEmpty();
    if (conditional
        && !swept.isEmpty()
        && sampling.ranges().isEmpty()
        && sampling.count().isEmpty()) {
      trial.printsAFormula(runs.getFirst());
      return trial.of(runs);
    }
    boolean general =
        trial.printsAFormula(runs.getFirst()) || conditional || !sampling.ranges().isEmpty();
    int count = sampling.count().orElse(general ? USUAL_SAMPLES : 0);
    var fixed = new ArrayList<>(swept);
    fixed.addAll(selection.where().keySet());
    List<Map<String, Double>> samples = ClaimSamples.draw(sampling, count, runs, fixed, formulas);
    boolean claimedHere =
        !conditional
            || !swept.isEmpty()
            || runs.stream()
                .anyMatch(
                    r -> ClaimSamples.holds(formulas.value(sampling.condition(), ResultRow.of(r))));
    Optional<Outcome> here = claimedHere ? Optional.of(trial.of(runs)) : Optional.empty();
    if (here.isPresent() && (samples.isEmpty() || here.get().verdict() != ClaimVerdict.AGREES)) {
      return here.get();
    }
    return atSamples(runs, samples, here);
  }

  private List<String> sweptParameters(CaseRun run) {
    List<String> varied =
        run.result().settings().overriddenBy(run.of().request().options()).get("vary");
    return varied.stream().map(sweep -> sweep.split("=", -1)[0].strip()).toList();
  }

  private Outcome atSamples(
      List<CaseRun> runs, List<Map<String, Double>> samples, Optional<Outcome> here) {
    AnalysisSpec analysis = results.project().analysis(selection.analysis());
    Optional<Outcome> shown = here;
    int agreeing = 0;
    for (Map<String, Double> sample : samples) {
      Outcome there =
          trial.of(
              runs.stream()
                  .map(r -> results.run(analysis, ClaimSamples.moved(r.of(), sample)))
                  .toList());
      if (there.found() && there.verdict() == ClaimVerdict.DIFFERS) {
        String lead =
            here.isPresent() ? "It holds at the project's values, but not at " : "This is at ";
        return ClaimComparison.noting(there, lead + Case.describe(sample) + ".");
      }
      if (there.verdict() == ClaimVerdict.AGREES) {
        agreeing++;
        shown =
            shown.or(() ->
                Optional.of(
                    ClaimComparison.noting(there, "This is at " + Case.describe(sample) + ".")));
      }
    }
    int skipped = samples.size() - agreeing;
    if (shown.isEmpty()) {
      String reason =
          samples.isEmpty()
              ? "The condition holds at none of the values tried. Give ranges under sample."
              : "No sampled values gave a value to compare.";
      return new Outcome(ClaimVerdict.UNCHECKED, List.of(), reason, false);
    }
    return ClaimComparison.noting(
        shown.get(),
        ("It " + (here.isPresent() ? "also " : "") + "holds at " + agreeing + " sampled ")
            + (agreeing == 1 ? "point" : "points")
            + (skipped == 0 ? "." : "; " + skipped + " more gave nothing to compare."));
  }
}
