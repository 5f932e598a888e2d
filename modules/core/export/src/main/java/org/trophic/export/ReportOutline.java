package org.trophic.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.trophic.api.format.ResultDocument;
import org.trophic.api.result.Column;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.TableBuilder;

/**
 * The order in which a report presents a result. A survey stores its outline in the table {@code
 * contents}, so that it is saved and cached like any other table. Any other result gets a default
 * outline.
 */
public record ReportOutline(String title, List<Section> sections) {
  private static final String TABLE = "contents";

  /** What an item's content is. */
  public enum Kind {
    /** A paragraph. */
    TEXT,
    /** A sentence in a list. */
    FINDING,
    CAUTION,
    /** Why an analysis is missing. */
    GAP,
    /** A formula in LaTeX, which Trophic wrote. */
    MATH,
    /** Lines to be shown as they are. */
    CODE,
    /** The name of one of the result's figures. */
    FIGURE,
    /** The name of one of the result's tables. */
    TABLE
  }

  /** One thing in a section. */
  public record Item(Kind kind, String content) {}

  /** The items under a heading. */
  public record Section(String heading, List<Item> items) {
    /** Returns the items in runs of one kind, so that findings form a list and figures a grid. */
    public List<List<Item>> runs() {
      var runs = new ArrayList<List<Item>>();
      for (Item item : items) {
        if (runs.isEmpty() || runs.getLast().getFirst().kind != item.kind) {
          runs.add(new ArrayList<>());
        }
        runs.getLast().add(item);
      }
      return runs;
    }
  }

  /** Tells whether a result carries an outline, and so is a report. */
  public static boolean isIn(Result result) {
    return result.tables().stream()
        .limit(1)
        .anyMatch(table ->
            table.name().equals(TABLE)
                && table.size() > 0
                && table.columns().stream()
                    .map(Column::name)
                    .toList()
                    .equals(List.of("section", "kind", "content")));
  }

  /** Returns the outline that a result carries, or else one of all that it holds. */
  public static ReportOutline of(ResultDocument document) {
    Result result = document.result();
    if (isIn(result)) {
      return read(result.table(TABLE));
    }
    var told = new ArrayList<Item>();
    result.findings().forEach(sentence -> told.add(new Item(Kind.FINDING, sentence)));
    result.warnings().forEach(warning -> told.add(new Item(Kind.CAUTION, warning.message())));
    var sections = new ArrayList<>(List.of(new Section("Findings", told)));
    sections.add(
        new Section(
            "Figures",
            result.figures().stream().map(f -> new Item(Kind.FIGURE, f.name())).toList()));
    result
        .tables()
        .forEach(table ->
            sections.add(
                new Section("Table " + table.name(), List.of(new Item(Kind.TABLE, table.name())))));
    var settings = new StringBuilder();
    for (String name : result.settings().names()) {
      result
          .settings()
          .get(name)
          .forEach(value -> settings.append(name).append(": ").append(value).append('\n'));
    }
    var origin =
        new ArrayList<>(List.of(new Item(Kind.CODE, settings + "version: " + document.version())));
    if (!document.command().isEmpty()) {
      origin.addFirst(new Item(Kind.CODE, document.command()));
    }
    sections.add(new Section("Settings", origin));
    sections.removeIf(section -> section.items.isEmpty());
    return new ReportOutline((document.analysis() + " " + document.model()).strip(), sections);
  }

  private static ReportOutline read(Table table) {
    var sections = new ArrayList<Section>();
    for (int row = 1; row < table.size(); row++) {
      String heading = table.column("section").text(row);
      if (sections.isEmpty() || !sections.getLast().heading.equals(heading)) {
        sections.add(new Section(heading, new ArrayList<>()));
      }
      Kind kind = Kind.valueOf(table.column("kind").text(row).toUpperCase(Locale.ROOT));
      sections.getLast().items.add(new Item(kind, table.column("content").text(row)));
    }
    return new ReportOutline(table.column("content").text(0), sections);
  }

  /** Returns a table without the columns that are empty in every row. */
  public static Table withoutEmptyColumns(Table table) {
    return Table.of(
        table.name(),
        table.columns().stream()
            .filter(column ->
                IntStream.range(0, table.size())
                    .anyMatch(row ->
                        !Double.isNaN(column.number(row))
                            && (column.type() != Column.Type.TEXT || !column.text(row).isEmpty())))
            .toList());
  }

  /** Returns the columns of a table of formulas that a reader needs. */
  public static List<Column> formulaColumns(Table table) {
    return table.columns().stream()
        .filter(column -> List.of("equilibrium", "about", "latex", "value").contains(column.name()))
        .toList();
  }

  /** Returns the table {@code contents}, whose first row holds the title. */
  public Table table() {
    TableBuilder table = Table.builder(TABLE).texts("section", "kind", "content");
    table.row().set("section", "").set("kind", "title").set("content", title);
    for (Section section : sections) {
      for (Item item : section.items) {
        table
            .row()
            .set("section", section.heading)
            .set("kind", item.kind.name().toLowerCase(Locale.ROOT))
            .set("content", item.content);
      }
    }
    return table.build();
  }
}
