package org.trophic.workbench.projects;

import java.awt.EventQueue;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.netbeans.spi.actions.AbstractSavable;
import org.openide.util.Exceptions;
import org.openide.util.Mutex;
import org.trophic.api.InputException;
import org.trophic.project.spec.Item;
import org.trophic.workbench.shell.LiveScenario;

/** A project's moved sliders: what Save All writes, and what the journal keeps until then. */
final class UnsavedValues extends AbstractSavable {
  private static final int SETTLE_MILLIS = 300;

  private final ProjectHome home;
  private final Timer settled = new Timer(SETTLE_MILLIS, _ -> journal(true));
  private List<Item> modified = List.of();
  private Map<LiveScenario, Values> unplaced = Map.of();
  private String journalled = SliderJournal.write(Map.of(), true);

  UnsavedValues(ProjectHome home) {
    this.home = home;
    settled.setRepeats(false);
  }

  void restore(String journal) {
    journalled = journal.isEmpty() ? journalled : journal;
    unplaced = SliderJournal.restore(journal, home.live().all());
  }

  /** Updates the record after a change, and tells whether the set of modified items has changed. */
  boolean review() {
    settled.restart();
    if (!unplaced.isEmpty()) {
      // Later, since a scenario may be in the middle of notifying its listeners.
      EventQueue.invokeLater(() -> SliderJournal.place(unplaced));
    }
    List<Item> now = home.live().modified();
    boolean changed = !now.equals(modified);
    modified = now;
    if (changed && now.isEmpty()) {
      unregister();
    } else if (changed) {
      register();
    }
    return changed;
  }

  /** Stops for good. At an exit the user has been asked, so unsaved values are not kept. */
  void close(boolean exiting) {
    settled.stop();
    journal(!exiting);
    unregister();
  }

  private void journal(boolean all) {
    String text = SliderJournal.write(home.live().all(), all);
    if (!text.equals(journalled)) {
      journalled = text;
      OpenHomes.DISK.execute(() -> home.writeState(SliderJournal.FILE, text));
    }
  }

  void saveItems(List<Item> items) {
    home.change("Save Values", project -> home.live().savedInto(project, items));
  }

  @Override
  protected void handleSave() throws IOException {
    try {
      Mutex.EVENT.readAccess(() -> {
        saveItems(home.live().modified());
        return true;
      });
    } catch (InputException failure) {
      throw Exceptions.attachLocalizedMessage(new IOException(failure), failure.getMessage());
    }
  }

  @Override
  protected String findDisplayName() {
    return "Values and ranges in " + home.state().folder().path().getFileName();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof UnsavedValues that && home.equals(that.home);
  }

  @Override
  public int hashCode() {
    return home.hashCode();
  }
}
