package org.trophic.formats.latex;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.trophic.api.format.ExportSettings;
import org.trophic.api.format.ResultDocument;
import org.trophic.api.result.Figure;
import org.trophic.export.Export;
import org.trophic.export.ReportOutline;

/**
 * Typesets a result in the order of its outline, with its figures as PDF files.
 *
 * @param file where the article goes; with none, the figures are left out
 */
record TexReport(ResultDocument document, ExportSettings settings, Optional<Path> file) {
  TexDocument article() throws IOException {
    ReportOutline outline = ReportOutline.of(document);
    var tex = new TexDocument(outline.title());
    for (ReportOutline.Section section : outline.sections()) {
      if (!section.items().isEmpty()) {
        tex.heading(1, section.heading());
      }
      for (List<ReportOutline.Item> run : section.runs()) {
        add(run, tex);
      }
    }
    return tex;
  }

  private void add(List<ReportOutline.Item> run, TexDocument tex) throws IOException {
    boolean listed = run.getFirst().kind() == ReportOutline.Kind.FINDING;
    tex.raw(listed ? "\\begin{itemize}\\raggedright\\setlength{\\itemsep}{0pt}" : "");
    for (ReportOutline.Item item : run) {
      String content = item.content();
      switch (item.kind()) {
        case TEXT -> tex.paragraph(content);
        case FINDING -> tex.raw("\\item{} " + TexText.plain(content));
        case CAUTION -> tex.paragraph("Caution. " + content);
        case GAP -> tex.paragraph("Gap. " + content);
        case MATH -> tex.raw("\\fitted{$\\displaystyle " + TexText.breakable(content) + "$}");
        case CODE ->
            content
                .lines()
                .forEach(line ->
                    tex.raw(
                        "{\\small\\ttfamily\\raggedright\\parskip=0pt\\strut "
                            + code(line)
                            + "\\par}"));
        case FIGURE -> figures(List.of(content), tex);
        case TABLE ->
            tex.table(ReportOutline.withoutEmptyColumns(document.result().table(content)), 2);
      }
    }
    tex.raw(listed ? "\\end{itemize}" : "");
  }

  /** A typewriter font has straight quotes, which model text needs. */
  private static String code(String line) {
    return Arrays.stream(line.split("\"", -1))
        .map(TexText::plain)
        .collect(Collectors.joining("\""));
  }

  /** Adds the figures with these names, two to a line. */
  void figures(List<String> names, TexDocument tex) throws IOException {
    List<Figure> all = document.result().figures();
    for (int place = 0; place < all.size() && file.isPresent(); place++) {
      Figure figure = all.get(place);
      if (names.contains(figure.name())) {
        Path folder = FigureFolder.of(file.get());
        // A figure's name is not safe in LaTeX as it is.
        String name = (place + 1) + "-" + FigureFolder.safe(figure.name()) + ".pdf";
        Path pdf = folder.resolve(name);
        Export.write(
            document,
            ExportSettings.defaults().withFigure(figure.name()).withStyle(settings.style()),
            pdf);
        tex.raw(
            "\\begin{minipage}[t]{0.49\\linewidth}\\vspace{4pt}\\includegraphics[width=\\linewidth]{%s/%s}\\par{\\small\\raggedright %s\\par}\\end{minipage}\\hfill"
                .formatted(folder.getFileName(), name, TexText.plain(figure.title())));
      }
    }
  }
}
