package org.trophic.formats.report;

import static org.trophic.formats.report.html.Html.tag;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Stream;
import org.trophic.api.InputException;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.Warning;
import org.trophic.formats.report.Exhibit.Place;
import org.trophic.formats.report.html.Blocks;
import org.trophic.formats.report.html.Html;
import org.trophic.jobs.Failures;
import org.trophic.project.results.AicRanking;
import org.trophic.project.results.AnalysisFailure;
import org.trophic.project.results.CaseRun;
import org.trophic.project.results.CombinedTables;
import org.trophic.project.results.Drawing;
import org.trophic.project.results.Drawings;
import org.trophic.project.results.ResultRow;
import org.trophic.project.results.Results;
import org.trophic.project.results.RowFormulas;
import org.trophic.project.results.RowSelection;
import org.trophic.project.spec.AnalysisSpec;
import org.trophic.project.spec.Contents;
import org.trophic.project.spec.FigureSpec;
import org.trophic.project.spec.Item;
import org.trophic.project.spec.ItemNames;
import org.trophic.project.spec.TableSpec;
import org.trophic.project.spec.Wording;

/**
 * Computes analyses, figures and tables, writes their files, and makes their part of the report.
 */
final class Exhibits {
  private static final int DIGITS = 6;
  private static final int ROWS_OF_A_TABLE = 200;
  private static final int ROWS_BESIDE_A_FIGURE = 16;
  private static final int MOST_FINDINGS = 24;

  /** The work for one item. */
  record Task(Item item, Callable<Exhibit> work) {}

  private interface Maker {
    Exhibit make(Place place, String title, String stem) throws IOException;
  }

  private final Results results;
  private final Contents contents;
  private final OutputFolder folder;
  private final Set<String> unmatched = new ConcurrentSkipListSet<>();
  private final Map<Item, String> stems = new HashMap<>();

  Exhibits(Results results, OutputFolder folder) {
    this.results = results;
    this.contents = results.project().contents();
    this.folder = folder;
    var taken = new HashSet<String>();
    Stream.of(
            contents.figures().values().stream().map(FigureSpec::item),
            contents.tables().values().stream().map(TableSpec::item),
            contents.analyses().values().stream().map(AnalysisSpec::item))
        .flatMap(items -> items)
        .forEach(item -> {
          String wanted = ItemNames.fileStem(item.name()).replace('.', '-');
          stems.put(item, ItemNames.free(wanted, s -> !taken.add(s.toLowerCase(Locale.ROOT))));
        });
  }

  /** Returns the edits of the figures drawn so far that found nothing to change. */
  List<String> unmatchedEdits() {
    return List.copyOf(unmatched);
  }

  private Html unmatchedEdits(Item item, Drawing drawing) {
    List<String> sentences = drawing.unmatched();
    sentences.forEach(each ->
        unmatched.add(results.project().located(item, new InputException(each)).getMessage()));
    return Blocks.cautions(
        sentences.isEmpty()
            ? List.of()
            : List.of(new Warning("edit", String.join(" ", sentences))));
  }

  List<Task> tasks() {
    var tasks = new ArrayList<Task>();
    for (AnalysisSpec spec : contents.analyses().values()) {
      boolean worded = !spec.wording().equals(Wording.NONE);
      Place place =
          !worded && spec.item().kind() == Item.Kind.ANALYSIS
              ? Place.FURTHER
              : spec.display().isHidden() ? Place.TABLES : Place.FIGURES;
      tasks.add(task(spec.item(), place, spec.wording(), (p, t, s) -> analysis(spec, p, t, s)));
    }
    for (FigureSpec spec : contents.figures().values()) {
      tasks.add(task(spec.item(), Place.FIGURES, spec.wording(), (_, t, s) -> figure(spec, t, s)));
    }
    for (TableSpec spec : contents.tables().values()) {
      tasks.add(task(spec.item(), Place.TABLES, spec.wording(), (_, t, s) -> table(spec, t, s)));
    }
    return tasks;
  }

  private Task task(Item item, Place place, Wording wording, Maker maker) {
    String title = wording.titleOf(item);
    return new Task(
        item,
        () -> {
          try {
            return maker.make(place, title, stems.getOrDefault(item, ""));
          } catch (CancellationException stopped) {
            throw stopped;
          } catch (RuntimeException | OutOfMemoryError failure) {
            RuntimeException gap = asGap(item, failure);
            Html html = Blocks.gap(title, String.valueOf(gap.getMessage()));
            return new Exhibit(place, title, html, 0, 0, Optional.of(gap));
          }
        });
  }

  private RuntimeException asGap(Item item, Throwable failure) {
    return switch (failure) {
      case InputException fault -> results.project().located(item, fault);
      case AnalysisFailure known -> known;
      default -> new AnalysisFailure(item + ": " + Failures.describe(failure), failure);
    };
  }

  private Exhibit analysis(AnalysisSpec spec, Place place, String title, String stem)
      throws IOException {
    List<CaseRun> runs = results.of(spec.name());
    var tables = new ArrayList<>(CombinedTables.stacked(runs));
    Optional<Table> ranking =
        AicRanking.of(
            runs.stream().map(run -> run.of().label()).toList(),
            runs.stream().map(CaseRun::result).toList());
    ranking.ifPresent(tables::add);
    for (String name : spec.display().export().get("table")) {
      Table chosen = Result.of().withTables(tables).table(name);
      tables.remove(chosen);
      tables.addFirst(chosen);
    }
    Optional<Table> main = tables.stream().findFirst();
    if (spec.variants().size() > 1) {
      tables.add(CombinedTables.differences(runs));
    }
    var files = new ArrayList<>(folder.tabulate(stem, tables));
    boolean shownElsewhere = place == Place.FURTHER && contents.isPanel(spec.item());
    Optional<Drawing> drawing = shownElsewhere ? Optional.empty() : Drawings.of(spec, results);
    var html = new ArrayList<>(List.of(tag("h3").ofAny(place == Place.FURTHER ? title : "")));
    if (drawing.isPresent()) {
      OutputFolder.Picture picture = folder.draw(stem, drawing.get());
      files.addAll(0, picture.files());
      html.add(
          place == Place.FURTHER
              ? Blocks.plainFigure(picture.png(), picture.dpi(), title)
              : Blocks.figure(picture.png(), picture.dpi(), title, spec.wording().caption()));
      html.add(unmatchedEdits(spec.item(), drawing.get()));
    } else if (place != Place.FURTHER) {
      html.add(tag("figure").of(Blocks.caption(title, spec.wording().caption())));
    }
    html.add(Html.paragraphs(spec.wording().note()));
    boolean isTable = place != Place.FURTHER && drawing.isEmpty();
    Html findings = Blocks.list(findings(runs));
    html.add(place == Place.FURTHER ? findings : Html.EMPTY);
    main.filter(t -> isTable || (place == Place.FURTHER && t.size() <= ROWS_BESIDE_A_FIGURE))
        .ifPresent(table -> html.add(Blocks.table(table, DIGITS, ROWS_OF_A_TABLE)));
    if (ranking.isPresent()) {
      ranking
          .filter(_ -> !(isTable && main.equals(ranking)))
          .ifPresent(table -> html.add(Blocks.table(table, DIGITS, ROWS_OF_A_TABLE)));
    } else if (spec.item().kind() == Item.Kind.COMPARISON && spec.variants().size() > 1) {
      html.add(Blocks.table(tables.getLast(), DIGITS, ROWS_OF_A_TABLE));
    }
    html.add(Cautions.of(runs));
    html.add(
        place == Place.FURTHER || findings.isEmpty()
            ? Blocks.folded("Settings", settings(runs))
            : Blocks.folded("Findings and settings", findings, settings(runs)));
    html.add(links(files));
    return new Exhibit(
        isTable ? Place.TABLES : place,
        title,
        tag("section").of(html),
        drawing.isPresent() ? 1 : 0,
        tables.size(),
        cutShort(spec, runs));
  }

  private Exhibit figure(FigureSpec spec, String title, String stem) throws IOException {
    Drawing drawing = Drawings.of(spec, results);
    OutputFolder.Picture picture = folder.draw(stem, drawing);
    Html html =
        tag("section")
            .of(
                Blocks.figure(picture.png(), picture.dpi(), title, spec.wording().caption()),
                Html.paragraphs(spec.wording().note()),
                unmatchedEdits(spec.item(), drawing),
                Cautions.of(runsBehind(spec)),
                links(picture.files()));
    return new Exhibit(Place.FIGURES, title, html, 1, 0, Optional.empty());
  }

  private Exhibit table(TableSpec spec, String title, String stem) throws IOException {
    Table table = CombinedTables.composed(spec, results);
    Html html =
        tag("section")
            .of(
                tag("figure").of(Blocks.caption(title, spec.wording().caption())),
                Blocks.table(table, spec.digits().orElse(DIGITS), ROWS_OF_A_TABLE),
                Html.paragraphs(spec.wording().note()),
                Cautions.of(runsBehind(spec)),
                links(folder.tabulate(stem, List.of(table))));
    return new Exhibit(Place.TABLES, title, html, 0, 1, Optional.empty());
  }

  private List<CaseRun> runsBehind(FigureSpec figure) {
    return figure.panels().stream()
        .flatMap(panel -> panel.picks().stream())
        .flatMap(pick -> RowSelection.runs(results.of(pick.analysis()), pick.where()).stream())
        .toList();
  }

  /** Returns the runs whose rows a table shows, or all of a part's runs if it shows none. */
  private List<CaseRun> runsBehind(TableSpec table) {
    var behind = new ArrayList<CaseRun>();
    for (TableSpec.Part part : table.parts()) {
      List<CaseRun> runs = results.of(part.rows().analysis());
      List<ResultRow> rows = RowSelection.select(runs, part.rows(), new RowFormulas(Map.of()));
      behind.addAll(rows.isEmpty() ? runs : rows.stream().map(ResultRow::run).distinct().toList());
    }
    return behind;
  }

  private static Optional<RuntimeException> cutShort(AnalysisSpec spec, List<CaseRun> runs) {
    return runs.stream()
        .filter(run -> run.result().isCutShort())
        .findFirst()
        .map(run -> run.result().warnings().getLast().message())
        .map(reason -> new AnalysisFailure(spec.item() + " was cut short: " + reason, null));
  }

  private static List<String> findings(List<CaseRun> runs) {
    return runs.stream()
        .flatMap(run -> run.result().findings().stream().map(finding -> labelled(run, finding)))
        .limit(MOST_FINDINGS)
        .toList();
  }

  static String labelled(CaseRun run, String sentence) {
    return run.of().label().isEmpty() ? sentence : run.of().label() + ": " + sentence;
  }

  private Html settings(List<CaseRun> runs) {
    return tag("pre")
        .of(String.join("\n", runs.stream().map(run -> RunCommandLine.of(contents, run)).toList()));
  }

  private static Html links(List<String> files) {
    return tag("p")
        .styled("files")
        .of(
            files.stream()
                .map(f -> Html.join(tag("a").with("href", f).of(f), Html.text(" ")))
                .toList());
  }
}
