package org.trophic.api.internal;

import java.awt.Component;
import org.trophic.api.result.Table;

/** The service that shows a table in the workbench. */
public interface TableView {
  /** Returns a Swing component that scrolls through the table. Call it on the event thread. */
  Component show(Table table);
}
