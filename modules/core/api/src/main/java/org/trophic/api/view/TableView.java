package org.trophic.api.view;

import java.awt.Component;
import org.trophic.api.result.Table;

/**
 * What shows a table in the workbench. It is not part of the API.
 *
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc does know it on a type.
public interface TableView {
  /** Returns a Swing component that scrolls through the table. Call it on the event thread. */
  Component show(Table table);
}
