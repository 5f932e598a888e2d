package org.trophic.workbench.projects;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.project.spec.Item;
import org.trophic.workbench.shell.LiveScenario;
import org.trophic.workbench.shell.Scenario;
import org.trophic.workbench.shell.SliderScale;

class SliderJournalTest {

  private static final String TEXT = "x' = a - x\nparam a = 1\nstate x = 3";
  private static final Item ITEM = Item.Kind.MODEL.named("m");

  private static LiveScenario opened(String text) {
    return new LiveScenario(null, Scenario.of("m", Model.parse(text)));
  }

  private static LiveScenario moved() {
    LiveScenario live = opened(TEXT);
    live.change(
        "Move",
        live.get()
            .with(live.model().with("a", 0.1 + 0.2).withStart("x", 1e-9))
            .withScale("a", new SliderScale(new Range(0.01, 10), true)));
    return live;
  }

  @Test
  void unsavedValuesComeBackAfterACrashAsOneStepThatCanBeUndone() {
    LiveScenario reopened = opened(TEXT);

    SliderJournal.restore(SliderJournal.write(Map.of(ITEM, moved()), true), Map.of(ITEM, reopened));

    assertThat(reopened.get()).isEqualTo(moved().get());
    reopened.undoRedo().undo();
    assertThat(reopened.get()).isEqualTo(opened(TEXT).get());
  }

  @Test
  void aValueWaitsUntilItsParameterIsDeclaredAgain() {
    LiveScenario reopened = opened("x' = -x\nstate x = 3");
    var waiting =
        SliderJournal.restore(
            SliderJournal.write(Map.of(ITEM, moved()), true), Map.of(ITEM, reopened));

    reopened.follow(Model.parse(TEXT));
    SliderJournal.place(waiting);

    assertThat(reopened.model().value("a")).isEqualTo(0.1 + 0.2);
    assertThat(waiting).isEmpty();
  }

  @Test
  void aDamagedJournalChangesNothing() {
    LiveScenario reopened = opened(TEXT);

    SliderJournal.restore("scenarios: {m: [", Map.of(ITEM, reopened));

    assertThat(reopened.get()).isEqualTo(opened(TEXT).get());
  }
}
