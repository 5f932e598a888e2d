package org.trophic.workbench.projects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import org.junit.jupiter.api.Test;
import org.trophic.api.InputException;

class ClipboardTextTest {
  private final Clipboard clipboard = new Clipboard("test");

  private void copy(String text) {
    clipboard.setContents(new StringSelection(text), null);
  }

  private void assertRefused(String words) {
    assertThatThrownBy(() -> ClipboardText.read(clipboard))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void aTextGetsTheLineEndingsOfAModelFile() {
    copy("x' = α\r\ny' = x");
    assertThat(ClipboardText.read(clipboard)).isEqualTo("x' = α\ny' = x\n");
  }

  @Test
  void anEmptyClipboardIsRefused() {
    assertRefused("is empty");
    copy(" \n");
    assertRefused("is empty");
  }

  @Test
  void anOversizedTextIsRefused() {
    copy("x".repeat(ClipboardText.MOST_CHARACTERS + 1));
    assertRefused("more than 100,000 characters");
  }

  @Test
  void whatIsNotPlainTextIsRefused() {
    copy("x' = -x + the bytes of a file \0");
    assertRefused("other than plain text");
    clipboard.setContents(new Picture(), null);
    assertRefused("other than plain text");
  }

  private static final class Picture implements Transferable {
    @Override
    public DataFlavor[] getTransferDataFlavors() {
      return new DataFlavor[] {DataFlavor.imageFlavor};
    }

    @Override
    public boolean isDataFlavorSupported(DataFlavor flavor) {
      return flavor.equals(DataFlavor.imageFlavor);
    }

    @Override
    public Object getTransferData(DataFlavor flavor) throws UnsupportedFlavorException {
      throw new UnsupportedFlavorException(flavor);
    }
  }
}
