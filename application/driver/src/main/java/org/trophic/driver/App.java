package org.trophic.driver;

import java.awt.AWTException;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.IllegalComponentStateException;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JMenuBar;
import javax.swing.JTextField;
import javax.swing.text.JTextComponent;

/** The running application, and the mouse and keyboard that operate it. */
public final class App {
  private static final int DRAG_STEPS = 12;

  private final Path folder;
  private final PrintStream out;
  private final Robot robot;

  App(Path folder, PrintStream out) throws AWTException {
    this.folder = folder;
    this.out = out;
    // Touching AWT before the platform has would give it the wrong theme and class loader.
    while (Thread.getAllStackTraces().keySet().stream()
        .noneMatch(t -> t.getName().startsWith("AWT-EventQueue"))) {
      Ui.pause(100);
    }
    Ui.until(
        "the main window",
        () -> Ui.showing(JMenuBar.class).stream().anyMatch(bar -> bar.getMenuCount() > 0));
    robot = new Robot();
    robot.setAutoDelay(8);
  }

  /** Returns the user's home folder, which lasts from one run to the next. */
  public Path home() {
    return folder.resolve("home");
  }

  /** Prints a line for whoever started the script. */
  public void say(String line) {
    out.println(line);
  }

  /** Waits for the plot window with this title to be on the screen. */
  public Plot plot(String title) {
    return new Plot(this, title);
  }

  /** Clicks the button, card or menu item with this name or text. */
  public void click(String name) {
    for (int tries = 1; !tryClick(Ui.find(AbstractButton.class, name)); tries++) {
      if (tries == 5) {
        throw new AssertionError(name + " does not stay on the screen");
      }
    }
  }

  /** Clicks a component, unless it leaves the screen on the way, as a menu that is rebuilt does. */
  boolean tryClick(JComponent component) {
    try {
      click(component);
      return true;
    } catch (CompletionException e) {
      if (e.getCause() instanceof IllegalComponentStateException) {
        return false;
      }
      throw e;
    }
  }

  /** Clicks the middle of a component, once it is enabled. */
  public void click(JComponent component) {
    Ui.until(component.getName() + " to be enabled", component::isEnabled);
    Ui.run(() -> component.scrollRectToVisible(new Rectangle(component.getSize())));
    click(component, 0.5, 0.5, InputEvent.BUTTON1_DOWN_MASK);
  }

  /** Clicks a place, given in fractions of a component's width and height. */
  public void click(Component component, double x, double y, int button) {
    point(component, x, y);
    robot.mousePress(button);
    robot.mouseRelease(button);
    settle();
  }

  /** Clicks a place twice, quickly enough to count as a double click. */
  public void doubleClick(Component component, double x, double y) {
    point(component, x, y);
    for (int click = 0; click < 2; click++) {
      robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
      robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    }
    settle();
  }

  /** Moves the mouse to a place, once the component has stopped moving. */
  public void point(Component component, double x, double y) {
    Point place = place(component, x, y);
    while (true) {
      robot.mouseMove(place.x, place.y);
      settle();
      Point now = place(component, x, y);
      if (now.equals(place)) {
        return;
      }
      place = now;
    }
  }

  private static Point place(Component component, double x, double y) {
    return Ui.get(() -> {
      Point corner = component.getLocationOnScreen();
      corner.translate((int) (x * component.getWidth()), (int) (y * component.getHeight()));
      return corner;
    });
  }

  /** Drags with a button from one place of a component to another. */
  public void drag(Component component, double x, double y, double toX, double toY, int button) {
    point(component, x, y);
    robot.mousePress(button);
    for (int step = 1; step <= DRAG_STEPS; step++) {
      double fraction = (double) step / DRAG_STEPS;
      Point place = place(component, x + fraction * (toX - x), y + fraction * (toY - y));
      robot.mouseMove(place.x, place.y);
      Ui.pause(15);
    }
    robot.mouseRelease(button);
    settle();
  }

  /** Turns the wheel where the mouse is; a negative number is away from the user. */
  public void wheel(int notches) {
    robot.mouseWheel(notches);
    settle();
  }

  /** Chooses from the main menu, or from the menu that is open. */
  public void menu(String... path) {
    new MenuChoice(this, List.of(path)).make();
  }

  /** Presses keys together, as in Ctrl+Z. */
  public void keys(int... codes) {
    Arrays.stream(codes).forEach(robot::keyPress);
    for (int i = codes.length - 1; i >= 0; i--) {
      robot.keyRelease(codes[i]);
    }
    settle();
  }

  /** Replaces the text of the field with this name. */
  public void fill(String name, String text) {
    JTextComponent field = Ui.find(JTextComponent.class, name);
    // A window that is still opening may move the field, or take the focus from it.
    for (int tries = 0; tries < 20 && !Ui.get(field::hasFocus); tries++) {
      // A text field would scroll its own text, so its parent is asked.
      Ui.run(() -> ((JComponent) field.getParent()).scrollRectToVisible(field.getBounds()));
      click(field, 0.3, 0.5, InputEvent.BUTTON1_DOWN_MASK);
      Ui.pause(100L * tries);
    }
    Ui.until("the focus in " + name, field::hasFocus);
    Ui.run(() -> field.setText(text));
  }

  /** Types the value of a parameter or a start. */
  public void setValue(String name, String value) {
    fill("Value " + name, value);
    keys(KeyEvent.VK_ENTER);
  }

  /** Returns the value of a parameter or a start, as its field shows it. */
  public double value(String name) {
    return Double.parseDouble(Ui.get(Ui.find(JTextField.class, "Value " + name)::getText));
  }

  /** Presses a button of the dialog with this title, and waits for it to close. */
  public void answer(String title, String button) {
    JDialog dialog = Ui.find(JDialog.class, title);
    click(Ui.find(dialog, AbstractButton.class, button));
    Ui.until(title + " to close", () -> !dialog.isShowing());
  }

  /** Gives a path to the file chooser that is open. */
  public void choose(Path path) {
    JFileChooser chooser =
        Ui.await("a file chooser", () -> Ui.showing(JFileChooser.class).stream().findFirst());
    Ui.run(() -> {
      chooser.setSelectedFile(path.toFile());
      chooser.approveSelection();
    });
  }

  /** Puts a text on the clipboard. */
  public void copy(String text) {
    Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
  }

  /** Returns the text that an action puts on the clipboard. */
  public String copied(Runnable action) {
    Clipboard clipboard = Toolkit.getDefaultToolkit().getSystemClipboard();
    copy("");
    action.run();
    return Ui.await(
        "the clipboard",
        () -> {
          try {
            return Optional.of(clipboard.getData(DataFlavor.stringFlavor).toString())
                .filter(text -> !text.isEmpty());
          } catch (IOException | UnsupportedFlavorException e) {
            return Optional.empty();
          }
        });
  }

  /** Waits until the events so far have been handled. */
  public void settle() {
    Toolkit.getDefaultToolkit().sync();
    Ui.pause(60);
    Ui.run(() -> {});
  }

  /** Returns the whole screen. */
  public BufferedImage screenshot() {
    return robot.createScreenCapture(new Rectangle(Toolkit.getDefaultToolkit().getScreenSize()));
  }

  /** Returns a component as it is on the screen. */
  public BufferedImage screenshot(Component component) {
    return robot.createScreenCapture(
        Ui.get(() -> new Rectangle(component.getLocationOnScreen(), component.getSize())));
  }

  /** Returns the errors, and any traces through our code, in the application's log. */
  public String loggedFaults() {
    try (Stream<String> lines =
        Files.lines(home().resolve(".trophic/workbench/var/log/messages.log"))) {
      return lines
          .filter(line ->
              line.matches("SEVERE.*|\\s+at org\\.trophic\\..*|java\\..*(Exception|Error).*"))
          .collect(Collectors.joining("\n"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Ends the run through the menu. The script fails if the application does not exit. */
  public void quit() {
    requireNoFaults();
    menu("File", "Exit");
    for (int look = 0; look < 300; look++) {
      Ui.pause(200);
      // The platform asks first if a job is running.
      EventQueue.invokeLater(() ->
          Ui.showing(JButton.class).stream()
              .filter(button -> "Exit Now".equals(button.getText()))
              .forEach(JButton::doClick));
    }
    throw new AssertionError("The application did not exit");
  }

  /** Ends the run as a crash would, with no chance to save. */
  public void kill() {
    requireNoFaults();
    Runtime.getRuntime().halt(0);
  }

  private void requireNoFaults() {
    if (loggedFaults().contains("SEVERE") || loggedFaults().contains("at org.trophic")) {
      throw new AssertionError("The application logged a fault");
    }
  }
}
