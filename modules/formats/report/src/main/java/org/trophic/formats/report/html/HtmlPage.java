package org.trophic.formats.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.trophic.formats.report.html.Html.tag;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A report: one file, which has no scripts and loads nothing.
 *
 * @param kicker a few words above the title, on what kind of report it is
 * @param opening what follows the title, before the links to the sections
 * @param sections those with no content are left out
 */
public record HtmlPage(String kicker, String title, Html opening, List<Section> sections) {
  /** A part of the page, under a heading. */
  public record Section(String heading, List<Html> content) {}

  /** Writes the page, and leaves the stream open. */
  public void write(OutputStream out) throws IOException {
    List<Section> shown =
        sections.stream().filter(s -> !s.content().stream().allMatch(Html::isEmpty)).toList();
    var links = new ArrayList<Html>();
    for (Section section : shown) {
      links.add(tag("a").with("href", "#section-" + (links.size() + 1)).of(section.heading()));
    }
    put(out, head());
    put(out, tag("header").of(tag("p").styled("kicker").of(kicker), tag("h1").of(title), opening));
    put(out, tag("nav").of(links));
    for (int i = 0; i < shown.size(); i++) {
      put(out, tag("h2").with("id", "section-" + (i + 1)).of(shown.get(i).heading()));
      for (Html piece : shown.get(i).content()) {
        put(out, piece);
      }
    }
    put(out, "</body>\n</html>\n");
  }

  private String head() throws IOException {
    try (InputStream css =
        Objects.requireNonNull(HtmlPage.class.getResourceAsStream("report.css"))) {
      return """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" \
      content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
      %s
      <style>
      %s</style>
      </head>
      <body>
      """
          .formatted(tag("title").of(title), new String(css.readAllBytes(), UTF_8));
    }
  }

  private static void put(OutputStream out, Object markup) throws IOException {
    out.write(markup.toString().getBytes(UTF_8));
  }
}
