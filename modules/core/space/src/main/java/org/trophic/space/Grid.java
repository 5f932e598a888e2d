package org.trophic.space;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophic.api.InputException;
import org.trophic.api.internal.Space;
import org.trophic.api.model.Expr;
import org.trophic.api.model.Model;
import org.trophic.api.model.Range;
import org.trophic.numerics.Words;
import org.trophic.text.NamedText;

/**
 * Equal cells that cover a line or a rectangle. They are numbered with x running fastest.
 *
 * @param extents the ends of each dimension
 * @param rows 1 on a line
 */
public record Grid(List<Range> extents, int columns, int rows) {
  /** The limits on the cells along one dimension, and on the cells times the states. */
  public static final int FEWEST = 4;

  public static final int MOST_ALONG = 65_536;
  public static final int MOST_VALUES = 1 << 21;

  /** Returns a model's domain at its present values, with so many cells. */
  public static Grid of(Model model, int columns, int rows) {
    var extents = new ArrayList<Range>();
    for (Space.Dimension dimension : Space.of(model).orElseThrow().dimensions()) {
      double[] ends =
          model
              .evaluator(List.of(dimension.from(), dimension.to()))
              .at(model.inputs(model.start(), 0));
      extents.add(new Range(ends[0], ends[1]));
    }
    return new Grid(List.copyOf(extents), columns, extents.size() == 1 ? 1 : rows);
  }

  /**
   * Reads the option {@code grid}: the cells along the longer side, or two counts as in 128x64.
   *
   * @throws InputException if it is neither, or is past the limits
   */
  public static Grid parse(Model model, String text) {
    Grid domain = of(model, 1, 1);
    String[] parts = text.strip().split("\\s*[x×,]\\s*", -1);
    if (parts.length > domain.dimensions()
        || !Stream.of(parts).allMatch(part -> part.matches("\\d+"))) {
      throw new InputException(
          "--grid takes a number of cells, such as "
              + (domain.dimensions() == 1 ? "400" : "128 or 128x64")
              + ", and not "
              + NamedText.quote(text)
              + ".");
    }
    double[] counts = Stream.of(parts).mapToDouble(Double::parseDouble).toArray();
    if (DoubleStream.of(counts).anyMatch(count -> count < FEWEST || count > MOST_ALONG)) {
      throw new InputException(
          "--grid: the limits are " + FEWEST + " and " + MOST_ALONG + " cells along a side.");
    }
    Grid grid =
        parts.length == 2
            ? new Grid(domain.extents, (int) counts[0], (int) counts[1])
            : domain.withLongSide((int) counts[0]);
    int states = model.states().size();
    if ((long) grid.columns * grid.rows * states > MOST_VALUES) {
      throw new InputException(
          "--grid: %s cells times %s is past the limit of %s values."
              .formatted(grid.text(), Words.count(states, "state", "states"), MOST_VALUES));
    }
    return grid;
  }

  /** Returns this domain with so many cells along its longer side, and with nearly square cells. */
  public Grid withLongSide(int cells) {
    int[] counts =
        extents.stream()
            .mapToInt(extent ->
                Math.max(Math.min(cells, 8), (int) Math.round(cells * extent.width() / longSide())))
            .toArray();
    return new Grid(extents, counts[0], dimensions() == 1 ? 1 : counts[1]);
  }

  public double longSide() {
    return Math.max(extents.getFirst().width(), extents.getLast().width());
  }

  public int dimensions() {
    return extents.size();
  }

  public int cells() {
    return columns * rows;
  }

  public int count(int dimension) {
    return dimension == 0 ? columns : rows;
  }

  public double spacing(int dimension) {
    return extents.get(dimension).width() / count(dimension);
  }

  /** Returns the centre of the cell at an index along a dimension. */
  public double centre(int dimension, int index) {
    return extents.get(dimension).at((index + 0.5) / count(dimension));
  }

  public double[] centres(int dimension) {
    return IntStream.range(0, count(dimension))
        .mapToDouble(index -> centre(dimension, index))
        .toArray();
  }

  /** Returns one coordinate of a cell's centre. */
  public double coordinate(int dimension, int cell) {
    return centre(dimension, dimension == 0 ? cell % columns : cell / columns);
  }

  /** Returns a cell's place in words, such as "x = 3, y = 0.5". */
  public String describe(Model model, int cell) {
    List<Expr> names = Space.of(model).orElseThrow().coordinates();
    return IntStream.range(0, dimensions())
        .mapToObj(d -> names.get(d).name() + " = " + Words.number(coordinate(d, cell)))
        .collect(Collectors.joining(", "));
  }

  /** Returns the counts as the value of the option {@code grid}. */
  public String text() {
    return columns + (dimensions() == 1 ? "" : "x" + rows);
  }
}
