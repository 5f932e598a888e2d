package org.trophic.workbench.plots;

import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.EventQueue;
import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.KeyStroke;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.api.result.Table;
import org.trophic.jobs.Request;
import org.trophic.settings.ModelValues;
import org.trophic.text.NumberText;
import org.trophic.workbench.plots.canvas.CanvasListener;
import org.trophic.workbench.plots.canvas.DiagramHit;
import org.trophic.workbench.plots.canvas.PlotCanvas;
import org.trophic.workbench.plots.canvas.PlotContents;
import org.trophic.workbench.plots.run.Analyses;
import org.trophic.workbench.plots.run.LiveResult;
import org.trophic.workbench.plots.run.WindowRun;
import org.trophic.workbench.shell.Framing;
import org.trophic.workbench.shell.LiveScenario;
import org.trophic.workbench.shell.PlotSource;
import org.trophic.workbench.shell.PlotSpec;
import org.trophic.workbench.shell.PlotWindow;

/** What is inside a plot window: a tool bar, one of its pages or a notice, and a status line. */
final class PlotPane extends JPanel implements CanvasListener {
  private static final String NOTICE = "notice";
  private static final int MOST_ORBITS = 50;

  private final PlotSession session;
  private final CardLayout cards = new CardLayout();
  private final JPanel deck = new JPanel(cards);
  private final WindowEdits edits;
  private final PlotCanvas canvas;
  private final TablesPage tables;
  private final FindingsPage findings;
  private final Notice notice;
  private final PlotBar bar;
  private final StatusLine status;
  private final WindowMenu menu;
  private final Deque<Map<String, Range>> earlierZooms = new ArrayDeque<>();
  private PlotPage chosen = PlotPage.PLOT;
  private String onTop = "";
  private boolean zooming;

  PlotPane(PlotWindow window, PlotSession session) {
    super(new BorderLayout());
    this.session = session;
    edits = new WindowEdits(window, session);
    canvas = new PlotCanvas(this, edits);
    tables = new TablesPage();
    findings = new FindingsPage();
    notice =
        new Notice(
            session::recompute, () -> SettingsNode.reveal(window), new WindowData(session)::choose);
    setTransferHandler(new WindowData(session).dropHandler());
    menu = new WindowMenu(window, session, this);
    bar = new PlotBar(window, session, this, menu);
    status = new StatusLine(session, () -> choose(PlotPage.FINDINGS));
    deck.add(notice, NOTICE);
    deck.add(canvas, PlotPage.PLOT.name());
    deck.add(tables, PlotPage.TABLES.name());
    deck.add(findings, PlotPage.FINDINGS.name());
    add(bar, BorderLayout.NORTH);
    add(deck);
    add(status, BorderLayout.SOUTH);
    notice.say("Waiting for its project to open…", false, false);
    session.addListener(this::refresh);
  }

  void bindKeys() {
    int command = Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx();
    bind(this, KeyEvent.VK_F5, 0, session::recompute);
    bind(canvas, KeyEvent.VK_HOME, 0, () -> zoom(Map.of(), false));
    bind(canvas, KeyEvent.VK_BACK_SPACE, 0, this::zoomBack);
    bind(canvas, KeyEvent.VK_C, command, menu.sharing()::copyImage);
    bind(this, KeyEvent.VK_C, command | InputEvent.SHIFT_DOWN_MASK, menu.sharing()::copyCommand);
  }

  private static void bind(JComponent where, int key, int modifiers, Runnable action) {
    where.registerKeyboardAction(
        _ -> action.run(),
        KeyStroke.getKeyStroke(key, modifiers),
        WHEN_ANCESTOR_OF_FOCUSED_COMPONENT);
  }

  void takeFocus(BooleanSupplier active) {
    // Later, since a menu that the same click closes gives the focus back to its own window.
    EventQueue.invokeLater(() -> {
      if (canvas.isShowing() && canvas.getComponentCount() == 0 && active.getAsBoolean()) {
        canvas.requestFocusInWindow();
      }
    });
  }

  WindowEdits edits() {
    return edits;
  }

  PlotCanvas canvas() {
    return canvas;
  }

  /** Returns the table that the page of tables shows, or would show. */
  Optional<Table> table() {
    return tables.chosen(session.scene());
  }

  PlotPage page() {
    return chosen;
  }

  void choose(PlotPage page) {
    chosen = page;
    refresh();
    Layouts.touch();
  }

  private void refresh() {
    if (!session.isStarted()) {
      return;
    }
    PlotContents scene = session.scene();
    boolean drawable =
        !scene.spec().framing().axes().isEmpty()
            || scene.parts().stream().anyMatch(part -> !part.result().figures().isEmpty());
    boolean tabular = scene.parts().stream().anyMatch(part -> !part.result().tables().isEmpty());
    PlotPage page =
        chosen != PlotPage.PLOT || drawable || scene.parts().isEmpty()
            ? chosen
            : tabular ? PlotPage.TABLES : PlotPage.FINDINGS;
    boolean refused =
        session.liveResults().stream()
            .allMatch(liveResult -> liveResult.state() == LiveResult.State.FAILED);
    if (scene.parts().isEmpty() || refused) {
      explain();
      raise(NOTICE);
    } else {
      raise(page.name());
      switch (page) {
        case PLOT -> canvas.show(scene, isOutOfDate());
        case TABLES -> tables.show(scene);
        case FINDINGS -> findings.show(scene, session.liveResults());
      }
    }
    bar.refresh(scene, page, drawable);
    status.refresh();
  }

  /** A picture that a quick run is about to replace is not faded, or every change would flicker. */
  private boolean isOutOfDate() {
    return session.isBroken()
        || session.liveResults().stream()
            .anyMatch(liveResult ->
                !liveResult.isAnswered()
                    && liveResult.shown().isPresent()
                    && !liveResult.isPrompt());
  }

  private void explain() {
    String failure =
        session.liveResults().stream()
            .map(LiveResult::failure)
            .filter(f -> !f.isEmpty())
            .findFirst()
            .orElse("");
    var data = new WindowData(session);
    notice.offerData(!failure.isEmpty() && data.isWanted());
    if (session.liveResults().isEmpty()) {
      notice.say("Open a model, and this window follows it.", false, false);
    } else if (!failure.isEmpty() && data.isWanted() && data.table().isEmpty()) {
      notice.say("This window needs data. Drop a CSV or .xlsx file on it.", false, false);
    } else if (!failure.isEmpty()) {
      notice.say(failure, true, true);
    } else {
      boolean idle = session.has(LiveResult.State.STALE) && isShowing();
      notice.say(idle ? "This has not been computed yet." : "Computing…", false, idle);
    }
  }

  private void raise(String card) {
    if (!card.equals(onTop)) {
      onTop = card;
      cards.show(deck, card);
    }
  }

  @Override
  public Map<String, Range> limits() {
    return session.spec().framing().limits();
  }

  @Override
  public void zoom(Map<String, Range> limits, boolean ongoing) {
    Map<String, Range> before = limits();
    zoomAlone(limits, ongoing);
    LinkedAxes.zoomed(session, before, canvas.drawnRanges(), ongoing);
  }

  /** Zooms, and leaves the linked windows as they are. */
  void zoomAlone(Map<String, Range> limits, boolean ongoing) {
    if (limits.isEmpty()) {
      earlierZooms.clear();
    } else if (!zooming || !session.isMoving()) {
      earlierZooms.push(limits());
    }
    zooming = ongoing;
    PlotSpec zoomed = session.spec().with(session.spec().framing().withLimits(limits));
    if (ongoing) {
      session.adjustSpec(zoomed);
    } else {
      session.setSpec(zoomed);
    }
  }

  @Override
  public void turn(double around, double above) {
    Framing framing = session.spec().framing();
    session.setSpec(session.spec().with(framing.seenFrom(framing.angle().turned(around, above))));
  }

  void zoomBack() {
    zooming = false;
    Map<String, Range> earlier = earlierZooms.isEmpty() ? Map.of() : earlierZooms.pop();
    Map<String, Range> before = limits();
    session.setSpec(session.spec().with(session.spec().framing().withLimits(earlier)));
    LinkedAxes.zoomed(session, before, canvas.drawnRanges(), false);
  }

  /**
   * Every window follows the new initial state, and one that accepts several also keeps the earlier
   * orbits.
   */
  @Override
  public void startOrbit(WindowRun run, Model started) {
    LiveScenario live = run.scenario();
    var sources = new ArrayList<PlotSource>();
    for (PlotSource source : session.spec().sources()) {
      boolean many =
          source.scenario().equals(Optional.of(live))
              && Analyses.option(
                      new Request(source.analyzer(), started, Options.none()), ModelValues.START)
                  .isPresent();
      sources.add(many ? source.with(withOrbit(source.options(), live.model(), started)) : source);
    }
    session.setSpec(session.spec().withSources(sources));
    live.change("Start Orbit", live.get().with(started));
  }

  private static Options withOrbit(Options options, Model before, Model started) {
    var starts = new ArrayList<>(options.get(ModelValues.START));
    if (starts.isEmpty()) {
      starts.add(startText(before));
    }
    starts.add(startText(started));
    int first = Math.max(0, starts.size() - MOST_ORBITS);
    return Analyses.replaced(options, ModelValues.START, starts.subList(first, starts.size()));
  }

  private static String startText(Model model) {
    double[] start = model.start();
    return IntStream.range(0, start.length)
        .mapToObj(i -> model.states().get(i).name() + "=" + NumberText.OPTION.exact(start[i]))
        .collect(Collectors.joining(","));
  }

  @Override
  public void readOut(String text) {
    status.readOut(text);
  }

  @Override
  public void pointAt(Map<String, Double> values) {
    LinkedAxes.pointed(session, values);
    if (session.spec().links().axes()) {
      canvas.showLinkedCursor(values);
    }
  }

  @Override
  public void fillMenu(JPopupMenu popup, Optional<DiagramHit> hit) {
    DiagramMenu.fill(popup, session, hit);
    menu.fillContext(popup);
  }
}
