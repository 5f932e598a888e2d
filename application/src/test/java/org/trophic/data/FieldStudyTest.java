package org.trophic.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.trophic.data.Runs.cell;
import static org.trophic.data.Runs.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.trophic.api.Catalogue;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.jobs.Runner;
import org.trophic.project.Case;
import org.trophic.project.Project;
import org.trophic.project.ProjectFiles;
import org.trophic.project.results.AicRanking;
import org.trophic.project.store.ProjectOpener;

/** The example project's data are made here, so the label "simulated" can be checked. */
class FieldStudyTest {
  private static final Project PROJECT =
      Project.read(
          "",
          ProjectFiles.of(
              ProjectOpener.bundled(Catalogue.installed()).stream()
                  .filter(each -> each.id().equals("field-study"))
                  .findFirst()
                  .orElseThrow()),
          Catalogue.installed());

  static String counts() {
    Result orbit =
        run(
            "trajectory",
            PROJECT.model("saturating"),
            "set=r=1,K=300,a=3,h=80,c=0.25,m=0.4 start=prey=150,predator=15 time=40 every=1");
    return """
    # Simulated, not measured: the model "saturating", with lognormal errors of spread 0.15.
    # The true values: r = 1, K = 300, a = 3, h = 80, c = 0.25, m = 0.4, prey = 150, predator = 15.
    """
        + Runs.observed(orbit, 0.15, 1, "prey", "predator").replaceFirst("t,", "week,");
  }

  static String fishery() {
    int[] catches = {
      20, 35, 60, 85, 120, 150, 170, 165, 160, 140, 130, 110, 90, 70, 55, 50, 50, 55, 60, 65, 70,
      75, 80, 80, 85
    };
    String inputs =
        IntStream.range(0, catches.length)
            .mapToObj(t -> t + "," + catches[t])
            .collect(Collectors.joining("\n", "t,catch\n", "\n"));
    Result orbit = run("trajectory", PROJECT.model("fishery"), inputs, "set=r=0.4,K=1000,q=0.002");
    List<String> index = Runs.observed(orbit, 0.1, 2, "cpue").lines().skip(1).toList();
    return IntStream.range(0, catches.length)
        .mapToObj(
            t -> (2000 + t) + "," + catches[t] + index.get(t).substring(index.get(t).indexOf(',')))
        .collect(
            Collectors.joining(
                "\n",
                """
                # Simulated, not measured: the model "fishery" under invented catches, with lognormal errors of spread 0.1.
                # The true values: r = 0.4, K = 1000, q = 0.002, so msy = 100.
                year,catch,cpue
                """,
                "\n"));
  }

  private static Result result(String analysis) {
    return Runner.run(PROJECT.cases(PROJECT.analysis(analysis)).getFirst().request());
  }

  @Test
  void theDataAreWhatTheProjectSimulates() {
    assertThat(PROJECT.files().text("data/simulated-counts.csv")).contains(counts());
    assertThat(PROJECT.files().text("data/simulated-fishery.csv")).contains(fishery());
    assertThat(PROJECT.faults()).isEmpty();
    assertThat(PROJECT.optionFaults()).isEmpty();
  }

  @Test
  void theYieldsIntervalHoldsTheTruth() {
    Result fit = result("figure-4");

    assertThat(100.0)
        .isBetween(
            cell(fit, "quantities", "msy", "lower"), cell(fit, "quantities", "msy", "upper"));
  }

  @Test
  void theRankingPrefersTheModelThatMadeTheCounts() {
    List<Case> cases = PROJECT.cases(PROJECT.analysis("figure-3")).reversed();
    var results = new ArrayList<>(cases.stream().map(each -> Runner.run(each.request())).toList());
    results.add(result("figure-4"));

    Table ranking =
        AicRanking.of(List.of("linear", "saturating", "fishery"), results).orElseThrow();

    assertThat(ranking.column("case").text(0)).isEqualTo("saturating");
    assertThat(ranking.column("delta").number(1)).isGreaterThan(10);
    assertThat(ranking.column("status").text(2)).isEqualTo("other-data");
    assertThat(ranking.column("weight").number(2)).isNaN();
  }
}
