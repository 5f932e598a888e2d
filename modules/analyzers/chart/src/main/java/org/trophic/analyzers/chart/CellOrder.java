package org.trophic.analyzers.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.trophic.api.result.Figure;
import org.trophic.api.result.Layer;
import org.trophic.orbits.sweeps.ParameterGrid;

/**
 * The cells of a chart, from coarse to fine: first a sparse lattice, then the points that halve its
 * spacing, and so on. So any part of the work done gives a picture of the whole.
 */
final class CellOrder {
  private static final int COARSEST_SIDE = 33;

  /** A figure has at most this many cells a side, and a preview has a quarter as many. */
  private static final int DRAWN_SIDE = 2048;

  /** The cells at (x + i spacing, y + j spacing). */
  private record Lattice(int x, int y, int spacing, int across, int first, int size) {}

  private final ParameterGrid grid;
  private final int width;
  private final int height;
  private final int coarsest;
  private final List<Lattice> lattices = new ArrayList<>();

  CellOrder(ParameterGrid grid) {
    this.grid = grid;
    this.width = grid.count(0);
    this.height = grid.count(1);
    this.coarsest = spacingFor(COARSEST_SIDE);
    add(0, 0, coarsest);
    for (int half = coarsest / 2; half >= 1; half /= 2) {
      add(half, half, 2 * half);
      add(half, 0, 2 * half);
      add(0, half, 2 * half);
    }
  }

  private int spacingFor(int side) {
    int spacing = 1;
    while (Math.ceilDiv(Math.max(width, height), spacing) > side) {
      spacing *= 2;
    }
    return spacing;
  }

  private void add(int x, int y, int spacing) {
    int across = Math.ceilDiv(width - x, spacing);
    int first = lattices.isEmpty() ? 0 : lattices.getLast().first + lattices.getLast().size;
    lattices.add(
        new Lattice(x, y, spacing, across, first, across * Math.ceilDiv(height - y, spacing)));
  }

  ParameterGrid grid() {
    return grid;
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  /** Returns the spacing of the first lattice. */
  int coarsest() {
    return coarsest;
  }

  /** Returns the cell at a position in the order of work. */
  int cellAt(int position) {
    int rest = position;
    for (Lattice lattice : lattices) {
      if (rest < lattice.size) {
        int x = lattice.x + rest % lattice.across * lattice.spacing;
        return x + width * (lattice.y + rest / lattice.across * lattice.spacing);
      }
      rest -= lattice.size;
    }
    throw new IndexOutOfBoundsException(position);
  }

  /** Returns a cell's position in the order of work. */
  int positionOf(int cell) {
    int x = cell % width;
    int y = cell / width;
    int level = Integer.numberOfTrailingZeros(x | y | coarsest);
    int halvings = Integer.numberOfTrailingZeros(coarsest) - level;
    int ofThree = (x >> level & 1) == 0 ? 2 : 1 - (y >> level & 1);
    Lattice lattice = lattices.get(halvings == 0 ? 0 : 3 * halvings - 2 + ofThree);
    int shift = Integer.numberOfTrailingZeros(lattice.spacing);
    return lattice.first + (x >> shift) + (y >> shift) * lattice.across;
  }

  /** Returns the spacing of a lattice that holds the first cells in the order of work. */
  int finestAmong(int cells) {
    return lattices.stream()
        .skip(1)
        .filter(lattice -> lattice.first < cells)
        .mapToInt(lattice -> lattice.spacing / 2)
        .min()
        .orElse(coarsest);
  }

  /**
   * Returns a layer of cells. A cell that is not yet computed shows the value of the nearest cell
   * of a coarser lattice.
   *
   * @param finished whether all the cells are done
   */
  Layer layer(Layer.Kind kind, IntToDoubleFunction value, IntPredicate isDone, boolean finished) {
    int spacing = spacingFor(finished ? DRAWN_SIDE : DRAWN_SIDE / 4);
    int[] columns = drawn(0, spacing);
    int[] rows = drawn(1, spacing);
    var cells = new double[columns.length * rows.length];
    for (int k = 0; k < cells.length; k++) {
      int x = columns[k % columns.length];
      int y = rows[k / columns.length];
      cells[k] = Double.NaN;
      for (int step = spacing; step <= coarsest; step *= 2) {
        int cell = nearest(x, step, width) + width * nearest(y, step, height);
        if (isDone.test(cell)) {
          cells[k] = value.applyAsDouble(cell);
          break;
        }
      }
    }
    return Layer.of(kind, values(0, columns), values(1, rows), cells);
  }

  private static int nearest(int index, int step, int count) {
    return Math.min((index + step / 2) / step, (count - 1) / step) * step;
  }

  /**
   * Returns the indices along an axis that are drawn, in order of increasing value, since a list of
   * values may be unsorted.
   */
  private int[] drawn(int axis, int spacing) {
    return IntStream.iterate(0, index -> index < grid.count(axis), index -> index + spacing)
        .boxed()
        .sorted(Comparator.comparingDouble(grid.sweeps().get(axis)::value))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private double[] values(int axis, int[] indices) {
    return Arrays.stream(indices).mapToDouble(grid.sweeps().get(axis)::value).toArray();
  }

  Figure figure(String name, String title, Layer... layers) {
    return Figure.of(name, title, grid.axis(0), grid.axis(1), List.of(layers));
  }
}
