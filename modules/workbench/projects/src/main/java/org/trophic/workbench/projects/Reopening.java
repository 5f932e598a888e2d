package org.trophic.workbench.projects;

import org.openide.windows.OnShowing;

/**
 * Has the last session's projects opened. The platform does so only once something asks for them,
 * and after a crash its Projects window may not be there to ask.
 */
@OnShowing
public final class Reopening implements Runnable {
  @Override
  public void run() {
    OpenHomes.DISK.execute(PlatformProjects::awaitStart);
  }
}
