package org.trophic.workbench.editor;

import org.jspecify.annotations.Nullable;
import org.netbeans.spi.editor.hints.ChangeInfo;
import org.netbeans.spi.editor.hints.Fix;
import org.trophic.workbench.shell.PlainText;

/** An edit as the platform offers it at Alt+Enter, and at the light bulb in the margin. */
record QuickFix(TextSupport support, TextEdit edit) implements Fix {
  // The platform's list always reads this as HTML.
  @Override
  public String getText() {
    return PlainText.escaped(edit.title());
  }

  @Override
  public @Nullable ChangeInfo implement() {
    support.apply(edit);
    return null;
  }
}
