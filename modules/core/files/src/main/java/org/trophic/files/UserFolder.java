package org.trophic.files;

import java.nio.file.Path;

/** Where Trophic keeps a user's plug-ins, unfinished work and window layout. */
public final class UserFolder {
  private UserFolder() {}

  /**
   * Returns the system property {@code trophic.home}, or else the variable {@code TROPHIC_HOME}, or
   * else {@code ~/.trophic}. The folder may not exist yet.
   */
  public static Path path() {
    String chosen = System.getProperty("trophic.home", System.getenv("TROPHIC_HOME"));
    return chosen == null || chosen.isEmpty()
        ? Path.of(System.getProperty("user.home"), ".trophic")
        : Path.of(chosen).toAbsolutePath();
  }
}
