package org.trophic.workbench.shell;

import javax.swing.event.ChangeListener;
import org.openide.awt.UndoRedo;
import org.openide.util.ChangeSupport;

/** The undo history of whichever scenario is active, for windows that follow it. */
public final class ActiveHistory implements UndoRedo {
  private static final ActiveHistory SHARED = new ActiveHistory();

  private final ChangeSupport changes = new ChangeSupport(this);
  private final ChangeListener forward = _ -> changes.fireChange();
  private UndoRedo history = UndoRedo.NONE;

  private ActiveHistory() {
    ActiveScenario.addListener(this::follow);
    follow();
  }

  /** Returns the one instance. */
  public static UndoRedo get() {
    return SHARED;
  }

  private void follow() {
    UndoRedo now = ActiveScenario.get().map(LiveScenario::undoRedo).orElse(UndoRedo.NONE);
    if (!now.equals(history)) {
      history.removeChangeListener(forward);
      history = now;
      history.addChangeListener(forward);
      changes.fireChange();
    }
  }

  @Override
  public boolean canUndo() {
    return history.canUndo();
  }

  @Override
  public boolean canRedo() {
    return history.canRedo();
  }

  @Override
  public void undo() {
    history.undo();
  }

  @Override
  public void redo() {
    history.redo();
  }

  @Override
  public void addChangeListener(ChangeListener listener) {
    changes.addChangeListener(listener);
  }

  @Override
  public void removeChangeListener(ChangeListener listener) {
    changes.removeChangeListener(listener);
  }

  @Override
  public String getUndoPresentationName() {
    return history.getUndoPresentationName();
  }

  @Override
  public String getRedoPresentationName() {
    return history.getRedoPresentationName();
  }
}
