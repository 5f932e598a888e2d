package org.trophic.workbench;

import static java.awt.event.KeyEvent.VK_ALT;
import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_Z;
import static org.assertj.core.api.Assertions.assertThat;

import javax.swing.JComponent;
import javax.swing.JEditorPane;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.text.JTextComponent;
import org.junit.jupiter.api.Test;
import org.trophic.driver.App;
import org.trophic.driver.Script;
import org.trophic.driver.Ui;

/** The model is Beverton and Holt's, x → a x / (1 + b x), whose orbits settle at (a - 1) / b. */
class PastingTest {
  private static final String DISPLAY = "x_{n+1} = \\frac{a x_n}{1 + bx_n}\n";

  @Test
  void aPastedDisplayIsCompletedInAFormAndPlotted() throws Exception {
    Sessions.run(Paste.class);
  }

  static class Paste implements Script {
    private App app;
    private ProjectParts project;

    @Override
    public void run(App running) {
      app = running;
      project = new ProjectParts(app);
      theFormWritesTheDeclarationsAsOneEdit();
      errorsAreFixedFromTheButtonAndFromTheKeyboard();
    }

    private void theFormWritesTheDeclarationsAsOneEdit() {
      app.copy(DISPLAY);
      app.menu("File", "New Model from Clipboard…");
      app.answer("New Model from Clipboard", "OK");
      Ui.find(JComponent.class, "Equations");
      app.fill("Parameter a", "3");
      app.click("Write Declarations");
      assertThat(textOf(Ui.find(JTextArea.class, "Refusal"))).containsPattern("\\bb\\b");
      app.fill("Parameter b", "0.5");
      app.fill("Start of x", "1");
      app.click("Write Declarations");
      JLabel status = Ui.find(app.plot("Time series").component(), JLabel.class, "Status");
      Ui.until("the orbit to end at 4", () -> status.getText().matches(".*x = 4\\.(?![0-9]).*"));

      project.focusEditor();
      app.keys(VK_CONTROL, VK_Z);
      assertThat(textOf(Ui.find(JTextField.class, "Parameter b"))).isEqualTo("0.5");
      assertThat(textOf(project.editor())).isEqualTo(DISPLAY);
    }

    private void errorsAreFixedFromTheButtonAndFromTheKeyboard() {
      project.replace(DISPLAY, "x' = 2.5 - x.*y\ny' = x./y - y\nstate x = 1, y = 1\n");
      JLabel count = Ui.find(JLabel.class, "Problem count");
      JTextArea problem = Ui.find(JTextArea.class, "Problem");
      app.click("Next problem");
      Ui.until("the second error", () -> count.getText().equals("2 of 2"));
      app.click("Fix");
      Ui.until("the first error", () -> problem.getText().startsWith("Line 1:"));

      JEditorPane editor = project.focusEditor();
      Ui.run(() -> editor.setCaretPosition(0));
      // The platform attaches its hints a moment after it is given them.
      for (int tries = 0; tries < 20 && Ui.showing(JList.class).isEmpty(); tries++) {
        app.keys(VK_ALT, VK_ENTER);
        Ui.pause(100L * tries);
      }
      Ui.until(
          "the list of fixes",
          () -> Ui.showing(JList.class).stream().anyMatch(list -> list.getSelectedIndex() == 0));
      app.keys(VK_ENTER);
      Ui.until("a valid model", () -> !problem.isShowing());
      assertThat(textOf(editor)).contains("x*y", "x/y");
    }

    private static String textOf(JTextComponent component) {
      return Ui.get(component::getText);
    }
  }
}
