package org.trophic.project.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.trophic.api.InputException;
import org.trophic.project.yaml.Yaml.Entry;
import org.trophic.project.yaml.Yaml.Form;
import org.trophic.project.yaml.Yaml.Mapping;
import org.trophic.project.yaml.Yaml.Scalar;
import org.trophic.project.yaml.Yaml.Sequence;
import org.trophic.project.yaml.Yaml.Span;

/** Builds values, each with its span, from the parser's events. */
final class TreeBuilder {
  private static final int DEEPEST = 32;
  private static final int MOST_VALUES = 200_000;

  private static final Pattern PASTED_SPACES = Pattern.compile("(?m)(?<=^|[:,-])[ \\u00a0]++");

  private record Anchored(Yaml value, int size, int height) {}

  private final SourceText source;
  private final int[] offsetOfCodePoint;
  private final Iterator<Event> events;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int values;
  private int deepest;

  TreeBuilder(SourceText source) {
    this.source = source;
    String text = source.text();
    offsetOfCodePoint = new int[text.codePointCount(0, text.length()) + 1];
    for (int i = 1; i < offsetOfCodePoint.length; i++) {
      offsetOfCodePoint[i] = text.offsetByCodePoints(offsetOfCodePoint[i - 1], 1);
    }
    var settings = LoadSettings.builder().setBufferSize(text.length() + 2).build();
    events = new Parse(settings).parseString(withPlainSpaces(text)).iterator();
  }

  /** Text from a web page has no-break spaces in its indents and after its colons. */
  private static String withPlainSpaces(String text) {
    return PASTED_SPACES.matcher(text).replaceAll(gap -> " ".repeat(gap.group().length()));
  }

  boolean sawAnchors() {
    return !anchors.isEmpty();
  }

  Yaml build() {
    try {
      return document();
    } catch (MarkedYamlEngineException e) {
      throw syntaxFault(e);
    } catch (ReaderException e) {
      int at = Math.max(0, source.text().indexOf(e.getCodePoint()));
      String code = String.format(Locale.ROOT, "U+%04X", e.getCodePoint());
      throw source.fault(at, at + 1, "the character " + code + " is not allowed in a YAML file");
    } catch (YamlEngineException | NumberFormatException e) {
      throw source.fault(0, 0, "this is not valid YAML: " + e.getMessage());
    }
  }

  private Yaml document() {
    Yaml root = Yaml.nothing();
    while (events.hasNext()) {
      if (events.next() instanceof DocumentStartEvent start) {
        Yaml value = value(events.next(), 0);
        if (!root.isEmpty() && !value.isEmpty()) {
          throw fault(start, "a second YAML document starts here\nRemove this line.");
        }
        root = root.isEmpty() ? value : root;
      }
    }
    return root;
  }

  private Yaml value(Event event, int depth) {
    int valuesBefore = values;
    int deepestBefore = deepest;
    deepest = 0;
    count(event, 1, depth);
    Yaml value =
        switch (event) {
          case AliasEvent alias -> alias(alias, depth);
          case ScalarEvent scalar -> scalar(scalar);
          case SequenceStartEvent start -> sequence(start, depth);
          case MappingStartEvent start -> mapping(start, depth);
          default -> throw fault(event, "a value is missing here");
        };
    if (event instanceof NodeEvent node && !(node instanceof AliasEvent)) {
      var anchored = new Anchored(value, values - valuesBefore, deepest - depth);
      node.getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), anchored));
    }
    deepest = Math.max(deepest, deepestBefore);
    return value;
  }

  // An alias counts as all that it stands for, so a small text cannot describe a huge tree.
  private void count(Event event, int size, int depth) {
    values += size;
    deepest = Math.max(deepest, depth);
    if (depth > DEEPEST) {
      throw fault(event, "values are nested more than " + DEEPEST + " deep");
    }
    if (values > MOST_VALUES) {
      throw fault(event, "the file holds more than " + MOST_VALUES + " values");
    }
  }

  private Yaml alias(AliasEvent alias, int depth) {
    Anchored anchored = anchors.get(alias.getAlias().getValue());
    if (anchored == null) {
      throw fault(alias, "no anchor has this name\nPut quotes around text that starts with *.");
    }
    count(alias, anchored.size(), depth + anchored.height());
    var span = new Span(offset(alias.getStartMark()), offset(alias.getEndMark()), Form.ALIAS);
    return switch (anchored.value()) {
      case Scalar scalar -> new Scalar(scalar.text(), scalar.plain(), span);
      case Sequence list -> new Sequence(list.items(), span);
      case Mapping mapping -> new Mapping(mapping.entries(), span);
    };
  }

  private Scalar scalar(ScalarEvent event) {
    refuseTag(event, event.getTag());
    int start = offset(event.getStartMark());
    int end = offset(event.getEndMark());
    boolean block = event.isLiteral() || event.isFolded();
    while (block && Character.isWhitespace(source.text().charAt(end - 1))) {
      end--;
    }
    var span = new Span(start, end, block ? Form.BLOCK : Form.FLOW);
    return new Scalar(event.getValue(), event.isPlain(), span);
  }

  private Sequence sequence(SequenceStartEvent start, int depth) {
    refuseTag(start, start.getTag());
    var items = new ArrayList<Yaml>();
    Event next = events.next();
    for (; !(next instanceof CollectionEndEvent); next = events.next()) {
      items.add(value(next, depth + 1));
    }
    int lastEnd = items.isEmpty() ? 0 : items.getLast().span().end();
    return new Sequence(List.copyOf(items), span(start, next, lastEnd));
  }

  private Mapping mapping(MappingStartEvent start, int depth) {
    refuseTag(start, start.getTag());
    var entries = new ArrayList<Entry>();
    var seen = new HashSet<String>();
    Event next = events.next();
    for (; !(next instanceof CollectionEndEvent); next = events.next()) {
      if (!(value(next, depth + 1) instanceof Scalar key)) {
        throw fault(next, "a key must be a word");
      }
      if (key.plain() && key.text().equals("<<")) {
        throw fault(next, "merge keys (<<) are not part of YAML 1.2\nWrite the keys out.");
      }
      if (!seen.add(key.text())) {
        throw fault(next, "the key \"" + key.text() + "\" is given twice");
      }
      entries.add(new Entry(key, value(events.next(), depth + 1)));
    }
    int lastEnd = entries.isEmpty() ? 0 : entries.getLast().value().span().end();
    return new Mapping(List.copyOf(entries), span(start, next, lastEnd));
  }

  // The parser ends a block where the next thing starts, past comments that belong to that thing.
  private Span span(CollectionStartEvent start, Event end, int lastEnd) {
    int from = offset(start.getStartMark());
    return start.isFlow()
        ? new Span(from, offset(end.getEndMark()), Form.FLOW)
        : new Span(from, lastEnd, Form.BLOCK);
  }

  private void refuseTag(Event event, Optional<String> tag) {
    if (tag.filter(t -> !t.matches("tag:yaml\\.org,2002:(str|int|float|bool|null|seq|map)"))
        .isPresent()) {
      throw fault(event, "tags are not read\nPut quotes around text that starts with !.");
    }
  }

  private InputException syntaxFault(MarkedYamlEngineException e) {
    String context = String.valueOf(e.getContext());
    String problem = String.valueOf(e.getProblem());
    boolean unclosed =
        context.contains("flow") || context.contains("quoted") || context.contains("simple key");
    int at =
        offset(
            unclosed && e.getContextMark().isPresent() ? e.getContextMark() : e.getProblemMark());
    return source.fault(at, at + 1, "this is not valid YAML: " + problem + fix(context, problem));
  }

  private static String fix(String context, String problem) {
    if (problem.contains("TAB")) {
      return "\nIndent with spaces, not tabs.";
    } else if (problem.contains("'`'")) {
      return "\nRemove the lines of backticks that came with the pasted text.";
    } else if (context.contains("block scalar") || problem.contains("'>'")) {
      return "\nPut quotes around an inequality, as in \"> 0\".";
    } else if (problem.contains("mapping values are not allowed")) {
      return "\nPut quotes around text that holds a colon, or fix the indentation.";
    } else if (context.contains("flow")) {
      return "\nClose this bracket, and put commas between its items.";
    } else if (context.contains("simple key")) {
      return "\nWrite a colon and a space after the key.";
    }
    return context.contains("block") ? "\nLine this up with its neighbours, or quote it." : "";
  }

  private InputException fault(Event event, String message) {
    return source.fault(offset(event.getStartMark()), offset(event.getEndMark()), message);
  }

  private int offset(Optional<Mark> mark) {
    int index = mark.map(Mark::getIndex).orElse(0);
    return offsetOfCodePoint[Math.min(index, offsetOfCodePoint.length - 1)];
  }
}
