package org.trophic.analyzers.orbit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.trophic.numerics.Words;
import org.trophic.orbits.sweeps.ParameterGrid;

/** Summarises an orbit diagram by its longest intervals of one regime, in order. */
final class RegimeIntervals {
  private static final int MOST_DESCRIBED = 8;

  private record Stretch(String regime, int first, int last) {
    int length() {
      return last - first + 1;
    }
  }

  private final ParameterGrid grid;

  /** The regimes of each cell that was reached: several where attractors coexist. */
  private final List<Stretch> cells = new ArrayList<>();

  private final List<String> present = new ArrayList<>();

  RegimeIntervals(ParameterGrid grid) {
    this.grid = grid;
  }

  void add(String regime, int cell) {
    if (!cells.isEmpty() && cells.getLast().first == cell) {
      cells.removeLast();
    } else {
      present.clear();
    }
    present.add(regime);
    String all =
        present.size() == 1
            ? regime
            : String.join(", or ", new TreeSet<>(present)) + ", depending on the initial state";
    cells.add(new Stretch(all.intern(), cell, cell));
  }

  List<String> sentences() {
    var joined = new ArrayList<Stretch>();
    for (Stretch cell : cells) {
      boolean goesOn = !joined.isEmpty() && joined.getLast().regime.equals(cell.regime);
      joined.add(goesOn ? new Stretch(cell.regime, joined.removeLast().first, cell.last) : cell);
    }
    var sentences = new ArrayList<String>();
    joined.stream()
        .sorted(Comparator.comparingInt(stretch -> -stretch.length()))
        .limit(MOST_DESCRIBED)
        .sorted(Comparator.comparingInt(Stretch::first))
        .forEach(stretch -> sentences.add(sentence(stretch)));
    if (joined.size() > MOST_DESCRIBED) {
      sentences.add(
          "The table of regimes has "
              + Words.count(joined.size() - MOST_DESCRIBED, "shorter stretch", "shorter stretches")
              + " besides.");
    }
    return sentences;
  }

  private String sentence(Stretch stretch) {
    return stretch.length() == 1
        ? "At " + grid.describe(stretch.first) + ": " + stretch.regime + "."
        : "From %s to %s: %s."
            .formatted(
                grid.describe(stretch.first),
                Words.number(grid.value(0, stretch.last)),
                stretch.regime);
  }
}
