package org.trophic.analyzers.control;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import org.trophic.api.result.Axis;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.api.result.Look;
import org.trophic.api.result.Result;
import org.trophic.api.result.Table;
import org.trophic.api.result.TableBuilder;
import org.trophic.numerics.Complex;
import org.trophic.numerics.Vectors;
import org.trophic.numerics.Words;

/**
 * The gains under which the target is stable. With one state they form an interval, and with two a
 * triangle, whose corners put both multipliers at 1 or -1. With more, this is the slice through the
 * chosen gains, as far as it can be reached from them along straight lines.
 */
record GainRegion(Placement placement, double[] gains, String acted) {
  private static final int RAYS = 120;

  private String name(int state) {
    return "k_"
        + placement.target().model().states().get(placement.target().coordinates()[state]).name();
  }

  Result result() {
    TableBuilder stable = ControlDesign.stableTable().numbers("chosen");
    var law = new StringJoiner(", ");
    for (int i = 0; i < gains.length; i++) {
      double[] direction = Vectors.axis(gains.length, i);
      stable.row().set("gain", name(i)).set("chosen", gains[i]);
      stable
          .set("from", edge(Vectors.times(-unit(i), direction))[i])
          .set("to", edge(Vectors.times(unit(i), direction))[i]);
      law.add(name(i) + " = " + Words.number(gains[i]));
    }
    List<double[]> corners = gains.length <= 2 ? corners() : outline();
    TableBuilder region = Table.builder("region");
    for (int i = 0; i < gains.length; i++) {
      region.numbers(name(i));
    }
    for (double[] corner : corners) {
      region.row();
      for (int i = 0; i < gains.length; i++) {
        region.set(name(i), corner[i]);
      }
    }
    return Result.of(stable.build(), region.build())
        .withFigures(gains.length < 2 ? List.of() : List.of(figure(corners)))
        .withFindings(
            List.of(
                "The input -K (state - target), added to "
                    + acted
                    + ", makes the target stable with "
                    + law
                    + "."));
  }

  /** Returns a change of one gain that moves the multipliers by about 1. */
  private double unit(int state) {
    double[] scales = placement.target().inCoordinates(placement.target().scales());
    return 1
        / (scales[state] * Vectors.distance(placement.input(), new double[gains.length], scales));
  }

  private double[] edge(double[] direction) {
    double reach =
        Intervals.reach(
            1e-4, length -> placement.radius(Vectors.plus(gains, length, direction)) < 1);
    return Vectors.plus(gains, reach, direction);
  }

  private List<double[]> corners() {
    var corners = new ArrayList<double[]>();
    for (int negative = 0; negative <= gains.length; negative++) {
      var poles = new ArrayList<>(Collections.nCopies(gains.length - negative, Complex.ONE));
      poles.addAll(Collections.nCopies(negative, Complex.real(-1)));
      corners.add(placement.gains(poles));
    }
    return corners;
  }

  private List<double[]> outline() {
    var points = new ArrayList<double[]>();
    for (int ray = 0; ray < RAYS; ray++) {
      Complex turn = Complex.unit(2 * Math.PI * ray / RAYS);
      var direction = new double[gains.length];
      direction[0] = turn.re() * unit(0);
      direction[1] = turn.im() * unit(1);
      points.add(edge(direction));
    }
    return points;
  }

  private Figure figure(List<double[]> corners) {
    var closed = new ArrayList<>(corners);
    closed.add(corners.getFirst());
    Layer edge =
        Layer.line(
                closed.stream().mapToDouble(k -> k[0]).toArray(),
                closed.stream().mapToDouble(k -> k[1]).toArray())
            .with(Look.plain().labelled("edge of the stable gains"));
    Layer chosen =
        Layer.points(new double[] {gains[0]}, new double[] {gains[1]})
            .with(Look.plain().coloured(1).with(Look.Marker.FILLED).labelled("chosen"));
    return Figure.of(
        "region",
        "Stable gains",
        Axis.of(Axis.Role.QUANTITY, name(0), "gain"),
        Axis.of(Axis.Role.QUANTITY, name(1), "gain"),
        List.of(edge, chosen));
  }
}
