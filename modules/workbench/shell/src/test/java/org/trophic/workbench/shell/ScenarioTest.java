package org.trophic.workbench.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.trophic.api.model.Model;

class ScenarioTest {
  private static final String TEXT = "x(n+1) = a*x + b*x(n-1)\nparam a = 1, b = 2\nstate x = 0.5";

  private final LiveScenario live = new LiveScenario(null, Scenario.of("s", Model.parse(TEXT)));

  private void set(String name, double value) {
    live.change("Change", live.get().with(live.model().with(name, value)));
  }

  @Test
  void anEditKeepsTheValuesThatItDoesNotTouch() {
    set("a", 5);
    set("b", 6);
    live.change("Start", live.get().with(live.model().withStart("x", 0.25)));

    live.follow(Model.parse(TEXT.replace("b = 2", "b = 3").replace("a*x", "a*x^2")));

    assertThat(live.model().values()).containsExactly(5, 3);
    assertThat(live.model().start()).containsExactly(0.25, 0.25);
    assertThat(live.get().changedStarts()).containsOnlyKeys("x");
  }

  @Test
  void aWholeDragIsOneStep() {
    for (double value : new double[] {1.1, 1.2, 1.3}) {
      live.adjust(live.model().with("a", value));
    }
    assertThat(live.isAdjusting()).isTrue();
    live.change("Change", live.get());

    live.undoRedo().undo();

    assertThat(live.model().value("a")).isEqualTo(1);
    assertThat(live.undoRedo().canUndo()).isFalse();
  }

  @Test
  void undoRestoresValuesButNeverAnEarlierText() {
    set("a", 5);
    Model edited = Model.parse(TEXT.replace("a*x", "a*x^2"));
    live.follow(edited);

    live.undoRedo().undo();

    assertThat(live.model()).isEqualTo(edited);
  }

  @Test
  void aStartThatFollowsItsParameterIsNotAChange() {
    Model declared = Model.parse("B' = K - B\nparam K = 4\nstate B = K");
    Model moved = declared.with("K", 8);
    assertThat(new Scenario("", declared, moved, Map.of()).changedStarts()).isEmpty();
    assertThat(new Scenario("", declared, moved.withStart("B", 4), Map.of()).changedStarts())
        .isEqualTo(Map.of("B", 4.0));
  }
}
