package org.trophic.analyzers.turing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.api.analysis.Context;
import org.trophic.api.analysis.Sweep;
import org.trophic.api.analysis.Work;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.api.result.Result;
import org.trophic.numerics.Equations;
import org.trophic.numerics.Matrices;
import org.trophic.numerics.Newton;
import org.trophic.numerics.Vectors;
import org.trophic.orbits.sweeps.ParameterGrid;
import org.trophic.space.UniformState;
import org.trophic.space.UniformStates;

/**
 * The Turing and Hopf curves in the plane of two parameters, and the regions between them.
 *
 * <p>Method: each node of a grid gets its principal equilibrium, which has the most species and is
 * no saddle if that can be. A crossing is located on each edge whose ends differ, and those of one
 * cell are joined. Where two curves meet, Newton's method solves both conditions. A region or a
 * loop that is smaller than a cell may be missed.
 */
final class Diagram {
  /** Along a row, equilibria are searched for afresh at so many nodes. */
  private static final int SEARCHES = 4;

  private static final Comparator<UniformState> PRINCIPAL =
      Comparator.comparingLong(UniformState::present)
          .thenComparing(each -> !each.isSaddle())
          .thenComparing(UniformState::state, Arrays::compare);

  private final Model model;
  private final UniformStates uniform;
  private final ParameterGrid grid;
  private final CrossingSearch search;
  private final int columns;
  private final int size;
  private final List<String> names;

  Diagram(Model model, UniformStates uniform, ParameterGrid grid) {
    this.model = model;
    this.uniform = uniform;
    this.grid = grid;
    search = new CrossingSearch(uniform);
    columns = grid.count(0);
    size = model.states().size();
    names = grid.sweeps().stream().map(Sweep::parameter).toList();
  }

  /** Returns for each node of a row its region, the signs of its tests as bits, and its states. */
  double[] row(int row, double[] ends, Runnable checkpoint) {
    List<Range> window =
        IntStream.range(0, size).mapToObj(i -> new Range(ends[2 * i], ends[2 * i + 1])).toList();
    var best =
        new ArrayList<Optional<UniformState>>(Collections.nCopies(columns, Optional.empty()));
    for (int k = 0; k <= SEARCHES; k++) {
      // Rows search at different nodes, so that a narrow region is met by some.
      int seed =
          k == 0 || k == SEARCHES
              ? k * (columns - 1) / SEARCHES
              : (k * columns / SEARCHES + 7 * row) % columns;
      for (UniformState found :
          uniform
              .search(grid.parameters(row * columns + seed), window, 0.02, checkpoint)
              .states()) {
        if (found.dispersion().isDefined() && found.present() > 0 && improves(best, seed, found)) {
          for (int direction : new int[] {-1, 1}) {
            Optional<UniformState> at = Optional.of(found);
            for (int column = seed + direction;
                column >= 0 && column < columns && at.isPresent();
                column += direction) {
              int node = column;
              at =
                  search
                      .followed(at.get(), grid.parameters(row * columns + node))
                      .filter(each -> improves(best, node, each));
            }
          }
        }
      }
    }
    var data = new double[columns * (size + 2)];
    for (int column = 0; column < columns; column++) {
      int first = column * (size + 2);
      data[first] = Region.ALL.indexOf(best.get(column).map(Region::of).orElse(Region.NONE));
      best.get(column)
          .ifPresent(each -> {
            for (Crossing.Type type : Crossing.Type.values()) {
              data[first + 1] = 2 * data[first + 1] + (type.holds(each.dispersion()) ? 1 : 0);
            }
            System.arraycopy(each.state(), 0, data, first + 2, size);
          });
    }
    return data;
  }

  private static boolean improves(
      List<Optional<UniformState>> best, int column, UniformState candidate) {
    boolean better =
        best.get(column)
            .filter(old ->
                PRINCIPAL.compare(old, candidate) >= 0
                    || Vectors.distance(
                            old.state(),
                            candidate.state(),
                            DoubleStream.of(old.state())
                                .map(x -> Math.abs(x) + Double.MIN_NORMAL)
                                .toArray())
                        < 1e-8)
            .isEmpty();
    if (better) {
      best.set(column, Optional.of(candidate));
    }
    return better;
  }

  Result result(List<Range> window, Context context) {
    var regions = new double[grid.size()];
    var signs = new int[grid.size()];
    var states = new double[grid.size()][];
    double[] ends =
        window.stream()
            .flatMapToDouble(range -> DoubleStream.of(range.from(), range.to()))
            .toArray();
    boolean whole =
        context.chunks(
            Work.of("Finding equilibria", grid.count(1), ends),
            (data, row) -> {
              for (int column = 0; column < columns; column++) {
                int first = column * (size + 2);
                regions[row * columns + column] = data[first];
                signs[row * columns + column] = (int) data[first + 1];
                states[row * columns + column] =
                    Arrays.copyOfRange(data, first + 2, first + 2 + size);
              }
            });
    if (!whole) {
      throw new CancellationException();
    }
    ToLongFunction<double[]> present =
        state -> DoubleStream.of(state).filter(value -> value != 0).count();
    long most = Math.max(1, Stream.of(states).mapToLong(present).max().orElse(0));
    for (int node = 0; node < regions.length; node++) {
      if (present.applyAsLong(states[node]) < most) {
        regions[node] = Region.ALL.indexOf(Region.NONE);
        signs[node] = -1;
      }
    }
    var curves = new EnumMap<Crossing.Type, ThresholdCurves>(Crossing.Type.class);
    for (Crossing.Type type : Crossing.Type.values()) {
      curves.put(
          type,
          new ThresholdCurves(
              columns,
              grid.count(1),
              (a, b) -> {
                context.checkpoint();
                int from = signs[a] < 0 ? b : a;
                return signs[a] == signs[b]
                    ? Optional.empty()
                    : search
                        .along(
                            search.path(
                                uniform.at(grid.parameters(from), states[from]),
                                grid.parameters(a + b - from)),
                            type)
                        .stream()
                        .findFirst();
              }));
    }
    List<Crossing> meetings = meetings(Objects.requireNonNull(curves.get(Crossing.Type.TURING)));
    return new DiagramReport(model, grid, regions, curves, meetings).result();
  }

  /**
   * Returns the points of the Turing curves at which a pair of eigenvalues at k = 0 crosses the
   * axis too.
   */
  private List<Crossing> meetings(ThresholdCurves turing) {
    var found = new ArrayList<Crossing>();
    for (List<Crossing> curve : turing.curves()) {
      for (int k = 1; k < curve.size(); k++) {
        if (Crossing.Type.HOPF.holds(curve.get(k - 1).at().dispersion())
            != Crossing.Type.HOPF.holds(curve.get(k).at().dispersion())) {
          meeting(curve.get(k).at()).ifPresent(found::add);
        }
      }
    }
    return found;
  }

  private Optional<Crossing> meeting(UniformState near) {
    int[] places = names.stream().mapToInt(model::parameterIndex).toArray();
    Function<double[], Optional<UniformState>> at =
        pair -> {
          double[] parameters = near.parameters().clone();
          parameters[places[0]] = pair[0];
          parameters[places[1]] = pair[1];
          return search.followed(near, parameters);
        };
    UnaryOperator<double[]> tests =
        pair ->
            at.apply(pair)
                .map(each ->
                    Stream.of(Crossing.Type.TURING, Crossing.Type.HOPF)
                        .mapToDouble(type -> type.test(each.dispersion()).value())
                        .toArray())
                .orElse(new double[] {Double.NaN, Double.NaN});
    double[] start = IntStream.of(places).mapToDouble(place -> near.parameters()[place]).toArray();
    double[] cells =
        IntStream.range(0, 2)
            .mapToDouble(axis ->
                (grid.sweeps().get(axis).to() - grid.sweeps().get(axis).from()) / grid.count(axis))
            .toArray();
    Equations equations =
        pair -> {
          double[] value = tests.apply(pair);
          var slopes = new double[2][];
          Arrays.setAll(
              slopes,
              axis ->
                  Vectors.times(
                      1e5 / cells[axis],
                      Vectors.minus(
                          tests.apply(
                              Vectors.plus(pair, 1e-5 * cells[axis], Vectors.axis(2, axis))),
                          value)));
          return new Equations.Linear(value, Matrices.transposed(slopes));
        };
    return Newton.solve(equations, start, cells)
        .flatMap(at)
        .filter(each -> new Crossing(Crossing.Type.HOPF, each, 0, true).isReal())
        .map(each ->
            new Crossing(
                Crossing.Type.TURING,
                each,
                Crossing.Type.TURING.test(each.dispersion()).wavenumber(),
                true))
        .filter(Crossing::isReal);
  }
}
