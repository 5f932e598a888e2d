package org.trophic.workbench.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import javax.swing.text.BadLocationException;
import javax.swing.text.DefaultStyledDocument;
import javax.swing.text.StyledDocument;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;

class TextEditTest {
  private static final String TWO_ERRORS =
      "x' = a.*x\ny' = x./a - y\nparam a = 1\nstate x = 1, y = 1\n";

  private static StyledDocument document(String text) throws BadLocationException {
    var document = new DefaultStyledDocument();
    document.insertString(0, text, null);
    return document;
  }

  private static TextReading read(String text) {
    return TextReading.of(Path.of("m.model"), TextDataObject.MODEL, text);
  }

  private static List<TextEdit> fixes(String text) {
    TextReading reading = read(text);
    return reading.remarks().errors().stream().flatMap(e -> reading.fixOf(e).stream()).toList();
  }

  @Test
  void everyErrorIsReportedAndItsFixMendsIt() throws BadLocationException {
    assertThat(read(TWO_ERRORS).remarks().errors())
        .extracting(error -> error.place().map(InputException.Place::line).orElseThrow())
        .containsExactly(1, 2);
    StyledDocument document = document(TWO_ERRORS);

    fixes(TWO_ERRORS).getLast().applyTo(document);
    fixes(TextChecker.textOf(document)).getFirst().applyTo(document);

    assertThat(Model.parse(TextChecker.textOf(document)).states()).hasSize(2);
  }

  @Test
  void aFixIsNotAppliedToATextThatHasChangedEvenAtTheSameLength() throws BadLocationException {
    String changed = TWO_ERRORS.replace("a = 1", "a = 2");
    StyledDocument document = document(changed);

    assertThat(fixes(TWO_ERRORS).getFirst().applyTo(document))
        .isEqualTo(TextEdit.Outcome.TEXT_CHANGED);
    assertThat(TextChecker.textOf(document)).isEqualTo(changed);
  }

  @Test
  void aTitleSaysWhatTheEditDoesOnOneShortLine() {
    assertThat(new TextEdit("bx", 0, 2, "b*x").title()).isEqualTo("Change to “b*x”");
    assertThat(new TextEdit("(x", 2, 2, ")").title()).isEqualTo("Insert “)”");
    assertThat(new TextEdit("np.exp", 0, 3, "").title()).isEqualTo("Delete “np.”");
    assertThat(new TextEdit("", 0, 0, "x +\n".repeat(99)).title())
        .doesNotContain("\n")
        .hasSizeLessThan(60);
  }

  @Property(tries = 200, seed = "3")
  void theEditBetweenTwoTextsTurnsOneIntoTheOther(
      @ForAll @StringLength(max = 6) @Chars({'x', 'y', '\n'}) String from,
      @ForAll @StringLength(max = 6) @Chars({'x', 'y', '\n'}) String to)
      throws BadLocationException {
    StyledDocument document = document(from);

    assertThat(TextEdit.between(from, to).applyTo(document)).isEqualTo(TextEdit.Outcome.APPLIED);
    assertThat(TextChecker.textOf(document)).isEqualTo(to);
  }
}
