package org.trophic.workbench.shell;

import java.time.Duration;
import java.util.prefs.Preferences;
import org.openide.util.NbPreferences;

/** What the user chose in the options. Any thread may call it. */
public final class Choices {
  private static final String PATIENCE = "patienceSeconds";

  private Choices() {}

  /**
   * Returns how long an analysis may take and still be run again automatically after each change.
   */
  public static Duration patience() {
    return Duration.ofSeconds(store().getLong(PATIENCE, 10));
  }

  /** Sets the {@link #patience}. */
  public static void setPatience(Duration limit) {
    store().putLong(PATIENCE, limit.toSeconds());
  }

  private static Preferences store() {
    return NbPreferences.forModule(Choices.class);
  }
}
