package org.trophic.project.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Options;
import org.trophic.api.format.ExportSettings;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.view.Sheet;
import org.trophic.export.ExportOptions;
import org.trophic.figures.Figures;
import org.trophic.figures.Overlay;
import org.trophic.project.Case;
import org.trophic.project.spec.AnalysisSpec;
import org.trophic.project.spec.Display;
import org.trophic.project.spec.FigureSpec;

/** Composes the figures of a project from its results. */
public final class Drawings {
  private static final int MOST_PANELS = 64;

  private Drawings() {}

  /** Returns the figure of an analysis or a comparison: none if it has or wants none. */
  public static Optional<Drawing> of(AnalysisSpec analysis, Results results) {
    List<CaseRun> runs = results.of(analysis.name());
    Display display = analysis.display();
    boolean hasNone = runs.stream().anyMatch(run -> run.result().figures().isEmpty());
    if (display.isHidden() || (hasNone && !chooses(display))) {
      return Optional.empty();
    }
    int perRun = Math.max(1, display.figures().size());
    int across =
        runs.size() == 1 || (analysis.overlaid() && analysis.each().isEmpty())
            ? 0
            : perRun > 1 ? perRun : naturalColumns(analysis);
    return Optional.of(
        results
            .project()
            .within(
                analysis.item(),
                () -> drawing(panels(analysis, runs, display), display, across, runs.size() > 1)));
  }

  private static int naturalColumns(AnalysisSpec analysis) {
    if (!analysis.overlaid() && analysis.variants().size() > 1 && !analysis.each().isEmpty()) {
      return analysis.variants().size();
    }
    return analysis.each().size() > 1 ? List.copyOf(analysis.each().values()).getLast().size() : 0;
  }

  /** Returns a composed figure. */
  public static Drawing of(FigureSpec figure, Results results) {
    return results
        .project()
        .within(
            figure.item(),
            () -> {
              var panels = new ArrayList<Figure>();
              figure.panels().forEach(p -> panels.addAll(panels(p, figure.display(), results)));
              return drawing(panels, figure.display(), 0, false);
            });
  }

  private static List<Figure> panels(FigureSpec.Panel panel, Display whole, Results results) {
    var figures = new ArrayList<Figure>();
    var sources = new ArrayList<String>();
    for (FigureSpec.Pick pick : panel.picks()) {
      AnalysisSpec analysis = results.project().analysis(pick.analysis());
      List<CaseRun> runs = RowSelection.runs(results.of(pick.analysis()), pick.where());
      if (runs.isEmpty()) {
        throw new InputException("no case of " + pick.analysis() + " passes where");
      }
      Optional<Display> chosen =
          Stream.of(pick.display(), panel.display(), whole).filter(Drawings::chooses).findFirst();
      Display choice =
          chosen.orElse(analysis.display().isHidden() ? Display.PLAIN : analysis.display());
      List<Figure> own = panels(analysis, runs, choice);
      own = adjusted(chosen.isPresent() ? own : adjusted(own, choice), pick.display());
      for (Figure each : own) {
        String name = pick.label().isEmpty() ? pick.analysis() : pick.label();
        sources.add(
            own.size() == 1
                ? name
                : pick.label().isEmpty() ? each.title() : name + ", " + each.title());
        figures.add(each);
      }
    }
    List<Figure> shown = panel.overlaid() ? List.of(Overlay.of(figures, sources)) : figures;
    String title = panel.title();
    return adjusted(shown, panel.display()).stream()
        .map(f ->
            title.isEmpty()
                ? f
                : Figures.titled(f, shown.size() == 1 ? title : title + ", " + f.title()))
        .toList();
  }

  private static boolean chooses(Display display) {
    return !display.figures().isEmpty() || !display.export().get("axes").isEmpty();
  }

  /** Returns, for each run or overlaid group of runs, a panel for each figure that is chosen. */
  private static List<Figure> panels(AnalysisSpec analysis, List<CaseRun> runs, Display display) {
    boolean byCase = analysis.variants().size() > 1;
    var groups = new LinkedHashMap<String, List<CaseRun>>();
    for (CaseRun run : runs) {
      String heading =
          !analysis.overlaid() ? run.of().label() : byCase ? Case.describe(run.of().point()) : "";
      groups.computeIfAbsent(heading, _ -> new ArrayList<>()).add(run);
    }
    Options choice = display.export().without("limits").without("log");
    List<ExportSettings> choices =
        display.figures().isEmpty()
            ? List.of(ExportOptions.parse(choice))
            : display.figures().stream().map(ExportOptions.parse(choice)::withFigure).toList();
    var panels = new ArrayList<Figure>();
    groups.forEach((heading, group) -> {
      List<String> names =
          group.stream().map(r -> byCase ? r.of().name() : r.of().label()).toList();
      for (ExportSettings each : choices) {
        Figure panel =
            Overlay.of(group.stream().map(r -> Figures.choose(r.result(), each)).toList(), names);
        panels.add(heading.isEmpty() ? panel : Figures.titled(panel, heading));
      }
    });
    return panels;
  }

  private static Drawing drawing(
      List<Figure> panels, Display display, int across, boolean sharesAxes) {
    if (panels.size() > MOST_PANELS) {
      throw new InputException(
          "a figure has at most " + MOST_PANELS + " panels\nOverlay them, or write figure: none.");
    }
    List<Figure> shown = adjusted(panels, display);
    boolean shared = display.sharesAxes().orElse(sharesAxes);
    int columns = display.columns().orElse(across);
    ExportSettings settings = ExportOptions.parse(display.export());
    return new Drawing(
        columns == 0 ? Sheet.of(shown, shared) : new Sheet(shown, columns, shared),
        settings.withStyle(settings.style().withLegend(display.legend())));
  }

  /** Gives each panel the limits and scales of the axes that it has. Some panel must have each. */
  private static List<Figure> adjusted(List<Figure> panels, Display display) {
    ExportSettings all = ExportOptions.parse(display.export());
    var adjusted = new ArrayList<Figure>();
    for (Figure panel : panels) {
      ExportSettings own =
          ExportSettings.defaults()
              .withLogarithmic(
                  all.logarithmic().stream().filter(a -> concerns(a, panel, panels)).toList());
      for (var limit : all.limits().entrySet()) {
        own =
            concerns(limit.getKey(), panel, panels)
                ? own.withLimits(limit.getKey(), limit.getValue())
                : own;
      }
      Figure figure = Figures.adjust(panel, own);
      adjusted.add(display.legend() ? figure : unlabelled(figure));
    }
    return adjusted;
  }

  private static boolean concerns(String axis, Figure panel, List<Figure> panels) {
    return has(panel, axis) || panels.stream().noneMatch(other -> has(other, axis));
  }

  private static boolean has(Figure figure, String axis) {
    return figure.axes().stream().anyMatch(each -> each.name().equals(axis));
  }

  private static Figure unlabelled(Figure figure) {
    List<Layer> layers = figure.layers().stream().map(l -> l.with(l.look().labelled(""))).toList();
    return figure.withLayers(layers);
  }
}
