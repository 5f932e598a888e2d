package org.trophic.workbench.pattern;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.trophic.api.InputException;
import org.trophic.api.model.Model;
import org.trophic.api.result.Figure;
import org.trophic.api.view.Mapping;
import org.trophic.api.view.Painter;
import org.trophic.api.view.Sheet;
import org.trophic.api.view.Style;
import org.trophic.jobs.Failures;
import org.trophic.space.Fields;

/**
 * Runs a live pattern and draws its frames, on a thread of its own. The event thread sets what it
 * wants, and the next frame takes that up.
 */
final class Player {
  private static final Logger LOG = Logger.getLogger(Player.class.getName());
  private static final long FRAME_NANOS = 1_000_000_000 / 40;

  /** The simulation may take this much of a frame. If it needs more, time passes more slowly. */
  private static final long SIMULATION_NANOS = FRAME_NANOS / 2;

  /** What the window asks for. The scale is the screen's pixels in a unit of the size. */
  record Request(
      Model model,
      long seed,
      int variable,
      double speed,
      boolean playing,
      Dimension size,
      double scale,
      Style style) {}

  /** A drawn frame, or only the reason why there is none. */
  record Frame(
      Optional<BufferedImage> image,
      Optional<Mapping> mapping,
      double time,
      Optional<String> problem) {}

  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(
          Thread.ofPlatform().daemon().name("Trophic live pattern").factory());
  private final Consumer<Frame> screen;
  private final Queue<Consumer<LivePattern>> actions = new ConcurrentLinkedQueue<>();
  private volatile @Nullable Request request;
  private @Nullable Request served;
  private @Nullable LivePattern pattern;
  private @Nullable LiveFigures figures;
  private long seed;
  private Optional<String> refusal = Optional.empty();

  /** Starts the thread, which passes each frame to a consumer. */
  Player(Consumer<Frame> screen) {
    this.screen = screen;
    thread.execute(this::tick);
  }

  /** Sets what is wanted. With null, nothing is computed. */
  void request(@Nullable Request wanted) {
    request = wanted;
  }

  void release(int state, double[] place, boolean removing) {
    actions.add(live -> live.release(state, place, removing));
  }

  /**
   * Passes the frames so far to a consumer, on the player's thread. The last is the present one.
   */
  void frames(int variable, Consumer<List<Figure>> consumer) {
    actions.add(
        live -> consumer.accept(Objects.requireNonNull(figures).frames(live.history(), variable)));
  }

  void close() {
    thread.shutdownNow();
  }

  private void tick() {
    long start = System.nanoTime();
    Request wanted = request;
    boolean running =
        wanted != null
            && wanted.playing
            && refusal.isEmpty()
            && pattern != null
            && pattern.failure().isEmpty();
    if (wanted != null && (running || !wanted.equals(served) || !actions.isEmpty())) {
      try {
        serve(wanted, start);
      } catch (RuntimeException failure) {
        LOG.log(
            failure instanceof InputException ? Level.FINE : Level.INFO,
            "The live pattern stopped",
            failure);
        refusal =
            Optional.of(
                failure instanceof InputException
                    ? Objects.requireNonNull(failure.getMessage())
                    : Failures.describe(failure));
        actions.clear();
        screen.accept(new Frame(Optional.empty(), Optional.empty(), 0, refusal));
      }
      served = wanted;
    }
    // After closing, this is rejected, which ends the chain.
    var _ =
        thread.schedule(
            this::tick, FRAME_NANOS - (System.nanoTime() - start), TimeUnit.NANOSECONDS);
  }

  private void serve(Request wanted, long start) {
    LivePattern live = pattern;
    if (live == null || wanted.seed != seed || !live.canFollow(wanted.model)) {
      live = new LivePattern(wanted.model, wanted.seed);
      pattern = live;
      seed = wanted.seed;
      figures = new LiveFigures(wanted.model);
    } else if (!Arrays.equals(live.model().values(), wanted.model.values())) {
      live.follow(wanted.model);
    }
    refusal = Optional.empty();
    for (Consumer<LivePattern> action = actions.poll(); action != null; action = actions.poll()) {
      action.accept(live);
    }
    if (wanted.playing) {
      live.advance(wanted.speed, () -> System.nanoTime() - start < SIMULATION_NANOS);
    }
    Fields fields = live.fields();
    var image =
        new BufferedImage(
            (int) Math.ceil(wanted.size.width * wanted.scale),
            (int) Math.ceil(wanted.size.height * wanted.scale),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    try {
      graphics.scale(wanted.scale, wanted.scale);
      Sheet sheet =
          Sheet.of(Objects.requireNonNull(figures).of("pattern", fields, wanted.variable));
      var area =
          new Rectangle2D.Double(
              0, 0, image.getWidth() / wanted.scale, image.getHeight() / wanted.scale);
      Mapping mapping = Painter.installed().draw(sheet, wanted.style, graphics, area).getFirst();
      screen.accept(
          new Frame(Optional.of(image), Optional.of(mapping), fields.time(), live.failure()));
    } finally {
      graphics.dispose();
    }
  }
}
