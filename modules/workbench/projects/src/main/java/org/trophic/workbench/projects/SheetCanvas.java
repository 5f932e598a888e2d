package org.trophic.workbench.projects;

import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JPopupMenu;
import org.jspecify.annotations.Nullable;
import org.openide.awt.StatusDisplayer;
import org.openide.filesystems.FileChooserBuilder;
import org.openide.util.RequestProcessor;
import org.trophic.api.InputException;
import org.trophic.api.format.FigureFormat;
import org.trophic.api.format.ResultFormat;
import org.trophic.api.view.Painter;
import org.trophic.api.view.Style;
import org.trophic.export.Export;
import org.trophic.jobs.Failures;
import org.trophic.project.results.Drawing;
import org.trophic.project.spec.ItemNames;
import org.trophic.workbench.shell.Theme;
import org.trophic.workbench.shell.Widgets;

/** A composed figure at the size of its window, drawn off the event thread. */
final class SheetCanvas extends JComponent {
  private static final RequestProcessor PAINTER = new RequestProcessor("trophic-sheets");
  private static final int SETTLE_MILLIS = 40;

  private record Size(int width, int height, double scale) {}

  private final Drawing drawing;
  private final RequestProcessor.Task task = PAINTER.create(this::draw);
  private volatile Size wanted = new Size(0, 0, 1);
  private @Nullable BufferedImage image;

  SheetCanvas(String name, Drawing drawing) {
    this.drawing = drawing;
    setName("Figure");
    var menu = new JPopupMenu();
    for (ResultFormat format : Export.formats()) {
      if (format instanceof FigureFormat) {
        menu.add(
            Widgets.item("Export " + format.title() + "…", () -> export(name, format.ending())));
      }
    }
    setComponentPopupMenu(menu);
  }

  private void export(String name, String ending) {
    var chooser = new FileChooserBuilder(SheetCanvas.class).createFileChooser();
    chooser.setSelectedFile(new File(ItemNames.fileStem(name) + "." + ending));
    if (chooser.showSaveDialog(this) == JFileChooser.APPROVE_OPTION) {
      Path file = chooser.getSelectedFile().toPath();
      if (!Files.exists(file) || Commands.confirms("Export", "Replace " + file + "?")) {
        PAINTER.execute(() -> write(file));
      }
    }
  }

  private void write(Path file) {
    try {
      Export.write(drawing.sheet(), drawing.settings(), file);
      StatusDisplayer.getDefault().setStatusText("Wrote " + file);
    } catch (IOException | InputException failure) {
      Widgets.complain("Export", Failures.describe(failure));
    }
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    var size =
        new Size(
            getWidth(), getHeight(), getGraphicsConfiguration().getDefaultTransform().getScaleX());
    if (!size.equals(wanted)) {
      wanted = size;
      task.schedule(SETTLE_MILLIS);
    }
    if (image != null) {
      graphics.drawImage(image, 0, 0, getWidth(), getHeight(), null);
    }
  }

  private void draw() {
    Size size = wanted;
    var fresh =
        new BufferedImage(
            (int) Math.ceil(size.width() * size.scale()),
            (int) Math.ceil(size.height() * size.scale()),
            BufferedImage.TYPE_INT_RGB);
    double panelHeight = (double) size.height() / drawing.sheet().rows();
    double panelWidth = (double) size.width() / drawing.sheet().columns();
    Style style =
        drawing
            .settings()
            .style()
            .withDark(Theme.isDark())
            .withFontSize(Math.clamp(Math.min(panelWidth / 20, panelHeight / 14), 7, 12));
    Graphics2D graphics = fresh.createGraphics();
    graphics.scale(size.scale(), size.scale());
    Painter.installed()
        .draw(
            drawing.sheet(),
            style,
            graphics,
            new Rectangle2D.Double(0, 0, size.width(), size.height()));
    graphics.dispose();
    EventQueue.invokeLater(() -> {
      image = fresh;
      repaint();
    });
  }
}
