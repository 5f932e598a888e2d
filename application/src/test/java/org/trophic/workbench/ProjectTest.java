package org.trophic.workbench;

import static java.awt.event.KeyEvent.VK_CONTROL;
import static java.awt.event.KeyEvent.VK_E;
import static java.awt.event.KeyEvent.VK_ENTER;
import static java.awt.event.KeyEvent.VK_K;
import static java.awt.event.KeyEvent.VK_S;
import static java.awt.event.KeyEvent.VK_SPACE;
import static java.awt.event.KeyEvent.VK_W;
import static java.awt.event.KeyEvent.VK_Z;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.trophic.driver.App;
import org.trophic.driver.Plot;
import org.trophic.driver.Script;
import org.trophic.driver.Ui;

/** The model is Beverton and Holt's, x → a x / (1 + x), whose orbits settle at a - 1. */
class ProjectTest {
  private static final String YAML = "trophic.yaml";
  private static final String MODEL = "models/stock.model";

  @Test
  void aProjectIsMadeAndIsAllThereAfterARestartAndAfterAKill() throws Exception {
    Sessions.run(Make.class, ComeBackAndCrash.class, Recover.class);
  }

  static class Make implements Script {
    private App app;
    private ProjectParts project;

    @Override
    public void run(App running) throws Exception {
      app = running;
      project = new ProjectParts(app);
      aNewModelIsTypedAndThePlotsFollow();
      aClaimIsMadeOfACell();
      scenariosAreComparedAndKept();
      aRenameAndADeleteAreUndone();
      anOutsideEditIsNoticedAndSurvivesASave();
      app.quit();
    }

    private void aNewModelIsTypedAndThePlotsFollow() {
      app.click("New Model");
      app.fill("Model name", "stock");
      app.fill("Project title", "Cod");
      app.fill("In folder", project.folder().getParent().toString());
      app.answer("New Model", "OK");
      project.replace("param r = 2.3 in [1, 4]", "param rate = 3 in [2, 9]");
      project.replace("x*exp(r*(1 - x))", "rate*x/(1 + x)");
      JLabel status = Ui.find(app.plot("Time series").component(), JLabel.class, "Status");
      Ui.until("the orbit to end at 2", () -> status.getText().matches(".*x = 2\\.(?![0-9]).*"));

      project.replace("(1 + x)", "(1 + x) + 0*");
      project.type("ra");
      JTextArea problem = Ui.find(JTextArea.class, "Problem");
      Ui.until("the fault", () -> problem.getText().startsWith("Line 4: \"ra\""));
      assertThat(app.value("rate")).as("the last good model").isEqualTo(3);
      app.keys(VK_CONTROL, VK_SPACE);
      Ui.until(
          "one proposal",
          () -> Ui.showing(JList.class).stream().anyMatch(list -> list.getSelectedIndex() == 0));
      app.keys(VK_ENTER);
      Ui.until("the completion to fix it", () -> !problem.isShowing());
      project.replace(" + 0*rate", "");
      // Edit Equations, which in the platform's editor would delete the line.
      app.keys(VK_CONTROL, VK_E);
      assertThat(project.file(MODEL)).contains("exp(r");
      app.keys(VK_CONTROL, VK_S);
      project.awaitInFile(MODEL, "x(n+1) = rate*x/(1 + x)\n");
    }

    private void aClaimIsMadeOfACell() {
      Plot series = app.plot("Time series").done().press("Tables");
      JTable table =
          Ui.await(
              "the table", () -> Ui.showing(series.component(), JTable.class).stream().findFirst());
      project.onCell(table, 1, "x", "Add Claim…");
      // One step from 0.3 gives 0.9/1.3.
      app.fill("Printed", "0.692");
      app.answer("Add Claim", "OK");
      JLabel tally = Ui.find(JLabel.class, "Tally");
      Ui.until("the verdict", () -> tally.getText().startsWith("1 agree, 0 differ"));
      assertThat(project.file(YAML)).contains("printed: 0.692", "where: {t: 1}");
      app.keys(VK_CONTROL, VK_W);
    }

    private void scenariosAreComparedAndKept() {
      app.setValue("rate", "5");
      app.keys(VK_CONTROL, VK_K);
      app.fill("Name", "rich");
      app.answer("Save as Scenario", "OK");
      assertThat(project.file(YAML)).contains("rich: {model: stock, set: {rate: 5}}");
      app.plot("Time series").press("Compare", "Add Scenario", "stock");
      app.plot("Time series · comparison").done().press("Export and copy", "Keep in Project…");
      app.fill("Name", "both");
      app.answer("Keep in Project", "OK");
      assertThat(project.file(YAML))
          .contains("comparisons:\n  both:", "cases: [rich, {model: stock}]");
    }

    private void aRenameAndADeleteAreUndone() {
      String before = project.file(YAML);
      project.onNode("stock", "Rename…");
      app.fill("Name", "cod");
      app.answer("Rename", "OK");
      assertThat(project.file(YAML)).isEqualTo(before.replace("stock", "cod"));
      project.editor();
      project.onNode("rich", "Delete");
      app.answer("Delete", "OK");
      Ui.until("the comparison to go too", () -> !project.nodes().contains("both"));
      app.keys(VK_CONTROL, VK_Z);
      project.awaitNode("both");
      app.keys(VK_CONTROL, VK_Z);
      project.awaitNode("stock");
      assertThat(project.file(YAML)).isEqualTo(before);
      assertThat(project.file(MODEL)).contains("rate*x");
    }

    private void anOutsideEditIsNoticedAndSurvivesASave() throws IOException {
      String theirs = "# Added by hand\ntables:\n  ends:   {analysis: both, where: {t: 200}}\n";
      Files.writeString(project.folder().resolve(YAML), theirs, APPEND);
      project.awaitNode("ends");
      project.onNode("rich", "Open");
      app.setValue("rate", "6");
      app.keys(VK_CONTROL, VK_S);
      project.awaitInFile(YAML, "rich: {model: stock, set: {rate: 6}}");
      assertThat(project.file(YAML)).endsWith(theirs);
      project.onNode("both", "Open");
      assertThat(app.plot("both").table()).contains(List.of("parameter rate", "6", "3"));
      Ui.until(
          "every window",
          () ->
              Ui.showing(JLabel.class).stream()
                  .filter(label -> "Status".equals(label.getName()))
                  .allMatch(label ->
                      "current"
                          .equals(
                              label
                                  .getParent()
                                  .getAccessibleContext()
                                  .getAccessibleDescription())));
    }
  }

  static class ComeBackAndCrash implements Script {
    @Override
    public void run(App app) throws Exception {
      var project = new ProjectParts(app);
      assertThat(app.plot("both").table()).contains(List.of("parameter rate", "6", "3"));
      assertThat(app.value("rate")).isEqualTo(6);
      List.of("Cod", "stock", "rich", "trajectory", "both", "ends", "Claims")
          .forEach(project::awaitNode);
      app.menu("Window", "Jobs");
      JTable jobs = Ui.find(JTable.class, "Jobs");
      assertThat(Ui.get(jobs::getRowCount)).as("jobs since the restart").isZero();

      app.setValue("rate", "7");
      project.replace("param rate", "param extra = 1\nparam rate");
      app.setValue("extra", "4");
      project.replace("title My map", "title Not yet saved (");
      Ui.until(
          "the copies",
          () ->
              holds(app.home().resolve(".trophic/workbench/var/unsaved"), "Not yet saved (")
                  && holds(project.folder().resolve(".trophic"), "rate: 7")
                  && holds(project.folder().resolve(".trophic"), "extra: 4"));
      app.kill();
    }

    private static boolean holds(Path folder, String text) {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          if (!file.toString().endsWith(".tmp") && Files.readString(file).contains(text)) {
            return true;
          }
        }
        return false;
      } catch (IOException notYet) {
        return false;
      }
    }
  }

  static class Recover implements Script {
    @Override
    public void run(App app) throws Exception {
      var project = new ProjectParts(app);
      app.answer("Unsaved Edits", "Restore");
      project.awaitInEditor("Not yet saved");
      project.onNode("rich", "Open");
      awaitValue("rate", "7");
      awaitValue("extra", "4");
      assertThat(project.file(MODEL) + project.file(YAML)).doesNotContain("Not yet", "rate: 7");
      app.keys(VK_CONTROL, VK_S);
      project.awaitInFile(MODEL, "Not yet saved");
      project.awaitInFile(YAML, "rate: 7");

      project.replace("Not yet saved", "Mine");
      Files.writeString(project.folder().resolve(MODEL), "# Theirs\n", APPEND);
      JDialog question =
          Ui.await("a question", () -> Ui.showing(JDialog.class).stream().findFirst());
      assertThat(project.file(MODEL)).endsWith("# Theirs\n");
      app.answer(question.getTitle(), "Yes");
      project.awaitInEditor("# Theirs");
      app.quit();
    }

    private static void awaitValue(String name, String value) {
      Ui.until(
          "the value of " + name,
          () ->
              Ui.showing(JTextField.class).stream()
                  .anyMatch(field ->
                      ("Value " + name).equals(field.getName()) && field.getText().equals(value)));
    }
  }
}
