package org.trophic.workbench.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;
import org.trophic.workbench.editor.Colouring.Hue;

class EditingTest {
  private static final String TEXT =
      "x' = α*exp(-x) # decay\nparam alpha = 2 \"rate\"\nstate x = 1\n";
  private static final Optional<Model> MODEL = Optional.of(Model.parse(TEXT));

  private static List<String> proposals(String more) {
    return Proposal.at(TEXT + more, TEXT.length() + more.length(), MODEL, true).stream()
        .map(Proposal::inserted)
        .toList();
  }

  @Test
  void namesAreColouredByWhatTheModelDeclares() {
    Map<String, Hue> hues = new HashMap<>();
    Colouring.hues(
        TEXT, TextDataObject.MODEL, MODEL, (a, b, hue) -> hues.put(TEXT.substring(a, b), hue));
    assertThat(hues)
        .containsEntry("x", Hue.STATE)
        .containsEntry("α", Hue.PARAMETER)
        .containsEntry("exp", Hue.FUNCTION)
        .containsEntry("param", Hue.KEYWORD)
        .containsEntry("# decay", Hue.COMMENT);
  }

  @Test
  void completionKnowsWhereItStands() {
    assertThat(proposals("pa")).containsExactly("param ");
    assertThat(proposals("y = pa")).isEmpty();
    assertThat(proposals("y = 2a")).startsWith("alpha", "abs(");
    assertThat(proposals("# a")).isEmpty();
    assertThat(proposals("param fresh = 1\ny = (fr")).containsExactly("fresh");
  }

  @Test
  void aFaultIsToldWithoutItsPlaceAndExcerpt() {
    TextReading reading =
        TextReading.of(Path.of("m.model"), TextDataObject.MODEL, TEXT + "y = alphax\n");
    InputException fault = reading.remarks().errors().getFirst();
    assertThat(fault.place().orElseThrow().line()).isEqualTo(4);
    assertThat(TextReading.words(fault))
        .startsWith("\"alphax\"")
        .contains("alpha*x")
        .doesNotContain("^");
  }

  @Property(tries = 200, seed = "2")
  void anyTextCanBeColouredAndCompleted(
      @ForAll
          @StringLength(max = 30)
          @Chars({'x', '2', ' ', '\n', '#', '"', '(', '=', ':', '\\', 'α', '_'})
          String text) {
    for (String type : List.of(TextDataObject.MODEL, TextDataObject.XPP, TextDataObject.PROJECT)) {
      Colouring.hues(text, type, MODEL, (a, b, _) -> assertThat(text.substring(a, b)).isNotEmpty());
    }
    for (int caret = 0; caret <= text.length(); caret++) {
      String typed = text.substring(Proposal.wordStart(text, caret), caret);
      assertThat(Proposal.at(text, caret, MODEL, true))
          .allMatch(p -> p.inserted().startsWith(typed));
    }
  }
}
