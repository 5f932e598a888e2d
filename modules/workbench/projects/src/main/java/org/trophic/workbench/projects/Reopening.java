package org.trophic.workbench.projects;

import org.openide.windows.OnShowing;

/**
 * Makes the platform open the last session's projects. The platform does so only once something
 * asks for them, and after a crash its Projects window may not be there to ask.
 */
@OnShowing
public final class Reopening implements Runnable {
  @Override
  public void run() {
    OpenHomes.DISK.execute(PlatformProjects::awaitStart);
  }
}
