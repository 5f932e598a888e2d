package org.trophic.formats.report;

import java.util.List;
import org.trophic.api.result.Warning;
import org.trophic.formats.report.html.Blocks;
import org.trophic.formats.report.html.Html;
import org.trophic.project.results.CaseRun;

/**
 * Collects the warnings of several runs. Each kind is shown once, in the wording of the first run
 * that gave it, followed by the names of the other runs.
 */
final class Cautions {
  private static final int MOST_NAMED = 8;

  private Cautions() {}

  static Html of(List<CaseRun> runs) {
    return Blocks.cautions(
        runs.stream()
            .flatMap(run -> run.result().warnings().stream().map(w -> worded(w, run, runs)))
            .toList());
  }

  private static Warning worded(Warning warning, CaseRun run, List<CaseRun> runs) {
    List<String> others =
        runs.stream()
            .filter(other ->
                other.result().warnings().stream().anyMatch(w -> w.code().equals(warning.code())))
            .map(other -> other.of().label())
            .filter(label -> !label.isEmpty() && !label.equals(run.of().label()))
            .distinct()
            .toList();
    String named =
        others.size() > MOST_NAMED ? others.size() + " more cases" : String.join("; ", others);
    String likewise = others.isEmpty() ? "" : " This warning also holds for " + named + ".";
    return new Warning(warning.code(), Exhibits.labelled(run, warning.message()) + likewise);
  }
}
