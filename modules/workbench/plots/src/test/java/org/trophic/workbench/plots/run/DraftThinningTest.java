package org.trophic.workbench.plots.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.api.result.Result;
import org.trophic.jobs.Request;
import org.trophic.workbench.plots.TestHome;

class DraftThinningTest {
  private final DraftThinning thinning = new DraftThinning();

  private static Request along(String sweep) {
    return new Request("probe", Model.parse(TestHome.TEXT), Options.none().with("vary", sweep));
  }

  private void saw(String sweep) {
    thinning.saw(along(sweep), Result.of().withSettings(along(sweep).options()));
  }

  @Test
  void lateDraftsAreThinnedUntilTheyHaveTimeToSpare() {
    Request full = along("a=0:2:1000");
    saw("a=0:2:1000");

    thinning.took(1.5);
    assertThat(thinning.draftOf(full, true)).isEqualTo(along("a=0:2:256"));
    thinning.took(0.8);
    assertThat(thinning.draftOf(full, true)).isEqualTo(along("a=0:2:256"));
    thinning.took(0.2);
    assertThat(thinning.draftOf(full, true)).isEqualTo(full);
    assertThat(thinning.draftOf(full, false)).isEqualTo(along("a=0:2:256"));
  }

  @Test
  void aSweepOfFewValuesIsNeverMadeFiner() {
    saw("a=0:2:40");
    thinning.took(3);

    assertThat(thinning.draftOf(along("a"), false)).isEqualTo(along("a"));
  }
}
