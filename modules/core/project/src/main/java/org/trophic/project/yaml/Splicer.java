package org.trophic.project.yaml;

import java.util.List;
import org.trophic.project.yaml.Yaml.Entry;
import org.trophic.project.yaml.Yaml.Form;
import org.trophic.project.yaml.Yaml.Mapping;
import org.trophic.project.yaml.Yaml.Scalar;
import org.trophic.project.yaml.Yaml.Sequence;
import org.trophic.project.yaml.Yaml.Span;

/** Single changes to a text. Each returns the whole new text, which its caller reads and checks. */
record Splicer(SourceText source) {
  String replaceRoot(Yaml root, Yaml value) {
    int end = source.text().length();
    if (root.span().start() < root.span().end()) {
      return splice(root.span().start(), root.span().end(), YamlPrinter.block(value, 0));
    }
    return splice(end, end, (column(end) == 0 ? "" : "\n") + YamlPrinter.block(value, 0) + "\n");
  }

  String replace(Yaml parent, String step, Yaml value) {
    Span old = parent.child(step).orElseThrow().span();
    if (!(parent instanceof Mapping mapping)) {
      String gap = old.start() == old.end() ? " " : "";
      return splice(old.start(), old.end(), gap + YamlPrinter.inline(value));
    }
    Scalar key = mapping.entries().get(mapping.indexOf(step)).key();
    int afterKey = key.span().end();
    if (parent.span().form() == Form.FLOW) {
      return splice(afterKey, old.end(), ": " + YamlPrinter.inline(value));
    }
    String printed = YamlPrinter.afterKey(key.text(), value, column(key.span().start()));
    if (!printed.contains("\n") && old.form() != Form.BLOCK && old.start() < old.end()) {
      return splice(old.start(), old.end(), printed.substring(": ".length()));
    }
    // A comment after the old value stays on the key's line, where it cannot join a block of text.
    int end = source.lineEnd(old.end());
    String comment = source.text().substring(old.end(), end);
    int firstBreak = printed.contains("\n") ? printed.indexOf('\n') : printed.length();
    return splice(
        afterKey, end, printed.substring(0, firstBreak) + comment + printed.substring(firstBreak));
  }

  /** Adds a last entry or item to a mapping or list that has one already. */
  String append(Yaml parent, String key, Yaml value) {
    List<Span> members = members(parent);
    int end = members.getLast().end();
    if (parent.span().form() == Form.FLOW) {
      String label = parent instanceof Mapping ? YamlPrinter.inline(Yaml.text(key)) + ": " : "";
      return splice(end, end, ", " + label + YamlPrinter.inline(value));
    }
    int indent = column(members.getFirst().start());
    String printed =
        parent instanceof Mapping
            ? YamlPrinter.entry(key, value, indent)
            : YamlPrinter.item(value, indent);
    int at = source.lineEnd(end);
    return splice(at, at, "\n" + " ".repeat(indent) + printed);
  }

  /** Adds a key with no value to a block mapping, on a line of its own after an entry. */
  String insertAfter(Entry entry, String key) {
    int at = source.lineEnd(entry.value().span().end());
    String indent = " ".repeat(column(entry.key().span().start()));
    return splice(at, at, "\n" + indent + YamlPrinter.inline(Yaml.text(key)) + ":");
  }

  String remove(Yaml parent, int index) {
    List<Span> members = members(parent);
    Span gone = members.get(index);
    int lineStart = source.lineStart(gone.start());
    boolean opensItsLine = source.text().substring(lineStart, gone.start()).isBlank();
    boolean block = parent.span().form() == Form.BLOCK;
    String restOfLine = source.text().substring(gone.end(), source.lineEnd(gone.end()));
    if (opensItsLine && (block || restOfLine.matches(" *,? *(#.*)?"))) {
      return splice(lineStart, source.nextLine(gone.end()), "");
    }
    if (index + 1 < members.size()) {
      return splice(gone.start(), members.get(index + 1).start(), "");
    }
    if (index > 0) {
      return splice(members.get(index - 1).end(), gone.end(), "");
    }
    return splice(
        parent.span().start(), parent.span().end(), parent instanceof Mapping ? "{}" : "[]");
  }

  String rename(Entry entry, String key) {
    Span old = entry.key().span();
    return splice(old.start(), old.end(), YamlPrinter.inline(Yaml.text(key)));
  }

  /** Returns the span of each entry with its key, or of each item with its dash. */
  private List<Span> members(Yaml parent) {
    return switch (parent) {
      case Mapping mapping ->
          mapping.entries().stream()
              .map(e -> new Span(e.key().span().start(), e.value().span().end(), Form.FLOW))
              .toList();
      case Sequence list when list.span().form() == Form.BLOCK ->
          list.items().stream().map(item -> withDash(item.span())).toList();
      case Sequence list -> list.items().stream().map(Yaml::span).toList();
      case Scalar _ -> List.of();
    };
  }

  private Span withDash(Span item) {
    String text = source.text();
    int dash = text.lastIndexOf('-', item.start() - 1);
    while (dash > 0 && text.substring(source.lineStart(dash), dash).contains("#")) {
      dash = text.lastIndexOf('-', dash - 1);
    }
    return new Span(Math.max(0, dash), item.end(), item.form());
  }

  private int column(int offset) {
    return offset - source.lineStart(offset);
  }

  private String splice(int start, int end, String inserted) {
    String text = source.text();
    return text.substring(0, start) + inserted + text.substring(Math.max(start, end));
  }
}
