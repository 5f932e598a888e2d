package org.trophic.workbench.plots;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextPane;
import javax.swing.text.BadLocationException;
import javax.swing.text.DefaultStyledDocument;
import javax.swing.text.Document;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;
import org.trophic.api.analysis.Options;
import org.trophic.api.result.Result;
import org.trophic.workbench.plots.canvas.PlotContents;
import org.trophic.workbench.plots.run.LiveResult;
import org.trophic.workbench.shell.Theme;

/** The findings, warnings and settings of a window's results, as text that can be copied. */
final class FindingsPage extends JPanel {
  private static final int MOST_LINES = 300;

  private enum Tone {
    HEADING,
    PLAIN,
    CAUTION,
    FAULT,
    MUTED
  }

  private record Line(Tone tone, String text) {}

  private final JTextPane text = new JTextPane();
  private List<Line> shown = List.of();

  FindingsPage() {
    super(new BorderLayout());
    text.setName("Findings text");
    text.setEditable(false);
    text.setBackground(Theme.paper());
    text.setBorder(BorderFactory.createEmptyBorder(6, 12, 8, 12));
    var scroller = new JScrollPane(text);
    scroller.setBorder(BorderFactory.createEmptyBorder());
    add(scroller);
  }

  void show(PlotContents scene, List<LiveResult> liveResults) {
    var lines = new ArrayList<Line>();
    for (LiveResult liveResult : liveResults) {
      if (scene.spec().isComparison()) {
        lines.add(new Line(Tone.HEADING, liveResult.run().title()));
      }
      if (liveResult.failure().isEmpty()) {
        liveResult.shown().ifPresent(each -> describe(each.result(), lines));
      } else {
        lines.add(new Line(Tone.FAULT, liveResult.failure()));
      }
    }
    if (lines.size() > MOST_LINES) {
      lines.subList(MOST_LINES, lines.size()).clear();
      lines.add(new Line(Tone.MUTED, "There is more. Export the result as JSON to see it all."));
    }
    if (!lines.equals(shown)) {
      shown = lines;
      text.setDocument(document(lines));
    }
  }

  private static void describe(Result result, List<Line> lines) {
    result.findings().forEach(finding -> lines.add(new Line(Tone.PLAIN, finding)));
    result
        .warnings()
        .forEach(each -> lines.add(new Line(Tone.CAUTION, "Warning: " + each.message())));
    Options used = result.settings();
    String settings =
        used.names().stream()
            .map(name -> name + " " + String.join("; ", used.get(name)))
            .collect(Collectors.joining(",  "));
    if (!settings.isEmpty()) {
      lines.add(new Line(Tone.MUTED, "Settings used:  " + settings));
    }
  }

  private static Document document(List<Line> lines) {
    var document = new DefaultStyledDocument();
    var paragraph = new SimpleAttributeSet();
    StyleConstants.setSpaceBelow(paragraph, 6);
    document.setParagraphAttributes(0, 0, paragraph, false);
    for (Line line : lines) {
      var look = new SimpleAttributeSet();
      Font font = Theme.font(Font.PLAIN, line.tone() == Tone.MUTED ? 0.92 : 1);
      StyleConstants.setFontFamily(look, font.getFamily());
      StyleConstants.setFontSize(look, font.getSize());
      StyleConstants.setBold(look, line.tone() == Tone.HEADING);
      StyleConstants.setForeground(look, colour(line.tone()));
      try {
        document.insertString(document.getLength(), line.text() + "\n", look);
      } catch (BadLocationException impossible) {
        throw new IllegalStateException(impossible);
      }
    }
    return document;
  }

  private static Color colour(Tone tone) {
    return switch (tone) {
      case HEADING, PLAIN -> Theme.ink();
      case CAUTION -> Theme.caution();
      case FAULT -> Theme.bad();
      case MUTED -> Theme.muted();
    };
  }
}
