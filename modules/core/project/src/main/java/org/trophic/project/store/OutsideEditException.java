package org.trophic.project.store;

import java.io.IOException;

/** A save was refused, because another program changed a file since it was read. */
public final class OutsideEditException extends IOException {
  private static final long serialVersionUID = 1;

  OutsideEditException(String file) {
    super(file + " was changed by another program, so nothing was saved");
  }
}
