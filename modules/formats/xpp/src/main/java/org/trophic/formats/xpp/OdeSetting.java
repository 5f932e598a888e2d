package org.trophic.formats.xpp;

import java.util.ArrayList;
import java.util.List;

/** One {@code name=value} of a list. The value may be empty. */
record OdeSetting(Span name, Span value) {
  /** Reads a list that is separated by commas or spaces. */
  static List<OdeSetting> list(Span text) {
    var settings = new ArrayList<OdeSetting>();
    for (Span item : tight(text).split(", ")) {
      Span name = item.before('=');
      if (Character.isDigit(name.charAt(0)) && !settings.isEmpty()) {
        Span whole = settings.getLast().value();
        throw name.error(
            "a number cannot contain a comma or a space",
            "Write "
                + whole.as(whole.text() + "." + name.text()).quoted()
                + " with a decimal point");
      }
      settings.add(new OdeSetting(name, item.from(Math.min(item.length(), name.length() + 1))));
    }
    return settings;
  }

  /** Removes the spaces beside each equals sign. */
  private static Span tight(Span text) {
    var parts = new ArrayList<Span>();
    int start = 0;
    for (int i = text.text().indexOf('='); i >= 0; i = text.text().indexOf('=', start)) {
      parts.add(text.slice(start, i).strip());
      parts.add(text.slice(i, i + 1));
      start = i + 1;
    }
    parts.add(text.from(start).strip());
    return Span.join(parts);
  }
}
