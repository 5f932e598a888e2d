package org.trophic.formats.report;

import static org.trophic.formats.report.html.Html.tag;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.trophic.api.InputException;
import org.trophic.api.Trophic;
import org.trophic.api.model.Model;
import org.trophic.formats.report.Exhibit.Place;
import org.trophic.formats.report.html.Blocks;
import org.trophic.formats.report.html.Html;
import org.trophic.formats.report.html.HtmlPage;
import org.trophic.formats.report.html.HtmlPage.Section;
import org.trophic.formats.report.html.ModelBlock;
import org.trophic.project.Project;
import org.trophic.project.ProjectFiles;
import org.trophic.project.Reporter.Summary;
import org.trophic.project.RequiredPlugins;
import org.trophic.project.claims.ClaimVerdict;
import org.trophic.project.spec.Contents;
import org.trophic.project.spec.ItemNames;
import org.trophic.project.spec.ModelSpec;

/** The report of a project. It holds no date, so the same project gives the same file. */
record ProjectPage(Project project, List<Exhibit> exhibits, Summary summary) {
  HtmlPage page() {
    Contents contents = project.contents();
    return new HtmlPage(
        "Trophic report",
        contents.title().isEmpty() ? "Untitled project" : contents.title(),
        Html.join(tag("p").styled("soft").ofAny(contents.citation()), tally()),
        List.of(
            new Section("Notes", contents.notes().stream().map(ProjectPage::note).toList()),
            new Section("Gaps", gaps()),
            new Section("Models", contents.models().values().stream().map(this::model).toList()),
            new Section("Claims", List.of(ClaimsTable.of(summary.claims()))),
            new Section("Figures", exhibits(Place.FIGURES)),
            new Section("Tables", exhibits(Place.TABLES)),
            new Section("Analyses", exhibits(Place.FURTHER)),
            new Section("How to repeat this", repetition())));
  }

  private Html tally() {
    var counts = new ArrayList<Html>();
    for (ClaimVerdict verdict : ClaimVerdict.values()) {
      long count = summary.claims().stream().filter(c -> c.verdict() == verdict).count();
      String words =
          switch (verdict) {
            case AGREES -> count == 1 ? "claim agrees" : "claims agree";
            case DIFFERS -> count == 1 ? "claim differs" : "claims differ";
            case UNCHECKED -> "unchecked";
          };
      counts.add(count(verdict.word(), count, words));
    }
    counts.add(count("made", summary.figures(), summary.figures() == 1 ? "figure" : "figures"));
    counts.add(
        count("missing", summary.gaps().size(), summary.gaps().size() == 1 ? "gap" : "gaps"));
    return tag("div").styled("tally").of(counts);
  }

  private static Html count(String style, long count, String words) {
    return count == 0
        ? Html.EMPTY
        : tag("div").styled(style).of(tag("b").of(Long.toString(count)), Html.text(" " + words));
  }

  private static Html note(Contents.Note note) {
    return Html.join(tag("h3").ofAny(note.heading()), Html.paragraphs(note.text()));
  }

  private List<Html> gaps() {
    return summary.gaps().stream()
        .map(gap -> tag("div").styled("gap").of(tag("pre").of(String.valueOf(gap.getMessage()))))
        .toList();
  }

  private Html model(ModelSpec spec) {
    try {
      Model model = project.model(spec.name());
      String origin =
          spec.derivation()
              .map(how -> spec.name() + ", derived from " + how.from() + " as " + how.transform())
              .orElse(ProjectFiles.pathOf(spec.name()));
      return tag("section")
          .of(
              tag("h3").of(model.title()),
              tag("p").styled("files").of(origin),
              ModelBlock.of(model));
    } catch (InputException fault) {
      return Blocks.gap(spec.name(), fault.getMessage());
    }
  }

  private List<Html> exhibits(Place place) {
    return exhibits.stream()
        .filter(exhibit -> exhibit.place() == place)
        .sorted(
            Comparator.comparingLong(
                exhibit -> place == Place.FURTHER ? 0 : ItemNames.number(exhibit.title())))
        .map(Exhibit::html)
        .toList();
  }

  private List<Html> repetition() {
    List<String> plugins = RequiredPlugins.needed(project.contents());
    String with = plugins.isEmpty() ? "" : " with the plug-ins " + String.join(", ", plugins);
    return List.of(
        tag("p")
            .of(
                "Trophic %s%s computed everything above from the models and the project file. The same release gives the same digits on any machine:"
                    .formatted(Trophic.version(), with)),
        tag("pre").of("trophic run PROJECT --out FOLDER"),
        Blocks.folded(ProjectFiles.MAIN, tag("pre").of(project.files().main().strip())));
  }
}
