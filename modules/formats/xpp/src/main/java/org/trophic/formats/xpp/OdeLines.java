package org.trophic.formats.xpp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trophic.api.InputException;
import org.trophic.api.result.Warning;
import org.trophic.text.InputLimits;
import org.trophic.text.NamedText;

/** Joins continued lines, drops comments, fills in arrays, and stops at {@code done}. */
final class OdeLines {
  /**
   * One statement.
   *
   * @param inArray whether it is one of those that a line with {@code [1..n]} stands for
   */
  record Line(Span span, boolean inArray) {}

  private static final int MOST_COMMENTS_KEPT = 12;
  private static final Pattern RANGE = Pattern.compile("\\[(\\d{1,9})\\.\\.(\\d{1,9})]");
  private static final Pattern INDEX =
      Pattern.compile("\\[(?:j(?:([-+*])(\\d{1,9}))?|(\\d{1,9}))]");
  private static final Pattern PLAIN_INDEX = Pattern.compile("\\[\\d{1,9}]");
  private static final Pattern BRACKET = Pattern.compile("\\[[^\\[\\]]*+]");
  private static final Pattern DONE =
      Pattern.compile("(?i)d[^\\s=(\\[/']*+(?:\\s++[^=(\\[/'].*+)?");

  private final NamedText source;
  private final List<Warning> warnings;
  private final List<String> heading = new ArrayList<>();
  private int at;
  private int charactersLeft = InputLimits.CHARACTERS;

  OdeLines(NamedText source, List<Warning> warnings) {
    this.source = source;
    this.warnings = warnings;
  }

  /** Returns the comments that open the file. */
  List<String> heading() {
    return heading;
  }

  void forEach(Consumer<Line> reader) {
    if (source.text().length() > InputLimits.CHARACTERS) {
      throw tooLong(Span.of(source, InputLimits.CHARACTERS, InputLimits.CHARACTERS));
    }
    boolean opening = true;
    while (hasNext()) {
      Span line = next();
      if (isComment(line)) {
        String words = line.text().replaceFirst("^[#\" ]++", "");
        if (opening && !words.isEmpty() && heading.size() < MOST_COMMENTS_KEPT) {
          heading.add(words);
        }
        continue;
      }
      opening = false;
      if (DONE.matcher(line.text()).matches()) {
        if (!"done".startsWith(line.before(' ').before('#').key())) {
          line.warn(
              warnings, "xpp-ignored", "XPPAUT takes this line for \"done\", and reads no more");
        }
        return;
      }
      read(line, reader);
    }
  }

  private void read(Span line, Consumer<Line> reader) {
    Matcher range = RANGE.matcher(line.before('#').text());
    if (line.charAt(0) == '@' || !range.find()) {
      reader.accept(new Line(filled(line, PLAIN_INDEX, 0), false));
      return;
    }
    boolean block = line.charAt(0) == '%';
    Span index = line.group(range, 0).as("[j]");
    List<Span> body =
        block
            ? block(line)
            : List.of(
                Span.join(List.of(line.slice(0, range.start()), index, line.from(range.end()))));
    int first = Integer.parseInt(range.group(1));
    int last = Integer.parseInt(range.group(2));
    for (int j = Math.min(first, last); j <= Math.max(first, last) && !body.isEmpty(); j++) {
      for (Span template : body) {
        charactersLeft -= template.length();
        if (charactersLeft < 0) {
          throw tooLong(line);
        }
        reader.accept(new Line(filled(template, BRACKET, j), !block));
      }
    }
  }

  private List<Span> block(Span opening) {
    var body = new ArrayList<Span>();
    while (hasNext()) {
      Span line = next();
      if (line.charAt(0) == '%') {
        return body;
      }
      if (!isComment(line)) {
        body.add(line);
      }
    }
    throw opening.error("this block is never closed", "End it with a line that holds only %");
  }

  private Span filled(Span template, Pattern indices, int j) {
    var parts = new ArrayList<Span>();
    Matcher bracket = indices.matcher(template.before('#').text());
    int end = 0;
    while (bracket.find()) {
      Span written = template.group(bracket, 0);
      long value = value(written, j);
      if (value < 0
          && bracket.start() > 0
          && Character.isLetterOrDigit(template.charAt(bracket.start() - 1))) {
        written.warn(
            warnings,
            "xpp-index",
            "at j = " + j + " this index is negative, and XPPAUT subtracts it");
      }
      parts.add(template.slice(end, bracket.start()));
      parts.add(written.as(Long.toString(value)));
      end = bracket.end();
    }
    parts.add(template.from(end));
    return Span.join(parts);
  }

  /** XPPAUT reads any other index as an unintended number: [j*2-5] is 25 j. */
  private static long value(Span written, long j) {
    Matcher index = INDEX.matcher(written.text());
    if (!index.matches()) {
      throw written.error(
          "XPPAUT does not read this index as it is written",
          "Write [j], [j+1], [j-1] or [j*2], with a small j and no spaces");
    }
    if (index.group(1) == null) {
      return index.group(3) == null ? j : Long.parseLong(index.group(3));
    }
    long operand = Long.parseLong(index.group(2));
    return switch (index.group(1)) {
      case "+" -> j + operand;
      case "-" -> j - operand;
      default -> j * operand;
    };
  }

  private static boolean isComment(Span line) {
    if (line.key().startsWith("#include ")) {
      throw line.unsupported("#include", "Paste that file's lines here");
    }
    return line.isEmpty() || line.charAt(0) == '#' || line.charAt(0) == '"';
  }

  private boolean hasNext() {
    return at < source.text().length();
  }

  /** A backslash drops the rest of its line and joins the next, even in a comment past line 1. */
  private Span next() {
    boolean firstLine = at == 0;
    var parts = new ArrayList<Span>();
    Span line = physicalLine();
    boolean comment = line.text().stripLeading().startsWith("#");
    while (line.text().contains("\\") && hasNext() && !(comment && firstLine)) {
      parts.add(line.slice(0, line.text().lastIndexOf('\\')));
      line = physicalLine();
      if (comment && !isComment(line.strip())) {
        line.warn(warnings, "xpp-ignored", "the backslash above makes this line part of a comment");
      }
    }
    parts.add(line);
    return Span.join(parts).strip();
  }

  private Span physicalLine() {
    String text = source.text();
    int start = at;
    int end = start;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    at = end + (text.startsWith("\r\n", end) ? 2 : 1);
    return Span.of(source, start, end);
  }

  private static InputException tooLong(Span place) {
    return place.error(
        "with its arrays filled in, the file is longer than the limit of "
            + InputLimits.CHARACTERS
            + " characters",
        "Use smaller arrays");
  }
}
