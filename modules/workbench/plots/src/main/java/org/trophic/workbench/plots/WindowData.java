package org.trophic.workbench.plots;

import java.awt.EventQueue;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JFileChooser;
import javax.swing.JMenu;
import javax.swing.JPopupMenu;
import javax.swing.TransferHandler;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.openide.windows.WindowManager;
import org.trophic.api.InputException;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Feature;
import org.trophic.api.model.Model;
import org.trophic.data.DataFile;
import org.trophic.data.DataTable;
import org.trophic.data.DecimalMark;
import org.trophic.observations.DataSettings;
import org.trophic.observations.Dataset;
import org.trophic.settings.OptionSpec;
import org.trophic.workbench.plots.run.Analyses;
import org.trophic.workbench.shell.BackgroundFiles;
import org.trophic.workbench.shell.LiveScenario;
import org.trophic.workbench.shell.PlotSource;
import org.trophic.workbench.shell.PlotSpec;
import org.trophic.workbench.shell.Widgets;

/** The table of data that a window's analyses take. The window holds a copy of its content. */
record WindowData(PlotSession session) {
  static final String DATA = "data";

  /** The options that say how a table is read, and so go with it. */
  static final List<String> OPTIONS =
      List.of(DATA, "observe", "time-column", "origin", "time-unit", "where", "decimal");

  private static final String TITLE = "Load Data";

  /** A longer table would take too long to read on the event thread. */
  private static final int MOST_CHECKED_AT_ONCE = 50_000;

  /**
   * Reads a file while the windows go on painting.
   *
   * @throws InputException if it holds no table
   */
  static DataFile read(String path) {
    try {
      return BackgroundFiles.await(
          () -> DataTable.of(DataFile.read(new File(path).getAbsolutePath())).file());
    } catch (IOException interrupted) {
      throw new InputException(String.valueOf(interrupted.getMessage()));
    }
  }

  private static boolean takesData(PlotSource source) {
    return Analyses.schema(source.analyzer()).stream()
        .flatMap(schema -> schema.options().stream())
        .anyMatch(option -> option.type() == OptionSpec.Type.DATA && option.name().equals(DATA));
  }

  private static boolean needsData(PlotSource source) {
    return takesData(source)
        && (StandardPlots.needsData(source.analyzer())
            || source
                .scenario()
                .filter(live -> live.model().features().contains(Feature.INPUTS))
                .isPresent());
  }

  /** Gives a new window that needs data those of another window of its scenario. */
  static PlotSpec inherited(PlotSpec spec) {
    return PlotService.components().stream()
        .filter(other -> needsData(spec.main()) && other.session().isStarted())
        .map(other -> other.spec().main())
        .filter(other ->
            other.scenario().equals(spec.main().scenario()) && !other.options().get(DATA).isEmpty())
        .findFirst()
        .map(other -> with(spec, other.options()))
        .orElse(spec);
  }

  /**
   * Keeps the data of a window that turns to another model, if they fit that too, or if it has
   * nothing to show without them.
   */
  static PlotSpec carried(PlotSpec before, PlotSpec after, Model model) {
    Options data = before.main().options();
    try {
      if (data.get(DATA).stream().anyMatch(table -> table.length() < MOST_CHECKED_AT_ONCE)) {
        var _ = Dataset.of(model, settings(data), Optional.empty());
        return with(after, data);
      }
    } catch (InputException _) {
      // They were for other states.
    }
    return needsData(after.main()) ? with(after, data.without("observe")) : after;
  }

  private static PlotSpec with(PlotSpec spec, Options data) {
    var sources = new ArrayList<PlotSource>();
    for (PlotSource source : spec.sources()) {
      Options options = source.options();
      for (String name : takesData(source) ? OPTIONS : List.<String>of()) {
        options = Analyses.replaced(options, name, data.get(name));
      }
      sources.add(source.with(options));
    }
    return spec.withSources(sources);
  }

  private Optional<PlotSource> source() {
    return session.isStarted()
        ? session.spec().sources().stream().filter(WindowData::takesData).findFirst()
        : Optional.empty();
  }

  boolean isWanted() {
    return source().filter(each -> needsData(each) || table().isPresent()).isPresent();
  }

  Optional<String> table() {
    return source().flatMap(each -> each.options().get(DATA).stream().findFirst());
  }

  void fillMenu(JPopupMenu menu) {
    if (source().isEmpty()) {
      return;
    }
    var data = new JMenu("Data");
    data.add(Widgets.item("Load Data…", this::choose));
    data.add(
            Widgets.item(
                "Match Columns…",
                () ->
                    match(
                        source().orElseThrow().options(),
                        "Choose the column that holds each quantity.")))
        .setEnabled(table().isPresent());
    data.add(
            Widgets.item(
                "Remove Data", () -> session.setSpec(with(session.spec(), Options.none()))))
        .setEnabled(table().isPresent());
    menu.add(data);
  }

  void choose() {
    var chooser =
        new JFileChooser(
            table().map(DataFile::shown).map(File::new).map(File::getParentFile).orElse(null));
    chooser.setDialogTitle(TITLE);
    chooser.setFileFilter(
        new FileNameExtensionFilter("Tables", "csv", "tsv", "tab", "txt", "dat", "xlsx", "xlsm"));
    if (chooser.showOpenDialog(WindowManager.getDefault().getMainWindow())
        == JFileChooser.APPROVE_OPTION) {
      load(chooser.getSelectedFile());
    }
  }

  TransferHandler dropHandler() {
    return new TransferHandler() {
      @Override
      public boolean canImport(TransferSupport drop) {
        boolean takes =
            drop.isDataFlavorSupported(DataFlavor.javaFileListFlavor) && source().isPresent();
        // A file manager deletes a file that it is told was moved.
        if (takes && drop.isDrop() && (drop.getSourceDropActions() & COPY) != 0) {
          drop.setDropAction(COPY);
        }
        return takes && (!drop.isDrop() || drop.getDropAction() != MOVE);
      }

      @Override
      public boolean importData(TransferSupport drop) {
        try {
          if (canImport(drop)
              && drop.getTransferable().getTransferData(DataFlavor.javaFileListFlavor)
                  instanceof List<?> files
              && !files.isEmpty()
              && files.getFirst() instanceof File file) {
            // Later, since the other program waits until the drop ends, and a dialog may follow.
            EventQueue.invokeLater(() -> load(file));
            return true;
          }
        } catch (IOException | UnsupportedFlavorException _) {
          // The other program has withdrawn its offer.
        }
        return false;
      }
    };
  }

  /** Uses the old matches if they fit the new table, and else the names; or asks for matches. */
  private void load(File file) {
    Options fresh;
    try {
      fresh = Options.none().with(DATA, read(file.getPath()).option());
    } catch (InputException refusal) {
      Widgets.complain(TITLE, refusal.getMessage());
      return;
    }
    String fault = "";
    for (Options options :
        List.of(source().map(PlotSource::options).orElse(fresh).overriddenBy(fresh), fresh)) {
      try {
        session.setSpec(checked(options));
        return;
      } catch (InputException refusal) {
        fault = refusal.getMessage();
      }
    }
    match(
        fresh,
        fault.contains("--observe")
            ? "No column has the name that the model uses. Choose the column that holds each quantity."
            : fault);
  }

  private void match(Options options, String hint) {
    source()
        .flatMap(PlotSource::scenario)
        .flatMap(live -> ColumnForm.ask(live.model(), options, hint, this::checked))
        .ifPresent(session::setSpec);
  }

  /**
   * Returns the window with other data.
   *
   * @throws InputException if they do not fit its first model
   */
  private PlotSpec checked(Options data) {
    Optional<LiveScenario> scenario = source().flatMap(PlotSource::scenario);
    if (scenario.isPresent()) {
      Model model = scenario.get().model();
      try {
        BackgroundFiles.await(() -> Dataset.of(model, settings(data), Optional.empty()));
      } catch (IOException interrupted) {
        throw new InputException(String.valueOf(interrupted.getMessage()));
      }
    }
    return with(session.spec(), data);
  }

  private static DataSettings settings(Options data) {
    return new DataSettings(
        data.get(DATA).stream().findFirst().map(DataFile::ofOption),
        data.get("observe"),
        data.get("time-column").stream().findFirst(),
        data.get("origin").stream().findFirst(),
        data.get("time-unit").stream().findFirst(),
        data.get("where"),
        data.get("decimal").stream()
            .findFirst()
            .flatMap(word ->
                Stream.of(DecimalMark.values())
                    .filter(mark -> mark.name().equalsIgnoreCase(word))
                    .findFirst()));
  }
}
