package org.trophic.api.view;

import java.awt.Component;
import org.trophic.api.result.Table;

/** A service that shows a table in a window. */
public interface TableView {
  /** Returns a Swing component that scrolls through the table. Call it on the event thread. */
  Component show(Table table);
}
