package org.trophic.workbench.editor;

import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.FlavorTable;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.SystemFlavorMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.netbeans.api.editor.mimelookup.MimeLookup;
import org.netbeans.api.editor.settings.FontColorNames;
import org.netbeans.api.editor.settings.FontColorSettings;
import org.openide.util.RequestProcessor;

/**
 * Loads in the background what the platform would load on the event thread at the first selection
 * and the first key in an editor.
 */
final class ClassPreloader {
  private static final AtomicBoolean DONE = new AtomicBoolean();

  private ClassPreloader() {}

  static void once(String mimeType) {
    if (!DONE.getAndSet(true)) {
      RequestProcessor.getDefault().execute(() -> load(mimeType));
    }
  }

  private static void load(String mimeType) {
    Toolkit.getDefaultToolkit().getSystemSelection();
    if (SystemFlavorMap.getDefaultFlavorMap() instanceof FlavorTable formats) {
      for (DataFlavor flavor : new StringSelection("").getTransferDataFlavors()) {
        if (flavor.isFlavorTextType()) {
          formats.getNativesForFlavor(flavor);
        }
      }
    }
    FontColorSettings colours = MimeLookup.getLookup(mimeType).lookup(FontColorSettings.class);
    if (colours != null) {
      colours.getFontColors(FontColorNames.SELECTION_COLORING);
    }
  }
}
