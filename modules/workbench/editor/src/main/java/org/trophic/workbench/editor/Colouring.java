package org.trophic.workbench.editor;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.swing.text.AttributeSet;
import javax.swing.text.Document;
import javax.swing.text.StyleConstants;
import org.netbeans.api.editor.mimelookup.MimeRegistration;
import org.netbeans.api.editor.mimelookup.MimeRegistrations;
import org.netbeans.api.editor.settings.AttributesUtilities;
import org.netbeans.spi.editor.highlighting.HighlightsLayer;
import org.netbeans.spi.editor.highlighting.HighlightsLayerFactory;
import org.netbeans.spi.editor.highlighting.ZOrder;
import org.netbeans.spi.editor.highlighting.support.OffsetsBag;
import org.trophic.api.analysis.Context;
import org.trophic.api.internal.Space;
import org.trophic.api.model.Model;
import org.trophic.language.syntax.Lexer;
import org.trophic.language.syntax.SpaceOperator;
import org.trophic.language.syntax.Token;
import org.trophic.language.syntax.Vocabulary;
import org.trophic.workbench.shell.Theme;

/**
 * Colours a text. It uses the language's own lexer on the whole text, and not the platform's, which
 * works token by token: whether a word is a keyword depends on the rest of its line, and a name's
 * colour on what the model declares.
 */
@MimeRegistrations({
  @MimeRegistration(mimeType = TextDataObject.MODEL, service = HighlightsLayerFactory.class),
  @MimeRegistration(mimeType = TextDataObject.XPP, service = HighlightsLayerFactory.class),
  @MimeRegistration(mimeType = TextDataObject.PROJECT, service = HighlightsLayerFactory.class)
})
public final class Colouring implements HighlightsLayerFactory {
  private static final Pattern PROJECT =
      Pattern.compile(
          "(?m)(?<!\\S)(#.*+)|(\"[^\"\\n]*+\")|^([\\w-]++)(?=:)|(?<![\\w-])([\\p{L}_][\\w-]*+)(?=:\\s)");
  private static final Pattern XPP_KEYWORD =
      Pattern.compile("(?im)^[ \\t]*+(@|done\\b|[a-z]++(?=[ \\t]++[^=\\s]))");

  /** The parts of a text that have a colour of their own, in the light and the dark theme. */
  enum Hue {
    KEYWORD(0x8250df, 0xc792ea),
    STATE(0x0063a3, 0x6cb8f0),
    PARAMETER(0x00704f, 0x5fd0a8),
    NOISE(0xb0307a, 0xf08cc3),
    FUNCTION(0x7a5b00, 0xe6c675),
    NUMBER(0xb4460b, 0xf5a06f),
    WORDS(0x4d6a1b, 0xa8c97f),
    COMMENT(0x6e7781, 0x8d949c);

    private final int light;
    private final int dark;

    Hue(int light, int dark) {
      this.light = light;
      this.dark = dark;
    }

    AttributeSet attributes() {
      var colour = Theme.pick(light, dark);
      return AttributesUtilities.createImmutable(StyleConstants.Foreground, colour);
    }
  }

  /** Receives each coloured span. */
  interface Brush {
    void paint(int start, int end, Hue hue);
  }

  @Override
  public HighlightsLayer[] createLayers(Context context) {
    OffsetsBag bag = bagOf(context.getDocument());
    return new HighlightsLayer[] {
      HighlightsLayer.create(
          Colouring.class.getName(), ZOrder.SYNTAX_RACK.forPosition(100), true, bag)
    };
  }

  private static synchronized OffsetsBag bagOf(Document document) {
    if (document.getProperty(Colouring.class) instanceof OffsetsBag bag) {
      return bag;
    }
    var bag = new OffsetsBag(document);
    document.putProperty(Colouring.class, bag);
    return bag;
  }

  static void paint(Document document, String text, String mimeType, Optional<Model> model) {
    var fresh = new OffsetsBag(document);
    hues(
        text,
        mimeType,
        model,
        (start, end, hue) -> fresh.addHighlight(start, end, hue.attributes()));
    OffsetsBag shown = bagOf(document);
    document.render(() -> {
      if (document.getLength() == text.length()) {
        shown.setHighlights(fresh);
      }
    });
    fresh.discard();
  }

  static void hues(String text, String mimeType, Optional<Model> model, Brush brush) {
    if (mimeType.equals(TextDataObject.PROJECT)) {
      Hue[] ofGroup = {Hue.COMMENT, Hue.WORDS, Hue.KEYWORD, Hue.STATE};
      for (Matcher match = PROJECT.matcher(text); match.find(); ) {
        for (int i = 0; i < ofGroup.length; i++) {
          if (match.group(i + 1) != null) {
            brush.paint(match.start(), match.end(), ofGroup[i]);
          }
        }
      }
      return;
    }
    Map<String, Hue> names = names(model);
    for (Token token : Lexer.tokens(text)) {
      Hue hue =
          switch (token.kind()) {
            case KEYWORD -> Hue.KEYWORD;
            case COMMENT, MARKUP -> Hue.COMMENT;
            case TEXT, LABEL -> Hue.WORDS;
            case NUMBER -> Hue.NUMBER;
            case COMMAND -> Hue.FUNCTION;
            case NAME -> names.get(token.value());
            default -> null;
          };
      if (hue != null) {
        brush.paint(token.start(), token.end(), hue);
      }
    }
    if (mimeType.equals(TextDataObject.XPP)) {
      XPP_KEYWORD
          .matcher(text)
          .results()
          .forEach(m -> brush.paint(m.start(1), m.end(1), Hue.KEYWORD));
    }
  }

  private static Map<String, Hue> names(Optional<Model> lastGood) {
    var names = new HashMap<>(Map.of("in", Hue.KEYWORD, "and", Hue.KEYWORD, "or", Hue.KEYWORD));
    Vocabulary.FUNCTIONS.forEach(function -> names.put(function.name(), Hue.FUNCTION));
    lastGood.ifPresent(model -> {
      Space.of(model)
          .ifPresent(space -> {
            Stream.of(SpaceOperator.values())
                .forEach(operator -> names.put(operator.word(), Hue.FUNCTION));
            names.put("periodic", Hue.KEYWORD);
            space.coordinates().forEach(coordinate -> names.put(coordinate.name(), Hue.NOISE));
          });
      model.states().forEach(state -> names.put("d" + state.name(), Hue.STATE));
      model.terms().forEach(term -> names.remove(term.name()));
      model.states().forEach(state -> names.put(state.name(), Hue.STATE));
      model.parameters().forEach(parameter -> names.put(parameter.name(), Hue.PARAMETER));
      model.noises().forEach(noise -> names.put(noise, Hue.NOISE));
    });
    return names;
  }
}
