package org.trophic.workbench.editor;

import java.util.List;
import java.util.Optional;
import javax.swing.text.Document;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;
import org.netbeans.api.editor.mimelookup.MimeRegistration;
import org.netbeans.api.editor.mimelookup.MimeRegistrations;
import org.netbeans.spi.editor.completion.CompletionProvider;
import org.netbeans.spi.editor.completion.CompletionResultSet;
import org.netbeans.spi.editor.completion.CompletionTask;
import org.netbeans.spi.editor.completion.support.AsyncCompletionQuery;
import org.netbeans.spi.editor.completion.support.AsyncCompletionTask;
import org.netbeans.spi.editor.completion.support.CompletionUtilities;
import org.trophic.api.model.Model;
import org.trophic.workbench.shell.PlainText;

/**
 * Completes only on Ctrl+Space: with names of one letter, an automatic list would get in the way.
 */
@MimeRegistrations({
  @MimeRegistration(mimeType = TextDataObject.MODEL, service = CompletionProvider.class),
  @MimeRegistration(mimeType = TextDataObject.XPP, service = CompletionProvider.class)
})
public final class Completions implements CompletionProvider {
  @Override
  public @Nullable CompletionTask createTask(int queryType, JTextComponent editor) {
    return (queryType & COMPLETION_QUERY_TYPE) == 0
        ? null
        : new AsyncCompletionTask(new Query(), editor);
  }

  @Override
  public int getAutoQueryTypes(JTextComponent editor, String typed) {
    return 0;
  }

  private static final class Query extends AsyncCompletionQuery {
    @Override
    protected void query(CompletionResultSet results, Document document, int offset) {
      String text = TextChecker.textOf(document);
      int caret = Math.min(offset, text.length());
      Optional<Model> model = Optional.ofNullable((Model) document.getProperty(Model.class));
      boolean keywords = TextDataObject.MODEL.equals(document.getProperty("mimeType"));
      List<Proposal> proposals = Proposal.at(text, caret, model, keywords);
      int start = Proposal.wordStart(text, caret);
      for (int i = 0; i < proposals.size(); i++) {
        results.addItem(
            CompletionUtilities.newCompletionItemBuilder(proposals.get(i).inserted())
                .startOffset(start)
                .leftHtmlText(PlainText.escaped(proposals.get(i).shown()))
                .rightHtmlText(PlainText.escaped(proposals.get(i).meaning()))
                .sortPriority(i)
                .build());
      }
      results.setAnchorOffset(start);
      results.finish();
    }
  }
}
