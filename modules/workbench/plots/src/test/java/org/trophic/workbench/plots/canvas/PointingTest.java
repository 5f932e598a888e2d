package org.trophic.workbench.plots.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.trophic.api.analysis.Options;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.view.Mapping;
import org.trophic.jobs.Request;
import org.trophic.workbench.plots.TestHome;
import org.trophic.workbench.plots.run.WindowRun;
import org.trophic.workbench.shell.LiveScenario;

class PointingTest {
  private static final String TEXT =
      "x' = a - x\ny' = x - y\nparam a = 1 in [0, 4], b = 2\nstate x = 0.5, y = 0.5";

  private final LiveScenario live = new TestHome().add("model", TEXT);
  private final Model model = live.model();

  /** Four units of data across 400 pixels each way, with the vertical one upwards. */
  private record Square() implements Mapping {
    @Override
    public Rectangle2D area() {
      return new Rectangle2D.Double(0, 0, 400, 400);
    }

    @Override
    public List<Range> ranges() {
      return List.of(new Range(0, 4), new Range(0, 4));
    }

    @Override
    public Point2D position(double... data) {
      return new Point2D.Double(100 * data[0], 400 - 100 * data[1]);
    }

    @Override
    public Optional<double[]> data(double x, double y) {
      return Optional.of(new double[] {x / 100, 4 - y / 100});
    }
  }

  private PlotPanel plot(Axis x, Axis y, Layer... layers) {
    Table points =
        Table.builder("points")
            .variables(List.of("a"))
            .states(model)
            .row()
            .setVariable("a", 2.0001)
            .setStates(new double[] {1.0001, 7})
            .build();
    var run = new WindowRun(live, "", "", new Request("probe", model, Options.none()), List.of());
    return new PlotPanel(
        Figure.of("f", "F", x, y, List.of(layers)),
        List.of(new PlotContents.Part(run, Result.of(points))),
        new Square());
  }

  private PlotPanel diagram() {
    Layer fold =
        Layer.points(new double[] {2.0001}, new double[] {1.0001})
            .with(Look.plain().with(Look.Marker.DIAMOND))
            .withTexts(List.of("fold"));
    return plot(Axis.parameter(model, "a"), Axis.state(model.states().getFirst()), fold);
  }

  @Test
  void aMarkedPointGivesItsExactParameterAndAllItsStates() {
    Pointing pointing = Pointing.at(diagram(), new Point(203, 297));

    assertThat(pointing.text()).endsWith("fold");
    assertThat(pointing.applied(model))
        .isEqualTo(model.with("a", 2.0001).withStart(new double[] {1.0001, 7}));
  }

  @Test
  void elsewhereInADiagramOnlyTheParameterMoves() {
    assertThat(Pointing.at(diagram(), new Point(311, 100)).applied(model))
        .isEqualTo(model.with("a", 3.11));
  }

  @Test
  void aChartSetsBothParametersAndNamesItsRegion() {
    double[] centres = {1, 3};
    Layer regions =
        Layer.of(Layer.Kind.REGIONS, centres, centres, new double[] {0, 1, 0, 0})
            .withTexts(List.of("fixed", "chaotic"));
    Pointing pointing =
        Pointing.at(
            plot(Axis.parameter(model, "a"), Axis.parameter(model, "b"), regions),
            new Point(300, 350));

    assertThat(pointing.note()).isEqualTo("chaotic");
    assertThat(pointing.applied(model).values()).containsExactly(3, 0.5);
  }

  @Test
  void aPortraitStartsAnOrbitAndATimeSeriesDoesNot() {
    Axis x = Axis.state(model.states().get(0));
    Pointing pointing =
        Pointing.at(plot(Axis.state(model.states().get(1)), x), new Point(300, 300));

    assertThat(pointing.applied(model).start()).containsExactly(1, 3);
    assertThat(Pointing.at(plot(Axis.time(), x), new Point(300, 300)).startsOrbit()).isFalse();
  }

  @Test
  void zoomingStopsBeforeRoundingErrorsFillTheAxis() {
    Range range = new Range(1, 2);
    for (int i = 0; i < 100; i++) {
      range = PlotPanel.part(range, 0.25, 0.5, false);
    }
    assertThat(range.width()).isBetween(1e-12, 1e-11);
    assertThat(PlotPanel.part(new Range(1, 1e4), 0.25, 0.5, true)).isEqualTo(new Range(10, 1000));
  }
}
