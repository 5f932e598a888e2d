package org.trophic.workbench.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;
import org.trophic.api.model.Variable;
import org.trophic.language.DraftModel;

class DraftAnswersTest {
  private static final String DISPLAY = "\\frac{dx}{dt} = r - bx\n";

  private final DraftAnswers answers = new DraftAnswers();

  private TextReading read(String text) {
    return TextReading.of(Path.of("m.model"), TextDataObject.MODEL, text).with(answers);
  }

  private DraftModel draft(String text) {
    return read(text).draft().orElseThrow();
  }

  @Test
  void onlyATextThatCannotRunForLackOfDeclarationsIsADraft() {
    assertThat(draft(DISPLAY).parameters()).containsExactlyInAnyOrder("r", "b");
    assertThat(read("x' = -x\n").draft()).as("a model with no start value").isEmpty();
    assertThat(read("x' = (r - \n").draft()).as("a broken equation").isEmpty();
  }

  @Test
  void valuesAndSplitsOutlastAnEditOfTheText() {
    answers.setSplit("bx", false);
    answers.setValue("r", " 2 ");
    answers.setValue("bx", "3");
    answers.setValue("x", "4");

    Model model = Model.parse(answers.completed(draft("title Edited\n" + DISPLAY)));

    assertThat(model.parameters()).extracting(Variable::name).containsOnly("r", "bx");
    assertThat(model.text()).contains("r = 2", "bx = 3", "state x = 4");
  }

  @Test
  void aBlankStartAndTheValueOfANameThatHasGoneAreNotWritten() {
    answers.setValue("r", "2");
    answers.setValue("b", "3");
    answers.setValue("gone", "5");
    answers.setValue("x", " ");

    assertThat(answers.completed(draft(DISPLAY))).contains("b = 3").doesNotContain("gone", "state");
  }

  @Test
  void aMissingValueIsRefusedByName() {
    answers.setValue("r", "2");

    assertThatThrownBy(() -> answers.completed(draft(DISPLAY)))
        .isInstanceOf(InputException.class)
        .hasMessageFindingMatch("\\bb\\b");
  }
}
